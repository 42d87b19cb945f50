// What each row of a system's table says about its components.
import type { Action, Life } from '@shared/model/equipment'
import { filledIn, listed, quoted, textOf } from '../reader/cells'
import { countsSurvivors, failedIn } from '../reader/flags'
import { numbersIn } from '../reader/numbers'
import type { Table } from '../reader/table'
import { namesIn, recurringNamesIn } from '../reader/texts'
import { actionsIn, type Named } from './actions'
import {
  AGE,
  COMPONENTS,
  FAILED,
  MTBF,
  RELIABILITY,
  SCALE,
  SHAPE,
  SUBSYSTEM,
  TAG,
  UNCLEAR_HEADERS,
} from './fields'
import type { RowKind } from './row-kinds'

/** One tagged component, or with no `tag` a whole subsystem of `size` components. */
export interface EquipmentRow {
  index: number
  subsystem: string
  tag?: string
  size?: number
  failed: number
  age: number
  life?: Life
  actions: Action[]
}

type Names = (string | undefined)[]

export const LIFE_FIELDS = [RELIABILITY, MTBF, SHAPE, SCALE]

function livesIn(table: Table, usageUnit: string): (Life | undefined)[] {
  const columns = LIFE_FIELDS.map((field) => numbersIn(table, field, usageUnit))
  return table.rows.map((_, index) => {
    const [reliability, mtbf, shape, scale] = columns.map((column) => column[index])
    if ((shape === undefined) !== (scale === undefined))
      table.fault(
        'is empty: a Weibull life needs both shape and scale',
        index,
        shape === undefined ? SHAPE : SCALE,
      )
    const lives: Life[] = []
    if (reliability !== undefined) lives.push({ reliability })
    if (mtbf !== undefined) lives.push({ mtbf })
    if (shape !== undefined && scale !== undefined) lives.push({ shape, scale })
    if (lives.length > 1)
      table.fault(
        'gives a second life. Keep one of reliability, MTBF, or shape and scale, or leave a column out',
        index,
        shape === undefined ? MTBF : SHAPE,
      )
    return lives[0]
  })
}

/** A row for one component says yes or no, and a row for several says how many. */
function failuresIn(table: Table, sizes: (number | undefined)[], tags: Names): number[] {
  const single = (index: number): boolean => tags[index] !== undefined || (sizes[index] ?? 1) === 1
  const flags = failedIn(
    table,
    FAILED,
    UNCLEAR_HEADERS,
    (index) => single(index) && !table.isFaulty(index, COMPONENTS),
  )
  const inverted = countsSurvivors(table, FAILED)
  const saysNone = (index: number): boolean =>
    !inverted && /^(no|none|nil)$/i.test(textOf(table.cell(index, FAILED)))
  const counts = numbersIn(table, FAILED, undefined, (index) => !single(index) && !saysNone(index))
  const unclear = UNCLEAR_HEADERS.includes(table.header(FAILED)?.name ?? '')
  return table.rows.map((_, index) => {
    const [count, size = 1] = [counts[index], sizes[index]]
    if (count === undefined) return Number(flags[index] ?? false)
    if (unclear)
      table.fault(
        'could count failed or working components. Head the column "Failed" or "Working"',
        index,
        FAILED,
      )
    if (count > size) table.fault(`is ${count}, but only ${size} components are fitted`, index, FAILED)
    return inverted ? size - count : count
  })
}

/** In a list of components, a subsystem's name often stands only beside the first, or in a row of its own above it. */
function subsystemsIn(
  table: Table,
  tags: Names,
  kinds: RowKind[],
): { subsystems: Names; headings: Set<number> } {
  const written = (table.has(TAG) ? recurringNamesIn : namesIn)(table, SUBSYSTEM)
  const continues = (index: number): boolean => written[index] === undefined && tags[index] !== undefined
  const subsystems = [...written]
  const headings = new Set<number>()
  table.rows.forEach((row, index) => {
    if (continues(index)) subsystems[index] = subsystems[index - 1]
    else if (continues(index + 1) && filledIn(row).length === 1) headings.add(index)
    if (subsystems[index] === undefined && kinds[index] === 'equipment')
      table.fault('is empty', index, SUBSYSTEM)
  })
  return { subsystems, headings }
}

/** A tag in the only row of a subsystem of several components is the tag of the whole. */
function componentTags(table: Table, tags: Names, subsystems: Names, sizes: (number | undefined)[]): Names {
  const rowsOf = new Map<string | undefined, number>()
  for (const name of subsystems) rowsOf.set(name, (rowsOf.get(name) ?? 0) + 1)
  return tags.map((tag, index) => {
    if (tag === undefined || (sizes[index] ?? 1) === 1 || rowsOf.get(subsystems[index]) !== 1) return tag
    table.notes.add(`${table.place(undefined, TAG)} is not used where a row stands for several components.`)
    return undefined
  })
}

export function equipmentIn(
  table: Table,
  usageUnit: string,
  kinds: RowKind[],
  named: Named,
): { rows: EquipmentRow[]; stock: Map<string, number> } {
  const written = namesIn(table, TAG)
  const { subsystems, headings } = subsystemsIn(table, written, kinds)
  const [sizes, ages] = [COMPONENTS, AGE].map((field) => numbersIn(table, field, usageUnit))
  const tags = componentTags(table, written, subsystems, sizes)
  const failures = failuresIn(table, sizes, tags)
  const lives = livesIn(table, usageUnit)
  const { actions, stock } = actionsIn(table, subsystems, kinds, named)
  if (!table.has(FAILED))
    table.notes.add(`No column is headed ${quoted(FAILED.label)}, so every component is taken to be working.`)
  const ageless = table.rows.filter(
    (_, index) => table.has(AGE) && ages[index] === undefined && 'shape' in (lives[index] ?? {}),
  )
  if (ageless.length > 0)
    table.notes.add(`With no age, taken as new: row ${listed(ageless.map(({ number }) => number))}.`)
  const rows = subsystems.flatMap((subsystem, index) => {
    const [tag, size] = [tags[index], sizes[index]]
    if (headings.has(index) || kinds[index] !== 'equipment') return []
    if (tag === undefined && size === undefined)
      table.fault('is empty', index, table.has(COMPONENTS) ? COMPONENTS : TAG)
    if (subsystem === undefined) return []
    return {
      index,
      subsystem,
      tag,
      size,
      failed: failures[index],
      age: ages[index] ?? 0,
      life: lives[index],
      actions: actions[index],
    }
  })
  return { rows, stock }
}
