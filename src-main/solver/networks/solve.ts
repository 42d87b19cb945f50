// Solves a knapsack problem with networks exactly, by spatial branch and bound on the strands' hazards (Falk and Soland
// 1969). The knapsack solver does all else, on each box's linear bound.
import { TIE } from '@shared/model/tolerance'
import type { Control } from '../control'
import { Heap } from '../knapsack/branch-and-bound/heap'
import { Effort, MILLISECOND } from '../knapsack/effort'
import type { SearchParameters } from '../knapsack/incumbent'
import { presolve } from '../knapsack/presolve'
import { total, type Picks, type Problem } from '../knapsack/problem'
import { solveKnapsack, type Result } from '../knapsack/solve'
import { Narrower, wholeBox, type Box } from './box'
import { splitAtSolution, splitOnOption, splitWidest } from './branching'
import { NonlinearIncumbent } from './incumbent'
import { Layout, type NetworkProblem } from './layout'
import { linearBound, type LinearBound } from './linear-bound'
import type { Linearised } from './linearise'
import { PricedBound, type Solver } from './pricing'
import { tangentAt } from './tangent'

/** A box's knapsack gets this much work at first, since most boxes are split whatever the proof would be. Each later try gets more. */
const FIRST_TRY = 5 * MILLISECOND
const GROWTH = 8
/** Setting a knapsack up takes about this long, however small it is. */
const WORK_PER_KNAPSACK = MILLISECOND / 5
/** Besides that for its diagrams and options. */
const WORK_PER_BOX = MILLISECOND / 500
const MOST_TANGENTS = 6
const MOST_PRICINGS = 5
/** For one network at some prices. Its bound is what counts, so it need not be proved. */
const PRICING_WORK = 20 * MILLISECOND
/** Past this many open boxes the search goes depth first, which needs no more memory. */
const MOST_WAITING = 200_000
/** With no solution to show, the search goes on for this much work after it should have ended. */
const GRACE = 50 * MILLISECOND
const WORK_BETWEEN_REPORTS = 5 * MILLISECOND

class NetworkSearch {
  readonly incumbent: NonlinearIncumbent
  readonly effort: Effort
  private readonly narrower: Narrower
  private readonly waiting = new Heap<Box>()
  private readonly plunge: Box[] = []
  private priced: PricedBound | undefined
  /** The least bound of the boxes that were left undecided. */
  private undecided = Infinity

  constructor(
    private readonly layout: Layout,
    private readonly parameters: SearchParameters,
    control: Control,
  ) {
    this.narrower = new Narrower(layout)
    this.incumbent = new NonlinearIncumbent(layout, parameters)
    this.effort = new Effort(control, parameters.workLimit)
  }

  get bound(): number {
    const open = this.plunge.reduce((least, { bound }) => Math.min(least, bound), this.waiting.least)
    return Math.min(open, this.undecided, this.incumbent.value)
  }

  /** Says whether the incumbent is proved optimal or, if there is none, the problem infeasible. */
  async run(root: Box): Promise<boolean> {
    const { layout, effort, plunge, waiting, incumbent, narrower } = this
    if (!narrower.narrow(root, incumbent.cutoff())) return true
    plunge.push(root)
    if (layout.needsKnapsack) await this.prepare(root)
    const workPerBox = layout.networks.reduce(
      (sum, { importance }) => sum + 2 * importance.size,
      WORK_PER_BOX,
    )
    let [reportAt, endAt] = [0, Infinity]
    while (plunge.length + waiting.size > 0) {
      if (incumbent.picks && this.parameters.firstFeasible) return true
      if (effort.spent >= reportAt) {
        reportAt = effort.spent + WORK_BETWEEN_REPORTS
        this.report(this.bound)
        if (effort.over) endAt = Math.min(endAt, effort.spent + GRACE)
      }
      if (endAt < Infinity && (incumbent.picks || effort.spent >= endAt)) return false
      const box = (plunge.pop() ?? waiting.pop()) as Box
      if (this.priced && box.bound <= incumbent.cutoff())
        box.bound = Math.max(box.bound, await this.priced.at(box))
      if (box.bound > incumbent.cutoff()) continue
      effort.spent += workPerBox + box.candidates.length * layout.rows.length
      if (!narrower.narrow(box, incumbent.cutoff())) continue
      const [first, second] =
        (layout.needsKnapsack ? undefined : splitWidest(layout, box)) ?? (await this.solve(box))
      if (!first) continue
      if (waiting.size < MOST_WAITING && incumbent.picks) waiting.push(second, second.bound)
      else plunge.push(second)
      plunge.push(first)
    }
    return this.undecided > incumbent.cutoff() || this.undecided === Infinity
  }

  private report(bound: number): void {
    const { picks } = this.incumbent
    if (picks) this.parameters.onProgress?.(picks, bound)
  }

  private async knapsack(problem: Problem, parameters: SearchParameters): Promise<Result> {
    const result = await solveKnapsack(problem, parameters, this.effort.control)
    this.effort.spent += WORK_PER_KNAPSACK + result.spent
    return result
  }

  /** Finds a good solution and good prices. Each network's best at some prices is a new point for the tangents. */
  private async prepare(root: Box): Promise<void> {
    const { layout, incumbent, effort } = this
    let [picks, best] = [incumbent.picks, -Infinity]
    for (let round = 0; round < MOST_PRICINGS; round++) {
      const before = incumbent.value
      const last = await this.followTangents(root, picks)
      if (!last || this.hasEnough()) return
      const priced = PricedBound.of(layout, last.tangent, effort, this.leastOfOne)
      if (!priced) return
      const bound = await priced.at(root)
      if (bound > best) [this.priced, best] = [priced, bound]
      else if (incumbent.value === before) return
      root.bound = Math.max(root.bound, bound)
      if (bound > incumbent.cutoff()) return
      picks = await priced.improved(last.picks, root)
    }
  }

