// Hours and a spread for each action and task, from how long it took. They are only ever offered.
import { MAX } from '../model/limits'
import type { Setup } from '../model/system'
import { timedWorkIn, type ClosedOrder, type TimedWork, type WorkRef } from './actual-hours'

export interface SuggestedHours {
  work: WorkRef
  /** The mean. */
  hours: number
  /** Absent where too little shows it. A task has one for its opening and its closing together. */
  spread?: number
  /** How many times were entered, in how many orders, and the least and the most of them. */
  timed: number
  orders: number
  range: [least: number, most: number]
  /** How often it was closed with the planned hours meanwhile. Those do not count. */
  asPlanned: number
  /** Earlier names of the action that were counted with it. */
  formerNames: string[]
}

/** The jobs of one order share their people and their day, so it takes several orders to show what is usual. */
const LEAST_ORDERS = 3
/** Those of five times. With fewer, a standard deviation is often out by half or more. */
const LEAST_DEGREES_OF_FREEDOM = 4
/** Ways of working change, so only the latest orders count. */
const MOST_ORDERS = 20
/** Spreads are given in steps of 5 %. */
const SPREAD_STEPS = 20

/** Smaller differences are within what a handful of times can tell. */
const WORTH_SAYING = { hours: 0.1, spreadSteps: 2 }

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const meanOf = (values: number[]): number => sum(values) / values.length

/** The pooled coefficient of variation. Times that are all alike were rounded, and are no proof that there is none. */
function spreadOf(samples: number[][]): number | undefined {
  const freedom = sum(samples.map(({ length }) => Math.max(0, length - 1)))
  if (freedom < LEAST_DEGREES_OF_FREEDOM) return undefined
  const squares = samples.flatMap((sample) => {
    const mean = meanOf(sample)
    return sample.map((hours) => (hours / mean - 1) ** 2)
  })
  const spread = Math.round(Math.sqrt(sum(squares) / freedom) * SPREAD_STEPS) / SPREAD_STEPS
  return Math.min(spread, MAX.timeSpread) || undefined
}

function latestOf({ work, timings }: TimedWork): TimedWork {
  const orders = [...new Set(timings.flatMap(({ order, asPlanned }) => (asPlanned ? [] : order)))]
  const first = orders.length > MOST_ORDERS ? orders[orders.length - MOST_ORDERS] : 0
  return { work, timings: timings.filter(({ order }) => order >= first) }
}

const hoursIn = ({ timings }: TimedWork): number[] =>
  timings.flatMap(({ hours, asPlanned }) => (asPlanned ? [] : hours))

/** For all work with enough times, whether or not the set-up agrees with them. The orders are oldest first. */
export function suggestedHours(setup: Setup, closed: readonly ClosedOrder[]): SuggestedHours[] {
  const all = timedWorkIn(setup, closed).map(latestOf)
  const stepsOf = (taskId: string): TimedWork[] =>
    all.filter(({ work }) => 'taskId' in work && work.taskId === taskId)
  return all.flatMap((each): SuggestedHours | [] => {
    const { work, timings } = each
    const entered = timings.filter(({ asPlanned }) => !asPlanned)
    const orders = new Set(entered.map(({ order }) => order)).size
    if (orders < LEAST_ORDERS) return []
    const sample = hoursIn(each).sort((one, other) => one - other)
    const mean = meanOf(sample)
    const spread = spreadOf('taskId' in work ? stepsOf(work.taskId).map(hoursIn) : [sample])
    return {
      work,
      hours: Number(mean < 1 ? mean.toPrecision(2) : mean.toFixed(1)),
      ...(spread !== undefined && { spread }),
      timed: sample.length,
      orders,
      range: [sample[0], sample[sample.length - 1]],
      asPlanned: timings.length - entered.length,
      formerNames: [...new Set(entered.flatMap(({ formerName }) => formerName ?? []))],
    }
  })
}

export const isWorthSaying = (
  { hours, spread }: SuggestedHours,
  inUse: { hours: number; spread: number },
): boolean =>
  Math.abs(hours - inUse.hours) > WORTH_SAYING.hours * inUse.hours ||
  (spread !== undefined &&
    Math.round(Math.abs(spread - inUse.spread) * SPREAD_STEPS) >= WORTH_SAYING.spreadSteps)
