// Branch and bound on the machines' hazards (Falk and Soland 1969). Within a box of hazards, each machine's chance of
// failing is nowhere under its chord, so the knapsack with chords in their place gives a bound. Outside the box the
// chords are too high, so the knapsack need not be held to it: a solution out there is only better than it seemed.
import { ROUNDING } from '@shared/model/tolerance'
import { Heap } from '../knapsack/branch-and-bound/heap'
import { MILLISECOND } from '../knapsack/effort'
import { optionsOf, sumOfAll, type Domain, type Picks } from '../knapsack/problem'
import type { Result } from '../knapsack/solve'
import type { NetworkProblem } from '../networks/layout'
import { valueWithNetworks, type NetworkTerm, type SumWithNetworks } from '../networks/network'
import { solveSums } from '../networks/solve'
import {
  brokenBy,
  chanceOfFailing,
  weightIn,
  type Machine,
  type MachineProblem,
  type SumWithFailures,
} from './machine'
import type { Progress } from './progress'

/** A box's knapsack gets this much work at first, since it may be split whatever the proof would be. Each later try gets more. */
const FIRST_TRY = 20 * MILLISECOND
const GROWTH = 8
const MOST_TANGENTS = 3
/** Laying a box's knapsack out takes about this much work for each option. */
const WORK_PER_OPTION = 10
const HALVINGS = 40

/** Of one machine's hazard. */
type Range = readonly [low: number, high: number]

interface Box {
  ranges: readonly Range[]
  bound: number
  tries: number
}

interface Line {
  slope: number
  atZero: number
}

/** Over a range of no width, it is the tangent. */
function chordOver([low, high]: Range): Line {
  const slope = Math.exp(-low) * (high > low ? chanceOfFailing(high - low) / (high - low) : 1)
  return { slope, atZero: Math.max(0, chanceOfFailing(low) - slope * low) }
}

/** How far the chance of failing lies above a line. */
const errorOf = ({ slope, atZero }: Line, hazard: number): number =>
  chanceOfFailing(hazard) - (atZero + slope * hazard)

const scaled = (term: NetworkTerm, factor: number): NetworkTerm => ({
  network: term.network,
  valueAt: (outcome) => factor * term.valueAt(outcome),
  slopeAt: (outcome) => factor * term.slopeAt(outcome),
})

function rangeIn({ hazard }: Machine, domain: Domain, { constraints }: MachineProblem): Range {
  let [low, high] = [0, hazard.terms?.length ? Infinity : 0]
  hazard.groups.forEach((group, i) => {
    const own = Array.from(optionsOf(domain, group), (option) => hazard.columns[i][option])
    low += own.reduce((a, b) => Math.min(a, b))
    high += own.reduce((a, b) => Math.max(a, b))
  })
  for (const { sum, most } of constraints) if (sum === hazard) high = Math.min(high, most)
  return [low, Math.max(low, high)]
}

export class ChordSearch {
  private readonly waiting = new Heap<Box>()

  /** `domain` has an option for every group. */
  constructor(
    private readonly problem: MachineProblem,
    private readonly domain: Domain,
    private readonly progress: Progress,
  ) {}

  /** Says whether the incumbent is proved optimal or, if there is none, the problem infeasible. */
  async run(): Promise<boolean> {
    const { problem, domain, progress, waiting } = this
    const ranges = problem.machines.map((machine) => rangeIn(machine, domain, problem))
    if (ranges.length > 1 && problem.total.failures && !progress.parameters.warmStart)
      await this.followTangents(ranges.map(([low]) => low))
    for (let box: Box | undefined = { ranges, bound: progress.bound, tries: 0 }; box; box = waiting.pop()) {
      if (progress.rulesOut(box.bound)) continue
      progress.report(box.bound)
      if (progress.mustEnd()) return false
      for (const part of await this.solve(box)) waiting.push(part, part.bound)
    }
    return true
  }

  /** A heuristic: solves for the tangents at these hazards, and again at that solution's. It beats the first chords among many machines. */
  async followTangents(from: number[]): Promise<void> {
    const { progress } = this
    for (let round = 0, at = from; round < MOST_TANGENTS && !progress.mustEnd(); round++) {
      const { picks } = await this.knapsack(
        at.map((hazard) => chordOver([hazard, hazard])),
        FIRST_TRY,
      )
      if (!picks || picks !== progress.incumbent.picks || progress.parameters.firstFeasible) return
      at = this.hazardsAt(picks)
    }
  }

  private hazardsAt(picks: Picks): number[] {
    const { machines, hazards } = this.problem
    return machines.map(({ hazard }) => valueWithNetworks(hazard, hazards, picks))
  }

