// The chance that a plan ends within the hours, by simulation. Durations are independent and gamma-distributed, everyone
// keeps their order of work, and each activity starts once its people and what it needs are ready.
import type { Plan, Threat } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { actionsIn } from '@shared/model/tasks'
import { upTo } from '@shared/model/tolerance'
import { actionOf } from '@shared/planning/jobs'
import { refOf, type PlacedActivity, type PlannedWork } from '@shared/schedule/activities'
import { orderOfWork } from '@shared/schedule/order-of-work'
import { randomGamma, randomLcg } from 'd3-random'

/** The standard error is at most 0.0025, a quarter of what is promised. A prime, so that any stride meets every draw. */
const RUNS = 40_009
/** A large plan stops sooner if its chance is so near 0 or 1 that the error is as small. */
const EARLY = { work: 5_000_000, runs: 2_000, error: 0.0025 }
const MOST_THREATS = 3
/** Those are chosen from so many suspects. */
const MOST_SUSPECTS = 6
/** An activity is no threat unless it takes this much off the chance. */
const LEAST_THREAT = 0.005
const MOST_POOLS = 64

const pools = new Map<number, Float32Array>()

/** Durations with a mean of 1. Drawing is slow, so all activities of one spread read these, each in an order of its own. */
function poolFor(spread: number): Float32Array {
  const known = pools.get(spread)
  if (known) return known
  const draw = randomGamma.source(randomLcg(1))(spread ** -2, spread ** 2)
  const pool = new Float32Array(RUNS)
  let sum = 0
  for (let run = 0; run < RUNS; run++) sum += pool[run] = draw()
  // A mean that is a little off would add up along a chain.
  for (let run = 0; run < RUNS; run++) pool[run] *= RUNS / sum
  if (pools.size === MOST_POOLS) pools.clear()
  pools.set(spread, pool)
  return pool
}

/** Less is lost in the rounding of the draws. */
const LEAST_SPREAD = 1e-4

class Simulation {
  readonly activities: PlacedActivity[]
  private readonly waitsFor: number[][]
  private readonly draws: ({ pool: Float32Array; first: number; stride: number } | undefined)[]
  private readonly lengths: Float64Array
  private readonly ends: Float64Array

  constructor(plan: PlannedWork, spreadOf: (activity: PlacedActivity) => number) {
    ;({ activities: this.activities, waitsFor: this.waitsFor } = orderOfWork(plan))
    const random = randomLcg(2)
    const below = (most: number): number => Math.floor(random() * most)
    const taken = new Set([0])
    this.draws = this.activities.map((activity) => {
      const spread = activity.time > 0 ? spreadOf(activity) : 0
      if (spread === 0) return undefined
      let stride = below(RUNS)
      while (taken.has(stride) && taken.size < RUNS / 2) stride = below(RUNS)
      taken.add(stride)
      return { pool: poolFor(Math.max(spread, LEAST_SPREAD)), first: below(RUNS), stride: stride || 1 }
    })
    this.lengths = Float64Array.from(this.activities, ({ time }) => time)
    this.ends = new Float64Array(this.activities.length)
  }

  /** When one run ends. The activity `punctual` takes no longer than planned in it. */
  endOf(run: number, punctual = -1): number {
    const { activities, waitsFor, draws, lengths, ends } = this
    let last = 0
    for (let i = 0; i < ends.length; i++) {
      const [draw, earlier] = [draws[i], waitsFor[i]]
      if (draw) {
        const share = draw.pool[(draw.first + run * draw.stride) % RUNS]
        lengths[i] = activities[i].time * (i === punctual ? Math.min(1, share) : share)
      }
      let start = 0
      for (let k = 0; k < earlier.length; k++) if (ends[earlier[k]] > start) start = ends[earlier[k]]
      ends[i] = start + lengths[i]
      if (ends[i] > last) last = ends[i]
    }
    return last
  }

  /** Counts, in the last run's chain to its `end`, each activity that alone overran by more than the plan did. */
  blame(end: number, hours: number, counts: Int32Array): void {
    const { activities, waitsFor, lengths, ends } = this
    for (let at = ends.indexOf(end); at >= 0;) {
      if (lengths[at] - activities[at].time >= end - hours) counts[at]++
      at = waitsFor[at].reduce(
        (latest, other) => (latest < 0 || ends[other] > ends[latest] ? other : latest),
        -1,
      )
    }
  }
}

export const hasSpread = ({ timeSpread, tasks = [], subsystems }: Scenario): boolean =>
  !!timeSpread ||
  tasks.some((task) => task.timeSpread) ||
  subsystems.some((subsystem) => actionsIn(subsystem).some((action) => action.timeSpread))

/** Nothing, unless the scenario has a time limit and some spread. */
export function timeliness(scenario: Scenario, plan: PlannedWork): Pick<Plan, 'onTime' | 'threats'> {
  const { limits, subsystems, tasks = [], timeSpread = 0 } = scenario
  if (limits.time === undefined || !hasSpread(scenario)) return {}
  const hours = upTo(limits.time)
  const byName = new Map(tasks.map((task) => [task.name, task]))
  const simulation = new Simulation(
    plan,
    ({ task, job, subsystem = 0 }) =>
      (task ? byName.get(task.name) : job && actionOf(subsystems[subsystem], job))?.timeSpread ?? timeSpread,
  )
  const { activities } = simulation
  const blamed = new Int32Array(activities.length)
  const late: number[] = []
  let runs = 0
  const isSettled = (): boolean =>
    runs >= EARLY.runs &&
    runs * activities.length >= EARLY.work &&
    (late.length + 2) * (runs - late.length + 2) <= EARLY.error ** 2 * runs ** 3
  for (; runs < RUNS && !isSettled(); runs++) {
    const end = simulation.endOf(runs)
    if (end <= hours) continue
    late.push(runs)
    simulation.blame(end, hours, blamed)
  }
  const onTime = 1 - late.length / runs
  const threats = [...activities.keys()]
    .filter((index) => blamed[index] >= LEAST_THREAT * runs)
    .sort((a, b) => blamed[b] - blamed[a])
    .slice(0, MOST_SUSPECTS)
    .map((index): Threat => {
      const stillLate = late.reduce((count, run) => count + Number(simulation.endOf(run, index) > hours), 0)
      return { ...refOf(activities[index]), onTime: 1 - stillLate / runs }
    })
    .filter((threat) => threat.onTime >= onTime + LEAST_THREAT)
    .sort((a, b) => b.onTime - a.onTime)
  return { onTime, threats: threats.slice(0, MOST_THREATS) }
}
