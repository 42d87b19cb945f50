// Solves a fleet's problem machine by machine. Prices on the linking rows give a bound, and any solution exceeds it by
// at least what each of its machines' plans exceeds that machine's best by. So only the plans within the gap need be
// listed, and the knapsack solver chooses among them (Baldacci, Christofides and Mingozzi 2008). The lists grow until
// they cover the gap. Where the relaxation sends part of a machine, the gap is wide, and the search branches first.
import { CUT_VIOLATION, HEADROOM } from '@shared/model/tolerance'
import { Heap } from '../../knapsack/branch-and-bound/heap'
import { MILLISECOND } from '../../knapsack/effort'
import { roundDown } from '../../knapsack/grid'
import { presolve } from '../../knapsack/presolve'
import { optionsOf, restrict, sumOver, type Domain, type Shares } from '../../knapsack/problem'
import { solveKnapsack, type Result } from '../../knapsack/solve'
import { weightIn, type MachineConstraint, type MachineProblem } from '../machine'
import { METHODS } from '../methods'
import type { Progress } from '../progress'
import { Choice, samePlan, type PlanLists } from './choice'
import { listPlans, type Listing, type MachinePlan } from './listing'
import { decompose, Places, type Subproblem } from './modes'
import { ColumnGeneration, type Prices } from './prices'
import { talliesOf } from './tallies'

/** Each list, and each turn of the knapsack solver, is this many times as long as the last. */
const GROWTH = 4
/** For all machines together. That takes some 150 MB. */
const MOST_PLANS = 300_000
const FIRST_TRY = 5 * MILLISECOND
/** Branches on the count, one within another. A master that is short of plans could ask for them without end. */
const MOST_COUNTS = 8

interface Node {
  domain: Domain
  /** On how many machines are held. */
  constraints: MachineConstraint[]
  pool: PlanLists
  bound: number
}

/** Once a question is settled, the next is mostly asked of its ties. By their domain: the plans that they take. */
const tiedPlans = new WeakMap<Domain, PlanLists>()

export class Decomposition {
  private readonly places: Places
  private readonly waiting = new Heap<Node>()
  private readonly tied: { value: number; plans: MachinePlan[][] }[] = []

  constructor(
    private readonly problem: MachineProblem,
    private readonly progress: Progress,
  ) {
    this.places = new Places(problem.machines)
  }

  /** Says whether that is proved. If not, the search had to end, or the lists would be too long. */
  async run(): Promise<boolean> {
    const { problem, progress, waiting } = this
    const known = tiedPlans.get(problem.domain)
    if (known) {
      const choice = new Choice(problem, this.places, known, progress.effort)
      return this.settle(choice, await this.choose(choice, problem.constraints, Infinity, () => 0))
    }
    const root = { domain: problem.domain, constraints: [], pool: problem.machines.map(() => []), bound: 0 }
    for (let node: Node | undefined = root; node; node = waiting.pop()) {
      if (progress.rulesOut(node.bound)) continue
      const children = progress.mustEnd() ? undefined : await this.solve(node)
      if (!children) return false
      for (const child of children) waiting.push(child, child.bound)
    }
    return true
  }

  /** `ties` is the domain that the search's answer gives for them. */
  remember(ties: Domain): void {
    const kept = this.tied.filter(({ value }) => !this.progress.rulesOut(value))
    if (kept.length > 0)
      tiedPlans.set(
        ties,
        this.problem.machines.map((_, machine) => kept.flatMap(({ plans }) => plans[machine])),
      )
  }

  /** The constraints that can bind in a node, with their limits rounded down to their grids. */
  private tightened({ domain, constraints: added }: Node): Pick<Node, 'domain' | 'constraints'> | undefined {
    const all = [...this.problem.constraints, ...added]
    const presolved = presolve({ domain, objective: this.problem.objective, constraints: all }, Infinity)
    if (!presolved) return undefined
    const rows = new Map(presolved.rows.map((row) => [row.sum, row]))
    const constraints = all.flatMap(({ sum, most }) => {
      const row = rows.get(sum)
      if (sum.failures) return { sum, most }
      return row
        ? { sum, most: Math.min(most, (row.offset + roundDown(row.room, row.step)) * (1 + HEADROOM)) }
        : []
    })
    return { domain: presolved.domain, constraints }
  }

