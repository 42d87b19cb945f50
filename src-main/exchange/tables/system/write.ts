// A set-up as a table with a row for each component, and the templates for a new one.
import { partsTakenBy, type Action } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { Setup } from '@shared/model/system'
import { actionsIn, crewsNamedIn } from '@shared/model/tasks'
import type { Cell } from '../../csv/write'
import type { Field } from '../reader/headers'
import { namesCell, partsCell } from '../reader/lists'
import { rowsUnder, type Filled } from '../write'
import { ACTION_COLUMNS, STOCK_COLUMNS } from './action-fields'
import { connectionCells } from './connections/write'
import * as column from './fields'
import { spreadCell } from './spread'
import { NEEDS } from './tasks/fields'
import { taskCells } from './tasks/write'

function actionCells(actions: Action[], stockOf: (part: string) => number | undefined): Filled {
  const free = [...ACTION_COLUMNS]
  return actions.flatMap((action): [Field, Cell][] => {
    const { kind, name, on, ageFactor, cost, time, part, instructions } = action
    const [{ fields }] = free.splice(
      free.findIndex((columns) => columns.kind === kind),
      1,
    )
    return [
      [fields.cost, cost],
      [fields.time, time],
      [fields.name, name],
      [fields.on, on === 'failed' ? undefined : on],
      [fields.ageFactor, ageFactor === 1 ? undefined : ageFactor],
      [fields.part, part],
      [fields.spares, part === undefined ? undefined : stockOf(part)],
      [fields.parts, partsCell(action.parts)],
      [fields.needs, namesCell(action.needs)],
      [fields.crew, action.crew],
      [fields.people, action.people],
      [fields.timeSpread, spreadCell(action.timeSpread)],
      [fields.instructions, instructions],
    ]
  })
}

function crewCells({ crews }: Setup, name: string): Filled {
  const crew = own(crews, name)
  return [
    [column.CREW, name],
    [column.PEOPLE, crew?.people],
    [column.CREW_NAMES, crew?.names?.some(Boolean) ? crew.names.join('; ') : undefined],
  ]
}

/** The tasks, and the crews and parts whose figures no component's row has room for. */
function rowsBelow(setup: Setup, stockOf: (part: string) => number | undefined): Filled[] {
  const { subsystems, tasks = [] } = setup
  const actions = subsystems.flatMap(actionsIn)
  const crewsGiven = new Set([...subsystems, ...tasks].map(({ crew }) => crew))
  const partsGiven = new Set(actions.map(({ part }) => part))
  const parts = new Set(actions.flatMap(partsTakenBy).map(([part]) => part))
  return [
    ...tasks.map((task) => [...taskCells(task), ...crewCells(setup, task.crew)]),
    ...[...crewsNamedIn(setup)]
      .filter((crew) => !crewsGiven.has(crew) && own(setup.crews, crew))
      .map((crew) => crewCells(setup, crew)),
    ...[...parts]
      .filter((part) => !partsGiven.has(part))
      .map((part): Filled => [
        [STOCK_COLUMNS.part, part],
        [STOCK_COLUMNS.spares, stockOf(part) ?? 0],
      ]),
  ]
}

/** Failures and ages are those before the first log entry, so the set-up and its history together give the present. */
export function setupRows(
  setup: Setup,
  stockOf: (part: string) => number | undefined,
): { rows: Cell[][]; warnings: string[] } {
  const { cellsOf, warnings } = connectionCells(setup)
  const rows = setup.subsystems.flatMap((subsystem, position) =>
    subsystem.components.map(
      ({ id, tag, failed, age, life = subsystem.life, actions = subsystem.actions }, index): Filled => {
        const { reliability, mtbf, shape, scale } = life as Record<string, number | undefined>
        const isFirst = position === 0 && index === 0
        return [
          [column.SUBSYSTEM, subsystem.name],
          [column.TAG, tag],
          ...cellsOf(subsystem, id),
          [column.FAILED, failed],
          [column.AGE, age],
          [column.RELIABILITY, reliability],
          [column.MTBF, mtbf],
          [column.SHAPE, shape],
          [column.SCALE, scale],
          ...actionCells(actions, stockOf),
          [NEEDS[0], namesCell(subsystem.needs)],
          ...crewCells(setup, subsystem.crew),
          [column.MIN_JOBS, subsystem.minJobs || undefined],
          [column.OVERHEAD.cost, subsystem.overhead?.cost],
          [column.OVERHEAD.costGrowth, subsystem.overhead?.costGrowth],
          [column.OVERHEAD.time, subsystem.overhead?.time],
          [column.OVERHEAD.timeGrowth, subsystem.overhead?.timeGrowth],
          [column.SYSTEM, isFirst ? setup.name : undefined],
          [column.MISSION_LENGTH, isFirst ? setup.missionLength : undefined],
          [column.TIME_SPREAD, isFirst ? spreadCell(setup.timeSpread) : undefined],
          [column.DESCRIPTION, (isFirst && setup.description) || undefined],
        ]
      },
    ),
  )
  return { rows: rowsUnder(column.SYSTEM_TABLE.fields, [...rows, ...rowsBelow(setup, stockOf)]), warnings }
}
