// The least of one column over all plans whose jobs can be shared out. Dividing a crew's hours by its people is only a
// bound. So: solve with that bound; if the jobs do not pack, add cuts; if they still do not, solve the exact model.
import { mustEnd, type Control } from '../control'
import { cutAgainst } from '../crews/cuts'
import { SharingModel } from '../crews/exact-model'
import { Best, type Wish } from '../engine/best'
import { roundDown, TICKS } from '../engine/grid'
import { solveWithHighs } from '../engine/highs'
import { domainUpTo, minimise, type Outcome } from '../engine/minimise'
import {
  measureOver,
  restrict,
  total,
  type Domain,
  type Limit,
  type Picks,
  type Problem,
} from '../engine/problem'
import type { CrewWork, OptionTable } from '../options/table'
import { longestOf } from '../options/tasks'
import { gapBetween } from '../tolerance'
import { candidateOf, withRosters, type Bounds, type Candidate } from './candidate'

export interface Query extends Pick<Wish, 'any' | 'ties' | 'noise'> {
  column: Float64Array
  bounds: Bounds
  /** A plan within the bounds. */
  known?: Candidate
  /** Give up on proving a large sharing problem once its gap is small. */
  impatient?: boolean
  watch?(picks: Picks, bound: number): void
}

export interface Answer extends Omit<Outcome, 'picks'> {
  found: Candidate | undefined
}

const MOST_CUT_ROUNDS = 10
const MOST_MARGINS = 8

/** When an impatient search settles: after this long, at this gap, with at least this many tasks to share. */
const SETTLE = { milliseconds: 500, gap: 0.01, tasks: 40 }

const capacityOf = (crew: CrewWork, hours: number): number =>
  crew.people > 1 ? roundDown(hours, crew.step) : hours

/** With one person in all, a plan's time is a plain sum, which the engine can minimise directly. */
export const timeIsASum = ({ crews }: OptionTable): boolean => crews.length === 1 && crews[0].people === 1

function relaxedProblem(table: OptionTable, { column, bounds }: Query): Problem & { ceiling: number } {
  const limits = [...table.parts, ...bounds.also]
  let ceiling = Infinity
  const add = (limit: Limit, isObjective: boolean): void => {
    if (isObjective) ceiling = limit.most
    else if (limit.most < Infinity) limits.push(limit)
  }
  add({ measure: table.everyCost, most: bounds.cost }, column === table.cost)
  add({ measure: table.everyRisk, most: bounds.risk }, column === table.risk)
  for (const crew of table.crews)
    add({ measure: crew.hours, most: crew.people * capacityOf(crew, bounds.time) }, column === table.time)
  const shared = bounds.time < Infinity && table.crews.some(({ people }) => people > 1)
  const domain = shared
    ? restrict(bounds.domain, (option) => longestOf(table.options[option].tasks) <= bounds.time)
    : bounds.domain
  return { domain, objective: column, limits, ceiling }
}

function cutsAgainst(
  table: OptionTable,
  misfit: Candidate,
  hours: number,
  { start, options }: Domain,
): Limit[] {
  return table.crews.flatMap((crew, index) => {
    const { tasks, longest } = misfit.rosters[index]
    const cut = longest > hours ? cutAgainst(tasks, crew.people, capacityOf(crew, hours)) : undefined
    if (!cut) return []
    const weights = new Float64Array(table.options.length)
    for (const group of crew.hours.groups) {
      for (const option of options.subarray(start[group], start[group + 1])) {
        for (const [length, count] of table.options[option].tasks)
          weights[option] += count * cut.weigh(length)
      }
    }
    return {
      measure: measureOver(crew.hours.groups, weights),
      most: crew.people * cut.perPerson * (1 + 1e-12),
    }
  })
}

/** Takes ever more hours off the crews that are overloaded, until the jobs pack. Good, but not proved. */
async function withMargins(
  table: OptionTable,
  problem: Problem,
  wish: Wish,
  misfit: Candidate,
  hours: number,
  control: Control,
): Promise<Candidate | undefined> {
  const margins = new Map<CrewWork, Limit>()
  for (let round = 0; round < MOST_MARGINS; round++) {
    table.crews.forEach((crew, index) => {
      const { tasks, longest } = misfit.rosters[index]
      if (longest <= hours) return
      const margin = Math.max(crew.step / TICKS / 2, (longest - hours) * 2 ** round)
      margins.set(crew, { measure: crew.hours, most: tasks.reduce((sum, task) => sum + task, 0) - margin })
    })
    const limits = [
      ...problem.limits.filter(({ measure }) => ![...margins.keys()].some((crew) => crew.hours === measure)),
      ...margins.values(),
    ]
    const { picks } = await minimise({ ...problem, limits }, wish, control)
    if (!picks) return undefined
    misfit = candidateOf(table, picks, hours)
    if (misfit.time <= hours) return misfit
  }
  return undefined
}

export async function least(table: OptionTable, query: Query, control: Control): Promise<Answer> {
  const began = performance.now()
  const { column, known, bounds, any, ties, noise, watch } = query
  const { ceiling, ...problem } = relaxedProblem(table, query)
  const wish: Wish = { any, noise, ceiling }

  let outcome: Outcome
  let candidate: Candidate | undefined
  for (let round = 0; ; round++) {
    outcome = await minimise(problem, { ...wish, ties, watch, known: known?.picks }, control)
    const { picks, ...rest } = outcome
    candidate = picks && (picks === known?.picks ? known : candidateOf(table, picks, bounds.time))
    if (!candidate || candidate.time <= bounds.time) return { ...rest, found: candidate }
    const cuts =
      round < MOST_CUT_ROUNDS && !mustEnd(control)
        ? cutsAgainst(table, candidate, bounds.time, problem.domain)
        : []
    if (cuts.length === 0) break
    problem.limits.push(...cuts)
  }

  let bound = any ? 0 : outcome.bound
  const best = new Best(column, {
    ...wish,
    known: known?.picks,
    watch: (picks, proved) => watch?.(picks, (bound = Math.max(bound, proved))),
  })
  const model = new SharingModel(table, bounds.time)
  const eased = await withMargins(table, problem, wish, candidate, bounds.time, control)
  for (const plan of [known, eased]) {
    if (!plan) continue
    model.rosters.set(plan.picks, plan.rosters)
    best.offer(plan.picks)
  }
  if (best.picks) watch?.(best.picks, bound)

  const large = candidate.rosters.reduce((count, { tasks }) => count + tasks.length, 0) >= SETTLE.tasks
  const closeEnough =
    query.impatient === true &&
    large &&
    best.picks !== undefined &&
    gapBetween(best.value, bound) < SETTLE.gap
  const exact = closeEnough
    ? { ...control, deadline: Math.min(control.deadline, began + SETTLE.milliseconds) }
    : control
  const domain = best.picks && !any ? domainUpTo(problem, best.asGood(), control) : problem.domain
  if (bound <= best.better() && !mustEnd(exact))
    bound = Math.max(await solveWithHighs({ ...problem, domain }, best, exact, model), bound)

  const rosters = best.picks && model.rosters.get(best.picks)
  const found = best.picks && rosters && withRosters(table, best.picks, rosters)
  const proved = bound === Infinity || bound > best.better()
  return {
    found,
    proved,
    bound: proved && found ? total(column, found.picks) : bound,
    unique: false,
    within: () => domain,
  }
}
