// The actions and spare parts in each row of a system's table.
import type { Action } from '@shared/model/equipment'
import { quoted } from '../reader/cells'
import { numbersIn } from '../reader/numbers'
import type { Table } from '../reader/table'
import { keywordsIn, namesIn, notesIn, recurringNamesIn } from '../reader/texts'
import { ACTION_COLUMNS, type ActionColumns } from './fields'

const APPLIES_TO = { failed: /^failed$/, working: /^(working|preventive)$/, any: /^(any|both|all|either)$/ }

export interface Parts {
  /** Names the part of a subsystem that gives a number of spares, but no part. */
  nameFor(subsystem: string): string
  /** The spelling that a part goes by. */
  spell(part: string): string
  /** How many there are of a part that the table gives no number for. With no answer, there is no limit. */
  stockOf(part: string): number | undefined
}

interface Reading {
  table: Table
  subsystems: (string | undefined)[]
  parts: Parts
  stock: Map<string, number>
  spellings: Map<string, string>
}

function actionsUnder(
  { kind, fields }: ActionColumns,
  { table, subsystems, parts, stock, spellings }: Reading,
): (Action | undefined)[] {
  const [costs, times, factors, spares] = [fields.cost, fields.time, fields.ageFactor, fields.spares].map(
    (field) => numbersIn(table, field),
  )
  const [names, ons] = [namesIn(table, fields.name), keywordsIn(table, fields.on, APPLIES_TO)]
  const named = recurringNamesIn(table, fields.part, spellings).map((part) => part && parts.spell(part))
  const instructions = notesIn(table, fields.instructions)
  let noted = false
  return table.rows.map((_, index) => {
    const [cost, time, name, inStock] = [costs[index], times[index], names[index], spares[index]]
    if (cost === undefined && time === undefined) return undefined
    const empty = cost === undefined ? fields.cost : time === undefined ? fields.time : undefined
    if (empty && !noted && !table.isFaulty(index, empty)) {
      table.notes.add(
        `${table.place(index)}: ${quoted(empty.label)} is not given, and counts as 0 wherever that is so.`,
      )
      noted = true
    }
    const subsystem = subsystems[index]
    const part =
      named[index] ??
      (inStock === undefined || subsystem === undefined ? undefined : parts.nameFor(subsystem))
    if (part !== undefined && inStock !== undefined) {
      if ((stock.get(part) ?? inStock) === inStock) stock.set(part, inStock)
      else
        table.refuse(`must be ${stock.get(part)}, as given above for ${quoted(part)}`, index, fields.spares)
    }
    return {
      kind,
      ...(name !== undefined && { name }),
      on: ons[index] ?? 'failed',
      ageFactor: factors[index] ?? 1,
      cost: cost ?? 0,
      time: time ?? 0,
      ...(part !== undefined && { part }),
      ...(instructions[index] !== undefined && { instructions: instructions[index] }),
    }
  })
}

/** Where a part has no stock at all, the action no longer names it. */
function withStock(action: Action, { table, parts, stock }: Reading): Action {
  const { part, ...unlimited } = action
  if (part === undefined) return action
  const quantity = stock.get(part) ?? parts.stockOf(part)
  if (quantity !== undefined) stock.set(part, quantity)
  else table.notes.add('A part with no number of spares is taken to be in stock without limit.')
  return quantity === undefined ? unlimited : action
}

export function actionsIn(
  table: Table,
  subsystems: Reading['subsystems'],
  parts: Parts,
): { actions: Action[][]; stock: Map<string, number> } {
  const reading = {
    table,
    subsystems,
    parts,
    stock: new Map<string, number>(),
    spellings: new Map<string, string>(),
  }
  const used = ACTION_COLUMNS.filter(({ fields }) => table.has(fields.cost) || table.has(fields.time))
  if (used.length === 0)
    table.notes.add(
      'No column gives the cost or time of a repair or a replacement, so no work can be planned.',
    )
  const columns = used.map((each) => actionsUnder(each, reading))
  const actions = table.rows.map((_, index) =>
    columns.flatMap((column) => column[index] ?? []).map((action) => withStock(action, reading)),
  )
  return { actions, stock: reading.stock }
}
