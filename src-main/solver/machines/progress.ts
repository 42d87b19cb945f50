import type { Control } from '../control'
import { Effort, MILLISECOND } from '../knapsack/effort'
import type { SearchParameters } from '../knapsack/incumbent'
import type { Picks } from '../knapsack/problem'
import type { Result } from '../knapsack/solve'
import { NonlinearIncumbent } from '../networks/incumbent'
import { trueTermsOf, type MachineProblem } from './machine'

/** Setting a knapsack up takes about this long, however small it is. */
const WORK_PER_KNAPSACK = MILLISECOND / 5
/** With no solution to show, a search goes on for this much work after it should have ended. */
const GRACE = 50 * MILLISECOND

/** What the methods of this folder share on one problem: the incumbent, the bound and the work done. */
export class Progress {
  readonly incumbent: NonlinearIncumbent
  readonly effort: Effort
  bound = 0
  private endsAt = Infinity

  constructor(
    problem: MachineProblem,
    readonly parameters: SearchParameters,
    control: Control,
  ) {
    this.incumbent = new NonlinearIncumbent(trueTermsOf(problem, problem.domain), parameters)
    this.effort = new Effort(control, parameters.workLimit)
  }

  mustEnd(): boolean {
    const { effort, incumbent } = this
    if (effort.over) this.endsAt = Math.min(this.endsAt, effort.spent + GRACE)
    return this.endsAt < Infinity && (!!incumbent.picks || effort.spent >= this.endsAt)
  }

  /** Whether nothing of interest has an objective as high as this. */
  rulesOut(bound: number): boolean {
    return bound > this.incumbent.cutoff() || bound === Infinity
  }

  /** `bound` holds for the whole problem. */
  report(bound: number): void {
    const { picks, value } = this.incumbent
    this.bound = Math.max(this.bound, Math.min(bound, value))
    if (picks) this.parameters.onProgress?.(picks, this.bound)
  }

  /**
   * Runs a knapsack whose objective is `offset` under the problem's, within `work`. `hear` gets each solution that it
   * finds, the last one included. Only one that `isBound` on the problem can be cut off at the incumbent.
   */
  async ask(
    solve: (parameters: SearchParameters, control: Control) => Promise<Result>,
    {
      offset = 0,
      work,
      hear,
      isBound = true,
    }: { offset?: number; isBound?: boolean; work: number; hear: (picks: Picks, bound: number) => void },
  ): Promise<Result> {
    const { incumbent, effort, parameters } = this
    const result = await solve(
      {
        cutoff: isBound ? incumbent.cutoff() - offset : Infinity,
        firstFeasible: parameters.firstFeasible,
        trackTies: isBound && parameters.trackTies,
        absoluteTolerance: incumbent.tolerance(offset),
        workLimit: Math.min(work, Math.max(effort.limit - effort.spent, MILLISECOND)),
        onProgress: (picks, bound) => hear(picks, bound + offset),
      },
      effort.control,
    )
    effort.spent += WORK_PER_KNAPSACK + result.spent
    if (result.picks) hear(result.picks, result.bound + offset)
    return { ...result, bound: result.bound + offset }
  }
}
