import { ROUNDING, TIE } from '@shared/model/tolerance'
import type { SearchParameters } from '../knapsack/incumbent'
import { restrict, type Domain, type Picks } from '../knapsack/problem'

/** A linear bound is eased by `ROUNDING`, so what meets an exact one must pass here. */
export const EASED = 1 + 4 * ROUNDING

/** What a problem says of a solution, besides its plain constraints. */
export interface TrueTerms {
  domain: Domain
  objectiveAt(picks: Picks): number
  admits(picks: Picks): boolean
}

/** The best solution so far by terms that are no sums, and so what is still worth looking for. */
export class NonlinearIncumbent {
  picks: Picks | undefined
  value = Infinity
  /** Of the parts of the problem that were solved exactly. */
  private readonly solved: { value: number; ties: Domain }[] = []

  constructor(
    private readonly terms: TrueTerms,
    private readonly parameters: SearchParameters,
  ) {
    this.picks = parameters.warmStart
    if (this.picks) this.value = terms.objectiveAt(this.picks)
  }

  tolerance(value: number): number {
    return TIE * Math.abs(value) + (this.parameters.absoluteTolerance ?? 0)
  }

  /** The highest objective that is still of interest: an improvement or, if those are tracked, a tie. */
  cutoff(): number {
    const { cutoff = Infinity, trackTies, firstFeasible } = this.parameters
    if (!this.picks) return cutoff
    if (firstFeasible) return -Infinity
    const tolerance = this.tolerance(this.value)
    return trackTies ? this.value + tolerance : this.value - Math.max(tolerance / 10, Number.MIN_VALUE)
  }

  /** Takes picks that meet the plain constraints. Gives their true objective, which is infinite if they are no solution. */
  offer(picks: Picks): number {
    if (!this.terms.admits(picks)) return Infinity
    const value = this.terms.objectiveAt(picks)
    if (value > (this.parameters.cutoff ?? Infinity) * EASED) return Infinity
    if (value < this.value) [this.picks, this.value] = [picks, value]
    return value
  }

  /** Notes a part's best objective, and the options of the solutions that tie with it there. */
  mayTie(value: number, ties: Domain): void {
    if (this.parameters.trackTies) this.solved.push({ value, ties })
  }

  /** Holds the incumbent and all that tie with it, once the search is done. */
  ties(): Domain {
    const tied = new Set(this.picks)
    for (const { value, ties } of this.solved)
      if (value <= this.cutoff()) for (const option of ties.options) tied.add(option)
    return restrict(this.terms.domain, (option) => tied.has(option))
  }
}
