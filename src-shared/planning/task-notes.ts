// Why each task is in a plan, and what it saves the jobs that share it. All of it follows from the plan itself.
import { actionName, appliesTo, overheadFor } from '../model/equipment'
import type { ComponentRef, JobRef, Plan, TaskPlan, WhatIf } from '../model/plan'
import { componentsOf, type Scenario } from '../model/scenario'
import { needsOfJob, withAllNeeds, type Task } from '../model/tasks'
import type { Format } from '../text/format'
import { someOf } from '../text/lists'
import { componentLabel, jobLabel } from './jobs'
import { jobRefsOf } from './like-components'
import { isFinished } from './done-earlier'
import { counted } from './wording'

interface NeedyJob extends JobRef {
  cost: number
  time: number
  people: number
  /** The tasks that it names, and then all that those need. */
  named: string[]
  needs: Set<string>
}

function needyJobs({ subsystems, tasks = [] }: Scenario, refs: readonly JobRef[]): NeedyJob[] {
  const allNeeds = new Map<string, Set<string>>()
  const fitted = new Map<number, ReturnType<typeof componentsOf>>()
  return refs.flatMap((ref) => {
    const subsystem = subsystems[ref.subsystem]
    if (!subsystem) return []
    const components = fitted.get(ref.subsystem) ?? componentsOf(subsystem)
    fitted.set(ref.subsystem, components)
    const component = components.find(({ tag }) => tag === ref.component)
    const action = component?.actions.find(
      (each) => actionName(each) === ref.action && appliesTo(each, component.failed),
    )
    if (!action) return []
    const named = needsOfJob(subsystem, action)
    const key = JSON.stringify(named)
    const needs = allNeeds.get(key) ?? withAllNeeds(tasks, named)
    allNeeds.set(key, needs)
    return { ...ref, cost: action.cost, time: action.time, people: action.people ?? 1, named, needs }
  })
}

/** A choice of jobs, with the tasks that it takes. */
interface Sharing {
  scenario: Scenario
  tasks: Map<string, Task>
  jobs: NeedyJob[]
  /** By task: the jobs that need it, themselves or through another task. */
  jobsUnder: Map<string, NeedyJob[]>
  /** The tasks that are done with no job at all. */
  inAnyCase: Set<string>
}

function sharingOf(scenario: Scenario, refs: readonly JobRef[]): Sharing {
  const { tasks = [] } = scenario
  const jobs = needyJobs(scenario, refs)
  const jobsUnder = new Map(tasks.map(({ name }): [string, NeedyJob[]] => [name, []]))
  for (const job of jobs) for (const name of job.needs) jobsUnder.get(name)?.push(job)
  const inAnyCase = withAllNeeds(
    tasks,
    tasks.filter(({ due, open }) => due || open).map(({ name }) => name),
  )
  return { scenario, tasks: new Map(tasks.map((task) => [task.name, task])), jobs, jobsUnder, inAnyCase }
}

const DOING = new Map([
  ['repair', 'repairing'],
  ['replace', 'replacing'],
])

/** The job's own figures, with what it adds to an overhead that grows. */
function addedBy(job: NeedyJob, { scenario, jobs }: Sharing): { cost: number; time: number } {
  const { overhead } = scenario.subsystems[job.subsystem]
  const count = overhead ? jobs.filter(({ subsystem }) => subsystem === job.subsystem).length : 0
  const [withIt, without] = [overheadFor(overhead, count), overheadFor(overhead, count - 1)]
  return { cost: job.cost + withIt.cost - without.cost, time: job.time + withIt.time - without.time }
}

/** Of the tasks that a job names, the one that no other of them needs. */
const innermostOf = ({ named }: NeedyJob, { tasks }: Sharing): Task | undefined =>
  tasks.get(named.findLast((name) => !named.some((other) => tasks.get(other)?.needs.includes(name))) ?? '')

