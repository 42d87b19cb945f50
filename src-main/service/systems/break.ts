// How the choices for a break follow the events around them.
import { isDeepStrictEqual } from 'node:util'
import { connectedStagesOf, standbyGroupsIn } from '@shared/history/layout'
import { placesIn, type Block, type Place } from '@shared/model/blocks'
import { actionName, type Crew } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import { peopleIn } from '@shared/model/scenario'
import type { BreakSettings, Setup } from '@shared/model/system'
import { crewsNamedIn } from '@shared/model/tasks'
import { standbyMembers } from '@shared/reliability/shape'
import { stagesOf } from '@shared/reliability/stages'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { componentsIn } from './equipment'

/** Leaves the revision alone when nothing changes, so that no other window meets a needless conflict. */
export function changeBreak(
  store: Store,
  system: Pick<StoredSystem, 'id' | 'break'>,
  settings: BreakSettings,
): void {
  if (!isDeepStrictEqual(settings, system.break)) store.systems.setBreak(system.id, settings)
}

/** The settings without the progress of the break that they were made for. */
export const unstarted = ({ hoursLeft, inHand, startsAt, ...settings }: BreakSettings): BreakSettings =>
  settings

/** Pins, work put off and "one fitter is off today" end with their break. Names, limits, duty and the goal carry over. */
export function forNextBreak(settings: BreakSettings, usual: Pick<Setup, 'crews'>): BreakSettings {
  const named = Object.entries(settings.crews).filter(([, { names }]) => names?.some(Boolean))
  const crews = Object.fromEntries(
    named.map(([crew, { names }]) => [crew, { people: peopleIn(usual, crew), names }]),
  )
  const { putOff, ...lasting } = unstarted(settings)
  return { ...lasting, pins: [], crews }
}

export const startNewBreak = (store: Store, system: Pick<StoredSystem, 'id' | 'break' | 'setup'>): void =>
  changeBreak(store, system, forNextBreak(system.break, system.setup))

/** Hours left that outlive the undoing of all of a break's work would come back with its next job. */
export function forgetFalseStart(store: Store, system: StoredSystem): void {
  const { hoursLeft, ...settings } = system.break
  const lastEvent = store.log.all(system.id).findLast(({ kind }) => kind !== 'correction')
  if (hoursLeft && lastEvent?.kind !== 'work') changeBreak(store, system, settings)
}

/** By the name of a subsystem or a top-level block. */
function contentsOf(setup: Setup): Map<string, Place[]> {
  const contents = new Map(
    setup.subsystems.map(({ id, name }): [string, Place[]] => [name, [{ subsystem: id }]]),
  )
  for (const block of setup.blocks ?? []) contents.set(block.name, placesIn(block))
  return contents
}

/** A block has no id, so a place in a priority order passes to the stages that now hold what it held. */
function orderAfterEdit(order: readonly string[], was: Setup, setup: Setup): string[] {
  const holders = new Map<string, string[]>()
  for (const { name, index, isBlock } of stagesOf(setup)) {
    const places: Place[] = isBlock
      ? placesIn((setup.blocks as Block[])[index])
      : [{ subsystem: setup.subsystems[index].id }]
    for (const id of places.flatMap((place) => [place.subsystem, place.component ?? place.subsystem]))
      if (!holders.get(id)?.push(name)) holders.set(id, [name])
  }
  const contents = contentsOf(was)
  const places = order.flatMap((name) => contents.get(name) ?? [])
  const holdersOf = ({ subsystem, component = subsystem }: Place): string[] =>
    holders.get(component) ?? holders.get(subsystem) ?? []
  return [...new Set(places.flatMap(holdersOf))]
}

/** A new order of a standby group in the set-up goes before an older choice of its duty. */
function dutyAfterEdit(duty: readonly string[], was: Setup, setup: Setup): string[] {
  const groupsOf = (each: Setup): string[][][] =>
    connectedStagesOf(each).flatMap(standbyGroupsIn).map(standbyMembers)
  const placeOf = new Map(
    groupsOf(setup).flatMap((members) =>
      members.flatMap((ids, place) => ids.map((id) => [id, place] as const)),
    ),
  )
  const isReordered = (members: string[][]): boolean => {
    const places = members.flatMap((ids) => ids.flatMap((id) => placeOf.get(id) ?? []).slice(0, 1))
    return places.some((place, at) => place < places[at - 1])
  }
  const overruled = new Set(groupsOf(was).filter(isReordered).flat(2))
  return duty.filter((id) => placeOf.has(id) && !overruled.has(id))
}

