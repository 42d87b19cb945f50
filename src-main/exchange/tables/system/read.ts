// A table of subsystems, or of tagged components, as a scenario.
import { MAIN_CREW, type Component, type Crew, type Overhead } from '@shared/model/equipment'
import { MAX } from '@shared/model/limits'
import { eachRepeat } from '@shared/model/rules'
import { FORMAT, scenarioSchema, type Scenario, type Subsystem } from '@shared/model/scenario'
import type { TableChoices } from '@shared/model/table'
import { check } from '@shared/model/validate'
import { pastLimit, quoted } from '../reader/cells'
import type { Assigned } from '../reader/columns'
import type { NumberField } from '../reader/headers'
import { numbersIn } from '../reader/numbers'
import { Table } from '../reader/table'
import { namesIn, notesIn, recurringNamesIn } from '../reader/texts'
import type { Parts } from './actions'
import { agreed, groupBy, type Agreed } from './agreed'
import { Connections } from './connections/read'
import { doubtfulColumns } from './connections/doubts'
import * as column from './fields'
import { equipmentIn, LIFE_FIELDS, type EquipmentRow } from './rows'
import { rowKindsIn, type RowKind } from './row-kinds'
import { spreadsIn } from './spread'
import { doubtfulTaskColumns } from './tasks/doubts'
import { withNeeds, type Needs } from './tasks/needs'
import { tasksIn, type TableTask } from './tasks/read'

export interface SystemOptions {
  /** Goes before the table's own. */
  missionLength?: number
  /** Where neither gives one. */
  usualMissionLength?: number
  usageUnit: string
  /** The parts of the system with this name, if the table gives one. */
  parts(name?: string): Parts
  /** What to do where the mission length is missing. */
  missionAdvice: string
  /** The table goes over a system that has blocks, so it may leave them unsaid. */
  hasBlocks?: boolean
  /** The names of that system's tasks, which a table with none of its own may need. */
  storedTasks?: string[]
}

export interface SystemRead {
  table: Table
  /** Its name is empty unless the table gives one. */
  scenario?: Scenario
  description?: string
  /** Whether the table says how the subsystems are connected, if only that all are in series. */
  givesBlocks?: boolean
  /** With how they recur, which a scenario does not hold. Absent where the table has no column for tasks. */
  tasks?: TableTask[]
}

function commonest<Value>(values: Value[]): Value | undefined {
  const groups = [...groupBy(values, (value) => JSON.stringify(value)).values()]
  return groups.reduce((most, group) => (group.length > most.length ? group : most), []).at(0)
}

const differs = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other)

type Equipment = Pick<Subsystem, 'components' | 'failed' | 'life' | 'actions'>

function counted(table: Table, [row, ...repeats]: EquipmentRow[]): Equipment {
  for (const { index } of repeats)
    table.fault(
      `${quoted(row.subsystem)} is also in row ${table.rows[row.index].number}. Give each subsystem one row, or each component a tag`,
      index,
      column.SUBSYSTEM,
    )
  const { size = 1, failed, age, life, actions } = row
  if (age === 0) return { components: size, failed, life, actions }
  const components = Array.from({ length: size }, (_, index) => ({
    tag: String(index + 1),
    failed: index < failed,
    age,
  }))
  return { components, life, actions }
}

/** The subsystem takes the life and actions that most of its rows have. A row that gives neither takes the subsystem's. */
function tagged(table: Table, rows: EquipmentRow[]): Equipment {
  const described = rows.filter((row) => row.life || row.actions.length > 0)
  const life = commonest(rows.flatMap((row) => row.life ?? []))
  const actions = commonest(described.map((row) => row.actions)) ?? []
  eachRepeat(
    rows.map(({ tag = '' }) => tag),
    (at) => table.fault(`duplicate tag ${quoted(rows[at].tag ?? '')}`, rows[at].index, column.TAG),
  )
  const components = rows.map((row): Component => {
    if (row.size !== undefined && row.size !== 1 && row.size !== rows.length)
      table.fault(
        `is ${row.size}, but ${rows.length} of this subsystem's components have a tag. Give each its own row, or leave the tags out`,
        row.index,
        column.COMPONENTS,
      )
    const ownActions = (row.life || row.actions.length > 0) && differs(row.actions, actions)
    return {
      tag: row.tag ?? '',
      failed: row.failed > 0,
      age: row.age,
      ...(row.life && differs(row.life, life) && { life: row.life }),
      ...(ownActions && { actions: row.actions }),
    }
  })
  return { components, life, actions }
}

