// Shares an act on a fleet order out among its work orders.
import type { CheckedInputOf } from '@shared/api'
import { AppError } from '@shared/errors'
import { machineIdOf, ownId } from '@shared/fleets/ids'
import { own } from '@shared/model/fields'
import { questionKey } from '@shared/model/question'
import type { FleetOrder, MachineOrder } from '@shared/orders/work-order'
import type { Store } from '../../store'
import type { FleetOrderHead } from '../../store/queries/fleet-orders'
import type { StoredSystem } from '../../store/queries/systems'
import { askerFor, onMachine, type Asker } from '../asking'
import { recordEntry, settling } from '../log/record'
import { canTakeBack, takeBack, withUndo } from '../log/undo'
import { cancelOrder, closeOrder } from '../orders/ending'
import { rivalOf } from '../orders/fleet-link'
import { readOrder } from '../orders/read'
import { reopen } from '../orders/reopen'
import { tick, type Act } from '../orders/work'
import { takingPart } from './roll'

export interface FleetAct {
  store: Store
  order: FleetOrder
  asker: Asker
}

type Closing = CheckedInputOf<'fleets.close'>

const openIn = ({ orders }: FleetOrder): MachineOrder[] => orders.filter(({ state }) => state === 'open')

function actOn({ store, asker }: FleetAct, number: number, work: (act: Act) => void): void {
  const order = readOrder(store, store.orders.head(number))
  const system = store.systems.get(order.systemId)
  onMachine(system, () => work({ store, system, order, asker: askerFor(system, asker) }))
}

function expectItems({ number, items }: FleetOrder, ids: readonly string[]): void {
  const known = new Set(items.map(({ id }) => id))
  if (ids.some((id) => !known.has(id)))
    throw new AppError(
      'conflict',
      `Some of this work is no longer in fleet order ${number}, so your change has not been saved. A machine’s work order may have ended.`,
    )
}

function openOrderOf({ store, order }: FleetAct, systemId: number): number {
  const open = openIn(order).find((each) => each.systemId === systemId)
  if (open) return open.number
  const { name } = store.systems.get(systemId).setup
  throw new AppError(
    'conflict',
    `The work order of ${name} has ended, so your change has not been saved. To change its work, reopen it in its History.`,
  )
}

export function tickAll(fleetAct: FleetAct, ids: readonly string[], done: boolean): void {
  expectItems(fleetAct.order, ids)
  for (const systemId of new Set(ids.map(machineIdOf))) {
    actOn(fleetAct, openOrderOf(fleetAct, systemId), (act) => {
      const ownIds = ids.flatMap((id) => (machineIdOf(id) === systemId ? ownId(act.system, id) : []))
      settling(act.store, act.system, act.asker, () => tick(act, ownIds, done))
    })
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

const machinesWithAddedWork = ({ unplanned, unplannedTasks }: Closing): Set<number> =>
  new Set(
    [...unplanned.map((job) => job.componentId), ...unplannedTasks.map((step) => step.taskId)].map(
      machineIdOf,
    ),
  )

/** Work that was not planned may be on a machine that has no open order here. It goes straight into its history. */
function logOutsideOrders({ store, order, asker }: FleetAct, closing: Closing): FleetOrderHead['undo'] {
  return [...machinesWithAddedWork(closing)].flatMap((systemId) => {
    if (openIn(order).some((each) => each.systemId === systemId)) return []
    if (!store.fleets.members(order.systemId).some(({ id }) => id === systemId))
      throw new AppError('conflict', 'Some of the added work is on a machine that is not in this fleet.')
    const system = store.systems.get(systemId)
    const { at, unplanned: jobs, unplannedTasks: tasks, findings: note } = shareOf(system, closing)
    const work = { kind: 'work' as const, at, note, jobs, overheads: [], ...(tasks.length > 0 && { tasks }) }
    const [, undo] = withUndo(store, systemId, () =>
      recordEntry(store, system, work, askerFor(system, asker)),
    )
    return { systemId, undo }
  })
}

const noteEnding = (
  store: Store,
  order: FleetOrder,
  findings: string,
  undo: FleetOrderHead['undo'] = [],
): void =>
  store.fleetOrders.setEnding({
    number: order.number,
    findings,
    ended: openIn(order).map(({ number }) => number),
    undo,
  })

/** What is said of a machine whose order has ended meanwhile would go nowhere. */
function expectPlaceForAll(fleetAct: FleetAct, closing: Closing): void {
  const ids = closing.outcomes.map(({ id }) => id)
  expectItems(fleetAct.order, ids)
  const added = machinesWithAddedWork(closing)
  const found = Object.entries(closing.findingsOn).flatMap(([id, text]) =>
    text && !added.has(Number(id)) ? Number(id) : [],
  )
  for (const systemId of new Set([...ids.map(machineIdOf), ...found])) openOrderOf(fleetAct, systemId)
}

export function closeAll(fleetAct: FleetAct, closing: Closing): void {
  const { store, order } = fleetAct
  expectPlaceForAll(fleetAct, closing)
  for (const { number } of openIn(order))
    actOn(fleetAct, number, (act) => closeOrder(act, shareOf(act.system, closing)))
  noteEnding(store, order, closing.findings, logOutsideOrders(fleetAct, closing))
}

export function cancelAll(store: Store, order: FleetOrder): void {
  for (const { number } of openIn(order)) cancelOrder(store, store.orders.head(number))
  noteEnding(store, order, order.findings)
}

function takeBackOutsideOrders(
  { store, order, asker }: FleetAct,
  { systemId, undo }: FleetOrderHead['undo'][number],
): void {
  const itsAsker = askerFor(store.systems.get(systemId), asker)
  if (canTakeBack(store, systemId, undo)) return takeBack(store, systemId, undo, itsAsker)
  itsAsker.choose({
    key: questionKey('changed-since', 'fleet', order.number),
    title: `Reopen fleet order ${order.number} with the added work as it stands?`,
    text: 'What the close-out logged on this machine has been changed since, so its history stays as it is.',
    answers: { keep: 'Reopen it' },
  })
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
  const members = takingPart(store, head.fleetId).map(({ id }) => id)
  // A machine whose order ended early may have been given another.
  const newest = new Map(order.orders.map((each) => [each.systemId, each]))
  const present = [...newest.values()].filter(({ systemId }) => members.includes(systemId))
  const last = present.filter(({ number }) => head.ended.includes(number))
  if (present.length === 0)
    throw new AppError('invalid', `Fleet order ${order.number} has no work order left to reopen.`)
  for (const { number } of last.length > 0 ? last : present) actOn(fleetAct, number, reopen)
  for (const added of head.undo) if (members.includes(added.systemId)) takeBackOutsideOrders(fleetAct, added)
  store.fleetOrders.setEnding({ ...head, ended: [], undo: [] })
}