  private withLines(
    sum: SumWithFailures,
    lines: readonly Line[],
  ): { linear: SumWithNetworks; offset: number } {
    if (!sum.failures) return { linear: sum, offset: 0 }
    const { start, options } = this.domain
    const column = sum.columns[0].slice()
    const terms = [...(sum.terms ?? [])]
    let offset = 0
    this.problem.machines.forEach(({ groups, hazard }, machine) => {
      const factor = weightIn(sum, machine) * lines[machine].slope
      offset += weightIn(sum, machine) * lines[machine].atZero
      if (factor === 0) return
      const [own] = hazard.columns
      for (const group of groups)
        for (let place = start[group]; place < start[group + 1]; place++)
          column[options[place]] += factor * own[options[place]]
      terms.push(...(hazard.terms ?? []).map((term) => scaled(term, factor)))
    })
    this.progress.effort.spent += WORK_PER_OPTION * options.length
    return { linear: { ...sumOfAll(sum.groups.length, column), terms }, offset }
  }

  /** `elsewhere` is the bound of all other boxes. With none, the lines give no bound at all. */
  private knapsack(lines: readonly Line[], work: number, elsewhere?: number): Promise<Result> {
    const { problem, domain, progress } = this
    const { linear: total, offset } = this.withLines(problem.total, lines)
    const constraints = problem.constraints.map((constraint) => {
      const { linear, offset: taken } = this.withLines(constraint.sum, lines)
      return { sum: linear, most: constraint.most - taken + ROUNDING * taken }
    })
    const linear: NetworkProblem = { ...problem, domain, total, objective: total.columns[0], constraints }
    return progress.ask((parameters, control) => solveSums(linear, parameters, control), {
      offset,
      work,
      isBound: elsewhere !== undefined,
      hear(picks, bound) {
        progress.incumbent.offer(picks)
        progress.report(Math.min(bound, elsewhere ?? 0))
      },
    })
  }

  /** Gives the boxes that are left to search of this one. */
  private async solve(box: Box): Promise<Box[]> {
    const { problem, progress, waiting } = this
    const { incumbent } = progress
    const lines = box.ranges.map(chordOver)
    const { picks, proved, ties, ...result } = await this.knapsack(
      lines,
      FIRST_TRY * GROWTH ** box.tries,
      waiting.least,
    )
    // A knapsack that ends at its first solution has no bound.
    const bound = picks && progress.parameters.firstFeasible ? box.bound : Math.max(box.bound, result.bound)
    const again = [{ ...box, bound, tries: box.tries + 1 }]
    if (!picks) return proved ? [] : again

    const at = this.hazardsAt(picks)
    const broken = brokenBy(problem, picks)
    const errors = lines.map(
      (line, machine) => weightIn(broken?.sum ?? problem.total, machine) * errorOf(line, at[machine]),
    )
    const error = errors.reduce((sum, own) => sum + own, 0)
    const isInside = (machine: number): boolean =>
      box.ranges[machine][0] < at[machine] && at[machine] < box.ranges[machine][1]
    const [worst] = [...errors.keys()].filter(isInside).sort((a, b) => errors[b] - errors[a])
    const isExact = worst === undefined || (!broken && error <= incumbent.tolerance(bound) / 10)
    if (proved && isExact) incumbent.mayTie(bound, ties)
    if ((proved && isExact) || progress.rulesOut(bound)) return []
    if (isExact || (!proved && !broken && error <= incumbent.value - error - bound)) return again
    return this.halves({ ...box, bound }, worst, at[worst])
  }

  /**
   * Splits a machine's range at a solution, where both new chords are then exact. Around there the old chord may be so
   * far off that it alone rules those hazards out, and that stretch is in neither half.
   */
  private halves(box: Box, machine: number, at: number): Box[] {
    const [low, high] = box.ranges[machine]
    const line = chordOver([low, high])
    const isOut = (hazard: number): boolean =>
      this.progress.rulesOut(
        box.bound * (1 - ROUNDING) + weightIn(this.problem.total, machine) * errorOf(line, hazard),
      )
    const edgeTowards = (end: number): number => {
      let [inner, outer] = [at, end]
      for (let step = 0; step < HALVINGS && end < Infinity && isOut(inner); step++) {
        const middle = (inner + outer) / 2
        if (isOut(middle)) inner = middle
        else outer = middle
      }
      return inner
    }
    const ranges: Range[] = [
      [low, edgeTowards(low)],
      [edgeTowards(high), high],
    ]
    return ranges.map((range) => ({ ...box, ranges: box.ranges.with(machine, range) }))
  }
}
