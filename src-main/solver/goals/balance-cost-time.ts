// Compromises between cost and time (Ali, Raghav and Bari 2011; Ali and Hasan).
import type { Axis, Goal } from '@shared/model/goal'
import type { Aim, Working } from '@shared/model/plan'
import { measureOfAll, total } from '../engine/problem'
import { below, gapBetween, upTo } from '../tolerance'
import { figuresOf, holding, isBetter, type Bounds, type Candidate } from './candidate'
import { timeIsASum } from './least'
import { TIE_ORDER, type Search } from './search'
import type { Solution } from './solution'

type CostTimeGoal = Extract<Goal, { kind: 'balance-cost-time' }>
type PerAxis<Value> = Record<Axis, Value>

const AXES: Axis[] = ['cost', 'time']

/** The cheapest plan (the quickest such) and the quickest plan (the cheapest such). */
type Payoff = PerAxis<Candidate>

function workingOf(
  payoff: Payoff,
  plan: Candidate,
  more: (axis: Axis) => Partial<Aim>,
  order = AXES,
): Working {
  return {
    aims: order.map((axis) => ({ of: axis, achieved: plan[axis], ideal: payoff[axis][axis], ...more(axis) })),
    payoff: AXES.map((best) => ({ best, ...figuresOf(payoff[best]) })),
  }
}

/**
 * The plans with the least weighted sum when time is the busiest person's load. The least cost only falls as more hours
 * are allowed, which bounds the sum over a whole stretch of hours; stretches that could still win are split.
 */
async function leastSumByHours(
  search: Search,
  bounds: Bounds,
  payoff: Payoff,
  weights: PerAxis<number>,
): Promise<Candidate[]> {
  const sum = ({ cost, time }: PerAxis<number>): number => weights.cost * cost + weights.time * time
  const seen = [payoff.cost, payoff.time]
  let best = Math.min(...seen.map(sum))
  const stretches = [{ time: payoff.time.time, upTo: below(payoff.cost.time), cost: payoff.cost.cost }]
  for (let stretch = stretches.pop(); stretch; stretch = stretches.sort((a, b) => sum(b) - sum(a)).pop()) {
    const hoursThatCouldWin = (cost: number): number => (upTo(best) - weights.cost * cost) / weights.time
    const hours = Math.min(stretch.upTo, hoursThatCouldWin(stretch.cost))
    if (hours < stretch.time) continue
    if (search.givesUp(gapBetween(best, sum(stretch)))) break
    const budget = (upTo(best) - weights.time * stretch.time) / weights.cost
    const plan = await search.inOrder(['cost'], holding(holding(bounds, 'time', hours), 'cost', budget))
    if (!plan) continue
    seen.push(plan)
    best = Math.min(best, sum(plan))
    const top = Math.min(below(plan.time), hoursThatCouldWin(plan.cost))
    const middle = (stretch.time + top) / 2
    if (top >= stretch.time)
      stretches.push(
        { time: stretch.time, upTo: middle, cost: plan.cost },
        { time: middle, upTo: top, cost: plan.cost },
      )
  }
  return seen.filter((plan) => sum(plan) <= upTo(best))
}

async function leastSum(
  search: Search,
  bounds: Bounds,
  payoff: Payoff,
  weights: PerAxis<number>,
): Promise<Candidate> {
  const { table } = search
  const counted = AXES.filter((axis) => weights[axis] > 0)
  if (counted.length < 2) {
    const plan = payoff[counted[0] ?? 'cost']
    return search.settleTies(
      counted.reduce((held, axis) => holding(held, axis, upTo(plan[axis])), bounds),
      plan,
    )
  }
  if (timeIsASum(table)) {
    const column = table.cost.map((cost, option) => weights.cost * cost + weights.time * table.time[option])
    const {
      found = payoff.cost,
      unique,
      within,
    } = await search.leastOf({ column, bounds, known: payoff.cost, ties: true })
    const most = upTo(total(column, found.picks))
    const also = [{ measure: measureOfAll(found.picks.length, column), most }]
    return unique ? found : search.settleTies({ ...bounds, domain: within(most), also }, found)
  }
  const settled: Candidate[] = []
  for (const plan of await leastSumByHours(search, bounds, payoff, weights))
    settled.push(await mostReliableLike(search, bounds, plan))
  return settled.reduce((a, b) => (isBetter(b, a, TIE_ORDER) ? b : a))
}

