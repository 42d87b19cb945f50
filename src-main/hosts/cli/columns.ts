import type { Sheet } from '@shared/text/sheet'

/** A longer cell pushes its own row out rather than widening every other. */
const WIDEST_COLUMN = 64

const DOUBLE_WIDTH = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu
const NO_WIDTH = /[\p{Mn}\p{Cf}]/gu

/** How many of a terminal's cells the text takes. */
const widthOf = (text: string): number =>
  /^[ -\u02ff]*$/.test(text)
    ? text.length
    : [...text.replace(NO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length

/** Lines a table up for the terminal. `alignment` has an `l` or an `r` for each column. */
export function columns(rows: readonly (readonly string[])[], alignment: string): string[] {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(widthOf(row[column] ?? ''), WIDEST_COLUMN)), 0),
  )
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(Math.max(0, widths[column] - widthOf(cell)))
    return alignment[column] === 'r' ? padding + cell : cell + padding
  }
  return rows.map((row) => row.map(padded).join('  ').trimEnd())
}

/** A table under its title, after an empty line. A table with no rows gives nothing. */
export function titled(title: string, { head, rows, alignment, depths }: Sheet): string[] {
  const indented = rows.map(([first, ...rest], at) => ['  '.repeat(depths?.[at] ?? 0) + first, ...rest])
  return rows.length === 0
    ? []
    : ['', title, ...columns([head, ...indented], alignment).map((line) => `  ${line}`)]
}
