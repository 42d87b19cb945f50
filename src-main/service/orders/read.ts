// An order as it stands: its stored terms, with what the log says has been done of them.
import type { OrderSummary } from '@shared/api/orders'
import { laterOf, minuteBefore } from '@shared/model/clock'
import type { Logged, Work } from '@shared/model/log'
import {
  itemsToDo,
  partsStillNeeded,
  type OrderHead,
  type Terms,
  type WorkOrder,
} from '@shared/orders/work-order'
import { spentOn } from '@shared/planning/present-break'
import type { Store } from '../../store'

/** A job that was logged by hand in the order's break is not to be done, or drawn for, a second time. */
function workFor(
  log: readonly Logged[],
  { number, state }: OrderHead,
  { startsAt, lastEntryId }: Terms,
): Logged<Work>[] {
  const from = log.findLastIndex(({ kind, at }) => kind === 'mission' && at <= startsAt)
  const next = log.findIndex(({ kind, at }) => kind === 'mission' && at > startsAt)
  const isOfItsBreak = (index: number): boolean => index > from && (next < 0 || index < next)
  return log.filter(
    (entry, index): entry is Logged<Work> =>
      entry.kind === 'work' &&
      (entry.order
        ? entry.order === number
        : state === 'open' && entry.id > lastEntryId && isOfItsBreak(index)),
  )
}

/** A closed order's date follows its work, which may be corrected later. */
const endOf = ({ state, endedAt }: OrderHead, work: readonly Work[]): string | undefined =>
  state === 'closed' && work.length > 0 ? work.map(({ at }) => at).reduce(laterOf) : endedAt

function breakPlannedIn(log: readonly Logged[], { lastEntryId }: Terms): WorkOrder['plannedIn'] {
  const place = log.findLastIndex(({ kind, id }) => kind === 'mission' && id <= lastEntryId)
  if (place < 0) return undefined
  const next = log.slice(place + 1).find((entry) => entry.kind === 'mission')
  return { from: log[place].at, ...(next && { until: next.startedAt ?? minuteBefore(next.at) }) }
}

export function readOrder(store: Store, head: OrderHead, revision?: number): WorkOrder {
  const terms = store.orders.terms(head.number, revision)
  const log = store.log.all(head.systemId)
  const work = structuredClone(workFor(log, head, terms))
  return {
    ...head,
    endedAt: endOf(head, work),
    ...terms,
    ...store.orders.planned(head.number, terms.revision),
    work,
    plannedIn: breakPlannedIn(log, terms),
  }
}

const isAfter = (mission: Logged | undefined, { lastEntryId, startsAt }: Terms): boolean =>
  !!mission && mission.id > lastEntryId && mission.at >= startsAt

/** A mission has ended the break of this closed order. Its work may have been dated back, to an earlier break. */
export const hasPassed = (order: WorkOrder, lastMission: Logged | undefined): boolean =>
  isAfter(lastMission, order) || (!!lastMission && lastMission.at > (order.endedAt ?? order.startsAt))

/** The open order, or else the last one closed, until a mission starts the next break. */
export function presentOrder(
  store: Store,
  systemId: number,
  lastMission: Logged | undefined,
): WorkOrder | undefined {
  const head = store.orders.latest(systemId)
  if (!head) return undefined
  if (head.state === 'open') return readOrder(store, head)
  if (isAfter(lastMission, store.orders.terms(head.number))) return undefined
  const order = readOrder(store, head)
  return hasPassed(order, lastMission) ? undefined : order
}

/** By the number of the order that it was logged under. */
export function workByOrder(log: readonly Logged[]): Map<number | undefined, Logged<Work>[]> {
  const byOrder = new Map<number | undefined, Logged<Work>[]>()
  for (const entry of log)
    if (entry.kind === 'work' && !byOrder.get(entry.order)?.push(entry)) byOrder.set(entry.order, [entry])
  return byOrder
}

export function progressOf(order: Terms & Pick<WorkOrder, 'work'>): Omit<OrderSummary, keyof OrderHead> {
  const { revision, issuedAt, startsAt, work } = order
  const toDo = itemsToDo(order)
  const tasksToDo = new Set(toDo.flatMap(({ task }) => task?.taskId ?? [])).size
  return {
    revision,
    issuedAt,
    startsAt,
    jobsToDo: toDo.filter(({ job }) => job).length,
    ...(tasksToDo > 0 && { tasksToDo }),
    jobsDone: work.reduce((sum, { jobs }) => sum + jobs.length, 0),
    cost: spentOn(work),
  }
}

export function listOrders(store: Store, systemId: number): OrderSummary[] {
  const log = store.log.all(systemId)
  const byOrder = workByOrder(log)
  return store.orders.list(systemId).map((head) => {
    const terms = store.orders.terms(head.number)
    const work = head.state === 'open' ? workFor(log, head, terms) : (byOrder.get(head.number) ?? [])
    return { ...head, endedAt: endOf(head, work), ...progressOf({ ...terms, work }) }
  })
}

/** An open order reserves the parts of the jobs that it still has to do. Call it after any change of its system's work. */
export function renewReservations(store: Store, systemId: number): void {
  const head = store.orders.open(systemId)
  if (!head) return
  const terms = store.orders.terms(head.number)
  store.orders.reserve(
    head.number,
    partsStillNeeded({ ...terms, work: workFor(store.log.all(systemId), head, terms) }),
  )
}
