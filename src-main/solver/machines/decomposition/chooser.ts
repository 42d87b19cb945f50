import { restrict } from '../../knapsack/problem'
import { solveKnapsack, type Result } from '../../knapsack/solve'
import type { MachineConstraint } from '../machine'
import { Choice, type PlanLists } from './choice'
import { greedyFrom } from './greedy'
import type { MachinePlan } from './listing'
import type { Shared } from './shared'

/** Has the knapsack solver choose among lists of plans, and keeps what ties with the best. */
export class Chooser {
  private readonly tied: { value: number; plans: PlanLists }[] = []

  constructor(private readonly shared: Shared) {}

  /** Each list begins with its best plan at the prices. `overAll` makes a bound on the whole problem of one on the choice. */
  async choose(
    lists: PlanLists,
    linking: readonly MachineConstraint[],
    work: number,
    overAll: (bound: number) => number,
  ): Promise<Result> {
    const { progress } = this.shared
    const choice = new Choice(this.shared, lists)
    const problem = { ...choice.problemWith(linking), kinds: choice.kindsWith(linking) }
    if (!progress.incumbent.picks && lists.every(({ length }) => length > 0)) {
      const first = greedyFrom(problem, choice.domain.start.slice(0, -1), progress.effort)
      if (first) progress.incumbent.offer(choice.spread(first))
      progress.report(overAll(0))
    }
    // The first solution may be all that was asked for.
    if (progress.rulesOut(0))
      return { picks: undefined, proved: true, bound: Infinity, ties: choice.domain, spent: 0 }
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
