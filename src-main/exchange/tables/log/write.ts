// A history as a table: a row for each failure, short run, job or change, and one for a mission that has none.
import { eachMissionsHours } from '@shared/history/hours'
import { idsUnder } from '@shared/history/layout'
import { startOf } from '@shared/history/mission-start'
import type { Entry, Logged, Mission } from '@shared/model/log'
import { nearlyEqual } from '@shared/model/tolerance'
import { tidy } from '@shared/planning/present-break'
import type { Cell } from '../../csv/write'
import { partsCell } from '../reader/lists'
import { rowsUnder, type Filled } from '../write'
import { everythingIn, type Equipment } from './equipment'
import * as column from './fields'

/** By component id. */
type ShortRuns = ReadonlyMap<string, number>

function missionLines(
  entry: Mission,
  named: (id: string) => Filled,
  start?: string,
  ran: ShortRuns = new Map(),
): Filled[] {
  const mission: Filled = [
    [column.KIND, 'mission'],
    [column.LENGTH, entry.length],
    [column.STARTED, start?.replace('T', ' ')],
    [column.PREDICTED, entry.predicted],
  ]
  const failures = new Map(entry.failures.map((failure) => [failure.componentId, failure]))
  const ranks = new Map(entry.duty?.map((id, index) => [id, index + 1]))
  const ids = new Set([...failures.keys(), ...ranks.keys(), ...ran.keys()])
  if (ids.size === 0) return [mission]
  return [...ids].map((id) => [
    ...mission,
    ...named(id),
    [column.FAILED, failures.has(id)],
    [column.NOT_STARTED, failures.get(id)?.notStarted],
    [column.AFTER, failures.get(id)?.after],
    [column.BEFORE_JOB, failures.get(id)?.beforeJob],
    [column.RAN, ran.get(id)],
    [column.DUTY, ranks.get(id)],
  ])
}

/** `tasks` has the name that each task goes by now. */
function linesOf(
  entry: Exclude<Entry, Mission>,
  named: (id: string) => Filled,
  tasks: ReadonlyMap<string, string>,
): Filled[] {
  if (entry.kind === 'correction')
    return entry.changes.map(({ componentId, failed, age }) => [
      [column.KIND, 'correction'],
      ...named(componentId),
      [column.FAILED, failed],
      [column.AGE, age],
    ])
  return [
    ...entry.jobs.map(
      ({ componentId, kind, action, ageFactor, cost, time, part, parts, people, crew, by }): Filled => [
        [column.KIND, kind],
        ...named(componentId),
        [column.ACTION, action],
        [column.AGE_FACTOR, kind === 'repair' ? ageFactor : undefined],
        [column.COST, cost],
        [column.WORK_HOURS, time],
        [column.PART, part],
        [column.PARTS, partsCell(parts)],
        [column.PEOPLE, people],
        [column.CREW, crew],
        [column.DONE_BY, by],
      ],
    ),
    ...entry.overheads.map(({ subsystemId, cost, time }): Filled => [
      [column.KIND, 'overhead'],
      ...named(subsystemId),
      [column.COST, cost],
      [column.WORK_HOURS, time],
    ]),
    ...(entry.tasks ?? []).map(({ taskId, name, closing, leftOpen, cost, time, people, by }): Filled => [
      [column.KIND, closing ? 'closing' : 'task'],
      [column.ACTION, tasks.get(taskId) ?? name],
      [column.LEFT_OPEN, leftOpen || undefined],
      [column.COST, cost],
      [column.WORK_HOURS, time],
      [column.PEOPLE, people],
      [column.DONE_BY, by],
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

/** For each mission, the hours of the components that did not run for as long as they worked. */
function shortRunsIn(log: readonly Logged[], { setup }: Equipment): Map<Entry, ShortRuns> {
  const runs = new Map<Entry, ShortRuns>()
  eachMissionsHours(setup, log, (mission, hoursOf) => {
    const { layout, ran = [] } = mission
    const ids = [...(layout?.stages.flatMap(idsUnder) ?? []), ...ran.map(({ componentId }) => componentId)]
    const short = new Map<string, number>()
    for (const id of ids) {
      const hours = hoursOf(id)
      if (hours && !nearlyEqual(hours.ran, hours.worked)) short.set(id, tidy(hours.ran))
    }
    if (short.size > 0) runs.set(mission, short)
  })
  return runs
}

export function logRows(log: readonly Logged[], equipment: Equipment): Cell[][] {
  const known = new Map(everythingIn(equipment).map((each) => [each.id, each]))
  const named = (id: string): Filled => [
    [column.SUBSYSTEM, known.get(id)?.subsystem],
    [column.COMPONENT, known.get(id)?.tag],
  ]
  const tasks = new Map(equipment.setup.tasks?.map(({ id, name }) => [id, name]))
  const [starts, runs] = [startsIn(log), shortRunsIn(log, equipment)]
  const rows = log.flatMap((entry, position) =>
    (entry.kind === 'mission'
      ? missionLines(entry, named, starts.get(entry), runs.get(entry))
      : linesOf(entry, named, tasks)
    ).map((line, index): Filled => [
      [column.DATE, entry.at.replace('T', ' ')],
      [column.ENTRY, position + 1],
      ...line,
      [column.NOTE, (index === 0 && entry.note) || undefined],
    ]),
  )
  return rowsUnder(column.LOG_TABLE.fields, rows, ALWAYS)
}
