import type { Content, TableCell } from 'pdfmake/interfaces'
import type { Sheet } from '@shared/text/sheet'
import { heading, SECTION_GAP, tickBox } from './blocks'
import { textWidth } from './fonts'
import type { Piece } from './pages'
import { INK } from './paper'

const PADDING = 5
const HEAD_SIZE = 7.5
const REMARK_SIZE = 8
const BOX_WIDTH = 10
const INDENT = 9

/** A table this short is never split between pages. */
const FEW_LINES = 8

interface TableOptions {
  title: string
  note?: string
  /** Puts a box before each row, and says whether it is ticked. */
  ticks?: boolean[]
  /** For each row, whether its first cell is bold. */
  strong?: boolean[]
  fontSize?: number
  /** Goes above the title, on every page. */
  above?: Content
  below?: Content
  /** For each row, lines that go under it across the table. */
  remarks?: string[][]
  /** Where the caller shares the rows out among pages. The columns are as wide as all the rows need. */
  piece?: Piece
}

/** Narrow columns get what they need and the widest share the rest, so that long names wrap and figures do not. */
function fairWidths(wanted: number[], room: number): number[] {
  const widths = [...wanted]
  const narrowestFirst = wanted.map((_, column) => column).sort((a, b) => wanted[a] - wanted[b])
  let left = room
  narrowestFirst.forEach((column, rank) => {
    widths[column] = Math.min(wanted[column], left / (wanted.length - rank))
    left -= widths[column]
  })
  return widths
}

/** Always numbers: pdfmake breaks a long word only in a column whose width is fixed. */
function columnWidths({ head, rows, alignment, depths }: Sheet, room: number, fontSize: number): number[] {
  const boldness = 1.04
  const wanted = head.map((title, column) =>
    rows.reduce(
      (widest, row, at) =>
        Math.max(
          widest,
          boldness * textWidth(row[column], fontSize) + 1 + (column === 0 ? INDENT * (depths?.[at] ?? 0) : 0),
        ),
      boldness * textWidth(title, HEAD_SIZE) + 1,
    ),
  )
  const widths = fairWidths(wanted, room)
  const spare = room - widths.reduce((sum, width) => sum + width, 0)
  const appetites = [...alignment].map((side) => (side === 'l' ? 3 : 1))
  const appetite = appetites.reduce((sum, each) => sum + each, 0)
  return widths.map((width, column) => width + (spare * appetites[column]) / appetite)
}

/** No fewer than the lines that the rows will take. A word that wraps early leaves under half of its line empty. */
function mostLines(rows: string[][], widths: number[], fontSize: number): number {
  const linesOf = (cell: string, column: number): number => {
    const share = textWidth(cell, fontSize) / widths[column]
    return share <= 1 ? 1 : Math.ceil(2 * share)
  }
  return rows.reduce((sum, row) => sum + Math.max(...row.map(linesOf)), 0)
}

/** A table that runs over pages, with its title and head on each. */
export function table(width: number, sheet: Sheet, options: TableOptions): Content {
  const { title, note, ticks, strong, fontSize = 9, above = [], below = [], remarks = [], piece } = options
  const count = sheet.head.length + (ticks ? 1 : 0)
  const room = width - 2 * PADDING * (count - 1) - (ticks ? BOX_WIDTH : 0)
  const widths = columnWidths(sheet, room, fontSize)
  const line = (row: string[], box: Content, style: object = {}, first: object = {}): TableCell[] => [
    ...(ticks ? [box] : []),
    ...row.map((text, column): TableCell => {
      return {
        text,
        alignment: sheet.alignment[column] === 'r' ? 'right' : 'left',
        ...style,
        ...(column === 0 && first),
      }
    }),
  ]
  const { from = 0, to = sheet.rows.length, mark } = piece ?? {}
  const indent = ticks ? 1 : 0
  const blank = (cells: number): TableCell[] => Array.from({ length: cells }, () => ({ text: '' }))
  const remarkRows = new Set<TableCell[]>()
  const remarkLine = (lines: string[], marginLeft: number): TableCell[] => {
    const remark = {
      stack: lines.map((text) => ({ text })),
      colSpan: count - indent,
      marginLeft,
      fontSize: REMARK_SIZE,
      color: INK.muted,
    }
    const cells = [...blank(indent), remark, ...blank(count - indent - 1)]
    remarkRows.add(cells)
    return cells
  }
  const body: TableCell[][] = [
    [{ stack: [above, heading(title, note)], colSpan: count }, ...blank(count - 1)],
    line(sheet.head, { text: '' }, { fontSize: HEAD_SIZE, bold: true, color: INK.muted }),
    ...sheet.rows.slice(from, to).flatMap((row, offset) => {
      const index = from + offset
      const marginLeft = INDENT * (sheet.depths?.[index] ?? 0)
      const first = { marginLeft, bold: strong?.[index], ...(mark && { id: mark(index) }) }
      const cells = line(row, ticks ? tickBox(ticks[index]) : [], {}, first)
      return remarks[index]?.length ? [cells, remarkLine(remarks[index], marginLeft)] : [cells]
    }),
  ]
  const isRemark = body.map((cells) => remarkRows.has(cells))
  const grid: Content = {
    table: {
      widths: ticks ? [BOX_WIDTH, ...widths] : widths,
      ...(!piece && { headerRows: 2, keepWithHeaderRows: 1, dontBreakRows: true }),
      body,
    },
    layout: {
      hLineWidth: (at) => (at < 2 || isRemark[at] ? 0 : 0.6),
      hLineColor: (at) => (at === 2 ? INK.strongRule : INK.rule),
      vLineWidth: () => 0,
      paddingLeft: (column) => (column === 0 ? 0 : PADDING),
      paddingRight: (column) => (column === count - 1 ? 0 : PADDING),
      paddingTop: (row) => (row < 2 || isRemark[row] ? 0 : 4.5),
      paddingBottom: (row) => (row === 0 ? 5 : 3),
    },
    fontSize,
  }
  const short =
    !piece && sheet.rows.length <= FEW_LINES && mostLines(sheet.rows, widths, fontSize) <= FEW_LINES
  return { stack: [grid, below], unbreakable: short, marginTop: SECTION_GAP }
}
