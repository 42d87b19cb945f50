// What follows from the draft's tasks, and from all that needs them.
import type { Faults, Spelling } from '@renderer/ui/reader'
import { MAX } from '@shared/model/limits'
import type { TaskSetup } from '@shared/model/system'
import { checkTasks } from '@shared/model/task-rules'
import { computed, type ComputedRef, type Ref } from 'vue'
import { actionsOf } from '../components'
import type { SetupDraft, SubsystemDraft } from '../draft'
import type { TranslateNeeds } from '../draft-values'
import { perRow } from '../per-row'
import { isBlankTask, needsOfTask, readTask, type TaskDraft } from './task-draft'

export interface TasksState {
  /** The rows that are tasks: something is typed in them, or something needs them. */
  tasks: ComputedRef<TaskDraft[]>
  /** Its name, or one that will do until it has one. */
  nameOfTask(task: TaskDraft): string
  /** A task that has been removed is left out. */
  namesOfNeeds: TranslateNeeds
  /** The subsystems, by any of their jobs, and the tasks that need it. */
  needersOf(task: TaskDraft): (SubsystemDraft | TaskDraft)[]
  faultsOfTask(task: TaskDraft): Faults
  /** Nothing if one is at fault. */
  readTasks(): TaskSetup[] | undefined
}

export function tasksState(
  draft: Ref<SetupDraft>,
  spelling: ComputedRef<Spelling>,
  rows: ComputedRef<SubsystemDraft[]>,
): TasksState {
  const neededIn = perRow((row: SubsystemDraft) => [row, ...actionsOf(row)].flatMap(({ needs }) => needs))
  const needers = computed(() => {
    const byTask = new Map(draft.value.tasks.map(({ id }) => [id, new Set<SubsystemDraft | TaskDraft>()]))
    if (byTask.size === 0) return byTask
    for (const row of rows.value) for (const id of neededIn(row)) byTask.get(id)?.add(row)
    for (const task of draft.value.tasks) for (const id of task.needs) byTask.get(id)?.add(task)
    return byTask
  })
  const needersOf: TasksState['needersOf'] = ({ id }) => [...(needers.value.get(id) ?? [])]
  const isTask = perRow((task: TaskDraft) => !isBlankTask(task) || needersOf(task).length > 0)
  const tasks = computed(() => draft.value.tasks.filter(isTask))

  const nameOfTask = (task: TaskDraft): string =>
    task.name.trim().slice(0, MAX.nameLength) || `Task ${draft.value.tasks.indexOf(task) + 1}`
  const byId = computed(() => new Map(draft.value.tasks.map((task) => [task.id, task])))
  const namesOfNeeds: TranslateNeeds = (ids) => [
    ...new Set(ids.flatMap((id) => byId.value.get(id) ?? []).map(nameOfTask)),
  ]
  const readingOf = perRow((task: TaskDraft) => readTask(task, spelling.value, namesOfNeeds))

  const faultsBetween = computed(() => {
    const listed = tasks.value.map((task) => ({
      name: nameOfTask(task),
      needs: needsOfTask(task, namesOfNeeds),
    }))
    const found: { task: TaskDraft; field: string; cause: string }[] = []
    checkTasks(listed, ([, index, field], cause) =>
      found.push({ task: tasks.value[Number(index)], field: String(field), cause }),
    )
    // The rules go by name, so two tasks of one name may look like a circle.
    const twins = found.filter(({ field }) => field === 'name')
    return twins.length > 0 ? twins : found
  })

  const faultsOfTask = perRow((task: TaskDraft): Faults => {
    const faults = new Map(isTask(task) ? readingOf(task).faults : [])
    for (const { field, cause } of faultsBetween.value.filter((fault) => fault.task === task))
      if (!faults.has(field)) faults.set(field, cause)
    return faults
  })

  function readTasks(): TaskSetup[] | undefined {
    const read = tasks.value.flatMap((task) => readingOf(task).value ?? [])
    return read.length === tasks.value.length && faultsBetween.value.length === 0 ? read : undefined
  }

  return { tasks, nameOfTask, namesOfNeeds, needersOf, faultsOfTask, readTasks }
}