/** The crew of each subsystem, task, and action that has its own, under a key that outlives an edit. */
function crewsByWork({ subsystems, tasks = [] }: Setup): Map<string, string> {
  const crews = new Map([...subsystems, ...tasks].map(({ id, crew }) => [id, crew]))
  for (const { id, actions = [] } of subsystems.flatMap((subsystem) => [subsystem, ...subsystem.components]))
    for (const action of actions)
      if (action.crew !== undefined) crews.set(`${id} ${action.on} ${actionName(action)}`, action.crew)
  return crews
}

/** A crew has no id, so it counts as renamed when it is gone and all its work has passed to one new crew. */
function crewNamer(was: Setup, setup: Setup): (name: string) => string | undefined {
  const [before, after] = [crewsByWork(was), crewsByWork(setup)]
  const [known, atWork] = [crewsNamedIn(was), crewsNamedIn(setup)]
  return (name) => {
    if (atWork.has(name) || own(setup.crews, name)) return name
    const [heir, another] = new Set(
      [...before].flatMap(([work, crew]) => (crew === name ? (after.get(work) ?? []) : [])),
    )
    return another === undefined && !known.has(heir) ? heir : undefined
  }
}

/** A crew that is at its usual size in this break follows a change of that size. */
export const resized = (crew: Crew, usual: number, people: number): Crew =>
  crew.people === usual ? { ...crew, people } : crew

function crewsAfterEdit(crews: BreakSettings['crews'], was: Setup, setup: Setup): BreakSettings['crews'] {
  const nameNow = crewNamer(was, setup)
  return Object.fromEntries(
    Object.entries(crews).flatMap(([name, crew]) => {
      const now = nameNow(name)
      if (now === undefined) return []
      return [[now, resized(crew, peopleIn(was, name), peopleIn(setup, now))]]
    }),
  )
}

/** A fleet's crew keeps its people under its new name. The old one stays for as long as any machine has it. */
function followInFleet(store: Store, fleetId: number, was: Setup, setup: Setup): void {
  const fleet = store.fleets.get(fleetId)
  const nameNow = crewNamer(was, setup)
  const renamed = [...crewsNamedIn(was)].filter((name) => (nameNow(name) ?? name) !== name)
  if (renamed.length === 0) return
  const inUse = new Set(
    store.fleets.members(fleetId).flatMap(({ id }) => [...crewsNamedIn(store.systems.get(id).setup)]),
  )
  const followed = (crews: Setup['crews']): Setup['crews'] => ({
    ...Object.fromEntries(
      Object.entries(crews).flatMap(([name, crew]) =>
        renamed.includes(name) ? [[nameNow(name), crew]] : [],
      ),
    ),
    ...Object.fromEntries(
      Object.entries(crews).filter(([name]) => !renamed.includes(name) || inUse.has(name)),
    ),
  })
  store.fleets.update({ ...fleet, crews: followed(fleet.crews) })
  store.fleets.setBreak(fleetId, { ...fleet.break, crews: followed(fleet.break.crews) })
}

/** Keeps the break in step with an edit of the set-up. `system` is as it was before. */
export function followSetup(store: Store, system: StoredSystem, setup: Setup): void {
  const { pins, crews, goal, duty } = system.break
  const fitted = new Set(componentsIn(setup).map(({ id }) => id))
  if (system.fleet) followInFleet(store, system.fleet.id, system.setup, setup)

  changeBreak(store, system, {
    ...system.break,
    pins: pins.filter(({ componentId }) => fitted.has(componentId)),
    ...(duty && { duty: dutyAfterEdit(duty, system.setup, setup) }),
    crews: crewsAfterEdit(crews, system.setup, setup),
    goal:
      goal.kind === 'balance-subsystems' && goal.order
        ? { ...goal, order: orderAfterEdit(goal.order, system.setup, setup) }
        : goal,
  })
}
