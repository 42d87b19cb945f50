import type { Goal } from '@shared/model/goal'
import { isPlan, type GoalResult, type PlanResult } from '@shared/model/plan'
import { jobRefsOf } from '@shared/planning/like-components'
import { heldMachines } from '@shared/planning/machines'

export interface ComparedGoals {
  /** The first is the one that stands for them. */
  goals: Goal[]
  result: PlanResult
}

/** One for each different answer, in the order of its first goal. */
export function foldEqual(answers: readonly GoalResult[]): ComparedGoals[] {
  const folded = new Map<string, ComparedGoals>()
  for (const { goal, result } of answers) {
    const said = isPlan(result)
      ? [...jobRefsOf(result), heldMachines(result)].map((each) => JSON.stringify(each))
      : [result.reason]
    const key = [result.status, ...said.sort()].join('\n')
    if (!folded.get(key)?.goals.push(goal)) folded.set(key, { goals: [goal], result })
  }
  return [...folded.values()]
}
