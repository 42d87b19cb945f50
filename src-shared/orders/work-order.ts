// A work order is a plan frozen under a number. What has been done of it is not stored: it is in the log.
import { allWorkIn, idOfStep, idOfWork, openingsFirst, type DoneWork } from '../history/done-work'
import { earlierOf } from '../model/clock'
import type { DoneJob, DoneTask, Logged, Work } from '../model/log'
import type { Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import type { Setup } from '../model/system'
import { idOfActivity, partsOf } from '../planning/jobs'
import type { PlacedActivity } from '../schedule/activities'

/** A plan with the scenario that it answers. */
export interface Planned {
  scenario: Scenario
  plan: Plan
}

/** A job, an overhead, or a task's opening or closing. It is tied to the set-up by id, and outlives a change of name. */
export interface OrderItem {
  /** Its `idOfWork` in the log. */
  id: string
  /** Its `keyOfActivity` in the plan. */
  key: string
  /** As it is logged if all goes to plan. An overhead has neither. */
  job?: DoneJob
  task?: DoneTask
  cost: number
  time: number
}

/** What a revision asks for, and what it was planned from. */
export interface Terms {
  /** From 1. */
  revision: number
  issuedAt: string
  startsAt: string
  items: OrderItem[]
  /** A fingerprint of the set-up, limits, goal, crews, pins and duty. */
  inputs: string
  /** The ids of the components that had failed. */
  failed: string[]
  /** Work with a higher id was logged after it was issued. */
  lastEntryId: number
}

export type OrderState = 'open' | 'closed' | 'cancelled'

export interface OrderHead {
  /** Counts up over all systems, and is never used again. */
  number: number
  systemId: number
  state: OrderState
  /** When it was closed or cancelled. */
  endedAt?: string
  findings: string
  /** The fleet order that it was issued under. It is revised only with that. */
  fleetOrder?: { number: number; fleetId: number }
}

/** An order at one revision. */
export interface WorkOrder extends OrderHead, Terms, Planned {
  /** Oldest first: what was logged under it and, while it is open, any other work of its break. */
  work: Logged<Work>[]
  /** The break that it was planned in: from the end of the last mission logged by then, to the start of the next. */
  plannedIn?: { from: string; until?: string }
  /** These three only in a `FleetOrder`. */
  orders?: MachineOrder[]
  /** The system of each of its scenario's machines. */
  machineIds?: number[]
  /** The names of machines whose work it no longer asks for, since their orders have ended or left the fleet. */
  leftOut?: string[]
}

/** One machine's work order under a fleet order. */
export interface MachineOrder extends Pick<OrderHead, 'number' | 'systemId' | 'state'> {
  revision: number
  /** The machine's. */
  name: string
}

/**
 * The work orders of a fleet's machines, seen as one order of `asOneSystem`. It is open while any of them is. Fleet
 * orders have numbers of their own, and `systemId` is the fleet's id.
 */
export interface FleetOrder extends WorkOrder {
  orders: MachineOrder[]
  machineIds: number[]
}

/** When it was due to start, or when its first work is dated, if that is earlier. */
export const beginningOf = ({ startsAt, work }: Pick<WorkOrder, 'startsAt' | 'work'>): string =>
  earlierOf(startsAt, work.at(0)?.at ?? startsAt)

export const orderTitle = ({
  number,
  revision = 1,
  orders,
}: Pick<WorkOrder, 'number' | 'orders'> & { revision?: number }): string =>
  `${orders ? 'Fleet' : 'Work'} order ${number}${revision > 1 ? `, revision ${revision}` : ''}`

/** "Work order 7" or "Fleet order 2", whatever its revision. */
export const nameOfOrder = ({ number, orders }: Pick<WorkOrder, 'number' | 'orders'>): string =>
  orderTitle({ number, orders })

/** The id of an activity's item, in the set-up that its plan was made for. Empty if that has no such work. */
export function idInSetup(setup: Setup, activity: PlacedActivity): string {
  if (!activity.task) return idOfActivity(setup, activity)
  const taskId = setup.tasks?.find(({ name }) => name === activity.task.name)?.id
  return taskId === undefined ? '' : idOfStep({ taskId, closing: activity.closing })
}

export const idsIn = (work: Work): string[] => allWorkIn(work).map(idOfWork)

type Progress = Pick<WorkOrder, 'items' | 'work' | 'lastEntryId'>

export const workSinceIssue = ({ work, lastEntryId }: Omit<Progress, 'items'>): Logged<Work>[] =>
  work.filter(({ id }) => id > lastEntryId)

/** By item id, for the items that are done: the first entry since the issue that names it. */
export function entriesOfItems(order: Progress): Map<string, Logged<Work>> {
  const planned = new Set(order.items.map(({ id }) => id))
  const named = workSinceIssue(order).flatMap((entry) => idsIn(entry).map((id) => [id, entry] as const))
  return new Map(named.filter(([id]) => planned.has(id)).reverse())
}

export function itemsToDo(order: Progress): OrderItem[] {
  const done = entriesOfItems(order)
  return order.items.filter(({ id }) => !done.has(id))
}

/** The `keyOfActivity` of each item that is done. */
export function doneKeys(order: Progress): Set<string> {
  const done = entriesOfItems(order)
  return new Set(order.items.flatMap(({ id, key }) => (done.has(id) ? key : [])))
}

/** What was logged for an item, where it is done. */
export const asLogged = (entry: Work | undefined, id: string): DoneWork | undefined =>
  entry && allWorkIn(entry).find((done) => idOfWork(done) === id)

export const partsStillNeeded = (order: Progress): Map<string, number> =>
  partsOf(itemsToDo(order).map(({ job }) => job))

/** The log entry for items that went to plan. */
export const workOf = (items: readonly OrderItem[], order: number, at: string): Work => ({
  kind: 'work',
  at,
  note: '',
  order,
  jobs: items.flatMap(({ job }) => job ?? []),
  overheads: items.flatMap(({ id, job, task, cost, time }) =>
    job || task ? [] : { subsystemId: id, cost, time },
  ),
  ...(items.some(({ task }) => task) && { tasks: openingsFirst(items.flatMap(({ task }) => task ?? [])) }),
})

/** An entry less some jobs, overheads and steps of tasks. */
export const workWithout = <Entry extends Work>(work: Entry, ids: Set<string>): Entry => ({
  ...work,
  jobs: work.jobs.filter((job) => !ids.has(job.componentId)),
  overheads: work.overheads.filter((overhead) => !ids.has(overhead.subsystemId)),
  ...(work.tasks && { tasks: work.tasks.filter((step) => !ids.has(idOfStep(step))) }),
})
