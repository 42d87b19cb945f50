// What a file of any format is reduced to: numbered rows of cells.
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'

/** A workbook's number, which needs no reading. `text` is how it shows, such as 007. */
export interface NumberCell {
  text: string
  value: number
  percent: boolean
}

export type Cell = string | NumberCell

/** `number` is the one that a spreadsheet shows beside the row. Rows with nothing in them are left out. */
export interface Row {
  number: number
  cells: Cell[]
}

export const textOf = (cell: Cell | undefined): string =>
  typeof cell === 'object' ? cell.text : (cell ?? '')

export const filledIn = (row: Row): string[] => row.cells.map(textOf).filter((text) => text !== '')

/** The ways of writing that a cell has nothing to say. */
export const isBlank = (text: string): boolean => /^(|[-–—]+|n\/a|n\.a\.)$/i.test(text)

/** Stands for a formula that was saved without its value, so that it is not taken for an empty cell. */
export const NOT_CALCULATED = '#NOT CALCULATED'

export const SHEET_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#{2,})$/

export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26))
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last
}

export const columnIndex = (letters: string): number =>
  [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1

/** Drops what cannot be seen and would make two equal names differ. Line breaks stay. */
export function cleanText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim()
  return text
    .normalize('NFC')
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\t\u00a0\u2007\u202f]/g, ' ')
    .replace(/(?!\n)\p{Cc}|[\u00ad\u200b\u200e\u200f\ufeff]/gu, '')
    .trim()
}

/** Equal for names that differ only in letter case, spacing or a full stop. */
export const folded = (name: string): string =>
  name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim().replace(/\.$/, '')

const LONGEST_QUOTE = 40

export const quoted = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`.replaceAll('\n', ' ')

const MOST_LISTED = 8

export const listed = (items: (string | number)[]): string =>
  items.slice(0, MOST_LISTED).join(', ') +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '')

export const pastLimit = (limit: number, what: string): AppError =>
  new AppError(
    'too-large',
    `The table has more than ${limit.toLocaleString('en')} ${what}, which is the limit.`,
  )

/** Gathers rows, and refuses as soon as they pass a limit. */
export class RowList {
  readonly rows: Row[] = []
  private cells = 0
  private characters = 0

  add(row: Row): void {
    if (row.cells.findLastIndex((cell) => cell !== '') >= MAX.tableColumns)
      throw pastLimit(MAX.tableColumns, 'columns')
    row.cells.length = Math.min(row.cells.length, MAX.tableColumns)
    if (row.cells.every((cell) => cell === '')) return
    this.count(
      row.cells.length,
      row.cells.reduce((sum: number, cell) => sum + textOf(cell).length, 0),
    )
    if (this.rows.push(row) > MAX.tableRows) throw pastLimit(MAX.tableRows, 'rows')
  }

  /** A workbook can show one long text in any number of cells, so its size does not bound the characters. */
  count(cells: number, characters: number): void {
    this.cells += cells
    this.characters += characters
    if (this.characters > MAX.fileBytes) throw pastLimit(MAX.fileBytes, 'characters')
    if (this.cells > MAX.tableCells) throw pastLimit(MAX.tableCells, 'cells')
  }
}