  /** Gives the nodes that are left to search of this one, or nothing if it could not be settled. */
  private async solve(node: Node): Promise<Node[] | undefined> {
    const { problem, places, progress, waiting } = this
    const own = this.tightened(node)
    if (!own) return []
    const { subproblems, linking } = decompose(problem, own.domain, own.constraints, places)
    const allowed = new Set(node.pool.some(({ length }) => length > 0) ? own.domain.options : [])
    const pool = node.pool.map((plans) =>
      plans.filter(({ picks }) => picks.every((option) => allowed.has(option))),
    )
    const generation = new ColumnGeneration(
      { ...problem, domain: own.domain },
      places,
      subproblems,
      linking,
      pool,
      progress,
    )
    const prices = generation.run()
    let bound = Math.max(node.bound, prices.bound)

    for (let most = METHODS.firstListed, work = FIRST_TRY; !progress.rulesOut(bound); work *= GROWTH) {
      const listings = subproblems.map((subproblem) => this.list(subproblem, linking, prices, most))
      const beyond =
        prices.bound + Math.min(...listings.map(({ reach }, machine) => reach - prices.least[machine]))
      // The pool's plans differ more than the lists' do, which helps to a first solution.
      const lists = listings.map(({ plans }, machine) =>
        progress.rulesOut(beyond)
          ? plans
          : [...plans, ...pool[machine].filter((known) => !plans.some((plan) => samePlan(plan, known)))],
      )
      const choice = new Choice(problem, places, lists, progress.effort)
      const overAll = (inLists: number): number =>
        Math.min(waiting.least, Math.max(bound, Math.min(beyond, inLists)))
      const result = await this.choose(choice, linking, work, overAll)
      const isCovered = progress.rulesOut(beyond)
      if (isCovered && this.settle(choice, result)) return []
      bound = Math.max(bound, Math.min(beyond, result.bound))
      progress.report(Math.min(waiting.least, bound))
      if (progress.rulesOut(bound)) break
      if (progress.mustEnd()) return undefined

      const isFull = listings.reduce((sum, { plans }) => sum + plans.length, 0) * GROWTH > MOST_PLANS
      const children = this.split(
        { ...node, domain: own.domain, pool, bound },
        generation.shares,
        isFull || most >= METHODS.listedBeforeBranching,
      )
      if (children) return children
      if (isFull && result.proved) return undefined
      if (!isCovered && !isFull) most *= GROWTH
    }
    return []
  }

  /** One machine's plans that could be part of a solution of interest, or the `most` best of them. */
  private list(
    subproblem: Subproblem,
    linking: readonly MachineConstraint[],
    prices: Prices,
    most: number,
  ): Listing {
    const { problem, places, progress } = this
    const { index, mostHazard } = subproblem
    const { incumbent, parameters, effort } = progress
    const cutoff = incumbent.cutoff()
    const parts = linking.flatMap(({ sum, most: limit }) => {
      const part = places.partsOf(sum).get(index)
      return part ? { sum: part, most: limit } : []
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
      talliesOf: (mode: Subproblem['modes'][number]) => talliesOf(subproblem, mode, parts),
      ceiling: prices.least[index] + (cutoff - prices.bound) + prices.slack,
      most,
    }
    return listPlans(subproblem, request, effort)
  }

  /** `overAll` makes a bound on the whole problem of one on the choice. */
  private choose(
    choice: Choice,
    linking: readonly MachineConstraint[],
    work: number,
    overAll: (bound: number) => number,
  ): Promise<Result> {
    const { progress } = this
    const problem = choice.problemWith(linking)
    return progress.ask((parameters, control) => solveKnapsack(problem, parameters, control), {
      work,
      hear(picks, bound) {
        progress.incumbent.offer(choice.spread(picks))
        progress.report(overAll(bound))
      },
    })
  }

  /** For a choice that holds every solution of interest. Says whether it is proved, and notes its ties. */
  private settle(choice: Choice, { picks, proved, bound, ties }: Result): boolean {
    if (!proved || !picks || !this.progress.parameters.trackTies) return proved
    const plans = choice.plansIn(ties)
    const taken = new Set<number>()
    for (const plan of plans.flat()) for (const option of plan.picks) taken.add(option)
    this.tied.push({ value: bound, plans })
    this.progress.incumbent.mayTie(
      bound,
      restrict(this.problem.domain, (option) => taken.has(option)),
    )
    return true
  }

  /** On how many machines are held, which like machines cannot evade by changing places. Or else `onOne` machine. */
  private split(node: Node, shares: Shares, onOne: boolean): Node[] | undefined {
    const byOption = new Map(shares.map(({ option, share }) => [option, share]))
    const holdings = this.problem.machines.flatMap(({ held }) =>
      held && optionsOf(node.domain, held.group).length > 1
        ? { ...held, share: byOption.get(held.option) ?? 0 }
        : [],
    )
    const doubt = (amount: number): number => Math.abs(amount - Math.round(amount))
    const count = holdings.reduce((sum, { share }) => sum + share, 0)
    const counts = (isHeld: boolean, most: number): Node => {
      const column = new Float64Array(this.problem.objective.length)
      for (const { group, option } of holdings)
        for (const own of optionsOf(node.domain, group)) column[own] = Number((own === option) === isHeld)
      const sum = sumOver(
        holdings.map(({ group }) => group),
        column,
      )
      return { ...node, constraints: [...node.constraints, { sum, most }] }
    }
    if (doubt(count) > CUT_VIOLATION && node.constraints.length < MOST_COUNTS)
      return [counts(true, Math.floor(count)), counts(false, holdings.length - Math.ceil(count))]
    const [worst] = holdings.sort((a, b) => doubt(b.share) - doubt(a.share))
    if (!onOne || !worst || doubt(worst.share) <= CUT_VIOLATION) return undefined
    return [true, false].map((isHeld) => ({
      ...node,
      domain: restrict(
        node.domain,
        (option, group) => group !== worst.group || (option === worst.option) === isHeld,
      ),
    }))
  }
}
