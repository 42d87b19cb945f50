// What is entered at the close-out of one order.
import type { Outcome } from '@shared/api/orders'
import type { SystemDetail } from '@shared/api/systems'
import { machineIdOf } from '@shared/fleets/ids'
import { localNow } from '@shared/model/clock'
import { own } from '@shared/model/fields'
import type { DoneJob, DoneTask } from '@shared/model/log'
import { isOpening, itemNeeds } from '@shared/orders/item-needs'
import { outcomeLines, type OutcomeLine } from '@shared/orders/outcome-lines'
import { usualEnd } from '@shared/orders/times'
import { workInFigures } from '@shared/orders/wording'
import type { MachineOrder, OrderItem, WorkOrder } from '@shared/orders/work-order'
import type { Format } from '@shared/text/format'

export interface FormLine extends OutcomeLine {
  by: string
  exact: Pick<Outcome, 'cost' | 'time'>
}

export interface CloseOutForm {
  at: string
  by: string
  findings: string
  /** Of a fleet order: each machine's own, by system id. */
  findingsOn: Record<string, string>
  lines: FormLine[]
  unplanned: DoneJob[]
  unplannedTasks: DoneTask[]
}

/** An overhead that grows with the jobs has more decimals than anyone would type. */
const rounded = (figure: number): number => Number(figure < 1 ? figure.toPrecision(3) : figure.toFixed(2))

/** A machine's work order may have been closed or cancelled by itself. */
export const openOrdersOf = ({ orders = [] }: WorkOrder): MachineOrder[] =>
  orders.filter(({ state }) => state === 'open')

function linesToClose(system: SystemDetail, order: WorkOrder): OutcomeLine[] {
  const open = new Set(openOrdersOf(order).map(({ systemId }) => systemId))
  return outcomeLines(system, order).filter(({ id }) => !order.orders || open.has(machineIdOf(id)))
}

export const formAsPlanned = (system: SystemDetail, order: WorkOrder): CloseOutForm => ({
  at: usualEnd(system, order, localNow()),
  by: '',
  findings: order.findings,
  findingsOn: Object.fromEntries(openOrdersOf(order).map(({ systemId }) => [systemId, ''])),
  lines: linesToClose(system, order)
    .filter(({ planned }) => planned)
    .map(({ cost, time, ...line }) => ({
      ...line,
      cost: rounded(cost),
      time: rounded(time),
      exact: { cost, time },
      done: line.done || !own(system.removed, line.id),
      by: line.by ?? '',
    })),
  unplanned: [],
  unplannedTasks: [],
})

export function closingFrom(
  form: CloseOutForm,
): Pick<CloseOutForm, 'at' | 'findings' | 'unplanned' | 'unplannedTasks'> & { outcomes: Outcome[] } {
  const who = (named = ''): string | undefined => named.trim() || form.by.trim() || undefined
  const figure = (typed: number, exact: number): number => (typed === rounded(exact) ? exact : typed)
  return {
    at: form.at,
    findings: form.findings.trim(),
    outcomes: form.lines.map(({ id, done, cost, time, exact, by }) => ({
      id,
      done,
      cost: figure(cost, exact.cost),
      time: figure(time, exact.time),
      by: who(by),
    })),
    unplanned: form.unplanned.map((job) => ({ ...job, by: who(job.by) })),
    unplannedTasks: form.unplannedTasks.map((step) => ({ ...step, by: who(step.by) })),
  }
}

/** A task that was not opened was not closed either, and one that was closed had been opened. */
export function setDone({ lines }: CloseOutForm, line: FormLine, done: boolean): void {
  line.done = done
  const mate = line.step && lines.find((other) => other !== line && other.step?.taskId === line.step?.taskId)
  if (mate && (done || !line.step?.closing)) mate.done = done
}

/** Whether the line is the closing of a task that the form leaves open. */
export const leavesOpen = ({ lines }: CloseOutForm, { step, done }: FormLine): boolean =>
  !!step?.closing && !done && lines.every((other) => other.id !== step.taskId || other.done)

/** The ids of the openings that are marked as done, though the form has none of the work that they were for. */
export function idleOpenings({ lines }: CloseOutForm, order: WorkOrder): Set<string> {
  const done = new Set(lines.flatMap((line) => (line.done ? line.id : [])))
  const { under } = itemNeeds(order)
  const due = new Set(order.plan.tasks?.flatMap(({ name, due }) => (due ? name : [])))
  const isAim = ({ job, task }: OrderItem): boolean => !!job || (!!task && due.has(task.name))
  const idle = order.items.filter((item) => {
    if (!isOpening(item) || !done.has(item.id) || isAim(item)) return false
    const aims = under([item]).filter(isAim)
    return aims.length > 0 && !aims.some(({ id }) => done.has(id))
  })
  return new Set(idle.map(({ id }) => id))
}

/** What was logged under the order and is not in its plan. */
export const loggedBesides = (system: SystemDetail, order: WorkOrder): OutcomeLine[] =>
  linesToClose(system, order).filter(({ planned }) => !planned)

/** "2 jobs · cost 600 · 5 h of labour": those of the lines that are done, and any work that was not in the plan. */
export function totalsInWords(
  lines: readonly OutcomeLine[],
  format: Format,
  { unplanned = [], unplannedTasks = [] }: Partial<CloseOutForm> = {},
): string {
  const done = lines.filter((line) => line.done)
  const jobs = done.filter(({ isJob }) => isJob).length + unplanned.length
  const steps = [...done.flatMap(({ step }) => step ?? []), ...unplannedTasks]
  return workInFigures(jobs, steps, [...done, ...unplanned, ...unplannedTasks], format)
}

export const wentToPlan = ({ done, cost, time, exact }: FormLine): boolean =>
  done && cost === rounded(exact.cost) && time === rounded(exact.time)
