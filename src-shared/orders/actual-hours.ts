// How long each action and task really took, by the closed orders.
import { idOfStep } from '../history/done-work'
import { actionName, appliesTo, type Action } from '../model/equipment'
import type { DoneJob, DoneTask, Work } from '../model/log'
import type { Scenario } from '../model/scenario'
import type { Setup } from '../model/system'
import { actionsIn } from '../model/tasks'

export interface ClosedOrder {
  /** What was logged under it. */
  work: readonly Work[]
  /** What its revisions would have logged, had all gone to plan. */
  asPlanned: readonly Work[]
  /** The ids of the components that had failed. */
  failed: ReadonlySet<string>
  /** It is large, and wanted only for work that the order did not ask for. */
  scenario(): Pick<Scenario, 'subsystems' | 'tasks'>
}

/** An action by its place among those of a subsystem or a component, or a task's opening or closing. */
export type WorkRef = { ownerId: string; action: number } | { taskId: string; closing: boolean }

export interface Timing {
  /** The order's place in the list. */
  order: number
  hours: number
  /** Ticking off and closing out fill in the planned hours, so those say nothing of how long it took. */
  asPlanned: boolean
  /** The action's name then, where it has another now. */
  formerName?: string
}

export interface TimedWork {
  work: WorkRef
  /** Oldest first. */
  timings: Timing[]
}

/** The close-out form shows hours to two decimals. */
const HALF_A_HUNDREDTH = 0.005

const isAmong = (hours: number, others: readonly number[]): boolean =>
  others.some((other) => Math.abs(other - hours) <= HALF_A_HUNDREDTH)

const keyOfJob = ({ componentId, action }: DoneJob): string => JSON.stringify([componentId, action])

/** Tells whether a job or a step of this order has the hours that it was offered with. */
function plannedIn(order: ClosedOrder): (done: DoneJob | DoneTask) => boolean {
  const planned = new Map<string, number[]>()
  const note = (key: string, time: number): unknown => planned.set(key, [...(planned.get(key) ?? []), time])
  for (const { jobs, tasks = [] } of order.asPlanned) {
    for (const job of jobs) note(keyOfJob(job), job.time)
    for (const step of tasks) note(idOfStep(step), step.time)
  }
  let scenario: ReturnType<ClosedOrder['scenario']> | undefined
  // Work that was added starts from the set-up's hours of that day. The scenario has those, though not by id.
  function offeredFor(done: DoneJob | DoneTask): number[] {
    const { subsystems, tasks = [] } = (scenario ??= order.scenario())
    if ('taskId' in done)
      return tasks.flatMap((task) =>
        task.name === done.name ? task[done.closing ? 'closeTime' : 'time'] : [],
      )
    return subsystems
      .flatMap(actionsIn)
      .flatMap((action) => (actionName(action) === done.action ? action.time : []))
  }
  return (done) =>
    isAmong(done.time, planned.get('taskId' in done ? idOfStep(done) : keyOfJob(done)) ?? offeredFor(done))
}

interface LoggedJob extends Timing {
  job: DoneJob
  failed: boolean
}

/** A name may serve once for failed components and once for working ones. */
function actionNamedIn({ job, failed }: LoggedJob, actions: Action[]): Action | undefined {
  const named = actions.filter((action) => action.kind === job.kind && actionName(action) === job.action)
  return named.find((action) => appliesTo(action, failed)) ?? named.at(0)
}

/**
 * The log holds an action's name, which may have changed since. A name that is gone passes to the one action that does
 * the same to a component, unless that was in use beside it.
 */
function timingsByAction(actions: Action[], logged: LoggedJob[]): Timing[][] {
  const firstUse = new Map<Action | undefined, number>()
  const lastUse = new Map<string, number>()
  for (const each of logged) {
    const action = actionNamedIn(each, actions)
    if (!firstUse.has(action)) firstUse.set(action, each.order)
    lastUse.set(each.job.action, each.order)
  }
  function heirOf({ job, failed }: LoggedJob): Action | undefined {
    const alike = actions.filter(
      (action) =>
        action.kind === job.kind &&
        appliesTo(action, failed) &&
        (job.kind === 'replace' || action.ageFactor === job.ageFactor),
    )
    const cameLater = (firstUse.get(alike[0]) ?? Infinity) > (lastUse.get(job.action) ?? 0)
    return alike.length === 1 && cameLater ? alike[0] : undefined
  }
  const timings = actions.map((): Timing[] => [])
  for (const each of logged) {
    const { job, failed, ...timing } = each
    const named = actionNamedIn(each, actions)
    const action = named ?? heirOf(each)
    if (action) timings[actions.indexOf(action)].push(named ? timing : { ...timing, formerName: job.action })
  }
  return timings
}

/** The orders are oldest first. Work that was logged with no hours is left out. */
export function timedWorkIn(setup: Setup, orders: readonly ClosedOrder[]): TimedWork[] {
  const owners = new Map<string, { actions: Action[]; logged: LoggedJob[] }>()
  const loggedFor = new Map<string, LoggedJob[]>()
  for (const subsystem of setup.subsystems) {
    for (const { id, actions } of [subsystem, ...subsystem.components]) {
      if (actions) owners.set(id, { actions, logged: [] })
      loggedFor.set(id, owners.get(actions ? id : subsystem.id)?.logged ?? [])
    }
  }
  const steps = (setup.tasks ?? []).flatMap(({ id: taskId }) =>
    [false, true].map((closing) => ({ work: { taskId, closing }, timings: [] as Timing[] })),
  )
  const stepsByKey = new Map(steps.map((step) => [idOfStep(step.work), step.timings]))

  orders.forEach((closed, order) => {
    const isAsPlanned = plannedIn(closed)
    const timingOf = (done: DoneJob | DoneTask): Timing => ({
      order,
      hours: done.time,
      asPlanned: isAsPlanned(done),
    })
    for (const { jobs, tasks = [] } of closed.work) {
      for (const job of jobs.filter(({ time }) => time > 0))
        loggedFor
          .get(job.componentId)
          ?.push({ ...timingOf(job), job, failed: closed.failed.has(job.componentId) })
      for (const step of tasks.filter(({ time }) => time > 0))
        stepsByKey.get(idOfStep(step))?.push(timingOf(step))
    }
  })

  const jobs = [...owners].flatMap(([ownerId, { actions, logged }]) =>
    timingsByAction(actions, logged).map((timings, action) => ({ work: { ownerId, action }, timings })),
  )
  return [...jobs, ...steps].filter(({ timings }) => timings.length > 0)
}
