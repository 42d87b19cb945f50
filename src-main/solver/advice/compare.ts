import { goalKey, goalsFor } from '@shared/model/goal'
import type { GoalResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import type { ListingCache } from '../compile/options/cache'
import { mustEnd, within, type Control } from '../control'
import { solvePlan } from '../plan'

/** Every goal's plan for one break. The scenario's own goal keeps its weights, ranges or order. */
export async function compareGoals(
  scenario: Scenario,
  control: Control<GoalResult[]>,
): Promise<GoalResult[]> {
  const cache: ListingCache = new Map()
  const goals = goalsFor(scenario)
  const results: GoalResult[] = []
  for (const standard of goals) {
    if (mustEnd(control)) break
    const goal = goalKey(standard) === goalKey(scenario.goal) ? scenario.goal : standard
    // An even share of the time that is left, so that one slow goal cannot starve the rest.
    const share = (control.deadline - performance.now()) / (goals.length - results.length)
    results.push({ goal, result: await solvePlan({ ...scenario, goal }, within(control, share), cache) })
    control.report?.(results)
  }
  return results
}