const mostReliableLike = (search: Search, bounds: Bounds, plan: Candidate): Promise<Candidate> =>
  search.settleTies(holding(holding(bounds, 'cost', upTo(plan.cost)), 'time', upTo(plan.time)), plan)

async function leastShortfall(
  search: Search,
  bounds: Bounds,
  payoff: Payoff,
  weights: PerAxis<number>,
): Promise<Solution> {
  const candidate = await leastSum(search, bounds, payoff, weights)
  const shortfall = (axis: Axis): number => {
    const ideal = payoff[axis][axis]
    return candidate[axis] > upTo(ideal) ? weights[axis] * (candidate[axis] - ideal) : 0
  }
  const working = workingOf(payoff, candidate, (axis) => ({ shortfall: shortfall(axis) }))
  return { candidate, shortfall: shortfall('cost') + shortfall('time'), working }
}

async function highestSatisfaction(
  search: Search,
  bounds: Bounds,
  payoff: Payoff,
  given: CostTimeGoal['ranges'],
): Promise<Solution | undefined> {
  const ranges = {
    cost: given?.cost ?? [payoff.cost.cost, payoff.time.cost],
    time: given?.time ?? [payoff.time.time, payoff.cost.time],
  }
  const isPoint = (axis: Axis): boolean => ranges[axis][1] <= upTo(ranges[axis][0])
  const membership = (plan: Candidate, axis: Axis): number => {
    const [ideal, worst] = ranges[axis]
    if (isPoint(axis) || plan[axis] <= upTo(ideal)) return 1
    return plan[axis] > below(worst) ? 0 : (worst - plan[axis]) / (worst - ideal)
  }
  const satisfactionOf = (plan: Candidate): number =>
    Math.min(membership(plan, 'cost'), membership(plan, 'time'))
  /** `edge` takes in a level's own figures, or shuts them out. */
  const reaching = (level: number, edge: (figure: number) => number): Bounds =>
    AXES.reduce((held, axis) => {
      const [ideal, worst] = ranges[axis]
      return holding(held, axis, isPoint(axis) ? upTo(worst) : edge(worst - level * (worst - ideal)))
    }, bounds)

  let best = await search.any(reaching(0, upTo))
  if (!best) return undefined
  for (let outOfReach = 1, tryJustAbove = false; satisfactionOf(best) < outOfReach;) {
    const reached = satisfactionOf(best)
    if (search.givesUp(gapBetween(outOfReach, reached))) break
    search.show(best.picks, gapBetween(outOfReach, reached), best)
    const level = (reached + outOfReach) / 2
    const plan: Candidate | undefined = await search.any(
      tryJustAbove ? reaching(reached, below) : reaching(level, upTo),
    )
    const improved: boolean = plan !== undefined && satisfactionOf(plan) > reached
    if (plan && improved) best = plan
    else outOfReach = tryJustAbove ? reached : level
    tryJustAbove = !improved
  }

  const candidate = await search.settleTies(reaching(satisfactionOf(best), upTo), best)
  const working = workingOf(payoff, candidate, (axis) => ({
    ideal: ranges[axis][0],
    worst: ranges[axis][1],
    membership: membership(candidate, axis),
  }))
  return { candidate, satisfaction: satisfactionOf(candidate), working }
}

/** Both figures belong to the goal here, so both are proved. */
async function leastOfBoth(
  search: Search,
  bounds: Bounds,
  first: Axis,
  second: Axis,
): Promise<Candidate | undefined> {
  const plan = await search.inOrder([first], bounds)
  return plan && search.inOrder([second], holding(bounds, first, upTo(plan[first])), plan)
}

export async function balanceCostTime(
  search: Search,
  bounds: Bounds,
  goal: CostTimeGoal,
): Promise<Solution | undefined> {
  const cost = await leastOfBoth(search, bounds, 'cost', 'time')
  if (!cost) return undefined
  const payoff = { cost, time: (await leastOfBoth(search, bounds, 'time', 'cost')) ?? cost }
  if (goal.method === 'goal')
    return leastShortfall(search, bounds, payoff, goal.weights ?? { cost: 1, time: 1 })
  if (goal.method === 'fuzzy') return highestSatisfaction(search, bounds, payoff, goal.ranges)
  const order = goal.order?.[0] === 'cost' ? AXES : AXES.toReversed()
  const candidate = await mostReliableLike(search, bounds, payoff[order[0]])
  return { candidate, working: workingOf(payoff, candidate, () => ({}), order) }
}
