// Who is in which fleet. Call these inside a transaction.
import { AppError } from '@shared/errors'
import { fleetShare } from '@shared/fleets/joined-break'
import { withNote } from '@shared/model/log'
import { breakSchema } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { releaseOpenOrder } from '../orders/fleet-link'
import { forNextBreak } from '../systems/break'
import { namer } from '../systems/names'
import { changeFleetBreak, onlyFor } from './break'
import { expectPlannable } from './roll'

const memberIds = (store: Store, fleetId: number): number[] =>
  store.fleets.members(fleetId).map(({ id }) => id)

function replaceMembers(store: Store, fleetId: number, systemIds: readonly number[]): void {
  for (const id of memberIds(store, fleetId)) if (!systemIds.includes(id)) releaseOpenOrder(store, id)
  store.fleets.setMembers(fleetId, systemIds)
  changeFleetBreak(store, fleetId, onlyFor(systemIds, store.fleets.get(fleetId).break))
}

function admit(store: Store, { id, archived, fleet, setup }: StoredSystem, move: boolean): void {
  if (archived) throw new AppError('invalid', `${setup.name} is archived. Restore it first.`)
  if (!fleet) return
  if (!move)
    throw new AppError(
      'conflict',
      `${setup.name} is in the fleet “${fleet.name}”. Take it out of that first.`,
    )
  replaceMembers(
    store,
    fleet.id,
    memberIds(store, fleet.id).filter((other) => other !== id),
  )
}

/** Archived members stay, so that they come back when they are restored. With `move`, systems leave their other fleet. */
export function setMembers(store: Store, fleetId: number, systemIds: readonly number[], move = false): void {
  const systems = systemIds.map((id) => store.systems.get(id))
  const twice = systems.find(({ id }, index) => systemIds.indexOf(id) < index)
  if (twice) throw new AppError('invalid', `${twice.setup.name} is listed twice.`)
  for (const system of systems) if (system.fleet?.id !== fleetId) admit(store, system, move)
  const archived = store.fleets.members(fleetId).flatMap(({ id, archived }) => (archived ? id : []))
  replaceMembers(store, fleetId, [...new Set([...systemIds, ...archived])])
  expectPlannable(store, fleetId)
}

export const addMembers = (store: Store, fleetId: number, systemIds: readonly number[]): void =>
  setMembers(store, fleetId, [...new Set([...memberIds(store, fleetId), ...systemIds])])

export const fleetNames = (store: Store, except?: number): string[] =>
  store.fleets.ids().flatMap((id) => (id === except ? [] : store.fleets.get(id).name))

/** Answers with its id. The workshop that the first machine had to itself is now that of all. */
export function createFleet(
  store: Store,
  { name, description = '', systemIds }: { name: string; description?: string; systemIds: readonly number[] },
): number {
  const first = store.systems.get(systemIds[0])
  const { limits, margin, crews } = forNextBreak(first.break, first.setup)
  const id = store.fleets.add({
    name: namer(fleetNames(store))(name.trim()),
    description,
    crews: first.setup.crews,
    break: fleetShare(breakSchema.parse({ limits, margin, crews })),
  })
  setMembers(store, id, systemIds)
  return id
}

export function setArchived(store: Store, systemId: number, archived: boolean): void {
  const { fleet, archived: was } = store.systems.get(systemId)
  // Its parts were free meanwhile, and others may have reserved them.
  if (was) store.orders.queueLast(systemId)
  if (archived) releaseOpenOrder(store, systemId)
  store.systems.setArchived(systemId, archived)
  if (!fleet || archived || !was) return
  // It counts as an edit: a window that missed it would save the fleet without this machine, or without its pins.
  store.fleets.setMembers(fleet.id, memberIds(store, fleet.id))
  expectPlannable(store, fleet.id)
}

/** What was found under its orders stays with their work orders. */
export function deleteFleet(store: Store, id: number, archive = false): void {
  const archived = archive ? memberIds(store, store.fleets.get(id).id) : []
  for (const number of store.fleetOrders.numbers(id)) {
    const { findings } = store.fleetOrders.head(number)
    for (const order of findings ? store.orders.under(number) : [])
      store.orders.setState(
        { ...order, findings: withNote(order.findings, findings) },
        store.orders.undoOf(order.number),
      )
  }
  store.fleets.remove(id)
  for (const systemId of archived) setArchived(store, systemId, true)
}
