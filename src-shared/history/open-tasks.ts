// Which tasks are open. Like a system's condition, that follows from the log and is never stored.
import { actionName } from '../model/equipment'
import type { DoneJob, Entry } from '../model/log'
import type { Setup, TaskSetup } from '../model/system'
import { needsOfJob, withAllNeeds } from '../model/tasks'
import { openingsFirst } from './done-work'

type Tasks = Pick<Setup, 'tasks'>

export const hasClosing = ({ closeTime }: Pick<TaskSetup, 'closeTime'>): boolean => closeTime > 0

/** The tasks of these names and all that they need in turn, each after those that it needs. */
export function tasksCalled({ tasks = [] }: Tasks, names: Iterable<string>): TaskSetup[] {
  const all = withAllNeeds(tasks, names)
  return tasks
    .filter(({ name }) => all.has(name))
    .map((task) => ({ task, depth: withAllNeeds(tasks, task.needs).size }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ task }) => task)
}

/** All that the set-up wants open for a job. */
export function tasksNeededBy(
  setup: Setup,
  { componentId, action }: Pick<DoneJob, 'componentId'> & { action?: string },
): TaskSetup[] {
  for (const subsystem of setup.tasks?.length ? setup.subsystems : []) {
    const component = subsystem.components.find(({ id }) => id === componentId)
    if (!component) continue
    const meant = (component.actions ?? subsystem.actions).find((each) => actionName(each) === action)
    return tasksCalled(setup, needsOfJob(subsystem, meant ?? {}))
  }
  return []
}

/**
 * The ids of the tasks that are open after these entries. One with a closing stays open until that is logged, and past
 * a mission only if it was `leftOpen`. One without, such as a drain, lasts while the break does and all it needs is open.
 */
export function openAfter(
  { tasks = [] }: Tasks,
  entries: readonly Entry[],
  openAtFirst: readonly string[] = [],
): Set<string> {
  const byId = new Map(tasks.map((task) => [task.id, task]))
  const open = new Set(openAtFirst.flatMap((id) => byId.get(id) ?? []))
  const leftOpen = new Set<TaskSetup>()
  function lapse(hasLapsed: (needs: Set<string>) => boolean): void {
    for (const task of open)
      if (!hasClosing(task) && hasLapsed(withAllNeeds(tasks, task.needs))) open.delete(task)
  }
  for (const entry of tasks.length > 0 ? entries : []) {
    if (entry.kind === 'mission')
      for (const task of open) if (!hasClosing(task) || !leftOpen.has(task)) open.delete(task)
    if (entry.kind !== 'work' || !entry.tasks) continue
    for (const step of openingsFirst(entry.tasks)) {
      const task = byId.get(step.taskId)
      if (!task) continue
      if (step.leftOpen) leftOpen.add(task)
      if (!step.closing) {
        open.add(task)
        continue
      }
      open.delete(task)
      leftOpen.delete(task)
      lapse((needs) => needs.has(task.name))
    }
  }
  const names = new Set([...open].map(({ name }) => name))
  lapse((needs) => [...needs].some((name) => !names.has(name)))
  return new Set([...open].map(({ id }) => id))
}
