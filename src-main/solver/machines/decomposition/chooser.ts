import { restrict } from '../../knapsack/problem'
import { solveKnapsack, type Result } from '../../knapsack/solve'
import type { MachineConstraint } from '../machine'
import { Choice, type PlanLists } from './choice'
import type { MachinePlan } from './listing'
import type { Shared } from './shared'

/** Has the knapsack solver choose among lists of plans, and keeps what ties with the best. */
export class Chooser {
  private readonly tied: { value: number; plans: PlanLists }[] = []

  constructor(private readonly shared: Shared) {}

  /** `overAll` makes a bound on the whole problem of one on the choice. */
  async choose(
    lists: PlanLists,
    linking: readonly MachineConstraint[],
    work: number,
    overAll: (bound: number) => number,
  ): Promise<Result> {
    const { progress } = this.shared
    const choice = new Choice(this.shared, lists)
    const problem = { ...choice.problemWith(linking), kinds: choice.kindsWith(linking) }
    const result = await progress.ask((parameters, control) => solveKnapsack(problem, parameters, control), {
      work,
      hear(picks, bound) {
        progress.incumbent.offer(choice.spread(picks))
        progress.report(overAll(bound))
      },
    })
    if (result.proved && result.picks && progress.parameters.trackTies)
      this.noteTies(result.bound, choice.plansIn(result.ties))
    return result
  }

  /** By machine, once the search is done: the plans that the best solution and its ties take. */
  tiedPlans(): PlanLists | undefined {
    const kept = this.tied.filter(({ value }) => !this.shared.progress.rulesOut(value))
    const distinct = (plans: MachinePlan[]): MachinePlan[] => [
      ...new Map(plans.map((plan) => [plan.picks.join(), plan])).values(),
    ]
    return kept.at(0)?.plans.map((_, machine) => distinct(kept.flatMap(({ plans }) => plans[machine])))
  }

  private noteTies(value: number, plans: PlanLists): void {
    const taken = new Set<number>()
    for (const plan of plans.flat()) for (const option of plan.picks) taken.add(option)
    this.tied.push({ value, plans })
    this.shared.progress.incumbent.mayTie(
      value,
      restrict(this.shared.problem.domain, (option) => taken.has(option)),
    )
  }
}
