// A table on its way in: its rows, the field of each column, and all that there is to say about it.
import {
  IGNORE,
  type CellFault,
  type PreviewCell,
  type Question,
  type TableChoices,
  type TablePreview,
} from '@shared/model/table'
import {
  columnLetter,
  isBlank,
  listed,
  NOT_CALCULATED,
  pastLimit,
  quoted,
  SHEET_ERROR,
  textOf,
  type Cell,
  type Row,
} from './cells'
import { capitalised } from '@shared/text/lists'
import { assignColumns, type Assigned } from './columns'
import { headerOf, keyOf, type Field, type Header, type Vocabulary } from './headers'
import { bodyOf, findHeader } from './layout'
import { openSource } from './open'

export interface TableKind extends Vocabulary {
  mostRows: number
  /** Columns whose cells show that they hold something other than their headers suggest. */
  secondLook?(table: Table): Assigned
}

export type RowTest = (index: number) => boolean

const MOST_FAULTS = 500
const SAMPLE_ROWS = 8
const LONGEST_SAMPLE = 200

/** A separator inside an unquoted cell, as in 1,250, moves every later cell one column on. */
function checkWidths(table: Table, width: number): void {
  const padded = table.rows.every(({ cells }) => cells.length > width)
  table.rows.forEach(({ cells }, index) => {
    const texts = cells.length > width ? cells.map(textOf) : []
    const splitNumber = !padded && table.separator === ',' && /(^|,)\D?\d+,\d/.test(texts.join(','))
    if (splitNumber || texts.slice(width).some((text) => text !== ''))
      table.fault(
        `has ${cells.length} cells, but the header has ${width}. Put quotes round a cell that holds the separator`,
        index,
      )
  })
}

/** Rows are known by their index in `rows`. Readers of columns report here, and go on, so that every fault is found. */
export class Table {
  readonly rows: Row[]
  readonly headers: Header[]
  columns = new Map<Field, number>()
  /** It has rows, and every column that its kind needs. */
  readonly readable: boolean
  readonly separator?: string
  readonly used: TableChoices
  readonly questions: Question[] = []
  readonly notes = new Set<string>()
  faultCount = 0
  private readonly faults: CellFault[] = []
  private readonly faultyCells = new Set<number>()
  private readonly sheets: string[]
  private readonly readings = new Map<number, (index: number) => PreviewCell['value']>()

  constructor(
    bytes: Uint8Array,
    readonly kind: TableKind,
    readonly choices: TableChoices,
  ) {
    const source = openSource(bytes, kind, choices)
    const header = findHeader(source.rows, kind, choices.headerRow)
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
    if (source.note) this.notes.add(source.note)
    if (skipped.length > 0)
      this.notes.add(`Skipped as a total, remark or repeated header: row ${listed(skipped)}.`)
    assignColumns(this, () => kind.secondLook?.(this))
    if (source.rows.length === 0) this.fault('The file is empty.')
    else if (rows.length === 0) this.fault('The table has a header, but no rows below it.')
    this.readable = rows.length > 0 && !kind.needs.map((fields) => this.require(...fields)).includes(false)
    if (source.separator && headers.length > 0) checkWidths(this, headers.length)
  }

  nameOf(column: number): string {
    const { text } = this.headers[column]
    return text ? `${columnLetter(column)} (${quoted(text)})` : columnLetter(column)
  }

  /** Nothing is wrong, and nothing is left open. */
  get sound(): boolean {
    return this.faultCount === 0 && this.questions.length === 0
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

  /** A field's cells as they are written, leaving out the blank ones. */
  texts(field: Field): string[] {
    return this.rows.map((_, index) => textOf(this.cell(index, field))).filter((text) => !isBlank(text))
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
    return capitalised(parts.filter(Boolean).join(', '))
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
        .filter((field) => this.has(field) || (!field.rare && (!field.onlyWith || this.has(field.onlyWith))))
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
