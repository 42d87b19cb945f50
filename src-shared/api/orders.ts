import * as z from 'zod'
import { amount, localTime, name, note, recordId } from '../model/fields'
import { MAX } from '../model/limits'
import { doneJobSchema, doneTaskSchema } from '../model/log'
import { askingFields, type OrQuestion } from '../model/question'
import { planSchema } from '../model/result-schema'
import { scenarioSchema } from '../model/scenario'
import type { OrderHead, Terms, WorkOrder } from '../orders/work-order'
import { orderExportSchema } from './exports'
import { returns, type Exported } from './method'
import type { SystemDetail } from './systems'

export interface OrderSummary extends OrderHead, Pick<Terms, 'revision' | 'issuedAt' | 'startsAt'> {
  /** Of its latest revision. */
  jobsToDo: number
  jobsDone: number
  /** Of its latest revision: the tasks with an opening or a closing that is not done. Absent when there are none. */
  tasksToDo?: number
  /** Of what was done. */
  cost: number
}

/** The id of a piece of equipment or a task, with room for the mark of a closing. */
const itemId = z.string().min(1).max(80)
const MOST_ITEMS = MAX.components + MAX.subsystems + 2 * MAX.tasks

/** What became of one item of an order. */
const outcomeSchema = z.strictObject({
  id: itemId,
  done: z.boolean(),
  cost: amount,
  time: amount,
  by: name.optional(),
})
export type Outcome = z.output<typeof outcomeSchema>

/** An act on an order that has been revised since it was read is refused as a conflict. */
const seen = z.strictObject({ number: recordId, revision: z.int() })
const anyRevision = z.strictObject({ number: recordId, revision: z.int().optional() })
const planned = { scenario: scenarioSchema, plan: planSchema, startsAt: localTime }

/** Each act moves the order, the log, the stock and the reservations together, in one transaction. */
export const ordersApi = {
  /** Newest first. */
  'orders.list': returns<OrderSummary[]>()(z.strictObject({ systemId: recordId })),
  /** With no `revision`, the latest. */
  'orders.get': returns<WorkOrder & { revisions: number }>()(anyRevision),
  /** A conflict if the plan is not for the system as it stands, or its parts are no longer free. */
  'orders.issue': returns<SystemDetail>()(z.strictObject({ systemId: recordId, ...planned })),
  /** The plan is for the rest of the break. Work that is done stays with the order. */
  'orders.revise': returns<SystemDetail>()(seen.extend(planned)),
  /** Logs items as done now and as planned, or takes that back. It asks where that goes against their tasks. */
  'orders.tick': returns<OrQuestion<SystemDetail>>()(
    seen.extend({ ids: z.array(itemId).max(MOST_ITEMS), done: z.boolean(), ...askingFields }),
  ),
  /** An item with no outcome went to plan. `unplanned` is work that the order did not ask for. It asks about each task left open. */
  'orders.close': returns<OrQuestion<SystemDetail>>()(
    seen.extend({
      at: localTime,
      outcomes: z.array(outcomeSchema).max(MOST_ITEMS).default([]),
      unplanned: z.array(doneJobSchema).max(MAX.components).default([]),
      unplannedTasks: z
        .array(doneTaskSchema)
        .max(2 * MAX.tasks)
        .default([]),
      findings: note.default(''),
      ...askingFields,
    }),
  ),
  /** Frees its parts. Work that is done stays in the history, and a task that is open stays so. */
  'orders.cancel': returns<SystemDetail>()(seen),
  /** Takes a close-out or a cancellation back, unless another order has followed. */
  'orders.reopen': returns<OrQuestion<SystemDetail>>()(seen.extend(askingFields)),
  'orders.export': returns<Exported>()(orderExportSchema),
}
