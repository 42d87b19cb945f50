// Column generation (Dantzig and Wolfe 1960). The plans met so far give prices for the linking rows, and at those
// prices each machine looks alone for a better plan. Any prices give a true bound.
import { ROUNDING, SIMPLEX } from '@shared/model/tolerance'
import { optionsOf, type Shares } from '../../knapsack/problem'
import { memoised } from '../../memoised'
import { weightIn, type MachineConstraint, type MachineProblem } from '../machine'
import { samePlan } from './choice'
import { listPlans, type MachinePlan, type Pricing } from './listing'
import { solveMaster, type RowPrices } from './master'
import type { Mode, Subproblem } from './modes'
import type { Shared } from './shared'
import { talliesOf, type Tallies } from './tallies'

/** The beam of a machine's search. Only a floor, or tasks past those of its modes, make it widen. */
const BEAM = { first: 4, growth: 8, most: 256 }
/** What all of the linking rows are worth together, as a share of the worst objective. */
const FIRST_PRICES = [100, 1, 0.1]
const MOST_ROUNDS = 100
/** Enough for prices that give a fair solution, even after a stop. */
const ROUNDS_BEFORE_STOPPING = 6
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

function worstOf({ total, objective, machines, domain }: MachineProblem): number {
  let worst = machines.reduce((sum, _, machine) => sum + weightIn(total, machine), 0)
  for (const group of total.groups)
    worst += optionsOf(domain, group).reduce((most, option) => Math.max(most, objective[option]), 0)
  return worst
}

export class ColumnGeneration {
  /** How much of each option the last master took, if that met every row with a plan for every machine. */
  shares: Shares | undefined
  readonly cuts: MachineConstraint[] = []
  private readonly tallies = new Map<Mode, Tallies>()
  private readonly worst: number
  private penalty: number

  /** It adds cuts to `linking`, and plans to `pool`. */
  constructor(
    private readonly shared: Shared,
    private readonly subproblems: readonly Subproblem[],
    private readonly linking: MachineConstraint[],
    private readonly pool: MachinePlan[][],
  ) {
    this.worst = worstOf(shared.problem)
    this.penalty = 2 * this.worst || 1
  }

  /** The prices with the highest bound. That is infinite if there is no solution. */
  run(): Prices {
    const { progress } = this.shared
    let best = this.start()
    for (let round = 0, rises = 0, cuts = 0; round < MOST_ROUNDS && !progress.rulesOut(best.bound); round++) {
      if (round >= ROUNDS_BEFORE_STOPPING && progress.effort.stopped) break
      const master = solveMaster(this.shared, this.pool, this.linking, this.penalty)
      const { prices, isNew } = this.price(master.prices)
      this.shares = master.shares
      if (prices.bound > best.bound) best = prices
      if (isNew && master.value - best.bound > SIMPLEX.optimality * master.value) continue
      if (!master.shares && rises++ < MOST_PENALTY_RISES) this.penalty *= 100
      else if (!master.shares || cuts++ === MOST_CUT_ROUNDS || !this.addCuts(master.shares)) break
    }
    return best
  }

  /** With no prices, the plans are too rich to fit together. So a new pool gets some lean ones too. */
  private start(): Prices {
    const { linking, pool, worst } = this
    const isNew = pool.some((plans) => plans.length === 0)
    const { prices } = this.price(new Map())
    for (const share of isNew && linking.length > 0 && prices.bound < Infinity ? FIRST_PRICES : [])
      this.price(
        new Map(
          linking.map((row) => [row, row.most > 0 ? (share * (worst || 1)) / row.most / linking.length : 0]),
        ),
      )
    return prices
  }

  private addCuts(shares: Shares): boolean {
    const cuts = this.shared.problem.lazy?.separate(shares, this.shared.progress.effort) ?? []
    this.linking.push(...cuts)
    this.cuts.push(...cuts)
    return cuts.length > 0
  }

  private pricingsAt(prices: RowPrices): Pricing[] {
    const { objective, total, domain } = this.shared.problem
    const column = objective.slice()
    for (const [{ sum }, price] of prices)
      for (let i = 0; i < sum.groups.length && price > 0; i++) {
        const [options, entries] = [optionsOf(domain, sum.groups[i]), sum.columns[i]]
        for (let place = 0; place < options.length; place++)
          column[options[place]] += price * entries[options[place]]
        this.shared.progress.effort.spent += options.length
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
  private price(at: RowPrices): { prices: Prices; isNew: boolean } {
    const pricings = this.pricingsAt(at)
    let isNew = false
    const least = this.subproblems.map((subproblem) => {
      const [pricing, pool] = [pricings[subproblem.index], this.pool[subproblem.index]]
      const ownTallies = (mode: Mode): Tallies =>
        memoised(this.tallies, mode, () => talliesOf(subproblem, mode))
      const request = {
        pricing,
        dominance: { objective: pricing, hazard: true },
        talliesOf: ownTallies,
        ceiling: Infinity,
      }
      for (let most = BEAM.first; ; most *= BEAM.growth) {
        const { plans, reach } = listPlans(subproblem, { ...request, most }, this.shared.progress.effort)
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
