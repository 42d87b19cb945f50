// Mid-break, a plan carries every task that was done earlier, so that none is paid twice. Not all are worth a line.
import type { TaskPlan } from '../model/plan'
import { withAllNeeds } from '../model/tasks'
import type { PlannedWork } from '../schedule/activities'

/** It was done before the plan was made, and has no closing. */
export const isFinished = ({ open, close }: TaskPlan): boolean => !!open && close.time === 0

/** The tasks that have something left to do, and those that the work left relies on. */
export function tasksInPlay({ subsystems, tasks = [] }: PlannedWork): TaskPlan[] {
  if (!tasks.some(isFinished)) return tasks
  const names = withAllNeeds(tasks, [
    ...tasks.filter((task) => !isFinished(task)).map(({ name }) => name),
    ...subsystems.flatMap(({ jobs }) => jobs.flatMap(({ needs = [] }) => needs)),
  ])
  return tasks.filter(({ name }) => names.has(name))
}

export const alreadyLabel = (task: TaskPlan): string => (isFinished(task) ? 'Already done' : 'Already open')
