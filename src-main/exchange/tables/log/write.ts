// A history as a table: a row for each failure, job or change, and one for a mission in which nothing failed.
import { startOf } from '@shared/history/mission-start'
import type { Entry, Mission } from '@shared/model/log'
import type { Cell } from '../../csv/write'
import { rowsUnder, type Filled } from '../write'
import { everythingIn, type Equipment } from './equipment'
import * as column from './fields'

function linesOf(entry: Entry, named: (id: string) => Filled, start?: string): Filled[] {
  if (entry.kind === 'mission') {
    const mission: Filled = [
      [column.KIND, 'mission'],
      [column.LENGTH, entry.length],
      [column.STARTED, start?.replace('T', ' ')],
      [column.PREDICTED, entry.predicted],
    ]
    if (entry.failures.length === 0) return [mission]
    return entry.failures.map(({ componentId, after, beforeJob }) => [
      ...mission,
      ...named(componentId),
      [column.FAILED, true],
      [column.AFTER, after],
      [column.BEFORE_JOB, beforeJob],
    ])
  }
  if (entry.kind === 'correction')
    return entry.changes.map(({ componentId, failed, age }) => [
      [column.KIND, 'correction'],
      ...named(componentId),
      [column.FAILED, failed],
      [column.AGE, age],
    ])
  return [
    ...entry.jobs.map(({ componentId, kind, action, ageFactor, cost, time, part, by }): Filled => [
      [column.KIND, kind],
      ...named(componentId),
      [column.ACTION, action],
      [column.AGE_FACTOR, kind === 'repair' ? ageFactor : undefined],
      [column.COST, cost],
      [column.WORK_HOURS, time],
      [column.PART, part],
      [column.DONE_BY, by],
    ]),
    ...entry.overheads.map(({ subsystemId, cost, time }): Filled => [
      [column.KIND, 'overhead'],
      ...named(subsystemId),
      [column.COST, cost],
      [column.WORK_HOURS, time],
    ]),
  ]
}

const ALWAYS = [
  column.DATE,
  column.ENTRY,
  column.KIND,
  column.SUBSYSTEM,
  column.COMPONENT,
  column.LENGTH,
  column.STARTED,
  column.PART,
]

/** Each mission's start as the log is read, since a table does not say which work was an order's. */
function startsIn(log: readonly Entry[]): Map<Entry, string> {
  const starts = new Map<Entry, string>()
  let [previous, from]: [Mission | undefined, number] = [undefined, 0]
  log.forEach((entry, index) => {
    if (entry.kind !== 'mission') return
    if (entry.startedAt) starts.set(entry, startOf(entry, previous, log.slice(from, index)))
    ;[previous, from] = [entry, index + 1]
  })
  return starts
}

export function logRows(log: readonly Entry[], equipment: Equipment): Cell[][] {
  const known = new Map(everythingIn(equipment).map((each) => [each.id, each]))
  const named = (id: string): Filled => [
    [column.SUBSYSTEM, known.get(id)?.subsystem],
    [column.COMPONENT, known.get(id)?.tag],
  ]
  const starts = startsIn(log)
  const rows = log.flatMap((entry, position) =>
    linesOf(entry, named, starts.get(entry)).map((line, index): Filled => [
      [column.DATE, entry.at.replace('T', ' ')],
      [column.ENTRY, position + 1],
      ...line,
      [column.NOTE, (index === 0 && entry.note) || undefined],
    ]),
  )
  return rowsUnder(column.LOG_TABLE.fields, rows, ALWAYS)
}
