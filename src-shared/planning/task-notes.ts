// Why each task is in a plan, and what it saves the jobs that share it. All of it follows from the plan itself.
import type { ComponentRef, Plan, TaskPlan, WhatIf } from '../model/plan'
import type { Scenario } from '../model/scenario'
import type { Task } from '../model/tasks'
import type { Format } from '../text/format'
import { someOf } from '../text/lists'
import { componentLabel, jobLabel } from './jobs'
import { jobRefsOf } from './like-components'
import { isFinished } from './done-earlier'
import { splitName, taskOwners } from './machines'
import { addedBy, isShared, sharingOf, type NeedyJob, type Sharing } from './sharing'
import { counted } from './wording'

const DOING = new Map([
  ['repair', 'repairing'],
  ['replace', 'replacing'],
])

/** In a fleet, a note stands under a name that already says which machine. */
const withoutMachine = (name: string, { fleet }: Scenario): string => splitName(name, fleet).own

/** Of the tasks that a job names, the one that no other of them needs. */
const innermostOf = ({ named }: NeedyJob, { tasks }: Sharing): Task | undefined =>
  tasks.get(named.findLast((name) => !named.some((other) => tasks.get(other)?.needs.includes(name))) ?? '')

/** "While “Drain header” is open, replacing NRV-101A adds only…". Only if each of its tasks would be done without it. */
function savingOf(job: NeedyJob, sharing: Sharing, format: Format): string | undefined {
  const { scenario, tasks } = sharing
  const needed = [...job.needs].flatMap((name) => tasks.get(name) ?? [])
  const task = innermostOf(job, sharing)
  const saves = needed.some(({ cost, time, closeTime }) => cost + time + closeTime > 0)
  if (!task || !saves || !needed.every((each) => isShared(each, sharing))) return undefined
  const { cost, time } = addedBy(job, sharing)
  const name = withoutMachine(task.name, scenario)
  const when = task.closeTime > 0 ? `While “${name}” is open` : `With “${name}” done anyway`
  const doing = DOING.get(job.action) ?? `the job “${job.action}” on`
  const component = componentLabel(
    job.component,
    withoutMachine(scenario.subsystems[job.subsystem].name, scenario),
  )
  const people = job.people > 1 ? ` for ${counted(job.people, 'person', format, 'people')}` : ''
  return `${when}, ${doing} ${component} adds only ${format.hours(time)} of work${people}, and costs ${format.money(cost)}.`
}

function reasonFor(
  task: TaskPlan,
  all: TaskPlan[],
  { scenario, jobsUnder }: Sharing,
  format: Format,
): string {
  const own = (name: string): string => withoutMachine(name, scenario)
  const jobs = (jobsUnder.get(task.name) ?? []).map((job) =>
    jobLabel(job, own(scenario.subsystems[job.subsystem].name)),
  )
  const tasks = all.filter(({ needs }) => needs.includes(task.name)).map(({ name }) => own(name))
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
  { added, displaced, held = [] }: Pick<WhatIf, 'added' | 'displaced' | 'held'>,
  asked: ComponentRef,
  format: Format,
): string[] {
  if (!scenario.tasks?.length) return []
  const kept = jobRefsOf(plan).filter((job) => !displaced.some((other) => isOn(job, other)))
  const sharing = sharingOf(scenario, [...kept, ...added])
  const before = new Set(plan.tasks?.map(({ name }) => name))
  const owners = taskOwners(scenario)
  const isHeld = (name: string): boolean => held.some((machine) => machine === owners.get(name))
  const isDone = (name: string): boolean =>
    (sharing.inAnyCase.has(name) && !isHeld(name)) || !!sharing.jobsUnder.get(name)?.length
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
