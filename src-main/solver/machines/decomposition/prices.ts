// Column generation (Dantzig and Wolfe 1960). The plans met so far give prices for the linking rows, and at those
// prices each machine looks alone for a better plan. Any prices give a true bound.
import { CUT_VIOLATION, ROUNDING, SIMPLEX } from '@shared/model/tolerance'
import { Incumbent } from '../../knapsack/incumbent'
import { compactProblemOf, toPicks } from '../../knapsack/lagrangian/compact-problem'
import { relax } from '../../knapsack/lagrangian/relaxation'
import { rowsFor } from '../../knapsack/presolve'
import { optionsOf, sumOfAll, type Domain, type LinearConstraint, type Shares } from '../../knapsack/problem'
import { weightIn, type MachineConstraint, type MachineProblem } from '../machine'
import type { Progress } from '../progress'
import { Choice, samePlan } from './choice'
import { listPlans, type MachinePlan, type Pricing } from './listing'
import type { Mode, Places, Subproblem } from './modes'
import { talliesOf, type Tallies } from './tallies'

/** The beam of a machine's search. Only a floor, or tasks past those of its modes, make it widen. */
const BEAM = { first: 4, growth: 8, most: 256 }
const MOST_ROUNDS = 60
/** Enough for prices that give a fair solution, even after a stop. */
const ROUNDS_BEFORE_STOPPING = 6
/** The master slows with the cube of its rows. Any others go unpriced. */
const MOST_PRICED_ROWS = 40
const MOST_CUT_ROUNDS = 5
/** While a machine goes without a plan in the master, the penalty for that rises a hundredfold, at most this often. */
const MOST_PENALTY_RISES = 3

export interface Prices {
  bound: number
  /** By machine: how its plans are priced, and a bound on the least that any comes to. */
  pricings: Pricing[]
  least: number[]
  /** What rounding may have done to those. */
  slack: number
  /** No solution has a higher objective. */
  worst: number
}

interface Master {
  value: number
  prices: Map<MachineConstraint, number>
  /** Of the whole problem's options. */
  shares: Shares
  /** Some machine goes without a plan. */
  isShort: boolean
}

function worstOf({ total, objective, machines }: MachineProblem, domain: Domain): number {
  let worst = machines.reduce((sum, _, machine) => sum + weightIn(total, machine), 0)
  for (const group of total.groups)
    worst += optionsOf(domain, group).reduce((most, option) => Math.max(most, objective[option]), 0)
  return worst
}

export class ColumnGeneration {
  /** How much of each option the last master took. */
  shares: Shares = []
  private readonly priced = new Set<MachineConstraint>()
  private readonly tallies = new Map<Mode, Tallies>()
  private readonly worst: number
  private penalty: number

  /** It adds cuts to `linking`, and plans to `pool`. */
  constructor(
    private readonly problem: MachineProblem,
    private readonly places: Places,
    private readonly subproblems: readonly Subproblem[],
    private readonly linking: MachineConstraint[],
    private readonly pool: MachinePlan[][],
    private readonly progress: Progress,
  ) {
    this.worst = worstOf(problem, problem.domain)
    this.penalty = 2 * this.worst || 1
  }

  /** The prices with the highest bound. That is infinite if there is no solution. */
  run(): Prices {
    const { progress } = this
    let { prices: best } = this.price(new Map())
    for (let round = 0, rises = 0, cuts = 0; round < MOST_ROUNDS && !progress.rulesOut(best.bound); round++) {
      if (round >= ROUNDS_BEFORE_STOPPING && progress.effort.stopped) break
      const master = this.solveMaster()
      const { prices, isNew } = this.price(master.prices)
      this.shares = master.shares
      if (prices.bound > best.bound) best = prices
      if (isNew && master.value - best.bound > SIMPLEX.optimality * master.value) continue
      if (master.isShort && rises++ < MOST_PENALTY_RISES) this.penalty *= 100
      else if (cuts++ === MOST_CUT_ROUNDS || !this.addCuts()) break
    }
    return best
  }

  private addCuts(): boolean {
    const cuts = this.problem.lazy?.separate(this.shares, this.progress.effort) ?? []
    this.linking.push(...cuts)
    return cuts.length > 0
  }

