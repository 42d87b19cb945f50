// A column of dates. The whole column decides whether the day or the month comes first.
import { createFormat } from '@shared/text/format'
import {
  DATE_ORDERS,
  dateSpellingOf,
  parseClock,
  type DateOrder,
  type DateSpelling,
} from '@shared/text/parse-date'
import { quoted, textOf } from './cells'
import type { Field } from './headers'
import type { RowTest, Table } from './table'

export interface Moment {
  day: string
  clock?: string
}

const ORDER_WORDS: Record<DateOrder, string> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' }

/** The orders that make sense of the most cells. A header such as "Date (dd/mm/yyyy)" narrows them. */
function likeliestOrders(spellings: DateSpelling[], hint: string): DateOrder[] {
  const counts = DATE_ORDERS.map((order) => spellings.filter(({ days }) => days[order]).length)
  const orders = DATE_ORDERS.filter((_, index) => counts[index] === Math.max(...counts))
  const letters = hint
    .replace(/t/g, 'd')
    .replace(/j/g, 'y')
    .replace(/[^dmy]/g, '')
    .replace(/(.)\1+/g, '$1')
  const hinted = orders.find((order) => /[./-]/.test(hint) && letters.startsWith(order))
  if (hinted) return [hinted]
  const allDotted = spellings.every(({ days, dotted }) => dotted || days.dmy === days.mdy)
  return allDotted && orders.includes('dmy') && spellings.some(({ dotted }) => dotted) ? ['dmy'] : orders
}

function orderOf(table: Table, field: Field, spellings: (DateSpelling | undefined)[]): DateOrder {
  if (table.choices.dateOrder) return (table.used.dateOrder = table.choices.dateOrder)
  const readable = spellings.filter((spelling) => spelling !== undefined)
  const orders = likeliestOrders(readable, table.header(field)?.unit ?? '')
  const open = spellings.findIndex(
    (spelling) => spelling && orders.some((order) => spelling.days[order] !== spelling.days[orders[0]]),
  )
  if (open >= 0) {
    const format = createFormat({ locale: 'en-GB', currency: '', usageUnit: '' })
    const answers = orders.flatMap((dateOrder) => {
      const day = spellings[open]?.days[dateOrder]
      return day
        ? [{ label: `${format.date(`${day}T00:00`)} (${ORDER_WORDS[dateOrder]})`, choice: { dateOrder } }]
        : []
    })
    table.questions.push({
      text: `${table.place(open, field)}: which date is ${quoted(textOf(table.cell(open, field)))}?`,
      answers,
    })
  } else if (orders.length < DATE_ORDERS.length) table.used.dateOrder = orders[0]
  return orders[0]
}

/** `clockField` is the time of day, where that has a column of its own. */
export function momentsIn(
  table: Table,
  field: Field,
  clockField?: Field,
  only?: RowTest,
): (Moment | undefined)[] {
  if (!table.has(field)) return []
  const cells = table.cells(field, only)
  const clocks = clockField ? table.cells(clockField) : []
  const spellings = cells.map((cell) => (cell === undefined ? undefined : dateSpellingOf(textOf(cell))))
  const order = orderOf(table, field, spellings)
  const moments = spellings.map((spelling, index) => {
    const written = textOf(clocks[index])
    const apart = written ? (parseClock(written) ?? dateSpellingOf(written)?.clock) : undefined
    if (clockField && clocks[index] !== undefined && !apart)
      table.refuse('must be a time of day, such as 14:30', index, clockField)
    const day = spelling?.days[order]
    if (day) return { day, clock: apart ?? spelling.clock }
    if (cells[index] !== undefined)
      table.refuse(
        spelling
          ? `must be a date with the ${ORDER_WORDS[order]}, like the rest`
          : 'must be a date, such as 2026-03-04',
        index,
        field,
      )
    return undefined
  })
  table.show(field, (index) => {
    const moment = moments[index]
    return moment && { date: moment.clock ? `${moment.day}T${moment.clock}` : moment.day }
  })
  return moments
}
