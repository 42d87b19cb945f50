// How often each task of a table recurs, and when it was last done.
import { given } from '@shared/model/fields'
import type { TaskSetup } from '@shared/model/system'
import { spellingOf } from '@shared/text/parse-number'
import { folded, textOf, type Cell } from '../../reader/cells'
import { momentsIn } from '../../reader/dates'
import { decimalMarkOf } from '../../reader/decimal-mark'
import type { NumberField } from '../../reader/headers'
import { numbersIn } from '../../reader/numbers'
import type { RowTest, Table } from '../../reader/table'
import { DAYS_BETWEEN, INTERVAL, LAST_DONE, RUN_SINCE, RUNNING_INTERVAL } from './fields'

const YEAR = 365

const CALENDAR: [RegExp, number][] = [
  [/^(d|days?|daily|tage?)$/, 1],
  [/^(w|wks?|weeks?|weekly|wochen?)$/, 7],
  [/^(fortnights?|fortnightly)$/, 14],
  [/^(mo|mths?|months?|monthly|monate?)$/, YEAR / 12],
  [/^(quarters?|quarterly)$/, YEAR / 4],
  [/^(y|yrs?|years?|yearly|annual(ly)?|jahre?)$/, YEAR],
]

/** The days in one of this unit, if it is the calendar's. */
export const daysIn = (unit: string): number | undefined => CALENDAR.find(([words]) => words.test(unit))?.[1]

/** "6 months", "6-monthly" and "weekly", each as its number and its word. */
function parted(cell: Cell): { count: string; word: string } {
  if (typeof cell !== 'string') return { count: String(cell.value), word: '' }
  const text = folded(cell).replace(/^every /, '')
  const at = text.search(/\p{L}/u)
  if (at < 0) return { count: text, word: '' }
  return { count: text.slice(0, at).replace(/[ -]$/, '') || '1', word: text.slice(at) }
}

function calendarIn(table: Table, field: NumberField, only: RowTest): (number | undefined)[] {
  const cells = table.cells(field, only)
  const spellings = cells.map((cell) => {
    if (typeof cell === 'object') return { values: { '.': cell.value, ',': cell.value }, unit: '', factor: 1 }
    return cell === undefined ? undefined : spellingOf(parted(cell).count, 'number')
  })
  const mark = decimalMarkOf(table, field, spellings)
  const values = cells.map((cell, index) => {
    if (cell === undefined) return undefined
    const { values = {} } = spellings[index] ?? {}
    const factor = daysIn(parted(cell).word || table.header(field)?.unit || 'days') ?? NaN
    const exact = (values[mark] ?? values['.'] ?? values[','] ?? NaN) * factor
    const days = Number.isInteger(factor) ? exact : Math.floor(Number(exact.toFixed(6)))
    if (!field.range.safeParse(days).success)
      return void table.refuse('must be a time above 0, such as 90 days or 6 months', index, field)
    if (!Number.isInteger(factor))
      table.notes.add('Months are counted as whole days: one is 30, six are 182 and twelve are 365.')
    return days
  })
  // Among running hours, a bare number of days would mislead.
  if (field !== INTERVAL) table.show(field, (index) => values[index])
  return values
}

/** A bare "Interval" of 30 may be hours or days. */
function intervalsIn(
  table: Table,
  usageUnit: string,
  isTask: RowTest,
): Record<'hours' | 'days', (number | undefined)[]> {
  const unitAt = (index: number): string =>
    parted(table.cell(index, INTERVAL)).word || (table.header(INTERVAL)?.unit ?? '')
  table.cells(INTERVAL, isTask).forEach((cell, index) => {
    if (cell === undefined) return
    const text = textOf(cell)
    if (!unitAt(index))
      table.fault(
        `could be running time or days: write "${text} ${usageUnit}" or "${text} days"`,
        index,
        INTERVAL,
      )
    else if (/\d/.test(parted(cell).word))
      table.fault(
        `gives two intervals: put them under "${RUNNING_INTERVAL.label}" and "${DAYS_BETWEEN.label}"`,
        index,
        INTERVAL,
      )
  })
  return {
    hours: numbersIn(table, INTERVAL, usageUnit, (index) => isTask(index) && !daysIn(unitAt(index))),
    days: calendarIn(table, INTERVAL, (index) => isTask(index) && !!daysIn(unitAt(index))),
  }
}

/** Gives it for the task in a row. */
export function recurrenceReader(
  table: Table,
  usageUnit: string,
  isTask: RowTest,
): (index: number) => Pick<TaskSetup, 'every' | 'lastDone'> {
  const [hours, since] = [RUNNING_INTERVAL, RUN_SINCE].map((field) =>
    numbersIn(table, field, usageUnit, isTask),
  )
  const days = calendarIn(table, DAYS_BETWEEN, isTask)
  const either = intervalsIn(table, usageUnit, isTask)
  const moments = momentsIn(table, LAST_DONE, undefined, isTask)
  return (index) => {
    const isTwice = (one?: number, other?: number): boolean => !!one && !!other && one !== other
    if (isTwice(hours[index], either.hours[index]) || isTwice(days[index], either.days[index]))
      table.fault('differs from the other interval in this row: keep one', index, INTERVAL)
    const moment = moments[index]
    return {
      every: given({ hours: hours[index] ?? either.hours[index], days: days[index] ?? either.days[index] }),
      lastDone: given({ at: moment && `${moment.day}T${moment.clock ?? '00:00'}`, hoursAgo: since[index] }),
    }
  }
}