  /** The linear relaxation of the choice among the pool. A machine may go without a plan at a penalty, so it has a solution. */
  private solveMaster(): Master {
    const { problem, places, pool, linking, priced } = this
    const { effort } = this.progress
    const choice = new Choice(
      problem,
      places,
      pool.map((plans) => [...plans, plans[0]]),
      effort,
    )
    const { domain, objective, constraints } = choice.problemWith(linking)
    const isNoPlan = ({ group, option }: Shares[number]): boolean => option === domain.start[group + 1] - 1
    for (const end of domain.start.subarray(1)) {
      objective[end - 1] = this.penalty
      for (const { sum } of constraints) if (sum.groups.length > 0) sum.columns[0][end - 1] = 0
    }
    const [goal] = rowsFor([{ sum: sumOfAll(pool.length, objective), most: Infinity }], domain)
    for (;;) {
      const active = [...linking.keys()].filter((row) => priced.has(linking[row]))
      // With no step, every row is priced, and none is kept inside a cluster.
      const rows = rowsFor(
        active.map((row) => constraints[row]),
        domain,
      ).map((row) => ({ ...row, step: 0 }))
      const compact = compactProblemOf({ domain, objective: { ...goal, step: 0 }, rows })
      const { prices = [], solution = [] } = relax(compact, new Incumbent({ objective }, {}), effort) ?? {}
      const shares = solution.flatMap(({ column, weight }) =>
        Array.from(toPicks(compact, column.options), (option, group) => ({ group, option, share: weight })),
      )
      const amountOf = (column: Float64Array): number =>
        shares.reduce((sum, { option, share }) => sum + share * column[option], 0)
      const isBroken = ({ sum, most }: LinearConstraint): boolean =>
        sum.groups.length > 0 && amountOf(sum.columns[0]) > most * (1 + ROUNDING)
      const broken = linking.filter(
        (constraint, row) => !priced.has(constraint) && isBroken(constraints[row]),
      )
      if (broken.length > 0 && priced.size < MOST_PRICED_ROWS) {
        for (const constraint of broken.slice(0, MOST_PRICED_ROWS - priced.size)) priced.add(constraint)
        continue
      }
      return {
        value: amountOf(objective),
        prices: new Map(active.map((row, at) => [linking[row], prices[at] ?? 0])),
        shares: choice.spreadShares(shares.filter((each) => !isNoPlan(each))),
        isShort: shares.some((each) => isNoPlan(each) && each.share > CUT_VIOLATION),
      }
    }
  }

  private pricingsAt(prices: Master['prices']): Pricing[] {
    const { objective, total, domain } = this.problem
    const column = objective.slice()
    for (const [{ sum }, price] of prices)
      for (let i = 0; i < sum.groups.length && price > 0; i++) {
        const [options, entries] = [optionsOf(domain, sum.groups[i]), sum.columns[i]]
        for (let place = 0; place < options.length; place++)
          column[options[place]] += price * entries[options[place]]
        this.progress.effort.spent += options.length
      }
    return this.subproblems.map(({ index }) => ({
      column,
      weight: [...prices].reduce(
        (weight, [{ sum }, price]) => weight + price * weightIn(sum, index),
        weightIn(total, index),
      ),
    }))
  }

  /** Adds each machine's best plans at these prices to the pool. */
  private price(at: Master['prices']): { prices: Prices; isNew: boolean } {
    const pricings = this.pricingsAt(at)
    let isNew = false
    const least = this.subproblems.map((subproblem) => {
      const [pricing, pool] = [pricings[subproblem.index], this.pool[subproblem.index]]
      const ownTallies = (mode: Mode): Tallies => {
        if (!this.tallies.has(mode)) this.tallies.set(mode, talliesOf(subproblem, mode))
        return this.tallies.get(mode) as Tallies
      }
      const request = {
        pricing,
        dominance: { objective: pricing, hazard: true },
        talliesOf: ownTallies,
        ceiling: Infinity,
      }
      for (let most = BEAM.first; ; most *= BEAM.growth) {
        const { plans, reach } = listPlans(subproblem, { ...request, most }, this.progress.effort)
        const best = plans.at(0)?.value ?? Infinity
        if (best > reach && (most < BEAM.most || plans.length + pool.length === 0)) continue
        const fresh = plans
          .slice(0, BEAM.first)
          .filter((plan) => !pool.some((known) => samePlan(plan, known)))
        isNew ||= fresh[0] === plans[0] && fresh.length > 0
        pool.push(...fresh)
        return Math.min(best, reach)
      }
    })
    const sum = least.reduce((a, b) => a + b)
    const slack = ROUNDING * sum
    const bound = [...at].reduce((left, [{ most }, price]) => left - price * most, sum) - slack
    const isOut = sum === Infinity || bound > this.worst * (1 + ROUNDING)
    return { prices: { bound: isOut ? Infinity : bound, pricings, least, slack, worst: this.worst }, isNew }
  }
}
