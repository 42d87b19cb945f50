// The two ways in which a set-up reaches the store. Each is all or nothing, and may be part of a larger transaction.
import { lastMissionIn } from '@shared/history/order'
import { breakSchema, type LogPosition, type Removed, type Setup } from '@shared/model/system'
import { counterpartsInType } from '@shared/setup/counterparts'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { expectPlannable } from '../fleets/roll'
import { withSetupOf } from '../machine-types/shared-setup'
import { followSetup } from './break'
import { areSameSetup, componentsIn, mapComponents, partsIn } from './equipment'

/** Answers with the new system's id. Parts that the stock lacks join it with none in hand. */
export const createSystem = (store: Store, setup: Setup, settings = breakSchema.parse({})): number =>
  store.write(() => {
    const fromTheStart = mapComponents(setup, ({ installedAfter, ...component }) => component)
    const id = store.systems.add(fromTheStart, settings)
    store.stock.setUses(id, partsIn(setup))
    return id
  })

function labelsIn(setup: Setup): Map<string, Removed> {
  const labels = new Map<string, Removed>()
  for (const { id, name: subsystem, components } of setup.subsystems) {
    labels.set(id, { subsystem })
    for (const { id, tag, installedAfter } of components) labels.set(id, { subsystem, tag, installedAfter })
  }
  return labels
}

function replaceSetup(store: Store, system: StoredSystem, edited: Setup): void {
  const { id } = system
  const known = new Map([...Object.entries(system.removed), ...labelsIn(system.setup)])
  const last = lastMissionIn(store.log.all(id))
  const now = last && { at: last.at, id: last.id }
  const setup = mapComponents(edited, (component) => ({
    ...component,
    installedAfter: known.has(component.id) ? known.get(component.id)?.installedAfter : now,
  }))
  for (const kept of labelsIn(setup).keys()) known.delete(kept)
  store.systems.setSetup({ id, revision: system.revision + 1, setup, removed: Object.fromEntries(known) })
  store.stock.setUses(id, partsIn(setup))
  followSetup(store, system, setup)
}

/** The other machines of the system's type that an edit changes, each with its new set-up. */
export function siblingsReached(
  store: Store,
  { id, setup: was }: StoredSystem,
  edited: Setup,
  ownTags = false,
): { sibling: StoredSystem; setup: Setup }[] {
  const formerTags = new Map(ownTags ? [] : componentsIn(was).map((each) => [each.id, each.tag]))
  return store.machineTypes.siblingsOf(id).flatMap((siblingId) => {
    const sibling = store.systems.get(siblingId)
    const setup = withSetupOf(edited, sibling.setup, counterpartsInType(was, sibling.setup), formerTags)
    return areSameSetup(setup, sibling.setup) ? [] : { sibling, setup }
  })
}

/** The edit reaches every machine of the system's type. With `ownTags`, a change of tag stays with this one. */
export const updateSystem = (
  store: Store,
  system: StoredSystem,
  edited: Setup,
  { ownTags }: { ownTags?: boolean } = {},
): void =>
  store.write(() => {
    replaceSetup(store, system, edited)
    const reached = siblingsReached(store, system, edited, ownTags)
    for (const { sibling, setup } of reached) replaceSetup(store, sibling, setup)
    const changed = [system, ...reached.map(({ sibling }) => sibling)]
    for (const id of new Set(changed.flatMap(({ fleet }) => fleet?.id ?? []))) expectPlannable(store, id)
  })

/** Components that were added after a mission stay after it when its time is corrected. */
export function followMission(store: Store, system: StoredSystem, { at, id }: LogPosition): void {
  const setup = mapComponents(system.setup, (component) =>
    component.installedAfter?.id === id ? { ...component, installedAfter: { at, id } } : component,
  )
  store.systems.setSetup({ ...system, setup })
}
