// What each row of a log says, before rows are put together into entries.
import { actionName } from '@shared/model/equipment'
import { folded } from '../reader/cells'
import { momentsIn, type Moment } from '../reader/dates'
import { failedIn } from '../reader/flags'
import { partListsIn } from '../reader/lists'
import { numbersIn } from '../reader/numbers'
import type { Table } from '../reader/table'
import { keywordsIn, namesIn, notesIn } from '../reader/texts'
import type { Finder, Known, KnownTask } from './equipment'
import * as column from './fields'
import { Subjects } from './subjects'
import { STEP_WORDS, stepIn } from './tasks'

export const ACTION_WORDS = {
  repair: /^(repair(ed)?|fix(ed)?|mend(ed)?|reparatur|repariert)$/,
  replace: /^(replace(d|ment)?|swap(ped)?|renew(ed)?|(ex)?changed?|austausch|getauscht|ersetzt)$/,
  overhead: /^overhead$/,
}

const KINDS = {
  mission: /^(mission|run|shift|trip)$/,
  failure: /^(failure|failed|fault|breakdown)$/,
  work: /^(work( done)?|job|maintenance)$/,
  ...ACTION_WORDS,
  ...STEP_WORDS,
  correction: /^correction$/,
}

export interface LogRow extends Partial<
  Record<
    'length' | 'after' | 'age' | 'ageFactor' | 'cost' | 'time' | 'predicted' | 'ran' | 'duty' | 'people',
    number
  >
> {
  index: number
  moment: Moment
  /** Rows with the same one make one entry. */
  entry?: string
  kind?: keyof typeof KINDS
  subsystem?: string
  components: Known[]
  /** A mission's row whose failures were all left out as strangers. */
  thinned?: boolean
  started?: Moment
  failed?: boolean
  beforeJob?: boolean
  notStarted?: boolean
  by?: string
  action?: string
  part?: string
  parts?: Record<string, number>
  crew?: string
  /** The task that it does or closes, in place of any job. */
  step?: { task: KnownTask; closing: boolean }
  leftOpen?: boolean
  /** Its kind says exactly what was done, as in our own export, so what it leaves empty was not so. */
  isWhole?: boolean
  note?: string
}

function isActionOf({ actions }: Known, written = ''): boolean {
  const name = folded(written)
  return (
    Object.values(ACTION_WORDS).some((words) => words.test(name)) ||
    actions.some((action) => folded(actionName(action)) === name)
  )
}

/** `undated` stands for the date of a table that has none. */
export function logRowsIn(table: Table, finder: Finder, usageUnit: string, undated: Moment): LogRow[] {
  const moments = momentsIn(table, column.DATE, column.CLOCK)
  const [entries, subsystems, actions, parts, people, tasks, crews] = [
    column.ENTRY,
    column.SUBSYSTEM,
    column.ACTION,
    column.PART,
    column.DONE_BY,
    column.TASK,
    column.CREW,
  ].map((field) => namesIn(table, field))
  const [tags, failures, notes] = [column.COMPONENT, column.FAILURES, column.NOTE].map((field) =>
    notesIn(table, field),
  )
  const [lengths, afters, ages, factors, costs, times, chances, hoursRun, duties, headcounts] = [
    column.LENGTH,
    column.AFTER,
    column.AGE,
    column.AGE_FACTOR,
    column.COST,
    column.WORK_HOURS,
    column.PREDICTED,
    column.RAN,
    column.DUTY,
    column.PEOPLE,
  ].map((field) => numbersIn(table, field, usageUnit))
  const [kinds, failed] = [keywordsIn(table, column.KIND, KINDS), failedIn(table, column.FAILED)]
  const [starts, beforeJobs] = [momentsIn(table, column.STARTED), failedIn(table, column.BEFORE_JOB)]
  const notStarted = failedIn(table, column.NOT_STARTED)
  const leftOpen = failedIn(table, column.LEFT_OPEN)
  const otherParts = partListsIn(table, column.PARTS, {
    spell: (part) => finder.part(part) ?? part,
    isKnown: (part) => finder.part(part) !== undefined,
  })

  const subjects = new Subjects(table, finder)

  const rows = table.rows.flatMap((_, index): LogRow | [] => {
    const [tag, subsystem, length] = [tags[index], subsystems[index], lengths[index]]
    // A mission's further failures often stand below it, with no date of their own.
    if (!moments[index] && length === undefined && index > 0 && table.cell(index, column.DATE) === '') {
      moments[index] = moments[index - 1]
      entries[index] ??= entries[index - 1]
    }
    const moment = table.has(column.DATE) ? moments[index] : undated
    if (!moment) table.fault('is empty', index, column.DATE)
    const listed = failures[index]
    if (tag !== undefined && listed !== undefined && listed !== tag)
      table.fault(
        'names other components than the job beside it: give each a row of its own',
        index,
        column.FAILURES,
      )
    const [kind, action] = [kinds[index], actions[index]]
    const components = subjects.in(
      index,
      subsystem,
      listed ?? tag,
      listed === undefined ? column.COMPONENT : column.FAILURES,
    )
    const isJob = !!components?.some((known) => isActionOf(known, action))
    const said = stepIn(
      { kind, action, task: tasks[index], isJob },
      (name) => !('cause' in finder.task(name)),
    )
    const task =
      said && subjects.task(index, said.name, tasks[index] === undefined ? column.ACTION : column.TASK)
    if (said && !task) return []
    if (!moment || column.LOG_TABLE.fields.some((field) => table.isFaulty(index, field))) return []
    const row = {
      index,
      moment,
      entry: entries[index],
      kind,
      length,
      started: starts[index],
      predicted: chances[index],
      note: notes[index],
    }
    if (!components) return length === undefined ? [] : { ...row, components: [], thinned: true }
    return {
      ...row,
      subsystem,
      components,
      failed:
        notStarted[index] ||
        (failed[index] ?? (listed !== undefined && components.length > 0 ? true : undefined)),
      action: action ?? said?.name,
      step: said && task && { task, closing: said.closing },
      leftOpen: leftOpen[index],
      isWhole: kind !== undefined && table.has(column.ENTRY),
      people: headcounts[index],
      crew: crews[index],
      parts: otherParts[index],
      after: afters[index],
      age: ages[index],
      ageFactor: factors[index],
      cost: costs[index],
      time: times[index],
      part: parts[index],
      beforeJob: beforeJobs[index],
      notStarted: notStarted[index],
      ran: hoursRun[index],
      duty: duties[index],
      by: people[index],
    }
  })
  subjects.reportStrangers()
  return rows
}
