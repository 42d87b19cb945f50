// The chance that a plan ends within the hours, by simulation. Durations are independent and gamma-distributed, everyone
// keeps their order of work, and each activity starts once its people and what it needs are ready.
import { machineOf } from '@shared/model/fleet'
import type { Plan, Threat } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { hasSpread } from '@shared/model/tasks'
import { upTo } from '@shared/model/tolerance'
import { actionOf } from '@shared/planning/jobs'
import { refOf, type PlacedActivity, type PlannedWork } from '@shared/schedule/activities'
import { orderOfWork } from '@shared/schedule/order-of-work'
import { randomLcg } from 'd3-random'
import { DRAWS, poolFor } from './gamma-draws'

/** A quarter of the ±0.01 that is promised. A chance near 0 or 1 gets there in fewer runs. */
const STANDARD_ERROR = 0.0025
const LEAST_RUNS = 4_000
const BATCH = 250
/** The `most` that are named, of so many `suspects`; the `least` that one takes off the chance; and when counting ends. */
const THREATS = { most: 3, suspects: 5, least: 0.005, runs: 10_000, lateRuns: 2_000 }

/** An activity's draw in a run is that of the run before, and so many places further on in its pool. */
interface Draws {
  pool: Float32Array
  first: number
  stride: number
}

/** Simulates a batch of runs at a time, activity by activity, which is several times as quick as run by run. */
class Simulation {
  readonly activities: PlacedActivity[]
  private readonly waitsFor: number[][]
  private readonly draws: (Draws | undefined)[]
  /** By activity, and then by run of the batch. */
  private readonly lengths: Float64Array[]
  private readonly ends: Float64Array[]
  /** The activities that nothing waits for. */
  private readonly last: number[]

  constructor(plan: PlannedWork, spreadOf: (activity: PlacedActivity) => number) {
    const { activities, waitsFor } = orderOfWork(plan)
    const random = randomLcg(2)
    const anyDraw = (): number => 1 + Math.floor(random() * (DRAWS - 1))
    const strides = new Set<number>()
    this.activities = activities
    this.waitsFor = waitsFor
    this.draws = activities.map((activity) => {
      const spread = activity.time > 0 ? spreadOf(activity) : 0
      if (spread === 0) return undefined
      let stride = anyDraw()
      while (strides.has(stride) && strides.size < DRAWS / 2) stride = anyDraw()
      strides.add(stride)
      return { pool: poolFor(spread), first: anyDraw(), stride }
    })
    this.lengths = activities.map(({ time }) => new Float64Array(BATCH).fill(time))
    this.ends = activities.map(() => new Float64Array(BATCH))
    const awaited = new Set(waitsFor.flat())
    this.last = [...activities.keys()].filter((index) => !awaited.has(index))
  }

  /** When each run of a batch ends. The activity `punctual` takes no longer than planned in them. */
  endsFrom(firstRun: number, punctual = -1): Float64Array {
    this.activities.forEach(({ time }, index) => {
      const [draws, lengths, ends] = [this.draws[index], this.lengths[index], this.ends[index]]
      if (draws) {
        const { pool, first, stride } = draws
        for (let run = 0, at = ((first + firstRun * stride) % DRAWS) | 0; run < BATCH; run++) {
          lengths[run] = time * pool[at]
          at += stride
          if (at >= DRAWS) at -= DRAWS
        }
      }
      if (index === punctual)
        for (let run = 0; run < BATCH; run++) lengths[run] = Math.min(time, lengths[run])
      this.latestOf(this.waitsFor[index], ends)
      for (let run = 0; run < BATCH; run++) ends[run] += lengths[run]
    })
    return this.latestOf(this.last, new Float64Array(BATCH))
  }

  /** Counts, in the chain that set the end of a run of the last batch, each activity that alone overran by `tooLate`. */
  blame(run: number, tooLate: number, counts: Int32Array): void {
    const { activities, waitsFor, lengths, ends } = this
    for (let rivals = this.last; rivals.length > 0;) {
      let at = rivals[0]
      for (const other of rivals) if (ends[other][run] > ends[at][run]) at = other
      if (lengths[at][run] - activities[at].time >= tooLate) counts[at]++
      rivals = waitsFor[at]
    }
  }

  private latestOf(activities: readonly number[], into: Float64Array): Float64Array {
    if (activities.length === 0) return into.fill(0)
    into.set(this.ends[activities[0]])
    for (let i = 1; i < activities.length; i++) {
      const ends = this.ends[activities[i]]
      for (let run = 0; run < BATCH; run++) into[run] = Math.max(into[run], ends[run])
    }
    return into
  }
}

function countPast(ends: Float64Array, hours: number): number {
  let late = 0
  for (let run = 0; run < BATCH; run++) late += Number(ends[run] > hours)
  return late
}

/** Each suspect's share of the late runs is counted in the first runs, which are simulated again with it on time. */
function threatsIn(simulation: Simulation, hours: number, onTime: number): Threat[] {
  const { activities } = simulation
  const blamed = new Int32Array(activities.length)
  let [runs, late] = [0, 0]
  for (; runs + BATCH <= THREATS.runs && late < THREATS.lateRuns; runs += BATCH)
    simulation.endsFrom(runs).forEach((end, run) => {
      if (end <= hours) return
      late++
      simulation.blame(run, end - hours, blamed)
    })
  const withShareSaved = (saved: number): number => onTime + ((1 - onTime) * saved) / late
  return [...activities.keys()]
    .filter((index) => withShareSaved(blamed[index]) >= onTime + THREATS.least)
    .sort((a, b) => blamed[b] - blamed[a])
    .slice(0, THREATS.suspects)
    .map((index): Threat => {
      let saved = late
      for (let run = 0; run < runs; run += BATCH) saved -= countPast(simulation.endsFrom(run, index), hours)
      return { ...refOf(activities[index]), onTime: Math.min(1, withShareSaved(saved)) }
    })
    .filter((threat) => threat.onTime >= onTime + THREATS.least)
    .sort((a, b) => b.onTime - a.onTime)
    .slice(0, THREATS.most)
}

/** Nothing, unless the scenario has a time limit and some spread. */
export function timeliness(scenario: Scenario, plan: PlannedWork): Pick<Plan, 'onTime' | 'threats'> {
  const { limits, subsystems, tasks = [], timeSpread = 0, fleet } = scenario
  if (limits.time === undefined || !hasSpread(scenario)) return {}
  const hours = upTo(limits.time)
  const ownerOf = machineOf(fleet)
  const indexes = new Map(tasks.map(({ name }, index) => [name, index]))
  const simulation = new Simulation(plan, ({ task, job, subsystem = 0 }) => {
    const index = task && indexes.get(task.name)
    const work = index === undefined ? job && actionOf(subsystems[subsystem], job) : tasks[index]
    const machine = index === undefined ? ownerOf.subsystem(subsystem) : ownerOf.task(index)
    return work?.timeSpread ?? fleet?.machines[machine].timeSpread ?? timeSpread
  })
  let [runs, late] = [0, 0]
  const isSettled = (): boolean =>
    runs >= LEAST_RUNS && (late + 2) * (runs - late + 2) <= STANDARD_ERROR ** 2 * runs ** 3
  for (; runs + BATCH <= DRAWS && !isSettled(); runs += BATCH)
    late += countPast(simulation.endsFrom(runs), hours)
  const onTime = 1 - late / runs
  return { onTime, threats: onTime + THREATS.least > 1 ? [] : threatsIn(simulation, hours, onTime) }
}
