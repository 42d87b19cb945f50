import type { Sheet } from '@shared/text/sheet'

/** A longer cell pushes its own row out rather than widening every other. */
const WIDEST_COLUMN = 48

/** Lines a table up for the terminal. `alignment` has an `l` or an `r` for each column. */
export function columns(rows: readonly (readonly string[])[], alignment: string): string[] {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0),
  )
  const padded = (cell: string, column: number): string =>
    alignment[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column])
  return rows.map((row) => row.map(padded).join('  ').trimEnd())
}

/** A table under its title, after an empty line. A table with no rows gives nothing. */
export const titled = (title: string, { head, rows, alignment }: Sheet): string[] =>
  rows.length === 0 ? [] : ['', title, ...columns([head, ...rows], alignment).map((line) => `  ${line}`)]
