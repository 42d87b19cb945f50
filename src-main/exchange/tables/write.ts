import type { Cell } from '../csv/write'
import type { Field } from './reader/headers'

/** One row, as what it has for each field. */
export type Filled = [Field, Cell][]

/** The header and the rows, with a column for each field that some row fills or that is `always` there. */
export function rowsUnder(fields: Field[], rows: Filled[], always: Field[] = []): Cell[][] {
  const filled = new Set(always)
  for (const row of rows) for (const [field, cell] of row) if (cell !== undefined) filled.add(field)
  const used = fields.filter((field) => filled.has(field))
  const cellsOf = (row: Map<Field, Cell>): Cell[] => used.map((field) => row.get(field))
  return [used.map(({ label }) => label), ...rows.map((row) => cellsOf(new Map(row)))]
}
