import { marksOf } from '@shared/text/parse-number'
import { guardText } from './guard'

/** Give figures as numbers, never as formatted text, so that a spreadsheet can add them up. */
export type Cell = string | number | boolean | undefined

const BYTE_ORDER_MARK = '\ufeff'

/** What a spreadsheet keeps. It also hides the noise of sums such as 0.1 + 0.2. */
const DIGITS = 15

function spellNumber(value: number): string {
  const rounded = Number(value.toPrecision(DIGITS))
  // A chance just short of 1 must not be written as certainty.
  return rounded === 1 && value < 1 ? `0.${'9'.repeat(DIGITS)}` : String(rounded)
}

/** A table as Excel expects it in this locale: where decimals take a comma, cells are parted by semicolons. */
export function writeCsv(rows: readonly (readonly Cell[])[], locale: string): Buffer {
  const decimalComma = marksOf(locale).decimal === ','
  const spell = (cell: Cell): string => {
    if (cell === undefined) return ''
    if (typeof cell === 'boolean') return cell ? 'yes' : 'no'
    if (typeof cell === 'number') return spellNumber(cell).replace('.', decimalComma ? ',' : '.')
    const text = guardText(cell)
    // Every separator is quoted, or a spreadsheet set to another locale could split off a formula.
    return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines = rows.map((row) => `${row.map(spell).join(decimalComma ? ';' : ',')}\r\n`)
  return Buffer.from(BYTE_ORDER_MARK + lines.join(''))
}
