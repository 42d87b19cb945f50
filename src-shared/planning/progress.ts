import { progressInWords } from '../orders/wording'
import {
  activitiesOf,
  isJob,
  keyOfActivity,
  type PlacedActivity,
  type PlannedWork,
} from '../schedule/activities'
import type { Format } from '../text/format'
import { counted } from './wording'

/** "2 of 3 jobs done, 1 of 4 tasks". A task is done once it is closed. `done` holds keys of activities. */
export function progressOfPlan(plan: PlannedWork, done: ReadonlySet<string>, format: Format): string {
  const all = activitiesOf(plan)
  const toDo = all.filter((activity) => !done.has(keyOfActivity(activity)))
  const tasksIn = (some: PlacedActivity[]): number =>
    new Set(some.flatMap(({ task }) => task?.name ?? [])).size
  const [jobs, tasks] = [all.filter(isJob).length, tasksIn(all)]
  const ofJobs = progressInWords(jobs - toDo.filter(isJob).length, jobs, format)
  const ofTasks = `${format.number(tasks - tasksIn(toDo))} of ${counted(tasks, 'task', format)}`
  if (tasks === 0) return ofJobs
  return jobs === 0 ? `${ofTasks} done` : `${ofJobs}, ${ofTasks}`
}
