// The stock: a row for each spare part.
import type { Part } from '@shared/api/stock'
import { count } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { TableChoices } from '@shared/model/table'
import type { Cell } from '../csv/write'
import { quoted } from './reader/cells'
import { numberField, type Field } from './reader/headers'
import { numbersIn } from './reader/numbers'
import { Table } from './reader/table'
import { namesIn } from './reader/texts'
import { rowsUnder } from './write'

const PART: Field = {
  label: 'Part',
  names: [
    'spare part',
    'part name',
    'ersatzteil',
    'spare',
    'item',
    'item name',
    'name',
    'article',
    'artikel',
    'material',
    'part description',
    'description',
    'bezeichnung',
    'part number',
    'sku',
  ],
}
const QUANTITY = numberField('Quantity', 'count', count, [
  'in stock',
  'stock',
  'quantity in stock',
  'on hand',
  'quantity on hand',
  'stock on hand',
  'stock level',
  'stock quantity',
  'available',
  'spares',
  'count',
  'balance',
  'units',
  'bestand',
  'menge',
  'anzahl',
])

const PART_NUMBER: Field = {
  label: 'Part number',
  names: [
    'part no',
    'sku',
    'item number',
    'article number',
    'material number',
    'artikelnummer',
    'teilenummer',
  ],
}
const REORDER_LEVEL = numberField('Reorder level', 'count', count, [
  'reorder point',
  'reorder at',
  'minimum stock',
  'min stock',
  'meldebestand',
  'mindestbestand',
])

export type StockRow = Pick<Part, 'quantity' | 'partNumber' | 'reorderLevel'>

const STOCK = {
  fields: [PART, QUANTITY, PART_NUMBER, REORDER_LEVEL],
  needs: [[PART], [QUANTITY]],
  mostRows: MAX.logRows,
}

export function readStock(
  bytes: Uint8Array,
  choices: TableChoices,
  spell: (part: string) => string,
): { table: Table; stock: Map<string, StockRow> } {
  const table = new Table(bytes, STOCK, choices)
  const stock = new Map<string, StockRow>()
  if (!table.readable) return { table, stock }
  const quantities = numbersIn(table, QUANTITY)
  const [partNumbers, levels] = [namesIn(table, PART_NUMBER), numbersIn(table, REORDER_LEVEL)]
  const rows = new Map<string, number>()
  namesIn(table, PART).forEach((written, index) => {
    const part = written && spell(written)
    const quantity = quantities[index]
    if (quantity === undefined) table.fault('is empty: write 0 if there are none', index, QUANTITY)
    if (part === undefined) return table.fault('is empty', index, PART)
    if (rows.has(part)) return table.fault(`${quoted(part)} is also in row ${rows.get(part)}`, index, PART)
    rows.set(part, table.rows[index].number)
    stock.set(part, { quantity: quantity ?? 0, partNumber: partNumbers[index], reorderLevel: levels[index] })
  })
  return { table, stock }
}

export const stockRows = (parts: (StockRow & Pick<Part, 'name'>)[]): Cell[][] =>
  rowsUnder(
    STOCK.fields,
    parts.map((part) => [
      [PART, part.name],
      [QUANTITY, part.quantity],
      [PART_NUMBER, part.partNumber],
      [REORDER_LEVEL, part.reorderLevel],
    ]),
    [PART, QUANTITY],
  )
