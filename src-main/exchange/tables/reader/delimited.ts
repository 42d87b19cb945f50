// CSV, TSV and pasted cells.
import Papa from 'papaparse'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import { cleanText, pastLimit, RowList, type Row } from './cells'

/** In order of preference, where two explain a file equally well. */
const SEPARATORS = ['\t', ';', ',', '|', ' ']
const SAMPLE_CHARACTERS = 20_000
const LONGEST_LINE = 1_000_000
/** A spreadsheet's own limit, for it may save every one of its empty rows. */
const MOST_LINES = 2 ** 20 + 1

function checkLines(text: string): void {
  for (let lines = 0, start = 0; start < text.length; lines++) {
    const end = text.indexOf('\n', start) + 1 || text.length
    if (lines > MOST_LINES) throw pastLimit(MAX.tableRows, 'rows')
    if (end - start > LONGEST_LINE) throw pastLimit(LONGEST_LINE, 'characters in one row')
    start = end
  }
}

/**
 * Papa Parse knows a quote only right after a separator, takes each space for a cell of its own, and loses its way in
 * a cell that merely starts with a quotation, as Excel puts `"Big" pump` on the clipboard.
 */
function tightened(text: string, separator: string): string {
  if (separator === ' ') return text.replace(/ +/g, ' ').replace(/^ | $/gm, '')
  if (!text.includes('"')) return text
  const quotedCell = new RegExp(
    `(?<=^|[${separator}]) *("[^"]*(?:""[^"]*){0,9999}")([^${separator}\\n]*)`,
    'gm',
  )
  return text.replace(quotedCell, (cell, quotation: string, rest: string) => {
    if (rest.trim() === '') return quotation
    return quotation.includes('\n') || quotation.includes(separator)
      ? cell
      : `"${cell.replaceAll('"', '""')}"`
  })
}

function split(text: string, separator: string, whole: boolean): Row[] {
  const list = new RowList()
  let number = 0
  Papa.parse<string[]>(tightened(text, separator), {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      number++
      if (whole && errors.length > 0)
        throw new AppError('invalid', `Row ${number}: a quotation mark opens a cell, and none closes it.`)
      list.add({ number, cells: (whole ? data : data.slice(0, MAX.tableColumns)).map(cleanText) })
    },
  })
  return list.rows
}

/** The share of rows that are as wide as most are. */
function regularity(rows: Row[]): { width: number; share: number } {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  const [width, count] = [...counts].sort(
    ([narrow, few], [wide, many]) => many - few || wide - narrow,
  )[0] ?? [0, 0]
  return { width, share: count / Math.max(rows.length, 1) }
}

/** The separator that shows the most known headers, so that no title or decimal comma misleads. Then the most regular. */
function likeliestSeparator(text: string, knownHeaders: (rows: Row[]) => number): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS)
  const merits = SEPARATORS.map((separator) => {
    // The first stands for every separator that the text lacks.
    if (separator !== SEPARATORS[0] && !sample.includes(separator)) return 0
    const rows = split(sample, separator, false)
    const [known, { width, share }] = [knownHeaders(rows), regularity(rows)]
    if (separator === ' ') return known > 1 && share === 1 && width === known ? known : 0
    return known + (known > 0 || width > 1 ? share / 2 : 0)
  })
  return SEPARATORS[merits.indexOf(Math.max(...merits))]
}

export function readDelimited(
  decoded: string,
  knownHeaders: (rows: Row[]) => number,
): { rows: Row[]; separator: string } {
  checkLines(decoded.includes('\n') ? decoded : decoded.split('\r', MOST_LINES + 2).join('\n'))
  const lines = decoded.replace(/\r\r\n|\r\n?/g, '\n')
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(lines.slice(0, lines.indexOf('\n') + 1))
  const text = declared ? lines.slice(declared[0].length) : lines
  const separator =
    declared && /[^\w"\\\]^-]/.test(declared[1]) ? declared[1] : likeliestSeparator(text, knownHeaders)
  return { rows: split(text, separator, true), separator }
}
