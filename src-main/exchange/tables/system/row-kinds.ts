// Most rows of a system's table are equipment. The others give a task, a crew's size or a part's stock.
import { isBlank, textOf } from '../reader/cells'
import type { Field } from '../reader/headers'
import type { Table } from '../reader/table'
import { STOCK_COLUMNS } from './action-fields'
import * as column from './fields'
import { TASK } from './tasks/fields'

export type RowKind = 'equipment' | 'task' | 'crew' | 'part'

const OF_EQUIPMENT = [column.TAG, column.COMPONENTS, column.RELIABILITY, column.MTBF, column.SHAPE]

export const isFilled = (table: Table, index: number, field: Field): boolean =>
  !isBlank(textOf(table.cell(index, field)))

export function rowKindsIn(table: Table): RowKind[] {
  const { part, spares } = STOCK_COLUMNS
  return table.rows.map((_, index) => {
    const has = (field: Field): boolean => isFilled(table, index, field)
    if (OF_EQUIPMENT.some(has)) return 'equipment'
    if (has(TASK)) return 'task'
    const hasOnly = (...fields: Field[]): boolean =>
      [...table.columns.keys()].every((field) => fields.includes(field) || !has(field))
    if (has(column.CREW) && !hasOnly(column.CREW) && hasOnly(column.CREW, column.PEOPLE, column.CREW_NAMES))
      return 'crew'
    return has(part) && has(spares) && hasOnly(part, spares) ? 'part' : 'equipment'
  })
}
