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

/** Semicolons part the cells wherever decimals take a comma, and in Switzerland, where they take a point. */
function separatorIn(locale: string): string {
  const swiss = /-(CH|LI)\b/i.test(locale || new Intl.NumberFormat().resolvedOptions().locale)
  return swiss || marksOf(locale).decimal === ',' ? ';' : ','
}

/** A table as Excel expects it in this locale. */
export function writeCsv(rows: readonly (readonly Cell[])[], locale: string): Buffer {
  const decimalComma = marksOf(locale).decimal === ','
  const separator = separatorIn(locale)
  const spell = (cell: Cell): string => {
    if (cell === undefined) return ''
    if (typeof cell === 'boolean') return cell ? 'yes' : 'no'
    if (typeof cell === 'number') return spellNumber(cell).replace('.', decimalComma ? ',' : '.')
    const text = guardText(cell)
    // Every separator is quoted, or a spreadsheet set to another locale could split off a formula.
    return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines = rows.map((row) => `${row.map(spell).join(separator)}\r\n`)
  return Buffer.from(BYTE_ORDER_MARK + lines.join(''))
}
