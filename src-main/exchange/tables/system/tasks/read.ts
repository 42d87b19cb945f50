// The tasks in a system's table, each in a row of its own.
import { MAIN_CREW } from '@shared/model/equipment'
import { given } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { TaskSetup } from '@shared/model/system'
import { checkTasks } from '@shared/model/task-rules'
import { folded, pastLimit, quoted, textOf } from '../../reader/cells'
import { answerIn } from '../../reader/flags'
import { numbersIn } from '../../reader/numbers'
import type { RowTest, Table } from '../../reader/table'
import { namesIn, notesIn } from '../../reader/texts'
import { ACTION_COLUMNS } from '../action-fields'
import { PEOPLE, SUBSYSTEM } from '../fields'
import { isFilled, type RowKind } from '../row-kinds'
import { spreadsIn } from '../spread'
import * as column from './fields'
import { TaskNames, type Needs } from './needs'
import { recurrenceReader } from './recurrence'

export type TableTask = Omit<TaskSetup, 'id'>

export interface TasksRead {
  /** Absent where the table has no column for them. */
  tasks?: TableTask[]
  /** Of the table's tasks, or else of the stored ones. */
  names: TaskNames
  needs: Needs
}

function answersIn(table: Table, isTask: RowTest): (boolean | undefined)[] {
  const answers = table.cells(column.DUE, isTask).map((cell, index) => {
    const answer = cell === undefined ? undefined : answerIn(folded(textOf(cell)))
    if (cell !== undefined && answer === undefined) table.refuse('must be yes or no', index, column.DUE)
    return answer
  })
  table.show(column.DUE, (index) => answers[index])
  return answers
}

/** Nothing is passed over because it stands in the wrong kind of row. */
function reportStrays(table: Table, kinds: RowKind[]): void {
  const ofJobs = ACTION_COLUMNS.flatMap(({ fields }) => [fields.cost, fields.time]).filter((field) =>
    table.has(field),
  )
  const [needs, cost, time] = [column.NEEDS[0], column.COST, column.TIME].map(({ label }) => quoted(label))
  const passedOver = new Set<string>()
  kinds.forEach((kind, index) => {
    const has = isFilled.bind(undefined, table, index)
    if (kind !== 'task') {
      if (has(column.TASK))
        table.fault(
          `a task takes a row of its own. To say that this work needs it, name it under ${needs}`,
          index,
          column.TASK,
        )
      for (const field of column.OF_TASKS.filter(has)) passedOver.add(table.place(undefined, field))
      return
    }
    if (has(SUBSYSTEM))
      table.fault(
        `must be empty in a task's row. Name the task under ${needs} in that subsystem's rows`,
        index,
        SUBSYSTEM,
      )
    for (const field of ofJobs.filter(has))
      table.fault(`must be empty in a task's row, which has ${cost} and ${time}`, index, field)
    if (has(PEOPLE) && !table.has(column.PEOPLE))
      table.notes.add(
        `${table.place(undefined, PEOPLE)} is the size of the crew. For how many work on a task together, add ${quoted(column.PEOPLE.label)}.`,
      )
  })
  for (const place of passedOver) table.notes.add(`${place} is read only in the rows of tasks.`)
}

/** `crews` has each row's crew, and `stored` the names of the tasks of the system that the table goes over. */
export function tasksIn(
  table: Table,
  kinds: RowKind[],
  { crews, usageUnit, stored }: { crews: (string | undefined)[]; usageUnit: string; stored: string[] },
): TasksRead {
  const isTask: RowTest = (index) => kinds[index] === 'task'
  const rows = [...kinds.keys()].filter(isTask)
  if (rows.length > MAX.tasks) throw pastLimit(MAX.tasks, 'tasks')
  const written = namesIn(table, column.TASK)
  const names = new TaskNames(table.has(column.TASK) ? rows.flatMap((index) => written[index] ?? []) : stored)
  const needs = names.needsOfRows(table)
  if (!table.has(column.TASK)) return { names, needs }

  reportStrays(table, kinds)
  const [costs, times, closeTimes, people] = [column.COST, column.TIME, column.CLOSE_TIME, column.PEOPLE].map(
    (field) => numbersIn(table, field, undefined, isTask),
  )
  const [spreads, dues] = [spreadsIn(table, column.SPREAD, isTask), answersIn(table, isTask)]
  const instructions = notesIn(table, column.INSTRUCTIONS)
  const recurrenceOf = recurrenceReader(table, usageUnit, isTask)
  const tasks = rows.map((index): TableTask => ({
    name: written[index] ?? '',
    crew: crews[index] ?? MAIN_CREW,
    people: people[index] ?? 1,
    cost: costs[index] ?? 0,
    time: times[index] ?? 0,
    closeTime: closeTimes[index] ?? 0,
    needs: needs[index] ?? [],
    due: dues[index] ?? false,
    ...given({ timeSpread: spreads[index], instructions: instructions[index], ...recurrenceOf(index) }),
  }))
  if (rows.length > 0 && !table.has(column.TIME) && stored.length === 0)
    table.notes.add(`No column is headed ${quoted(column.TIME.label)}, so tasks take no time.`)
  checkTasks(tasks, ([, at, field], cause) => {
    const index = rows[Number(at)]
    const needing = column.NEEDS.find((each) => isFilled(table, index, each))
    table.fault(cause, index, field === 'name' ? column.TASK : needing)
  })
  return { tasks, names, needs }
}
