/** A table whose figures are already spelt, ready for the screen, for paper or for the terminal. */
export interface Sheet {
  head: string[]
  /** An `l` or an `r` for each column. */
  alignment: string
  rows: string[][]
  /** For each row, how many steps its first cell is indented. */
  depths?: number[]
}

export interface SheetColumn<Row> {
  title: string
  /** Words align left. The rest are figures, and align right. */
  words?: boolean
  cell(row: Row, index: number): string
}

/** A column given as `false` is left out. */
export function sheetOf<Row>(rows: readonly Row[], columns: (SheetColumn<Row> | false | undefined)[]): Sheet {
  const shown = columns.filter((column) => !!column)
  return {
    head: shown.map(({ title }) => title),
    alignment: shown.map(({ words }) => (words ? 'l' : 'r')).join(''),
    rows: rows.map((row, index) => shown.map(({ cell }) => cell(row, index))),
  }
}
