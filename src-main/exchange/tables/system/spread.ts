// A duration's spread is a share of it. A bare 2 more likely means two hours than 200 %.
import { timeSpreadSchema } from '@shared/model/equipment'
import { tidy } from '@shared/planning/present-break'
import { unitOf } from '@shared/text/parse-number'
import type { Cell } from '../../csv/write'
import { numberField, type NumberField } from '../reader/headers'
import { numbersIn } from '../reader/numbers'
import type { RowTest, Table } from '../reader/table'

const EXPECTED = 'must be a share of the time, such as 25 %'

export const spreadField = (label: string, names: string[] = []): NumberField =>
  numberField(label, 'chance', timeSpreadSchema, names)

export function spreadsIn(table: Table, field: NumberField, only?: RowTest): (number | undefined)[] {
  const unit = table.header(field)?.unit
  if (unit && unitOf(unit, 'hours')) table.fault(`${EXPECTED}, and not hours`, undefined, field)
  const isPerCent = (index: number): boolean => {
    const cell = table.cell(index, field)
    return (
      (!!unit && !!unitOf(unit, 'chance')) || (typeof cell === 'string' ? cell.includes('%') : cell.percent)
    )
  }
  const spreads = numbersIn(table, field, undefined, only)
  spreads.forEach((spread = 0, index) => {
    if (spread > 1 && !isPerCent(index)) table.refuse(EXPECTED, index, field)
  })
  return spreads
}

export const spreadCell = (spread?: number): Cell =>
  spread !== undefined && spread > 1 ? `${tidy(spread * 100)} %` : spread
