// A table on its way in: its rows, the field of each column, and all that there is to say about it.
import { AppError } from '@shared/errors'
import {
  IGNORE,
  type CellFault,
  type PreviewCell,
  type Question,
  type TableChoices,
  type TablePreview,
} from '@shared/model/table'
import { columnIndex, columnLetter, isBlank, pastLimit, quoted, textOf, type Cell, type Row } from './cells'
import { headerOf, keyOf, matchHeaders, misspelt, type Field, type Header } from './headers'
import { bodyOf, findHeader } from './layout'
import { openSource } from './open'
import { NOT_CALCULATED } from './workbook'

export interface TableKind {
  /** In the order in which they pick their columns. */
  fields: Field[]
  mostRows: number
}

export type RowTest = (index: number) => boolean

const MOST_FAULTS = 500
const SAMPLE_ROWS = 8
const LONGEST_SAMPLE = 200
const MOST_LISTED = 8
const SHEET_ERROR = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|#{2,})$/

export const listed = (items: (string | number)[]): string =>
  items.slice(0, MOST_LISTED).join(', ') +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '')

/** Rows are known by their index in `rows`. Readers of columns report here, and go on, so that every fault is found. */
export class Table {
  readonly rows: Row[]
  readonly separator?: string
  readonly used: TableChoices
  readonly questions: Question[] = []
  readonly notes = new Set<string>()
  faultCount = 0
  private readonly faults: CellFault[] = []
  private readonly faultyCells = new Set<number>()
  private readonly sheets: string[]
  private readonly headers: Header[]
  private columns = new Map<Field, number>()
  private readonly readings = new Map<number, (index: number) => PreviewCell['value']>()

  constructor(
    bytes: Uint8Array,
    readonly kind: TableKind,
    readonly choices: TableChoices,
  ) {
    const source = openSource(bytes, kind.fields, choices)
    const header = findHeader(source.rows, kind.fields, choices.headerRow)
    const { headers, rows, skipped } = bodyOf(source.rows, header)
    if (rows.length > kind.mostRows) throw pastLimit(kind.mostRows, 'rows')
    const width = rows.reduce(
      (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1),
      headers.findLastIndex(({ text }) => text) + 1,
    )
    this.rows = rows
    this.sheets = source.sheets
    this.separator = width > 1 ? source.separator : undefined
    this.used = { ...source.used, headerRow: header.number }
    this.headers = Array.from({ length: width }, (_, column) => headers[column] ?? headerOf(''))
    if (source.question) this.questions.push(source.question)
    if (skipped.length > 0)
      this.notes.add(`Skipped as a total, remark or repeated header: row ${listed(skipped)}.`)
    this.matchColumns()
    if (source.rows.length === 0) this.fault('The file is empty.')
    else if (rows.length === 0) this.fault('The table has a header, but no rows below it.')
    else for (const field of kind.fields) if (field.required) this.require(field)
    if (source.separator && headers.length > 0) this.checkWidths(headers.length)
  }

  private chosenColumns(): Map<number, Field | undefined> {
    const fixed = new Map<number, Field | undefined>()
    for (const [letter, key] of Object.entries(this.choices.columns ?? {})) {
      const field = this.kind.fields.find((each) => keyOf(each) === key)
      if (!field && key !== IGNORE) {
        const keys = this.kind.fields.filter(({ rare }) => !rare).map(keyOf)
        throw new AppError(
          'invalid',
          `Column ${letter}: ${quoted(key)} is not one of ${[...keys, IGNORE].join(', ')}`,
        )
      }
      if (columnIndex(letter) >= this.headers.length) this.fault(`The table has no column ${letter}.`)
      else if (field && [...fixed.values()].includes(field))
        this.fault(`Two columns are set to ${quoted(field.label)}.`)
      else fixed.set(columnIndex(letter), field)
    }
    return fixed
  }

  private matchColumns(): void {
    const fixed = this.chosenColumns()
    const { columns, rivals } = matchHeaders(this.headers, this.kind.fields, fixed)
    const answer = (label: string, column: number, key: string): Question['answers'][number] => ({
      label,
      choice: { columns: { [columnLetter(column)]: key } },
    })
    this.columns = columns
    for (const [field, among] of rivals) {
      const answers = among.map((column) => answer(`Column ${this.nameOf(column)}`, column, keyOf(field)))
      this.questions.push({ text: `Several columns could be ${quoted(field.label)}. Which one is?`, answers })
    }
    const taken = new Set([...columns.values(), ...fixed.keys()])
    const missing = this.kind.fields.filter((field) => !columns.has(field))
    const unused = [...this.headers.keys()].filter(
      (column) => !taken.has(column) && this.rows.some(({ cells }) => cells[column]),
    )
    for (const column of unused) {
      const meant = misspelt(this.headers[column], missing)
      if (!meant) continue
      const answers = [
        answer(`Yes, it is ${meant.label}`, column, keyOf(meant)),
        answer('No, leave it out', column, IGNORE),
      ]
      this.questions.push({
        text: `Column ${this.nameOf(column)} is not known. Is it ${quoted(meant.label)}?`,
        answers,
      })
    }
    if (unused.length > 0)
      this.notes.add(`Not used: column ${listed(unused.map((column) => this.nameOf(column)))}.`)
  }