function subsystemsIn(
  table: Table,
  groups: EquipmentRow[][],
  connections: Connections,
  { usageUnit, crews, needs }: { usageUnit: string; crews: (string | undefined)[]; needs: Needs },
): Subsystem[] {
  const number = (field: NumberField): Agreed<number> =>
    agreed(table, field, numbersIn(table, field, usageUnit))
  const minJobsOf = number(column.MIN_JOBS)
  const overheadOf = Object.entries(column.OVERHEAD).map(([key, field]) => [key, number(field)] as const)
  const crewOf = agreed(table, column.CREW, crews)
  const lifeField = LIFE_FIELDS.find((field) => table.has(field))
  return groups.map((rows) => {
    const [{ index, subsystem: name }] = rows
    const isTagged = rows.every(({ tag }) => tag !== undefined)
    const { inOrder, needed, standby } = connections.ofSubsystem(rows)
    const equipment = isTagged ? tagged(table, inOrder) : counted(table, rows)
    const size = isTagged ? rows.length : rows[0].size
    if (size !== undefined && needed > size)
      table.fault(`${needed} are needed, but only ${size} components are fitted`, index, column.NEEDED)
    if (!equipment.life && !rows.some((row) => LIFE_FIELDS.some((field) => table.isFaulty(row.index, field))))
      table.fault('is empty: give a reliability, or an MTBF, or a shape and scale', index, lifeField)
    const overhead = overheadOf
      .map(([key, valueIn]) => [key, valueIn(rows)])
      .filter(([, value]) => value !== undefined)
    return {
      name,
      needed,
      ...(standby && { standby }),
      ...withNeeds(table, equipment, isTagged ? inOrder : rows, needs),
      minJobs: minJobsOf(rows) ?? 0,
      crew: crewOf(rows) ?? MAIN_CREW,
      ...(overhead.length > 0 && { overhead: Object.fromEntries(overhead) as Overhead }),
    }
  })
}

/** `rows` has each row that may give a crew's size, with that crew. */
function crewsIn(table: Table, rows: { index: number; crew: string }[]): Record<string, Crew> {
  const peopleOf = agreed(table, column.PEOPLE, numbersIn(table, column.PEOPLE))
  const namesOf = agreed(table, column.CREW_NAMES, notesIn(table, column.CREW_NAMES))
  const crews = [...groupBy(rows, ({ crew }) => crew)].flatMap(([crew, members]) => {
    const [people, names] = [
      peopleOf(members),
      namesOf(members)
        ?.split(';')
        .map((name) => name.trim()),
    ]
    return people || names ? [[crew, { people: people ?? names?.length, ...(names && { names }) }]] : []
  })
  return Object.fromEntries(crews)
}

const equipmentCount = (kinds: RowKind[]): number => kinds.filter((kind) => kind === 'equipment').length

/** Small numbers under "Component", one for each subsystem, are counts and not tags. */
function secondLook(table: Table, storedTasks: string[]): Assigned {
  const kinds = rowKindsIn(table)
  const [at, cells] = [table.columns.get(column.TAG), table.texts(column.TAG)]
  const areCounts =
    at !== undefined &&
    table.headers[at].name === 'component' &&
    !table.has(column.COMPONENTS) &&
    cells.every((text) => /^[1-9]\d?$/.test(text)) &&
    new Set(table.texts(column.SUBSYSTEM)).size === equipmentCount(kinds)
  const assigned = new Map([...doubtfulColumns(table), ...doubtfulTaskColumns(table, kinds, storedTasks)])
  return areCounts ? assigned.set(at, column.COMPONENTS) : assigned
}

