// Prices on the linking rows give a bound, and any solution exceeds it by at least what each of its machines' plans
// exceeds that machine's best by. So only the plans within the gap need be listed, and the knapsack solver chooses
// among them (Baldacci, Christofides and Mingozzi 2008). The lists grow until they cover the gap.
import { HEADROOM } from '@shared/model/tolerance'
import { MILLISECOND } from '../../knapsack/effort'
import { roundDown } from '../../knapsack/grid'
import { presolve } from '../../knapsack/presolve'
import type { Domain, Shares } from '../../knapsack/problem'
import { weightIn, type MachineConstraint } from '../machine'
import { METHODS } from '../methods'
import { branchesOf } from './branching'
import { samePlan, type PlanLists } from './choice'
import type { Chooser } from './chooser'
import { listPlans, type Listing, type MachinePlan } from './listing'
import { decompose, type Mode, type Subproblem } from './modes'
import { ColumnGeneration, type Prices } from './prices'
import type { Shared } from './shared'
import { talliesOf } from './tallies'

/** Each list, and each turn of the knapsack solver, is this many times as long as the last. */
const GROWTH = 4
const FIRST_TURN = { root: 5 * MILLISECOND, below: MILLISECOND }
/** The options in all listed plans together. The memory of the lists, and of the beam that makes one, goes by this. */
const MOST_PICKS = 2_500_000
const MOST_LISTED = 16_384
/** Of each machine's pool, so many of the latest plans pass to a child. */
const MOST_INHERITED = 24

interface Priced {
  subproblems: Subproblem[]
  linking: MachineConstraint[]
  pool: MachinePlan[][]
  generation: ColumnGeneration
  prices: Prices
}

/** A part of the problem, and how far its search has got. */
export class SearchNode {
  /** Its lists are as long as they may be, and have been searched to the end. */
  isStuck = false
  private priced: Priced | undefined
  private most = METHODS.firstListed
  private work: number

  constructor(
    private readonly shared: Shared & { chooser: Chooser },
    private domain: Domain,
    /** Those of its branches, and the cuts that were found above it. */
    private readonly added: MachineConstraint[] = [],
    private readonly inherited?: PlanLists,
    public bound = 0,
  ) {
    this.work = inherited ? FIRST_TURN.below : FIRST_TURN.root
  }

  /** Nothing of interest is left in it. */
  get isDone(): boolean {
    return this.shared.progress.rulesOut(this.bound)
  }

  /** Searches longer lists than the last time, for longer. `overAll` makes a bound on the whole problem of its own. */
  async advance(overAll: (bound: number) => number): Promise<void> {
    const { progress, chooser } = this.shared
    this.priced ??= this.price()
    this.bound = Math.max(this.bound, this.priced?.prices.bound ?? Infinity)
    if (!this.priced || this.isDone) return
    const { subproblems, linking, pool, prices } = this.priced
    const listings = subproblems.map((subproblem) => this.list(subproblem, linking, prices))
    const beyond =
      prices.bound + Math.min(...listings.map(({ reach }, machine) => reach - prices.least[machine]))
    // The pool's plans differ more than the lists' do, which helps to a first solution.
    const lists = listings.map(({ plans }, machine) =>
      progress.rulesOut(beyond)
        ? plans
        : [...plans, ...pool[machine].filter((known) => !plans.some((plan) => samePlan(plan, known)))],
    )
    const boundWith = (inLists: number): number => Math.max(this.bound, Math.min(beyond, inLists))
    const { proved, bound } = await chooser.choose(lists, linking, this.work, (inLists) =>
      overAll(boundWith(inLists)),
    )
    const isCovered = progress.rulesOut(beyond)
    const picks = listings.reduce(
      (sum, { plans }) => sum + plans.length * (plans.at(0)?.picks.length ?? 0),
      0,
    )
    const isFull = picks * GROWTH > MOST_PICKS || this.most >= MOST_LISTED
    this.bound = isCovered && proved ? Infinity : boundWith(bound)
    this.isStuck = isFull && proved
    this.work *= GROWTH
    if (!isCovered && !isFull) this.most *= GROWTH
  }

  /** How much of each option its relaxation takes, once that is known. */
  get shares(): Shares | undefined {
    return this.priced?.generation.shares
  }

  /** Nothing, if its relaxation gives nothing to branch on. */
  children(): SearchNode[] | undefined {
    const { shared, priced, bound, shares } = this
    const cuts = priced?.generation.cuts ?? []
    const pool = priced?.pool.map((plans) => plans.slice(-MOST_INHERITED))
    return (shares && branchesOf(shared.problem, this.domain, shares))?.map(
      ({ domain, constraints }) =>
        new SearchNode(shared, domain, [...this.added, ...cuts, ...constraints], pool, bound),
    )
  }

  /** Gives nothing where presolving shows that there is no solution. */
  private price(): Priced | undefined {
    const { problem, places, progress } = this.shared
    const all = [...problem.constraints, ...this.added]
    const presolved = presolve(
      { domain: this.domain, objective: problem.objective, constraints: all },
      Infinity,
    )
    if (!presolved) return undefined
    const domain = (this.domain = presolved.domain)
    const rows = new Map(presolved.rows.map((row) => [row.sum, row]))
    // Those that can bind, with their limits rounded down to their grids.
    const constraints = all.flatMap(({ sum, most }) => {
      const row = rows.get(sum)
      if (sum.failures) return { sum, most }
      return row
        ? { sum, most: Math.min(most, (row.offset + roundDown(row.room, row.step)) * (1 + HEADROOM)) }
        : []
    })
    const { subproblems, linking } = decompose(problem, domain, constraints, places)
    const allowed = new Set(this.inherited && domain.options)
    const pool = subproblems.map(
      ({ index }) =>
        this.inherited?.[index].filter(({ picks }) => picks.every((option) => allowed.has(option))) ?? [],
    )
    const generation = new ColumnGeneration(
      { problem: { ...problem, domain }, places, progress },
      subproblems,
      linking,
      pool,
    )
    return { subproblems, linking, pool, generation, prices: generation.run() }
  }

  /** One machine's plans that could be part of a solution of interest, or the best so many of them. */
  private list(subproblem: Subproblem, linking: readonly MachineConstraint[], prices: Prices): Listing {
    const { problem, places, progress } = this.shared
    const { index, mostHazard } = subproblem
    const { incumbent, parameters, effort } = progress
    const cutoff = incumbent.cutoff()
    const parts = linking.flatMap(({ sum, most }) => {
      const part = places.partsOf(sum).get(index)
      return part ? { sum: part, most } : []
    })
    const anyWillDo = parameters.firstFeasible && cutoff === Infinity
    const objective = anyWillDo
      ? undefined
      : { column: problem.objective, weight: weightIn(problem.total, index) }
    const hazard =
      mostHazard < Infinity || !!objective?.weight || linking.some(({ sum }) => weightIn(sum, index) > 0)
    const margin = parameters.trackTies ? incumbent.tolerance(Math.min(cutoff, prices.worst)) : undefined
    const request = {
      pricing: prices.pricings[index],
      dominance: { objective, hazard, margin },
      talliesOf: (mode: Mode) => talliesOf(subproblem, mode, parts),
      ceiling: prices.least[index] + (cutoff - prices.bound) + prices.slack,
      most: this.most,
    }
    return listPlans(subproblem, request, effort)
  }
}
