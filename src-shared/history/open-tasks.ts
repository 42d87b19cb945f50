// Which tasks are open. Like a system's condition, that follows from the log and is never stored.
import type { DoneTask, Entry, Work } from '../model/log'
import type { Setup, TaskSetup } from '../model/system'
import { openingsFirst } from './done-work'
import { TaskNeeds } from './task-needs'

export const hasClosing = ({ closeTime }: Pick<TaskSetup, 'closeTime'>): boolean => closeTime > 0

export const isOpeningOf = ({ id }: TaskSetup, { taskId, closing }: DoneTask): boolean =>
  taskId === id && !closing

/** An entry's steps, with this task's opening marked to outlast missions. */
export const leavingOpen = (task: TaskSetup, steps: readonly DoneTask[] = []): DoneTask[] =>
  steps.map((step) => (isOpeningOf(task, step) ? { ...step, leftOpen: true } : step))

/** The ids of the tasks that were open when the log's last mission ended: those `leftOpen`, and not closed since. */
export function carriedOver({ tasks = [] }: Setup, log: readonly Entry[]): string[] {
  const end = tasks.length > 0 ? log.findLastIndex(({ kind }) => kind === 'mission') : 0
  const open = new Set<string>()
  for (let index = 0; index < end; index++) {
    const entry = log[index]
    if (entry.kind !== 'work' || !entry.tasks) continue
    for (const { taskId, leftOpen } of entry.tasks) if (leftOpen) open.add(taskId)
    for (const { taskId, closing } of entry.tasks) if (closing) open.delete(taskId)
  }
  return tasks.flatMap((task) => (open.has(task.id) && hasClosing(task) ? task.id : []))
}

/**
 * The ids of the tasks that are open after this work of one break. One with a closing stays open until that is logged.
 * One without, such as a drain, lasts while all that it needs is open.
 */
export function openAfter(setup: Setup, work: readonly Work[], openAtFirst: readonly string[]): Set<string> {
  if (!setup.tasks?.length) return new Set()
  const needs = new TaskNeeds(setup)
  const byId = new Map(setup.tasks.map((task) => [task.id, task]))
  const open = new Set(openAtFirst.flatMap((id) => byId.get(id) ?? []))
  // The names of those that were closed in this break, and not opened again.
  const closed = new Set<string>()
  const hasLapsed = (task: TaskSetup, isGone: (needed: string) => boolean): boolean =>
    !hasClosing(task) && [...needs.ofTask(task)].some(isGone)

  function take(task: TaskSetup, step: DoneTask): void {
    if (step.closing) {
      open.delete(task)
      closed.add(task.name)
      for (const other of open)
        if (!hasClosing(other) && needs.ofTask(other).has(task.name)) open.delete(other)
      return
    }
    closed.delete(task.name)
    // A drain that is logged after its isolation was closed is late paperwork, and has gone with that.
    if (!hasLapsed(task, (needed) => closed.has(needed))) open.add(task)
  }

  for (const step of work.flatMap(({ tasks = [] }) => openingsFirst(tasks))) {
    const task = byId.get(step.taskId)
    if (task) take(task, step)
  }
  const names = new Set([...open].map(({ name }) => name))
  return new Set(
    [...open].flatMap((task) => (hasLapsed(task, (needed) => !names.has(needed)) ? [] : task.id)),
  )
}

/** The ids of the tasks that are open at the end of a log. `alsoOpen` were opened in its last break, unlogged. */
export function openAtEndOf(
  setup: Setup,
  log: readonly Entry[],
  alsoOpen: readonly string[] = [],
): Set<string> {
  const lastBreak = log.slice(log.findLastIndex(({ kind }) => kind === 'mission') + 1)
  const work = lastBreak.filter((entry) => entry.kind === 'work')
  return openAfter(setup, work, [...carriedOver(setup, log), ...alsoOpen])
}
