// Shares an act on a fleet order out among its work orders.
import type { CheckedInputOf } from '@shared/api'
import { AppError } from '@shared/errors'
import { machineIdOf, ownId } from '@shared/fleets/ids'
import { own } from '@shared/model/fields'
import type { FleetOrder } from '@shared/orders/work-order'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { askerFor, type Asker } from '../asking'
import { recordEntry, settling } from '../log/record'
import { cancelOrder, closeOrder } from '../orders/ending'
import { rivalOf } from '../orders/fleet-link'
import { readOrder } from '../orders/read'
import { reopen } from '../orders/reopen'
import { tick, type Act } from '../orders/work'

export interface FleetAct {
  store: Store
  order: FleetOrder
  asker: Asker
}

type Closing = CheckedInputOf<'fleets.close'>

const openIn = ({ orders }: FleetOrder): FleetOrder['orders'] =>
  orders.filter(({ state }) => state === 'open')

function actOn({ store, asker }: FleetAct, number: number): Act {
  const order = readOrder(store, store.orders.head(number))
  const system = store.systems.get(order.systemId)
  return { store, system, order, asker: askerFor(system, asker) }
}

function expectItems({ number, items }: FleetOrder, ids: readonly string[]): void {
  const known = new Set(items.map(({ id }) => id))
  if (ids.some((id) => !known.has(id)))
    throw new AppError(
      'conflict',
      `Some of this work is no longer in fleet order ${number}, so your change has not been saved. A machine’s work order may have ended.`,
    )
}

export function tickAll(fleetAct: FleetAct, ids: readonly string[], done: boolean): void {
  const { store, order } = fleetAct
  expectItems(order, ids)
  for (const systemId of new Set(ids.map(machineIdOf))) {
    const open = openIn(order).find((each) => each.systemId === systemId)
    if (!open) {
      const { name } = store.systems.get(systemId).setup
      throw new AppError('conflict', `The work order of ${name} has ended. Reopen it in its History first.`)
    }
    const act = actOn(fleetAct, open.number)
    const ownIds = ids.flatMap((id) => (machineIdOf(id) === systemId ? ownId(act.system, id) : []))
    settling(store, act.system, act.asker, () => tick(act, ownIds, done))
  }
}

function shareOf(system: StoredSystem, { findingsOn, ...closing }: Closing): CheckedInputOf<'orders.close'> {
  const itsOwn = <Key extends string, Item extends Record<Key, string>>(items: Item[], key: Key): Item[] =>
    items
      .filter((item) => machineIdOf(item[key]) === system.id)
      .map((item) => ({ ...item, [key]: ownId(system, item[key]) }))
  return {
    ...closing,
    outcomes: itsOwn(closing.outcomes, 'id'),
    unplanned: itsOwn(closing.unplanned, 'componentId'),
    unplannedTasks: itsOwn(closing.unplannedTasks, 'taskId').map((step) => ({
      ...step,
      name: system.setup.tasks?.find(({ id }) => id === step.taskId)?.name ?? step.name,
    })),
    findings: own(findingsOn, String(system.id)) ?? '',
  }
}

/** Work that was not planned may be on a machine that has no open order here. It goes straight into its history. */
function logOutsideOrders({ store, order, asker }: FleetAct, closing: Closing): void {
  const ids = [
    ...closing.unplanned.map((job) => job.componentId),
    ...closing.unplannedTasks.map((step) => step.taskId),
  ]
  for (const systemId of new Set(ids.map(machineIdOf))) {
    if (openIn(order).some((each) => each.systemId === systemId)) continue
    if (!store.fleets.members(order.systemId).some(({ id }) => id === systemId))
      throw new AppError('conflict', 'Some of the added work is on a machine that is not in this fleet.')
    const system = store.systems.get(systemId)
    const { at, unplanned: jobs, unplannedTasks: tasks, findings: note } = shareOf(system, closing)
    const work = { kind: 'work' as const, at, note, jobs, overheads: [], ...(tasks.length > 0 && { tasks }) }
    recordEntry(store, system, work, askerFor(system, asker))
  }
}

const noteEnding = (store: Store, order: FleetOrder, findings: string): void =>
  store.fleetOrders.setEnding({
    number: order.number,
    findings,
    ended: openIn(order).map(({ number }) => number),
  })

export function closeAll(fleetAct: FleetAct, closing: Closing): void {
  const { store, order } = fleetAct
  expectItems(
    order,
    closing.outcomes.map(({ id }) => id),
  )
  for (const { number } of openIn(order)) {
    const act = actOn(fleetAct, number)
    closeOrder(act, shareOf(act.system, closing))
  }
  logOutsideOrders(fleetAct, closing)
  noteEnding(store, order, closing.findings)
}

export function cancelAll(store: Store, order: FleetOrder): void {
  for (const { number } of openIn(order)) cancelOrder(store, store.orders.head(number))
  noteEnding(store, order, order.findings)
}

/** Takes back its last close-out or cancellation. Where its work orders ended one by one, it reopens them all. */
export function reopenAll(fleetAct: FleetAct): void {
  const { store, order } = fleetAct
  const head = store.fleetOrders.head(order.number)
  const rival = rivalOf(store, head)
  if (rival)
    throw new AppError(
      'invalid',
      `Fleet order ${order.number} cannot be reopened, because ` +
        (rival > order.number
          ? `fleet order ${rival} has followed it. Correct its entries in each machine’s History instead.`
          : `fleet order ${rival} is open.`),
    )
  const members = store.fleets.members(head.fleetId).flatMap(({ id, archived }) => (archived ? [] : id))
  const present = order.orders.filter(({ systemId }) => members.includes(systemId))
  const last = present.filter(({ number }) => head.ended.includes(number))
  if (present.length === 0)
    throw new AppError('invalid', `Fleet order ${order.number} has no work order left to reopen.`)
  for (const { number } of last.length > 0 ? last : present) reopen(actOn(fleetAct, number))
  store.fleetOrders.setEnding({ ...head, ended: [] })
}
