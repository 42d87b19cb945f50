// The ways to treat each of a block's smallest parts: a component, a whole subsystem, or a subsystem's overhead.
import { appliesTo, overheadFor } from '@shared/model/equipment'
import type { FittedComponent, Subsystem } from '@shared/model/scenario'
import type { Unit } from '@shared/reliability/life'
import { unitAfter } from '@shared/reliability/score'
import { NO_WORK, withDuration, type Durations } from '../../scheduling/durations'
import { allows } from '../options/batches'
import { takingsOf, type Takings } from '../parts'
import type { ChosenJob, Group, Quota } from '../programme'
import type { OrderOf } from '../tasks/ordering'

/** Options that were merged share their parts. */
export type JobTree = ChosenJob | JobTree[] | undefined

export interface Choice {
  cost: number
  hours: number
  durations: Durations
  takes: Takings
  jobs: JobTree
  /** What a component is left as. */
  unit?: Unit
  /** Of a whole subsystem. */
  hazard?: number
}

export interface Choices {
  crew: string
  choices: Choice[]
}

export interface PlacedComponent extends FittedComponent {
  subsystem: number
  index: number
}

export function jobsIn(tree: JobTree): ChosenJob[] {
  const jobs: ChosenJob[] = []
  for (const pending = [tree]; pending.length > 0;) {
    const next = pending.pop()
    if (Array.isArray(next)) pending.push(...next)
    else if (next) jobs.push(next)
  }
  return jobs
}

/**
 * Overhead and `minJobs` go by the number of a subsystem's jobs, wherever its components stand. So the overhead chooses
 * a number d of the n components, and two quotas hold them to it: at most d have a job, and at most n − d have none.
 */
export interface JobCount {
  jobs?: Quota
  idle?: Quota
}

export function jobCountOf({ name, overhead, minJobs }: Subsystem, index: number, size: number): JobCount {
  const grows =
    !!overhead && (overhead.cost * overhead.costGrowth !== 0 || overhead.time * overhead.timeGrowth !== 0)
  const quota = (of: string): Quota => ({ name: `${of} of subsystem ${index + 1}, ${name}`, most: size })
  return {
    jobs: grows ? quota('jobs') : undefined,
    idle: grows || minJobs > 0 ? quota('idle components') : undefined,
  }
}

const NOTHING: Choice['takes'] = []

const counted = ({ jobs, idle }: JobCount, withJob: number, without: number): Choice['takes'] =>
  idle ? [[idle, without], ...(jobs ? [[jobs, withJob] as const] : [])] : NOTHING

export function componentChoices(
  component: PlacedComponent,
  { crew, pins: allPins }: Subsystem,
  count: JobCount,
  scarce: ReadonlyMap<string, number>,
  orderOf: OrderOf | undefined,
): Choices {
  const pins = allPins?.filter((pin) => pin.component === component.tag) ?? []
  const choices: Choice[] = []
  if (!pins.some(({ rule }) => rule === 'do'))
    choices.push({
      cost: 0,
      hours: 0,
      durations: NO_WORK,
      takes: counted(count, 0, 1),
      jobs: undefined,
      unit: unitAfter(component),
    })
  for (const action of component.actions) {
    if (!appliesTo(action, component.failed) || !pins.every((pin) => allows(pin, action))) continue
    const ordered = orderOf?.(action)
    if (ordered?.most === 0) continue
    const time = ordered ? 0 : action.time
    choices.push({
      cost: action.cost,
      hours: time,
      durations: withDuration(NO_WORK, time),
      takes: [...counted(count, 1, 0), ...takingsOf(action, scarce, ordered)],
      jobs: { subsystem: component.subsystem, component: component.index, action },
      unit: unitAfter(component, action),
    })
  }
  return { crew, choices }
}

export function overheadChoices(
  { crew, overhead, minJobs }: Subsystem,
  count: JobCount,
  size: number,
): Choices {
  const choices: Choice[] = []
  for (let jobs = minJobs; jobs <= (count.jobs ? size : minJobs); jobs++) {
    const { cost, time } = overheadFor(overhead, jobs)
    const takes = counted(count, size - jobs, jobs)
    choices.push({
      cost,
      hours: time,
      durations: withDuration(NO_WORK, time),
      takes,
      jobs: undefined,
      hazard: 0,
    })
  }
  return { crew, choices }
}

/** The options of a subsystem that was listed by itself. */
export const subsystemChoices = (group: Group): Choices => ({
  crew: group.crews[0],
  choices: group.options.map(({ cost, hazard }, option) => {
    const { hours, durations } = group.workOf(option, 0)
    const takes = group.parts.map((part, index) => [part, group.partsTaken(option, index)] as const)
    return { cost, hours, durations, takes, jobs: group.jobsOf(option), hazard }
  }),
})
