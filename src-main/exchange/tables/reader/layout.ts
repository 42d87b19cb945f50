// Where a table's header and data lie among the titles, units, remarks and totals around them.
import { unitOf } from '@shared/text/parse-number'
import { filledIn, isBlank, NOT_CALCULATED, SHEET_ERROR, textOf, type Row } from './cells'
import { headerOf, matchHeaders, type Field, type Header, type Vocabulary } from './headers'

const ROWS_SEARCHED = 40

export interface HeaderRow {
  /** The row's number, or 0 for a table with no header. */
  number: number
  headers: Header[]
  /** How many of the fields it names. */
  known: number
  /** It names all that its kind needs. */
  complete: boolean
}

/** "Cost" under a "Repair" that spans several columns is "Repair cost". */
function underGroups(own: Header[], above: Row, fields: Field[]): Header[] {
  let group = ''
  const names = (header: Header): boolean => matchHeaders([header], fields).columns.size > 0
  return Array.from({ length: Math.max(own.length, above.cells.length) }, (_, column) => {
    const [header, over] = [own[column] ?? headerOf(''), textOf(above.cells[column])]
    group = over || group
    const joined = headerOf(header.text && header.text !== over ? `${group} ${header.text}` : over)
    return names(joined) ? joined : header
  })
}

function headerAt(rows: Row[], index: number, { fields, needs }: Vocabulary): HeaderRow {
  const weigh = (headers: Header[]): HeaderRow => {
    const { columns } = matchHeaders(headers, fields)
    const complete = needs.every((choice) => choice.some((field) => columns.has(field)))
    return { number: rows[index].number, headers, known: columns.size, complete }
  }
  const alone = weigh(rows[index].cells.map((cell) => headerOf(textOf(cell))))
  const above = rows[index - 1]
  if (above?.number !== alone.number - 1 || filledIn(rows[index]).some(isFigure)) return alone
  const grouped = weigh(underGroups(alone.headers, above, fields))
  const ownShare = grouped.headers.some(
    ({ text }, column) => text !== textOf(above.cells[column]) && text !== alone.headers[column]?.text,
  )
  return grouped.known > alone.known && ownShare ? grouped : alone
}

const isFigure = (text: string): boolean => /^[\d\s.,:%/-]+$/.test(text) && /\d/.test(text)

const NO_HEADER: HeaderRow = { number: 0, headers: [], known: 0, complete: false }

/** The row that names the most fields. Where none names any, the first full row, unless it holds figures. */
export function findHeader(rows: Row[], kind: Vocabulary, chosen?: number): HeaderRow {
  if (chosen !== undefined) {
    const index = rows.findIndex(({ number }) => number === chosen)
    return index < 0 ? { ...NO_HEADER, number: chosen } : headerAt(rows, index, kind)
  }
  const first = rows.slice(0, ROWS_SEARCHED)
  let best = NO_HEADER
  first.forEach((row, index) => {
    if (filledIn(row).filter(isFigure).length * 2 > filledIn(row).length) return
    const candidate = headerAt(rows, index, kind)
    if (candidate.known > best.known) best = candidate
  })
  if (best.known > 0) return best
  const widest = Math.max(...first.map((row) => filledIn(row).length))
  const index = first.findIndex((row) => filledIn(row).length * 2 > widest)
  return index < 0 || filledIn(first[index]).some(isFigure) ? NO_HEADER : headerAt(rows, index, kind)
}

const unbracketed = (text: string): string => text.replace(/^[([]|[)\]]$/g, '').toLowerCase()

const isUnit = (text: string): boolean =>
  isBlank(text.replaceAll(':', '')) ||
  /^[([].*[)\]]$/.test(text) ||
  (['count', 'money', 'usage', 'chance'] as const).some((quantity) => unitOf(unbracketed(text), quantity))

const TOTAL =
  /^((grand |sub-?)?totals?( (cost|value|stock|quantity|parts|spares|hours|units|items))?|sum|summe|gesamt|razem):?$/i
const isSum = (text: string): boolean =>
  /\d/.test(text) || isBlank(text) || text === NOT_CALCULATED || SHEET_ERROR.test(text)
const REMARK = /^(#|\/\/|```)/

export interface Body {
  headers: Header[]
  rows: Row[]
  /** The numbers of the rows below the header that hold no data. */
  skipped: number[]
}

/** The rows of data. A row of units adds them to the headers. */
export function bodyOf(all: Row[], { number, headers, known }: HeaderRow): Body {
  const below = all.filter((row) => row.number > number)
  const units = number > 0 && below.length > 1 && filledIn(below[0]).every(isUnit) ? below.shift() : undefined
  const lastFull = below.findLastIndex((row) => filledIn(row).length > 1)
  const footerStart = below.findIndex(
    (row, index) => index > lastFull && row.number > below[index - 1]?.number + 1,
  )
  const body: Body = { headers: [...headers], rows: [], skipped: [] }
  units?.cells.map(textOf).forEach((text, column) => {
    if (headers[column] && !isBlank(text))
      body.headers[column] = { ...headers[column], unit: unbracketed(text) }
  })
  below.forEach((row, index) => {
    const filled = filledIn(row)
    const alone = filled.length === 1 && !isFigure(filled[0])
    const inFooter = known > 1 && footerStart >= 0 && index >= footerStart
    const isTotal = TOTAL.test(filled[0]) && filled.slice(1).every(isSum)
    const repeatsHeader =
      known > 0 && row.cells.every((cell, column) => textOf(cell) === (headers[column]?.text ?? ''))
    if (filled.every(isBlank)) return
    if (isTotal || repeatsHeader || (alone && (inFooter || REMARK.test(filled[0]))))
      body.skipped.push(row.number)
    else body.rows.push(row)
  })
  return body
}