/** "While “Drain header” is open, replacing NRV-101A adds only…". Only if each of its tasks would be done without it. */
function savingOf(job: NeedyJob, sharing: Sharing, format: Format): string | undefined {
  const { scenario, tasks, jobsUnder, inAnyCase } = sharing
  const needed = [...job.needs].flatMap((name) => tasks.get(name) ?? [])
  const isShared = ({ name }: Task): boolean => inAnyCase.has(name) || (jobsUnder.get(name)?.length ?? 0) > 1
  const task = innermostOf(job, sharing)
  const saves = needed.some(({ cost, time, closeTime }) => cost + time + closeTime > 0)
  if (!task || !saves || !needed.every(isShared)) return undefined
  const { cost, time } = addedBy(job, sharing)
  const when = task.closeTime > 0 ? `While “${task.name}” is open` : `With “${task.name}” done anyway`
  const doing = DOING.get(job.action) ?? `the job “${job.action}” on`
  const component = componentLabel(job.component, scenario.subsystems[job.subsystem].name)
  const people = job.people > 1 ? ` for ${counted(job.people, 'person', format, 'people')}` : ''
  return `${when}, ${doing} ${component} adds only ${format.hours(time)} of work${people}, and costs ${format.money(cost)}.`
}

function reasonFor(
  task: TaskPlan,
  all: TaskPlan[],
  { scenario, jobsUnder }: Sharing,
  format: Format,
): string {
  const jobs = (jobsUnder.get(task.name) ?? []).map((job) =>
    jobLabel(job, scenario.subsystems[job.subsystem].name),
  )
  const tasks = all.filter(({ needs }) => needs.includes(task.name)).map(({ name }) => name)
  const needers = [...tasks, ...jobs]
  return [
    task.open && (isFinished(task) ? 'It is done already.' : 'It is open already, and must be closed.'),
    task.due && !task.open && 'It is due, so it is done in any case.',
    needers.length > 0 && `Needed for ${someOf(needers, format)}.`,
    jobs.length > 1 &&
      task.cost > 0 &&
      `Its ${format.money(task.cost)} is paid once for ${counted(jobs.length, 'job', format)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export interface TaskNote {
  name: string
  reason: string
  /** A sentence for each job that comes cheaper by it. */
  savings: string[]
}

export function taskNotes(scenario: Scenario, plan: Plan, format: Format): TaskNote[] {
  const { tasks = [] } = plan
  if (tasks.length === 0) return []
  const sharing = sharingOf(scenario, jobRefsOf(plan))
  return tasks.map((task) => ({
    name: task.name,
    reason: reasonFor(task, tasks, sharing, format),
    savings: (sharing.jobsUnder.get(task.name) ?? [])
      .filter((job) => innermostOf(job, sharing)?.name === task.name)
      .flatMap((job) => savingOf(job, sharing, format) ?? []),
  }))
}

const isOn = (a: ComponentRef, b: ComponentRef): boolean =>
  a.subsystem === b.subsystem && a.component === b.component

/** What fixing a component as well does to the plan's tasks, or gains by them. */
export function whatIfTaskNotes(
  scenario: Scenario,
  plan: Plan,
  { added, displaced }: Pick<WhatIf, 'added' | 'displaced'>,
  asked: ComponentRef,
  format: Format,
): string[] {
  if (!scenario.tasks?.length) return []
  const kept = jobRefsOf(plan).filter((job) => !displaced.some((other) => isOn(job, other)))
  const sharing = sharingOf(scenario, [...kept, ...added])
  const before = new Set(plan.tasks?.map(({ name }) => name))
  const isDone = (name: string): boolean =>
    sharing.inAnyCase.has(name) || !!sharing.jobsUnder.get(name)?.length
  const more = scenario.tasks.filter(({ name, open }) => !open && isDone(name) && !before.has(name))
  const fewer = [...before].filter((name) => !isDone(name))
  const job = sharing.jobs.find((each) => isOn(each, asked))
  const priced = ({ name, cost, time, closeTime }: Task): string =>
    `${name} (${format.hours(time + closeTime)}, cost ${format.money(cost)})`
  return [
    job && [...job.needs].every((name) => before.has(name)) && savingOf(job, sharing, format),
    more.length > 0 && `That also takes ${someOf(more.map(priced), format)}.`,
    fewer.length > 0 && `${someOf(fewer, format)} would no longer be needed.`,
  ].filter((note) => typeof note === 'string')
}
