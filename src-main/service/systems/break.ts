// How the choices for a break follow the events around them.
import { isDeepStrictEqual } from 'node:util'
import { own } from '@shared/model/fields'
import { peopleIn } from '@shared/model/scenario'
import type { BreakSettings, Setup } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { componentsIn } from './equipment'

/** Leaves the revision alone when nothing changes, so that no other window meets a needless conflict. */
export function changeBreak(store: Store, system: StoredSystem, settings: BreakSettings): void {
  if (!isDeepStrictEqual(settings, system.break)) store.systems.setBreak(system.id, settings)
}

/** The settings without the progress of the break that they were made for. */
export const unstarted = ({ hoursLeft, inHand, startsAt, ...settings }: BreakSettings): BreakSettings =>
  settings

/** Pins and "one fitter is off today" end with their break. Names, limits and the goal carry over. */
export function startNewBreak(store: Store, system: StoredSystem): void {
  const named = Object.entries(system.break.crews).filter(([, { names }]) => names?.some(Boolean))
  const crews = Object.fromEntries(
    named.map(([crew, { names }]) => [crew, { people: peopleIn(system.setup, crew), names }]),
  )
  changeBreak(store, system, { ...unstarted(system.break), pins: [], crews })
}

/** Hours left that outlive the undoing of all of a break's work would come back with its next job. */
export function forgetFalseStart(store: Store, system: StoredSystem): void {
  const { hoursLeft, ...settings } = system.break
  const lastEvent = store.log.all(system.id).findLast(({ kind }) => kind !== 'correction')
  if (hoursLeft && lastEvent?.kind !== 'work') changeBreak(store, system, settings)
}

/** Keeps the break in step with an edit of the set-up. `system` is as it was before. */
export function followSetup(store: Store, system: StoredSystem, setup: Setup): void {
  const { pins, crews, goal } = system.break
  const fitted = new Set(componentsIn(setup).map(({ id }) => id))
  const oldIds = new Map(system.setup.subsystems.map(({ id, name }) => [name, id]))
  const newNames = new Map<string | undefined, string>(setup.subsystems.map(({ id, name }) => [id, name]))
  const crewsAtWork = new Set(setup.subsystems.map(({ crew }) => crew))

  changeBreak(store, system, {
    ...system.break,
    pins: pins.filter(({ componentId }) => fitted.has(componentId)),
    crews: Object.fromEntries(
      Object.entries(crews)
        .filter(([name]) => crewsAtWork.has(name) || own(setup.crews, name))
        .map(([name, crew]) => {
          const atUsualSize = crew.people === peopleIn(system.setup, name)
          return [name, atUsualSize ? { ...crew, people: peopleIn(setup, name) } : crew]
        }),
    ),
    goal:
      goal.kind === 'balance-subsystems' && goal.order
        ? { ...goal, order: goal.order.flatMap((name) => newNames.get(oldIds.get(name)) ?? []) }
        : goal,
  })
}
