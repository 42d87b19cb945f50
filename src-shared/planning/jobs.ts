// A plan's work, grouped the same way on screen, on paper and in the terminal.
import { stepName } from '../history/done-work'
import {
  actionName,
  appliesTo,
  MAIN_CREW,
  partsTakenBy,
  type Action,
  type PartsUser,
} from '../model/equipment'
import { own } from '../model/fields'
import type { Activity, Job, Plan } from '../model/plan'
import { peopleIn, type Scenario, type Subsystem } from '../model/scenario'
import type { Setup } from '../model/system'
import {
  activitiesOf,
  isJob,
  isOpenAlready,
  type PlacedActivity,
  type PlacedJob,
  type PlacedStep,
  type PlannedWork,
  type SubsystemActivity,
} from '../schedule/activities'
import { outlineOf, type OutlineLine } from '../schedule/outline'
import type { Format } from '../text/format'
import { capitalised, inWords } from '../text/lists'
import { splitName, type NamedMachines } from './machines'

export interface PersonWork {
  person: number
  label: string
  /** In the order of doing, with what they do together with others. Empty for someone with nothing to do. */
  activities: PlacedActivity[]
  /** Their hours of work. With waiting, they end later than that. */
  time: number
  end: number
}

export interface CrewWork {
  crew: string
  label: string
  /** Each once, in the order of doing. */
  activities: PlacedActivity[]
  jobs: PlacedJob[]
  people: PersonWork[]
  /** With overhead and tasks. */
  cost: number
  /** When the last of its work ends. */
  end: number
}

type Crews = Pick<Scenario, 'crews'>

export const crewLabel = (crew: string): string => (crew === MAIN_CREW ? 'Main crew' : crew)

export const personName = ({ crews }: Crews, crew: string, person: number): string | undefined =>
  own(crews, crew)?.names?.[person - 1]?.trim() || undefined

/** What comes before a person's number. "Shift 2 1" would be a riddle. */
const numbering = (crew: string): string => (/\d$/.test(crew) ? `${crew} no.` : crew)

/** The person's name, or else "Mechanical 2", or the crew's name for a crew of one. */
export function personLabel(scenario: Crews, crew: string, person: number): string {
  const numbered = `${crew === MAIN_CREW ? 'Person' : numbering(crew)} ${person}`
  return personName(scenario, crew, person) ?? (peopleIn(scenario, crew) > 1 ? numbered : crewLabel(crew))
}

const MOST_PEOPLE_NAMED = 6

