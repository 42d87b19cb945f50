// What the close-out dialog holds. It is kept, so that nothing typed is lost to Escape or to Undo.
import type { Outcome } from '@shared/api/orders'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { own } from '@shared/model/fields'
import type { DoneJob } from '@shared/model/log'
import { outcomeLines, type OutcomeLine } from '@shared/orders/outcome-lines'
import { usualEnd } from '@shared/orders/times'
import type { WorkOrder } from '@shared/orders/work-order'

interface FormLine extends OutcomeLine {
  by: string
  exact: Pick<Outcome, 'cost' | 'time'>
}

export interface CloseOutForm {
  at: string
  by: string
  findings: string
  lines: FormLine[]
  unplanned: DoneJob[]
}

/** An overhead that grows with the jobs has more decimals than anyone would type. */
const rounded = (figure: number): number => Number(figure < 1 ? figure.toPrecision(3) : figure.toFixed(2))

export const formAsPlanned = (system: SystemDetail, order: WorkOrder): CloseOutForm => ({
  at: usualEnd(system, order, localNow()),
  by: '',
  findings: order.findings,
  lines: outcomeLines(system, order)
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
})

export function closingFrom(
  form: CloseOutForm,
): Pick<CloseOutForm, 'at' | 'findings' | 'unplanned'> & { outcomes: Outcome[] } {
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
  }
}

let draft: { basis: string; changes: Partial<CloseOutForm> } | undefined

/** A draft holds only for the order and the work that it was typed beside. */
export const basisOf = ({ number, revision, issuedAt, work }: WorkOrder): string =>
  JSON.stringify([number, revision, issuedAt, work.map(({ jobs, overheads }) => [jobs, overheads])])

export function keepDraft(basis: string, planned: CloseOutForm, form: CloseOutForm): void {
  const asPlanned = new Map(Object.entries(planned))
  const changes = Object.entries(form).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(asPlanned.get(field)),
  )
  if (changes.length > 0) draft = { basis, changes: Object.fromEntries(changes) }
  else if (draft?.basis === basis) draft = undefined
}

export const draftFor = (basis: string): Partial<CloseOutForm> | undefined =>
  draft?.basis === basis ? draft.changes : undefined
