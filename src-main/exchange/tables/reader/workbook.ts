// XLSX: the sheets of a workbook, as rows of cells.
import { posix } from 'node:path'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import {
  cleanText,
  columnIndex,
  NOT_CALCULATED,
  pastLimit,
  RowList,
  textOf,
  type Cell,
  type Row,
} from './cells'
import { numberCell, readFormats, type NumberFormat } from './number-formats'
import { walkXml } from './xml'
import { damaged, openZip } from './zip'

export interface Sheet {
  name: string
  hidden: boolean
  rows(): Row[]
}

/** What every sheet of a workbook refers to. */
interface Shared {
  strings: string[]
  formats: NumberFormat[]
  since1904: boolean
}

type Parts = ReturnType<typeof openZip>

const MOST_SHEETS = 1000

const unescaped = (text: string): string =>
  cleanText(text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))))

/** The parts that a part refers to. */
function linksOf(parts: Parts, path: string): { id?: string; type: string; path: string }[] {
  const folder = posix.dirname(path)
  const links: ReturnType<typeof linksOf> = []
  walkXml(parts(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), {
    open(name, attribute) {
      if (name !== 'Relationship' || links.length > 2 * MOST_SHEETS) return
      const target = posix.resolve('/', folder, attribute('Target') ?? '').slice(1)
      links.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), path: target })
    },
  })
  return links
}

function readStrings(part: Buffer | undefined): string[] {
  const strings: string[] = []
  let runs = ''
  walkXml(part, {
    close(name, text, within) {
      if (name === 't' && within !== 'rPh') runs += text
      if (name !== 'si') return
      if (strings.push(unescaped(runs)) > MAX.tableCells) throw pastLimit(MAX.tableCells, 'cells')
      runs = ''
    },
  })
  return strings
}

interface StoredCell {
  column: number
  type?: string
  style: number
  formula: boolean
  value?: string
}

function cellOf({ type, style, formula, value }: StoredCell, shared: Shared): Cell {
  if (!value) return formula && (type !== 'str' || value === undefined) ? NOT_CALCULATED : ''
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE'
  if (type === 's') {
    if (!(Number(value) in shared.strings)) throw damaged()
    return shared.strings[Number(value)]
  }
  const isNumber = (type ?? 'n') === 'n' && Number.isFinite(Number(value))
  return isNumber ? numberCell(Number(value), shared.formats[style], shared.since1904) : unescaped(value)
}

function put(row: Row, column: number, cell: Cell): void {
  if (column >= MAX.tableColumns) throw pastLimit(MAX.tableColumns, 'columns')
  while (row.cells.length < column) row.cells.push('')
  row.cells[column] = cell
}

/** A cell merged downwards speaks for each of its rows. */
function fillMerged(list: RowList, ranges: string[]): void {
  const indexOf = new Map(ranges.length > 0 ? list.rows.map(({ number }, index) => [number, index]) : [])
  for (const range of ranges) {
    const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(range) ?? []
    const first = indexOf.get(Number(top))
    const cell = first === undefined ? undefined : list.rows[first].cells[columnIndex(letters)]
    if (first === undefined || !cell) continue
    for (let index = first + 1; list.rows[index]?.number <= Number(bottom); index++) {
      list.count(Math.max(1, columnIndex(letters) + 1 - list.rows[index].cells.length), textOf(cell).length)
      put(list.rows[index], columnIndex(letters), cell)
    }
  }
}

function readRows(part: Buffer | undefined, shared: Shared): Row[] {
  if (!part) throw damaged()
  const list = new RowList()
  const merged: string[] = []
  let row: Row = { number: 0, cells: [] }
  let stored: StoredCell = { column: -1, style: 0, formula: false }
  walkXml(part, {
    open(name, attribute, within) {
      if (name === 'c' && within === 'row') {
        const letters = /^[A-Z]{1,3}/.exec(attribute('r') ?? '')
        const column = letters ? columnIndex(letters[0]) : stored.column + 1
        stored = { column, type: attribute('t'), style: Number(attribute('s') ?? 0), formula: false }
      } else if (name === 'row' && within === 'sheetData') {
        row = { number: Number(attribute('r')) || row.number + 1, cells: [] }
        stored.column = -1
      } else if (name === 'f') stored.formula = true
      else if (name === 'mergeCell') merged.push(attribute('ref') ?? '')
    },
    close(name, text, within) {
      if (name === 'v' || (name === 't' && within !== 'rPh')) stored.value = (stored.value ?? '') + text
      else if (name === 'row' && within === 'sheetData') list.add(row)
      else if (name === 'c' && within === 'row') {
        const cell = cellOf(stored, shared)
        if (cell !== '') put(row, stored.column, cell)
      }
    },
  })
  fillMerged(list, merged)
  return list.rows
}

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const parts = openZip(bytes)
  const path = linksOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  const workbook = path.endsWith('workbook.xml') ? parts(path) : undefined
  if (!workbook) throw new AppError('invalid', 'The file is not an XLSX workbook. Save it as XLSX or CSV.')
  const links = linksOf(parts, path)
  const partOf = (type: string): Buffer | undefined =>
    parts(links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`)
  const shared = {
    strings: readStrings(partOf('sharedStrings')),
    formats: readFormats(partOf('styles')),
    since1904: false,
  }
  const sheets: Sheet[] = []
  walkXml(workbook, {
    open(name, attribute) {
      if (name === 'workbookPr') shared.since1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '')
      const link = name === 'sheet' ? links.find(({ id }) => id === attribute('id')) : undefined
      if (link?.type !== 'worksheet') return
      const hidden = (attribute('state') ?? 'visible') !== 'visible'
      const sheet = {
        name: unescaped(attribute('name') ?? ''),
        hidden,
        rows: () => readRows(parts(link.path), shared),
      }
      if (sheets.push(sheet) > MOST_SHEETS) throw pastLimit(MOST_SHEETS, 'sheets')
    },
  })
  if (sheets.length === 0) throw damaged()
  return sheets
}