  private hasEnough(): boolean {
    return !!this.incumbent.picks && (!!this.parameters.firstFeasible || this.effort.over)
  }

  /** Gives the last tangent whose knapsack was solved, with its solution. */
  private async followTangents(
    root: Box,
    from: Picks | undefined,
  ): Promise<{ tangent: Linearised; picks: Picks } | undefined> {
    const { layout, incumbent } = this
    const margins = layout.rows.map(() => 0)
    let last: { tangent: Linearised; picks: Picks } | undefined
    for (let round = 0, value = Infinity; round < MOST_TANGENTS && !this.hasEnough(); round++) {
      const tangent = tangentAt(layout, root, last?.picks ?? from)
      if (!tangent) break
      // Where the last plan met a tangent but broke the true row, the next tangent is tightened by as much.
      for (const [row, standIn] of last ? tangent.standIns : []) {
        const index = layout.rows.indexOf(row)
        margins[index] += Math.max(0, layout.rowAt(index, last?.picks as Picks) - row.most)
        standIn.most -= margins[index]
      }
      const { picks } = await this.knapsack(tangent.problem, { workLimit: FIRST_TRY })
      if (!picks) break
      last = { tangent, picks }
      const before = value
      value = incumbent.offer(picks)
      this.report(root.bound)
      if (value >= before && before < Infinity) break
    }
    return last
  }

  private readonly leastOfOne: Solver = async (problem, ranges) => {
    const layout = new Layout(problem, problem.domain)
    const search = new NetworkSearch(layout, { workLimit: PRICING_WORK }, this.effort.control)
    await search.run({ ...wholeBox(layout), ...ranges })
    this.effort.spent += search.effort.spent
    // A search may stop within a tie of the least.
    return { bound: search.bound * (1 - Math.sign(search.bound) * TIE), picks: search.incumbent.picks }
  }

  private async solveLinear({ problem, offset }: LinearBound, box: Box): Promise<Result> {
    const { incumbent } = this
    const result = await this.knapsack(problem, {
      cutoff: incumbent.cutoff() - offset,
      trackTies: this.parameters.trackTies,
      absoluteTolerance: incumbent.tolerance(Math.max(0, offset)),
      workLimit: Math.min(FIRST_TRY * GROWTH ** box.tries, this.effort.limit),
      onProgress: (picks, bound) => {
        incumbent.offer(picks)
        this.report(Math.min(this.bound, Math.max(box.bound, bound + offset)))
      },
    })
    box.bound = Math.max(box.bound, result.bound + offset)
    return result
  }

  /** Gives the boxes that are left to search of this one. */
  private async solve(box: Box, isFlat = false): Promise<Box[]> {
    const { layout, incumbent } = this
    const linear = linearBound(layout, box, isFlat)
    const { picks, proved, ties } = await this.solveLinear(linear, box)
    if (!picks) return proved ? [] : this.postpone(box)
    const [value, least] = [incumbent.offer(picks), total(linear.problem.objective, picks) + linear.offset]
    const error = value - least
    const isExact = error <= incumbent.tolerance(least) / 10
    if (proved && isExact) incumbent.mayTie(value, ties)
    if ((proved && isExact) || box.bound > incumbent.cutoff()) return []
    if (!proved && (isExact || error <= least - box.bound)) return this.postpone(box)
    const halves = splitAtSolution(layout, box, linear, picks)
    if (halves) return halves
    // No strand is worse than its best, so the bound is off for those that are better than the box, or by rounding.
    return isFlat ? (splitOnOption(layout, box, picks) ?? this.giveUp(box)) : this.solve(box, true)
  }

  private postpone(box: Box): Box[] {
    box.tries++
    this.waiting.push(box, box.bound)
    return []
  }

  private giveUp(box: Box): Box[] {
    this.undecided = Math.min(this.undecided, box.bound)
    return []
  }
}

/** By the knapsack solver alone, where there are no networks. */
export const solveSums = (
  problem: NetworkProblem,
  parameters: SearchParameters,
  control: Control,
): Promise<Result> =>
  problem.networks.length > 0 || problem.total.terms?.length
    ? solveWithNetworks(problem, parameters, control)
    : solveKnapsack(problem, parameters, control)

async function solveWithNetworks(
  problem: NetworkProblem,
  parameters: SearchParameters,
  control: Control,
): Promise<Result> {
  // Terms are never negative in a solution, so what the sums alone rule out is out.
  const { warmStart, cutoff = Infinity } = parameters
  const domain = presolve(problem, warmStart ? Infinity : cutoff)?.domain
  if (!domain) return { picks: warmStart, proved: true, bound: Infinity, ties: problem.domain, spent: 0 }
  const layout = new Layout(problem, domain)
  const search = new NetworkSearch(layout, parameters, control)
  const proved = await search.run(wholeBox(layout))
  const { incumbent, effort } = search
  const ties = proved && parameters.trackTies ? incumbent.ties() : problem.domain
  return {
    picks: incumbent.picks,
    proved,
    bound: proved ? incumbent.value : search.bound,
    ties,
    spent: effort.spent,
  }
}
