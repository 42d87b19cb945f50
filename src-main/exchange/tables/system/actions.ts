// The actions and spare parts in each row of a system's table.
import type { Action } from '@shared/model/equipment'
import { given } from '@shared/model/fields'
import { folded, quoted } from '../reader/cells'
import type { Field } from '../reader/headers'
import { partListsIn, type PartNames } from '../reader/lists'
import { numbersIn } from '../reader/numbers'
import type { Table } from '../reader/table'
import { keywordsIn, namesIn, notesIn, recurringNamesIn } from '../reader/texts'
import { ACTION_COLUMNS, STOCK_COLUMNS, type ActionColumns } from './action-fields'
import type { RowKind } from './row-kinds'
import { spreadsIn } from './spread'
import type { TaskNames } from './tasks/needs'

const APPLIES_TO = { failed: /^failed$/, working: /^(working|preventive)$/, any: /^(any|both|all|either)$/ }

export interface Parts extends PartNames {
  /** Names the part of a subsystem that gives a number of spares, but no part. */
  nameFor(subsystem: string): string
  /** How many there are of a part that the table gives no number for. With no answer, there is no limit. */
  stockOf(part: string): number | undefined
}

/** What the actions of a table may name. */
export interface Named {
  parts: Parts
  tasks: TaskNames
  /** The first spelling of each crew, by its folded name. */
  crews: Map<string, string>
}

interface Reading extends Named {
  table: Table
  subsystems: (string | undefined)[]
  stock: Map<string, number>
  spellings: Map<string, string>
}

function setStock(
  { table, stock }: Reading,
  part: string,
  quantity: number,
  index: number,
  field: Field,
): void {
  if ((stock.get(part) ?? quantity) === quantity) stock.set(part, quantity)
  else table.refuse(`must be ${stock.get(part)}, as given above for ${quoted(part)}`, index, field)
}

const partsUnder = ({ table, parts, spellings }: Reading, field: Field): (string | undefined)[] =>
  recurringNamesIn(table, field, spellings).map((part) => part && parts.spell(part))

/** Gives what a row says of who does its action, and of what that needs besides one part. */
function teamworkReader(
  reading: Reading,
  { fields }: ActionColumns,
): (index: number) => Partial<Action> | undefined {
  const { table, parts, spellings } = reading
  const others = partListsIn(table, fields.parts, {
    isKnown: (part) => spellings.has(folded(part)) || parts.isKnown(part),
    spell(part) {
      if (!spellings.has(folded(part))) spellings.set(folded(part), part)
      return parts.spell(parts.isKnown(part) ? part : (spellings.get(folded(part)) ?? part))
    },
  })
  const [needs, crews] = [
    reading.tasks.needsIn(table, fields.needs),
    recurringNamesIn(table, fields.crew, reading.crews),
  ]
  const [people, spreads] = [numbersIn(table, fields.people), spreadsIn(table, fields.timeSpread)]
  return (index) =>
    given({
      parts: others[index],
      needs: needs[index]?.length ? needs[index] : undefined,
      people: people[index],
      crew: crews[index],
      timeSpread: spreads[index],
    })
}

function actionsUnder(columns: ActionColumns, reading: Reading): (Action | undefined)[] {
  const [{ kind, fields }, { table, subsystems, parts }] = [columns, reading]
  const [costs, times, factors, spares] = [fields.cost, fields.time, fields.ageFactor, fields.spares].map(
    (field) => numbersIn(table, field),
  )
  const [names, ons] = [namesIn(table, fields.name), keywordsIn(table, fields.on, APPLIES_TO)]
  const named = partsUnder(reading, fields.part)
  const teamworkOf = teamworkReader(reading, columns)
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
    if (part !== undefined && inStock !== undefined) setStock(reading, part, inStock, index, fields.spares)
    return {
      kind,
      ...(name !== undefined && { name }),
      on: ons[index] ?? 'failed',
      ageFactor: factors[index] ?? 1,
      cost: cost ?? 0,
      time: time ?? 0,
      ...(part !== undefined && { part }),
      ...teamworkOf(index),
      ...(instructions[index] !== undefined && { instructions: instructions[index] }),
    }
  })
}

/** Where a part has no stock at all, the action no longer names it. */
function withStock(action: Action, { table, parts, stock }: Reading): Action {
  function isStocked(part: string): boolean {
    const quantity = stock.get(part) ?? parts.stockOf(part)
    if (quantity !== undefined) stock.set(part, quantity)
    else table.notes.add('A part with no number of spares is taken to be in stock without limit.')
    return quantity !== undefined
  }
  if (action.part === undefined && !action.parts) return action
  const { part, parts: others = {}, ...rest } = action
  return {
    ...rest,
    ...given({
      part: part !== undefined && isStocked(part) ? part : undefined,
      parts: given(Object.fromEntries(Object.entries(others).filter(([other]) => isStocked(other)))),
    }),
  }
}

function readStockRows(reading: Reading, kinds: RowKind[]): void {
  if (!kinds.includes('part')) return
  const { part, spares } = STOCK_COLUMNS
  const quantities = numbersIn(reading.table, spares, undefined, (index) => kinds[index] === 'part')
  partsUnder(reading, part).forEach((name, index) => {
    const quantity = quantities[index]
    if (name !== undefined && quantity !== undefined) setStock(reading, name, quantity, index, spares)
  })
}

export function actionsIn(
  table: Table,
  subsystems: Reading['subsystems'],
  kinds: RowKind[],
  named: Named,
): { actions: Action[][]; stock: Map<string, number> } {
  const reading = {
    ...named,
    table,
    subsystems,
    stock: new Map<string, number>(),
    spellings: new Map<string, string>(),
  }
  readStockRows(reading, kinds)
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
