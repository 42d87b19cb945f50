// A plan's work as one list: jobs, overheads, and the openings and closings of tasks.
import type { Activity, ActivityRef, Job, Plan, TaskPlan, TaskStep } from '../model/plan'

interface Placed extends Activity {
  crew: string
  /** All who work on it. A task's step of no length has none. */
  persons: number[]
  end: number
}

/** A job, or with no `job` a subsystem's overhead. */
export interface SubsystemActivity extends Placed {
  /** The subsystem's index. */
  subsystem: number
  subsystemName: string
  job?: Job
  task?: undefined
}

export type PlacedJob = SubsystemActivity & { job: Job }

/** A task's opening, which bears its cost, or its closing. */
export interface PlacedStep extends Placed {
  task: TaskPlan
  closing: boolean
  subsystem?: undefined
  subsystemName?: undefined
  job?: undefined
}

export type PlacedActivity = SubsystemActivity | PlacedStep

export type PlannedWork = Pick<Plan, 'subsystems' | 'tasks'>

export const isJob = (activity: PlacedActivity): activity is PlacedJob => activity.job !== undefined

/** The tasks that a job or a task names itself. */
export const needsOf = ({ task, job }: PlacedActivity): string[] => (task ?? job)?.needs ?? []

/** The opening of a task that was opened before the plan was made. */
export const isOpenAlready = (activity: PlacedActivity): boolean => !!activity.task?.open && !activity.closing

/** Some work may have to wait for other work: there are tasks, or people who work together. */
export const isOrdered = ({ subsystems, tasks = [] }: PlannedWork): boolean =>
  tasks.length > 0 || subsystems.some(({ jobs }) => jobs.some(({ persons = [] }) => persons.length > 1))

export const refOf = (activity: PlacedActivity): ActivityRef =>
  activity.task
    ? { task: activity.task.name, ...(activity.closing && { closing: true }) }
    : { subsystem: activity.subsystem, ...(activity.job && { component: activity.job.component }) }

/** Unique within a plan. Work orders store these. */
export const keyOfRef = (ref: ActivityRef): string =>
  'task' in ref ? `${ref.closing ? 'close' : 'open'} ${ref.task}` : `${ref.subsystem} ${ref.component ?? ''}`

export const keyOfActivity = (activity: PlacedActivity): string => keyOfRef(refOf(activity))

function stepOf(task: TaskPlan, { time, start, persons }: TaskStep, closing: boolean): PlacedStep {
  const cost = closing ? 0 : task.cost
  return {
    task,
    closing,
    crew: task.crew,
    cost,
    time,
    person: persons[0] ?? 1,
    persons,
    start,
    end: start + time,
  }
}

/** Both steps of every task, even those that are nothing to do. */
export const stepsOf = ({ tasks = [] }: PlannedWork): PlacedStep[] =>
  tasks.flatMap((task) => [stepOf(task, task, false), stepOf(task, task.close, true)])

/** Every job, and every overhead that costs or takes anything, in the order of the subsystems. */
export function subsystemActivitiesOf(plan: PlannedWork): SubsystemActivity[] {
  return plan.subsystems.flatMap(({ name, crew, jobs, overhead }, subsystem) => {
    const place = (
      { cost, time, person, persons = [person], start }: Activity,
      job?: Job,
    ): SubsystemActivity => ({
      subsystem,
      subsystemName: name,
      crew: job?.crew ?? crew,
      cost,
      time,
      person,
      persons,
      start,
      end: start + time,
      job,
    })
    const placed = jobs.map((job) => place(job, job))
    return overhead.cost > 0 || overhead.time > 0 ? [...placed, place(overhead)] : placed
  })
}

/** All that there is to do: those, then each task's opening unless it is open already, and its closing if it has one. */
export const activitiesOf = (plan: PlannedWork): PlacedActivity[] => [
  ...subsystemActivitiesOf(plan),
  ...stepsOf(plan).filter(({ task, closing, time }) => (closing ? time > 0 : !task.open)),
]
