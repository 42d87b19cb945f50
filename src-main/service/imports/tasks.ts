// What a table that goes over a stored system does to its tasks, and to the needs, people, parts and spread of its jobs.
// What the table has no column for stays as it is.
import { given } from '@shared/model/fields'
import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { actionName, type Action } from '@shared/model/equipment'
import type { Setup, SubsystemSetup, TaskSetup } from '@shared/model/system'
import { folded } from '../../exchange/tables/reader/cells'
import type { Field } from '../../exchange/tables/reader/headers'
import type { Table } from '../../exchange/tables/reader/table'
import { ACTION_COLUMNS } from '../../exchange/tables/system/action-fields'
import { CREW, TIME_SPREAD } from '../../exchange/tables/system/fields'
import * as column from '../../exchange/tables/system/tasks/fields'
import type { TableTask } from '../../exchange/tables/system/tasks/read'
import { asInTable, changesInWords } from './prepared'

/** Tasks are known again by name, so that the log still says when each was done. */
export function tasksWithIds(tasks: TableTask[], old?: Setup): TaskSetup[] {
  const stored = old?.tasks ?? []
  const written = new Set(tasks.map(({ name }) => name))
  const exact = new Map(stored.map(({ name, id }) => [name, id]))
  const respelt = new Map(stored.flatMap(({ name, id }) => (written.has(name) ? [] : [[folded(name), id]])))
  return tasks.map((task) => {
    const id = exact.get(task.name) ?? respelt.get(folded(task.name)) ?? randomUUID()
    if (!exact.has(task.name)) respelt.delete(folded(task.name))
    return { id, ...task }
  })
}

const TEAMWORK = ['parts', 'needs', 'people', 'crew', 'timeSpread'] as const

class Keeper {
  /** By the name that each task had, for those that are still there. */
  private readonly namesNow: Map<string, string>
  private readonly givesNeeds: boolean
  private readonly unsaid: Record<Action['kind'], (typeof TEAMWORK)[number][]>

  constructor(
    private readonly table: Table,
    before: TaskSetup[],
    after: TaskSetup[],
  ) {
    const names = new Map(after.map(({ id, name }) => [id, name]))
    this.namesNow = new Map(
      before.flatMap(({ id, name }) => (names.has(id) ? [[name, names.get(id) ?? name]] : [])),
    )
    this.givesNeeds = column.NEEDS.some((field) => table.has(field))
    const unsaidOf = (kind: Action['kind']): (typeof TEAMWORK)[number][] =>
      TEAMWORK.filter(
        (key) =>
          !(key === 'needs' && this.givesNeeds) &&
          !ACTION_COLUMNS.some((each) => each.kind === kind && table.has(each.fields[key])),
      )
    this.unsaid = { repair: unsaidOf('repair'), replace: unsaidOf('replace') }
  }

  private needsLeft(needs: string[] = []): string[] | undefined {
    const left = needs.flatMap((name) => this.namesNow.get(name) ?? [])
    return left.length > 0 ? left : undefined
  }

  task(task: TaskSetup, was?: TaskSetup): TaskSetup {
    if (!was) return task
    const from = (...fields: Field[]): TaskSetup =>
      fields.some((field) => this.table.has(field)) ? task : was
    return {
      id: task.id,
      name: task.name,
      crew: from(CREW).crew,
      people: from(column.PEOPLE).people,
      cost: from(column.COST).cost,
      time: from(column.TIME).time,
      closeTime: from(column.CLOSE_TIME).closeTime,
      needs: this.givesNeeds ? task.needs : (this.needsLeft(was.needs) ?? []),
      due: from(column.DUE).due,
      ...given({
        timeSpread: from(column.SPREAD).timeSpread,
        instructions: from(column.INSTRUCTIONS).instructions,
        every: given({
          hours: from(column.RUNNING_INTERVAL, column.INTERVAL).every?.hours,
          days: from(column.DAYS_BETWEEN, column.INTERVAL).every?.days,
        }),
        // Its day and its hours are of one event, so a new day never keeps the old hours.
        lastDone: from(column.LAST_DONE, column.RUN_SINCE).lastDone,
      }),
    }
  }

  private actions(actions: Action[], before: Action[]): Action[] {
    return actions.map((action) => {
      const alike = before.filter(
        (each) => each.kind === action.kind && actionName(each) === actionName(action),
      )
      const was = alike.find(({ on }) => on === action.on) ?? alike.at(0)
      const kept = this.unsaid[action.kind].map((key) => [
        key,
        key === 'needs' ? this.needsLeft(was?.needs) : was?.[key],
      ])
      return { ...action, ...given<Partial<Action>>(Object.fromEntries(kept)) }
    })
  }

  subsystem(subsystem: SubsystemSetup, was?: SubsystemSetup): SubsystemSetup {
    if (!was) return subsystem
    const actions = this.actions(subsystem.actions, was.actions)
    const ownBefore = new Map(was.components.map((component) => [component.id, component.actions]))
    const components = subsystem.components.map((component) => {
      const before = ownBefore.get(component.id)
      if (!before && !component.actions) return component
      const own = this.actions(component.actions ?? subsystem.actions, before ?? was.actions)
      return component.actions || !isDeepStrictEqual(own, actions)
        ? { ...component, actions: own }
        : component
    })
    const needs = this.givesNeeds ? undefined : this.needsLeft(was.needs)
    return { ...subsystem, actions, components, ...(needs && { needs }) }
  }
}

/** `read` has the ids of `old` already. */
export function withTasksOf(old: Setup, read: Setup, table: Table): Setup {
  const givesTasks = table.has(column.TASK)
  const keeper = new Keeper(table, old.tasks ?? [], (givesTasks ? read : old).tasks ?? [])
  const tasksBefore = new Map(old.tasks?.map((task) => [task.id, task]))
  const before = new Map(old.subsystems.map((subsystem) => [subsystem.id, subsystem]))
  return {
    ...read,
    subsystems: read.subsystems.map((subsystem) => keeper.subsystem(subsystem, before.get(subsystem.id))),
    ...given({
      tasks: givesTasks ? read.tasks?.map((task) => keeper.task(task, tasksBefore.get(task.id))) : old.tasks,
      timeSpread: (table.has(TIME_SPREAD) ? read : old).timeSpread,
    }),
  }
}

export function taskChanges(
  { tasks: before = [] }: Pick<Setup, 'tasks'>,
  { tasks: after = [] }: Pick<Setup, 'tasks'>,
): string[] {
  const [was, now] = [before, after].map((tasks) => new Map(tasks.map((task) => [task.id, asInTable(task)])))
  const namesOf = (tasks: TaskSetup[], passes: (id: string) => boolean): string[] =>
    tasks.filter(({ id }) => passes(id)).map(({ name }) => name)
  return changesInWords('task', {
    Adds: namesOf(after, (id) => !was.has(id)),
    Changes: namesOf(after, (id) => was.has(id) && !isDeepStrictEqual(was.get(id), now.get(id))),
    Removes: namesOf(before, (id) => !now.has(id)),
  })
}
