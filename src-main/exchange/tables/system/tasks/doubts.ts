// "Task" may describe a repair, "Permit" be yes or no, and "Needs" a number. A column is about tasks only where its
// cells bear that out, or the user says so.
import { unitOf } from '@shared/text/parse-number'
import { columnLetter, isBlank, quoted, textOf } from '../../reader/cells'
import type { Assigned } from '../../reader/columns'
import type { Field } from '../../reader/headers'
import { listsParts } from '../../reader/lists'
import type { Table } from '../../reader/table'
import { unguardText } from '../../../csv/guard'
import { isChosen } from '../connections/doubts'
import { ACTION_COLUMNS } from '../action-fields'
import { PEOPLE } from '../fields'
import { isFilled, type RowKind } from '../row-kinds'
import * as task from './fields'
import { TaskNames } from './needs'
import { daysIn } from './recurrence'

const textsUnder = (table: Table, at: number): string[] =>
  table.rows.map(({ cells }) => unguardText(textOf(cells[at]))).filter((text) => !isBlank(text))

function leaveOut(table: Table, assigned: Assigned, at: number, why: string): void {
  if (table.choices.columns?.[columnLetter(at)] !== undefined) return
  table.notes.add(`Not used: column ${table.nameOf(at)}. ${why}`)
  assigned.set(at, undefined)
}

function columnsOfNeeds(table: Table, assigned: Assigned, names: string[]): void {
  const known = new TaskNames(names)
  const free = task.NEEDS.filter((field) => !table.has(field))
  const taken = new Set(table.columns.values())
  table.headers.forEach(({ name }, at) => {
    if (taken.has(at) || !task.LOOSE_NEEDS_HEADERS.test(name) || names.length === 0) return
    const namesTasks = textsUnder(table, at).some((text) =>
      known.listedIn(text).some((each) => known.find(each)),
    )
    if (namesTasks && free.length > 0) assigned.set(at, free.shift())
  })
  if (names.length > 0) return
  for (const field of [...task.NEEDS, ...ACTION_COLUMNS.map(({ fields }) => fields.needs)])
    if (table.has(field) && table.texts(field).length > 0)
      leaveOut(
        table,
        assigned,
        table.columns.get(field) as number,
        `If it names tasks, give each a row of its own, under ${quoted(task.TASK.label)}.`,
      )
}

/** "Interval (h)" may stand beside "Interval (days)". */
function columnsOfIntervals(table: Table, assigned: Assigned): void {
  const names = [task.INTERVAL.label.toLowerCase(), ...task.INTERVAL.names]
  const taken = new Set(table.columns.keys())
  table.headers.forEach(({ name, unit }, at) => {
    const field = daysIn(unit) ? task.DAYS_BETWEEN : task.RUNNING_INTERVAL
    if (!names.includes(name) || !unit || !(daysIn(unit) ?? unitOf(unit, 'usage')) || taken.has(field)) return
    assigned.set(at, field)
    taken.add(field)
  })
}

/** "Parts" holds one part's name, unless its cells are lists, which one number of spares could not count. */
function columnsOfParts(table: Table, assigned: Assigned): void {
  for (const { part, parts, spares } of ACTION_COLUMNS.map(({ fields }) => fields))
    if (
      /\bparts\b/.test(table.header(part)?.name ?? '') &&
      !table.has(parts) &&
      table.texts(spares).length === 0 &&
      table.texts(part).some(listsParts)
    )
      assigned.set(table.columns.get(part) as number, parts)
}

/** `stored` are the names of the tasks of the system that the table goes over. */
export function doubtfulTaskColumns(table: Table, kinds: RowKind[], stored: string[]): Assigned {
  const assigned: Assigned = new Map()
  const hasTasks = kinds.includes('task') || (table.has(task.TASK) && isChosen(table, task.TASK))
  const isOnlyOfTasks = (field: Field): boolean =>
    table.texts(field).length > 0 &&
    kinds.every((kind, index) => kind === 'task' || !isFilled(table, index, field))
  if (!hasTasks && table.texts(task.TASK).length > 0)
    leaveOut(table, assigned, table.columns.get(task.TASK) as number, 'A task needs a row of its own.')
  if (hasTasks) columnsOfIntervals(table, assigned)
  if (hasTasks && !table.has(task.PEOPLE) && isOnlyOfTasks(PEOPLE))
    assigned.set(table.columns.get(PEOPLE) as number, task.PEOPLE)
  columnsOfNeeds(table, assigned, hasTasks ? table.texts(task.TASK).map(unguardText) : stored)
  columnsOfParts(table, assigned)
  return assigned
}