  /** A separator inside an unquoted cell, as in 1,250, moves every later cell one column on. */
  private checkWidths(width: number): void {
    const padded = this.rows.every(({ cells }) => cells.length > width)
    this.rows.forEach(({ cells }, index) => {
      const texts = cells.length > width ? cells.map(textOf) : []
      const splitNumber = !padded && this.separator === ',' && /(^|,)\D?\d+,\d/.test(texts.join(','))
      if (splitNumber || texts.slice(width).some((text) => text !== ''))
        this.fault(
          `has ${cells.length} cells, but the header has ${width}. Put quotes round a cell that holds the separator`,
          index,
        )
    })
  }

  private nameOf(column: number): string {
    const { text } = this.headers[column]
    return text ? `${columnLetter(column)} (${quoted(text)})` : columnLetter(column)
  }

  /** Nothing is wrong, and nothing is left open. */
  get sound(): boolean {
    return this.faultCount === 0 && this.questions.length === 0
  }

  /** It has rows, and a column for every field that is required. */
  get readable(): boolean {
    return this.rows.length > 0 && this.kind.fields.every((field) => !field.required || this.has(field))
  }

  has(field: Field): boolean {
    return this.columns.has(field)
  }

  /** Reports it if none of these fields has a column. */
  require(...fields: Field[]): boolean {
    if (fields.some((field) => this.has(field))) return true
    const names = fields.map(({ label }) => quoted(label)).join(' or ')
    this.fault(`No column is headed ${names}. Name one so, or say which column it is.`)
    return false
  }

  isFaulty(index: number, field: Field): boolean {
    return this.faultyCells.has(index * this.headers.length + (this.columns.get(field) ?? NaN))
  }

  header(field: Field): Header | undefined {
    return this.headers[this.columns.get(field) ?? -1]
  }

  cell(index: number, field: Field): Cell {
    return this.rows[index].cells[this.columns.get(field) ?? -1] ?? ''
  }

  /** A field's cells, with none where a cell is blank or holds a spreadsheet's error, which is reported. */
  cells(field: Field, only?: RowTest): (Cell | undefined)[] {
    if (!this.has(field)) return []
    return this.rows.map((_, index) => {
      const cell = only?.(index) === false ? '' : this.cell(index, field)
      if (typeof cell !== 'string') return cell
      if (cell === NOT_CALCULATED)
        this.fault('is a formula with no saved value. Open the workbook and save it again', index, field)
      else if (SHEET_ERROR.test(cell)) this.fault(`holds the spreadsheet error ${cell}`, index, field)
      else if (!isBlank(cell)) return cell
      return undefined
    })
  }

  /** Tells the preview what a field's cells were read as. */
  show(field: Field, reading: (index: number) => PreviewCell['value']): void {
    const column = this.columns.get(field) ?? -1
    const earlier = this.readings.get(column)
    this.readings.set(column, (index) => earlier?.(index) ?? reading(index))
  }

  place(index?: number, field?: Field): string {
    const column = field && this.columns.get(field)
    const parts = [
      index === undefined ? '' : `row ${this.rows[index].number}`,
      column === undefined ? '' : `column ${this.nameOf(column)}`,
    ]
    return parts
      .filter(Boolean)
      .join(', ')
      .replace(/^./, (first) => first.toUpperCase())
  }

  /** Only a cell's first fault is kept: the others follow from it. */
  fault(cause: string, index?: number, field?: Field): void {
    const column = field && this.columns.get(field)
    if (index !== undefined && column !== undefined) {
      const cell = index * this.headers.length + column
      if (this.faultyCells.has(cell)) return
      this.faultyCells.add(cell)
    }
    if (++this.faultCount > MOST_FAULTS) return
    this.faults.push({
      row: index === undefined ? undefined : this.rows[index].number,
      column: column === undefined ? undefined : columnLetter(column),
      place: this.place(index, field) + (field && column === undefined ? `, ${quoted(field.label)}` : ''),
      cause,
    })
  }

  /** Reports a cell with what it holds. */
  refuse(expected: string, index: number, field: Field): void {
    this.fault(`${expected}, not ${quoted(textOf(this.cell(index, field)))}`, index, field)
  }

  preview(): TablePreview {
    const faults = [...this.faults].sort((one, other) => (one.row ?? 0) - (other.row ?? 0))
    const faultyRows = new Set([...new Set(faults.map(({ row }) => row))].slice(0, SAMPLE_ROWS))
    const fieldOf = new Map([...this.columns].map(([field, column]) => [column, keyOf(field)]))
    const sampleOf = ({ number, cells }: Row, index: number): TablePreview['sample'][number] => ({
      row: number,
      cells: this.headers.map((_, column) => ({
        text: textOf(cells[column]).slice(0, LONGEST_SAMPLE),
        value: this.readings.get(column)?.(index),
        fault: faults.find((fault) => fault.row === number && fault.column === columnLetter(column))?.cause,
      })),
    })
    return {
      sheets: this.sheets,
      used: this.used,
      fields: this.kind.fields
        .filter((field) => !field.rare || this.has(field))
        .map((field) => ({ key: keyOf(field), label: field.label })),
      columns: this.headers.map(({ text }, column) => ({
        letter: columnLetter(column),
        header: text.slice(0, LONGEST_SAMPLE),
        field: fieldOf.get(column) ?? IGNORE,
      })),
      sample: this.rows.flatMap((row, index) =>
        index < SAMPLE_ROWS || faultyRows.has(row.number) ? [sampleOf(row, index)] : [],
      ),
      rowCount: this.rows.length,
      questions: this.questions,
      faults,
      faultCount: this.faultCount,
      notes: [...this.notes],
    }
  }
}