export function readSystem(bytes: Uint8Array, choices: TableChoices, options: SystemOptions): SystemRead {
  const { usageUnit, storedTasks: stored = [] } = options
  const table = new Table(
    bytes,
    { ...column.SYSTEM_TABLE, secondLook: (table) => secondLook(table, stored) },
    choices,
  )
  if (!table.readable) return { table }
  const kinds = rowKindsIn(table)
  if (!table.has(column.TAG) && equipmentCount(kinds) > MAX.subsystems)
    throw pastLimit(MAX.subsystems, 'subsystems')

  const names = namesIn(table, column.SYSTEM)
  const crewSpellings = new Map<string, string>()
  const crews = recurringNamesIn(table, column.CREW, crewSpellings)
  const { tasks, needs, names: taskNames } = tasksIn(table, kinds, { crews, usageUnit, stored })
  const { rows, stock } = equipmentIn(table, usageUnit, kinds, {
    parts: options.parts(names.find(Boolean)),
    tasks: taskNames,
    crews: crewSpellings,
  })
  const others = kinds.flatMap((kind, index) => (kind === 'equipment' ? [] : { index }))
  const everyRow = [...rows, ...others]
  const groups = [...groupBy(rows, (row) => row.subsystem).values()]
  if (groups.length > MAX.subsystems) throw pastLimit(MAX.subsystems, 'subsystems')
  if (rows.reduce((sum, { tag, size = 1 }) => sum + (tag === undefined ? size : 1), 0) > MAX.components)
    throw pastLimit(MAX.components, 'components')

  const connections = new Connections(table, groups, options.hasBlocks)
  const subsystems = subsystemsIn(table, groups, connections, { usageUnit, crews, needs })
  const blocks = connections.blocks()
  const written = agreed(
    table,
    column.MISSION_LENGTH,
    numbersIn(table, column.MISSION_LENGTH, usageUnit),
  )(everyRow)
  const timeSpread = agreed(table, column.TIME_SPREAD, spreadsIn(table, column.TIME_SPREAD))(everyRow)
  const planned = tasks?.map(({ every, lastDone, ...task }) => task) ?? stored.map((name) => ({ name }))
  const draft = {
    format: FORMAT,
    name: agreed(table, column.SYSTEM, names)(everyRow),
    missionLength: options.missionLength ?? written ?? options.usualMissionLength,
    subsystems,
    ...(blocks.length > 0 && { blocks }),
    ...(planned.length > 0 && { tasks: planned }),
    ...(timeSpread !== undefined && { timeSpread }),
    stock: Object.fromEntries(stock),
    crews: crewsIn(table, [
      ...groups.flatMap((group, at) => group.map(({ index }) => ({ index, crew: subsystems[at].crew }))),
      ...others.map(({ index }) => ({ index, crew: crews[index] ?? MAIN_CREW })),
    ]),
  }
  const description = agreed(table, column.DESCRIPTION, notesIn(table, column.DESCRIPTION))(everyRow)
  if (!table.sound) return { table }
  const checked = check(scenarioSchema, draft)
  if (checked.ok)
    return { table, scenario: checked.value, description, tasks, givesBlocks: connections.givesBlocks }
  for (const { path, place, cause } of checked.faults) {
    if (path[0] === 'missionLength') table.fault(`The mission length ${cause}. ${options.missionAdvice}`)
    else if (path[0] === 'blocks') connections.report(path, cause)
    else if (path[2] === 'standby') table.fault(cause, groups[Number(path[1])][0].index, column.STANDBY)
    else if (path[0] === 'subsystems' && typeof path[1] === 'number')
      table.fault(`${path[2]}: ${cause}`, groups[path[1]][0].index)
    else table.fault(`${place}: ${cause}`)
  }
  return { table }
}
