// How far a break has got, and what is left of its limits.
import type { SystemDetail } from '../api/systems'
import { allWorkIn } from '../history/done-work'
import type { Crew } from '../model/equipment'
import { own } from '../model/fields'
import type { Limits } from '../model/goal'
import type { Work } from '../model/log'
import { crewsNamedIn } from '../model/tasks'
import { TIE } from '../model/tolerance'
import { hoursTakenBy } from './hours-taken'

/** What planning needs to know of a system. */
export type SystemAtBreak = Pick<SystemDetail, 'setup' | 'break' | 'condition' | 'stock'> &
  Partial<Pick<SystemDetail, 'workThisBreak' | 'tasksLeftOpen' | 'order' | 'recurring' | 'machines'>>

/** Every crew that the set-up names, with its people for this break. */
export function crewsAtBreak({ setup, break: settings }: SystemAtBreak): Map<string, Crew> {
  const crews = new Map<string, Crew>()
  for (const crew of crewsNamedIn(setup)) {
    crews.set(crew, { people: 1, ...own(setup.crews, crew), ...own(settings.crews, crew) })
  }
  return crews
}

const GOOD_DIGITS = 14

/** Clears the dust that sums of decimals leave: 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(GOOD_DIGITS))

/** A limit that admits this amount and could have been typed: up to the next hundredth, or to three digits. */
export function typableLimit(amount: number): number {
  const scale = amount > 0 ? Math.max(100, 10 ** (2 - Math.floor(Math.log10(amount)))) : 1
  return Math.ceil(amount * scale * (1 - TIE / 2)) / scale
}

export const spentOn = (work: readonly Work[]): number =>
  tidy(work.flatMap(allWorkIn).reduce((sum, { cost }) => sum + cost, 0))

/** What a component's job still needed when it was said to be under way, if it was. */
export const hoursToGoOf = (system: SystemAtBreak, componentId: string): number | undefined =>
  system.break.pins.find((pin) => pin.componentId === componentId)?.hoursToGo

function less(limit: number | undefined, used: number): number | undefined {
  if (limit === undefined || used === 0) return limit
  if (used >= limit) return 0
  // A difference has only as many good decimals as the larger figure.
  const decimals = GOOD_DIGITS - Math.ceil(Math.log10(limit))
  return Number((limit - used).toFixed(Math.min(Math.max(decimals, 0), 100)))
}

/** The limits on the work that is still to be planned. */
export function limitsLeft(system: SystemAtBreak): Limits {
  const { limits, hoursLeft } = system.break
  const work = system.workThisBreak ?? []
  if (work.length === 0) return limits
  const { hours, workBefore } = hoursLeft ?? { hours: limits.time, workBefore: [] as number[] }
  const since = work.filter(({ id }) => !workBefore.includes(id))
  const taken = hoursTakenBy(
    since,
    system.setup,
    crewsAtBreak(system),
    (job) => hoursToGoOf(system, job.componentId) ?? job.time,
  )
  return { ...limits, cost: less(limits.cost, spentOn(work)), time: less(hours, taken) }
}
