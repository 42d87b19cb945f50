// Once a job is ticked off, its plan is "in hand": it stays as printed until an input or the condition changes.
import type { SystemDetail } from '../api/systems'
import { actionName, appliesTo, type Action } from '../model/equipment'
import { own } from '../model/fields'
import { goalSchema } from '../model/goal'
import type { DoneJob, Work } from '../model/log'
import type { Plan } from '../model/plan'
import { componentsOf, type Scenario, type Subsystem } from '../model/scenario'
import type { BreakSettings, Setup } from '../model/system'
import { tasksOf, type PlacedJob, type PlacedTask } from './jobs'
import { crewsAtBreak } from './present-break'
import { hoursToGoOf } from './present-break'

/** A plan with the scenario that it answers. */
export interface Planned {
  scenario: Scenario
  plan: Plan
}

export interface InHand extends Planned {
  /** The `idOfTask` of each task that is done. */
  done: Set<string>
  finished: boolean
  workBefore: number[]
}

export const componentId = (setup: Setup, subsystem: number, tag: string): string | undefined =>
  setup.subsystems[subsystem]?.components.find((component) => component.tag === tag)?.id

/** The id of a job's component, or of an overhead's subsystem. */
export const idOfTask = (setup: Setup, { subsystem, job }: PlacedTask): string =>
  (job ? componentId(setup, subsystem, job.component) : setup.subsystems[subsystem]?.id) ?? ''

export const idsIn = ({ jobs, overheads }: Work): string[] => [
  ...jobs.map((job) => job.componentId),
  ...overheads.map((overhead) => overhead.subsystemId),
]

/** People's names are left out: they change no job. */
function fingerprint(system: SystemDetail): string {
  const { limits, goal, missionLength, pins, hoursLeft } = system.break
  return JSON.stringify([
    system.revision,
    [limits.cost, limits.time, limits.reliability, hoursLeft && [hoursLeft.hours], missionLength],
    goalSchema.parse(goal),
    [...crewsAtBreak(system).values()].map(({ people }) => people),
    pins.map((pin) => [pin.componentId, pin.rule, pin.action, pin.hoursToGo]),
  ])
}

/** The break's settings with this plan in hand. */
export function takeInHand(system: SystemDetail, { scenario, plan }: Planned): BreakSettings {
  const workBefore = system.workThisBreak.map(({ id }) => id)
  const { hoursLeft, ...rest } = system.break
  // Hours left that outlived the undoing of all work are from a false start.
  const settings = workBefore.length > 0 ? { ...rest, hoursLeft } : rest
  const inputs = fingerprint({ ...system, break: settings })
  return { ...settings, inHand: { scenario, plan, inputs, workBefore } }
}

function conditionAsPlanned(
  { setup, condition }: SystemDetail,
  scenario: Scenario,
  done: Set<string>,
): boolean {
  return setup.subsystems.every(({ components }, index) => {
    const planned = componentsOf(scenario.subsystems[index])
    return components.every(({ id }, at) => {
      const now = own(condition, id)
      return done.has(id) ? !now?.failed : now?.failed === planned[at].failed && now.age === planned[at].age
    })
  })
}

/** The plan that is being worked through, if some of it is done and nothing else has changed since. */
export function planInHand(system: SystemDetail): InHand | undefined {
  const held = system.break.inHand
  if (!held || held.inputs !== fingerprint(system)) return undefined
  const { scenario, plan, workBefore } = held
  const since = system.workThisBreak.filter(({ id }) => !workBefore.includes(id))
  if (since.length === 0 || since.length + workBefore.length !== system.workThisBreak.length) return undefined
  const planned = new Set(tasksOf(plan).map((task) => idOfTask(system.setup, task)))
  const done = new Set(since.flatMap(idsIn))
  if ([...done].some((id) => !planned.has(id)) || !conditionAsPlanned(system, scenario, done))
    return undefined
  const crews = Object.fromEntries(crewsAtBreak(system))
  return { scenario: { ...scenario, crews }, plan, done, finished: done.size === planned.size, workBefore }
}

/** A job that was planned for the hours that it had to go is logged with all of its hours. */
function doneJob(system: SystemDetail, scenario: Scenario, task: PlacedJob): DoneJob {
  const { component, action, kind, cost, time, part, preventive } = task.job
  const isMeant = (offered: Action): boolean =>
    actionName(offered) === action && appliesTo(offered, !preventive)
  const actionIn = (subsystem: Subsystem): Action | undefined =>
    componentsOf(subsystem)
      .find(({ tag }) => tag === component)
      ?.actions.find(isMeant)
  const componentId = idOfTask(system.setup, task)
  const wasUnderWay = hoursToGoOf(system, componentId) !== undefined
  const chosen = actionIn((wasUnderWay ? system.setup : scenario).subsystems[task.subsystem])
  const job = {
    componentId,
    action,
    kind,
    ageFactor: chosen?.ageFactor ?? 1,
    cost,
    time: chosen?.time ?? time,
  }
  return part === undefined ? job : { ...job, part }
}

/** The log entry for those of `tasks` that are not yet done. The last job brings any overhead still owed. */
export function workFor(system: SystemDetail, planned: Planned, tasks: PlacedTask[], at: string): Work {
  const { setup } = system
  const done = planInHand(system)?.done
  const ticked = new Set(tasks.map((task) => idOfTask(setup, task)))
  const open = tasksOf(planned.plan).filter((task) => !done?.has(idOfTask(setup, task)))
  const isTicked = (task: PlacedTask): boolean => ticked.has(idOfTask(setup, task))
  const finishes =
    open.some((task) => task.job && isTicked(task)) && open.every((task) => !task.job || isTicked(task))
  const work: Work = { kind: 'work', at, note: '', jobs: [], overheads: [] }
  for (const task of finishes ? open : open.filter(isTicked)) {
    const { job, cost, time } = task
    if (job) work.jobs.push(doneJob(system, planned.scenario, { ...task, job }))
    else work.overheads.push({ subsystemId: idOfTask(setup, task), cost, time })
  }
  return work
}

/** An entry less some jobs and overheads. */
export const workWithout = ({ kind, at, note, jobs, overheads }: Work, ids: Set<string>): Work => ({
  kind,
  at,
  note,
  jobs: jobs.filter((job) => !ids.has(job.componentId)),
  overheads: overheads.filter((overhead) => !ids.has(overhead.subsystemId)),
})