/** [1, 2, 3, 5] is "1–3" and "5". */
function inRuns(numbers: readonly number[]): string[] {
  const runs: number[][] = []
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const last = runs.at(-1)
    if (last?.at(-1) === number - 1) last.push(number)
    else runs.push([number])
  }
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}–${run[run.length - 1]}` : run.map(String)))
}

/** All who work on it: "Ann and Mechanical 2", or "Mechanical 1–4". Work that takes nobody is its crew's. */
export function peopleLabel(
  scenario: Crews,
  { crew, persons }: Pick<PlacedActivity, 'crew' | 'persons'>,
): string {
  if (persons.length > 1 && !persons.some((person) => personName(scenario, crew, person)))
    return `${crew === MAIN_CREW ? 'People' : numbering(crew)} ${inWords(inRuns(persons))}`
  const labels = persons.map((person) => personLabel(scenario, crew, person))
  const more = labels.length - MOST_PEOPLE_NAMED
  return (
    inWords(more > 1 ? [...labels.slice(0, MOST_PEOPLE_NAMED), `${more} more`] : labels) || crewLabel(crew)
  )
}

/** "Replace", or the action's own name: "Overhaul". */
export const actionLabel = (action: string): string => capitalised(action)

/** A bare number or letter, as the tags of counted components are. It means nothing without its subsystem. */
export const isBareTag = (tag: string): boolean => /^(\d{1,3}|\p{L})$/u.test(tag)

/** Beside its subsystem's name: "P-101A", or "no. 2". */
export const tagLabel = (tag: string): string => (/^\d{1,3}$/.test(tag) ? `no.\u00a0${tag}` : tag)

/** "Pumps P-101A" or "Pumps 2". After a name that ends in a figure, "Line 4 no. 2". */
export const fullName = (tag: string, subsystem: string): string =>
  isBareTag(tag) ? `${subsystem}\u00a0${/\d$/.test(subsystem) ? tagLabel(tag) : tag}` : `${subsystem} ${tag}`

/** Standing alone: "P-101A", or "Pumps 2". */
export const componentLabel = (tag: string, subsystem: string): string =>
  isBareTag(tag) ? fullName(tag, subsystem) : tag

/** Told from every other: "P-101A in Pumps", or "Pumps 2". */
export const componentName = (tag: string, subsystem: string): string =>
  isBareTag(tag) ? fullName(tag, subsystem) : `${tag} in ${subsystem}`

type NamedJob = Pick<Job, 'action' | 'component'>

/** "Replace P-101A", or "Repair Pumps 2". Machines share their tags, so with a fleet it is "Replace P-101A on Truck 2". */
export function jobLabel({ action, component }: NamedJob, subsystem: string, fleet?: NamedMachines): string {
  const { machine, own } = splitName(subsystem, fleet)
  return `${actionLabel(action)} ${componentLabel(component, own)}${machine ? ` on ${machine}` : ''}`
}

/** "Replace P-101A in Pumps", or "Repair Pumps 2". */
export const jobName = ({ action, component }: NamedJob, subsystem: string): string =>
  `${actionLabel(action)} ${componentName(component, subsystem)}`

const stepLabel = ({ task, closing }: PlacedStep): string => stepName({ name: task.name, closing })

export const activityLabel = (activity: PlacedActivity, fleet?: NamedMachines): string =>
  activity.task
    ? stepLabel(activity)
    : activity.job
      ? jobLabel(activity.job, activity.subsystemName, fleet)
      : 'Overhead'

export function activityName(activity: PlacedActivity): string {
  if (activity.task) return stepLabel(activity)
  return activity.job
    ? jobName(activity.job, activity.subsystemName)
    : `Overhead of ${activity.subsystemName}`
}

export const componentId = (setup: Setup, subsystem: number, tag: string): string | undefined =>
  setup.subsystems[subsystem]?.components.find((component) => component.tag === tag)?.id

/** The id of a job's component, or of an overhead's subsystem, in the set-up that the plan was made for. */
export const idOfActivity = (setup: Setup, { subsystem, job }: SubsystemActivity): string =>
  (job ? componentId(setup, subsystem, job.component) : setup.subsystems[subsystem]?.id) ?? ''

/** The action that a job stands for, among those of its subsystem or its component. */
export function actionOf(subsystem: Subsystem | undefined, job: Job): Action | undefined {
  const listed = Array.isArray(subsystem?.components) ? subsystem.components : []
  const actions = listed.find(({ tag }) => tag === job.component)?.actions ?? subsystem?.actions
  return actions?.find((action) => actionName(action) === job.action && appliesTo(action, !job.preventive))
}

export function totalOf(work: readonly Pick<Activity, 'cost' | 'time'>[]): { cost: number; time: number } {
  const sum = (of: 'cost' | 'time'): number => work.reduce((total, each) => total + each[of], 0)
  return { cost: sum('cost'), time: sum('time') }
}

const endOf = (activities: readonly PlacedActivity[]): number =>
  activities.reduce((latest, { end }) => Math.max(latest, end), 0)

/** By start. An opening of no length takes nobody, and comes before the work that it lets start. */
export const inOrderOfDoing = (a: PlacedActivity, b: PlacedActivity): number =>
  a.start - b.start || (a.persons[0] ?? 0) - (b.persons[0] ?? 0) || a.end - b.end

function crewWork(scenario: Crews, crew: string, activities: PlacedActivity[]): CrewWork {
  activities.sort(inOrderOfDoing)
  const people = Array.from({ length: peopleIn(scenario, crew) }, (_, index): PersonWork => {
    const person = index + 1
    const theirs = activities.filter(({ persons }) => persons.includes(person))
    return {
      person,
      label: personLabel(scenario, crew, person),
      activities: theirs,
      time: totalOf(theirs).time,
      end: endOf(theirs),
    }
  })
  return {
    crew,
    label: crewLabel(crew),
    activities,
    jobs: activities.filter(isJob),
    people,
    cost: totalOf(activities).cost,
    end: endOf(activities),
  }
}

/** The crews that have work: in the order of their first subsystems, then those that only an action or a task names. */
export function workByCrew(scenario: Crews, plan: PlannedWork): CrewWork[] {
  const byCrew = new Map<string, PlacedActivity[]>(plan.subsystems.map(({ crew }) => [crew, []]))
  for (const activity of activitiesOf(plan)) {
    const theirs = byCrew.get(activity.crew)
    if (theirs) theirs.push(activity)
    else byCrew.set(activity.crew, [activity])
  }
  return [...byCrew]
    .filter(([, activities]) => activities.length > 0)
    .map(([crew, activities]) => crewWork(scenario, crew, activities))
}

/** The lines of a job list: each task with the work that needs it, and then the rest. With no tasks, crew by crew. */
export function linesOfWork(scenario: Crews, plan: PlannedWork): OutlineLine[] {
  const others = workByCrew(scenario, plan).flatMap(({ activities }) =>
    activities.filter(({ task }) => !task),
  )
  return outlineOf(plan, plan.tasks?.length ? others.sort(inOrderOfDoing) : others)
}

/** Each thing to do once, as a work order lists them. */
export const activitiesInOrder = (scenario: Crews, plan: PlannedWork): PlacedActivity[] =>
  linesOfWork(scenario, plan)
    .map(({ activity }) => activity)
    .filter((activity) => !isOpenAlready(activity))

/** How many of each part these jobs take. */
export function partsOf(jobs: readonly (PartsUser | undefined)[]): Map<string, number> {
  const parts = new Map<string, number>()
  for (const [part, quantity] of jobs.flatMap((job) => (job ? partsTakenBy(job) : [])))
    parts.set(part, (parts.get(part) ?? 0) + quantity)
  return parts
}

/** "Seal kit" and "2 × Gasket". */
export const partLabels = (job: PartsUser, format: Pick<Format, 'number'>): string[] =>
  partsTakenBy(job).map(([part, quantity]) =>
    quantity === 1 ? part : `${format.number(quantity)}\u00a0× ${part}`,
  )

export interface PartToDraw {
  part: string
  quantity: number
  /** Before the plan draws any. */
  inStock: number
}

export function partsToDraw({ stock }: Pick<Scenario, 'stock'>, plan: Plan): PartToDraw[] {
  const quantities = partsOf(plan.subsystems.flatMap(({ jobs }) => jobs))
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
