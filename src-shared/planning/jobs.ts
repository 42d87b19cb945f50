// A plan's work, grouped the same way on screen, on paper and in the terminal.
import { MAIN_CREW } from '../model/equipment'
import { own } from '../model/fields'
import type { Job, Plan, Task } from '../model/plan'
import { peopleIn, type Scenario } from '../model/scenario'

/** A job, or with no `job` a subsystem's overhead, with where it belongs. */
export interface PlacedTask extends Task {
  /** The subsystem's index. */
  subsystem: number
  subsystemName: string
  crew: string
  end: number
  job?: Job
}

export type PlacedJob = PlacedTask & { job: Job }

export interface PersonWork {
  person: number
  label: string
  /** Jobs and overhead in the order of doing. Empty for someone with nothing to do. */
  tasks: PlacedTask[]
  time: number
}

export interface CrewWork {
  crew: string
  label: string
  /** By start, then by person. */
  jobs: PlacedJob[]
  overheads: PlacedTask[]
  people: PersonWork[]
  /** With overhead. */
  cost: number
  /** The busiest person's load. */
  time: number
}

type Crews = Pick<Scenario, 'crews'>

export const crewLabel = (crew: string): string => (crew === MAIN_CREW ? 'Main crew' : crew)

export const personName = ({ crews }: Crews, crew: string, person: number): string | undefined =>
  own(crews, crew)?.names?.[person - 1]?.trim() || undefined

/** The person's name, or else "Mechanical 2", or the crew's name for a crew of one. */
export function personLabel(scenario: Crews, crew: string, person: number): string {
  const numbered = `${crew === MAIN_CREW ? 'Person' : crew} ${person}`
  return personName(scenario, crew, person) ?? (peopleIn(scenario, crew) > 1 ? numbered : crewLabel(crew))
}

/** "Replace", or the action's own name: "Overhaul". */
export const actionLabel = (action: string): string => action.replace(/^./u, (first) => first.toUpperCase())

/** "P-101A", or "no. 2" where the tag is a bare number, as those of counted components are. */
export const componentLabel = (tag: string): string => (/^\d{1,3}$/.test(tag) ? `no.\u00a0${tag}` : tag)

/** "Replace P-101A". */
export const jobLabel = ({ action, component }: Pick<Job, 'action' | 'component'>): string =>
  `${actionLabel(action)} ${componentLabel(component)}`

export const taskLabel = ({ job }: PlacedTask): string => (job ? jobLabel(job) : 'Overhead')

export const keyOfTask = ({ subsystem, job }: PlacedTask): string => `${subsystem} ${job?.component ?? ''}`

const isJob = (task: PlacedTask): task is PlacedJob => task.job !== undefined

/** Every job, and every overhead that costs or takes anything, in the order of the subsystems. */
export function tasksOf(plan: Plan): PlacedTask[] {
  return plan.subsystems.flatMap(({ name, crew, jobs, overhead }, subsystem) => {
    const place = ({ cost, time, person, start }: Task, job?: Job): PlacedTask => ({
      subsystem,
      subsystemName: name,
      crew,
      cost,
      time,
      person,
      start,
      end: start + time,
      job,
    })
    const tasks = jobs.map((job) => place(job, job))
    return overhead.cost > 0 || overhead.time > 0 ? [...tasks, place(overhead)] : tasks
  })
}

export function totalOf(tasks: readonly Pick<Task, 'cost' | 'time'>[]): { cost: number; time: number } {
  const sum = (of: 'cost' | 'time'): number => tasks.reduce((total, task) => total + task[of], 0)
  return { cost: sum('cost'), time: sum('time') }
}

function crewWork(scenario: Crews, crew: string, tasks: PlacedTask[]): CrewWork {
  tasks.sort((a, b) => a.start - b.start || a.person - b.person || a.end - b.end)
  const people = Array.from({ length: peopleIn(scenario, crew) }, (_, index): PersonWork => {
    const person = index + 1
    const theirs = tasks.filter((task) => task.person === person)
    return { person, label: personLabel(scenario, crew, person), tasks: theirs, time: totalOf(theirs).time }
  })
  return {
    crew,
    label: crewLabel(crew),
    jobs: tasks.filter(isJob),
    overheads: tasks.filter((task) => !isJob(task)),
    people,
    cost: totalOf(tasks).cost,
    time: Math.max(...people.map(({ time }) => time)),
  }
}

/** The crews that have work, in the order of their first subsystems. */
export function workByCrew(scenario: Crews, plan: Plan): CrewWork[] {
  const byCrew = new Map<string, PlacedTask[]>(plan.subsystems.map(({ crew }) => [crew, []]))
  for (const task of tasksOf(plan)) byCrew.get(task.crew)?.push(task)
  return [...byCrew]
    .filter(([, tasks]) => tasks.length > 0)
    .map(([crew, tasks]) => crewWork(scenario, crew, tasks))
}

export interface PartToDraw {
  part: string
  quantity: number
  /** Before the plan draws any. */
  inStock: number
}

export function partsToDraw({ stock }: Pick<Scenario, 'stock'>, plan: Plan): PartToDraw[] {
  const quantities = new Map<string, number>()
  for (const { jobs } of plan.subsystems) {
    for (const { part } of jobs) if (part !== undefined) quantities.set(part, (quantities.get(part) ?? 0) + 1)
  }
  return [...quantities].map(([part, quantity]) => ({ part, quantity, inStock: own(stock, part) ?? 0 }))
}

export interface LeftFailed {
  subsystem: number
  subsystemName: string
  component: string
}

export const leftFailed = (plan: Plan): LeftFailed[] =>
  plan.subsystems.flatMap(({ name, leftFailed: tags }, subsystem) =>
    tags.map((component) => ({ subsystem, subsystemName: name, component })),
  )
