import type { Goal } from '@shared/model/goal'
import type { Criterion, Programme } from '../compile/programme'
import { mustEnd, type Control } from '../control'
import { gapBetween, isBetter, type Candidate } from '../search/candidate'
import { EVERYWHERE } from '../search/region'
import { Search, TIE_ORDER, WORK_LIMITS } from '../search/search'
import { balanceCostTime } from './balance-cost-time'
import { balanceSubsystems } from './balance-subsystems'
import type { Report, Solution } from './solution'

/** Each single goal's own figure, then its ties. */
const ORDERS: Record<Exclude<Goal, { method: string }>['kind'], Criterion[]> = {
  'max-finishing': ['hazard', 'cost', 'time'],
  'min-expected-cost': ['expectedCost', 'hazard', 'cost', 'time'],
  'max-reliability': ['hazard', 'cost', 'time'],
  'min-cost': ['cost', 'hazard', 'time'],
  'min-time': ['time', 'hazard', 'cost'],
}

export interface GoalOutcome {
  /** With `proved` and no solution, there is none. */
  solution: Solution | undefined
  /** This covers the ties. */
  proved: boolean
}

/** How much more might finish, as a share of the most that could. */
const finishingGap = ({ worth = 0 }: Programme, { hazard }: Candidate, bound: number): number =>
  gapBetween(worth - bound, worth - hazard)

async function solveOnce(search: Search, goal: Goal, report: Report): Promise<Solution | undefined> {
  if (goal.kind === 'balance-subsystems') return balanceSubsystems(search, goal, report)
  if (goal.kind === 'balance-cost-time') return balanceCostTime(search, goal, report)
  const order = ORDERS[goal.kind]
  const solutionOf = (plan: Candidate, bound: number): Solution => ({
    plan,
    gap:
      goal.kind === 'max-finishing'
        ? finishingGap(search.programme, plan, bound)
        : gapBetween(plan[order[0]], bound),
  })
  const { plan, bound } = await search.lexicographic(order, EVERYWHERE, {
    listener: (found, least) => report(() => solutionOf(found(), least)),
  })
  return plan && solutionOf(plan, bound)
}

/** Whether the goal's own figure is one question to the knapsack solver, which finds good plans early by itself. */
const isOneQuestion = ({ measures }: Programme, goal: Goal): boolean =>
  !('method' in goal) && measures[ORDERS[goal.kind][0]].kind === 'sum'

/** Of two passes' solutions. The later starts from nothing, so until it is further on, the earlier stands. */
function surer(earlier: Solution | undefined, later: Solution): Solution {
  if (!earlier) return later
  if (earlier.gap === 0 && later.gap === 0)
    return isBetter(later.plan, earlier.plan, TIE_ORDER) ? later : earlier
  const doubt = ({ gap, satisfaction }: Solution): number => (satisfaction === 0 ? 1 : gap)
  return doubt(later) < doubt(earlier) || earlier.gap === 1 ? later : earlier
}

/** Ends only when the goal is proved, or the search must end. */
export async function solveGoal(
  programme: Programme,
  goal: Goal,
  control: Control,
  report?: Report,
): Promise<GoalOutcome> {
  let best: Solution | undefined
  for (const workLimit of isOneQuestion(programme, goal) ? [Infinity] : WORK_LIMITS) {
    const search = new Search(programme, control, workLimit)
    const solution = await solveOnce(search, goal, (found) => report?.(() => surer(best, found())))
    if (search.proved) return { solution, proved: true }
    if (solution) best = surer(best, solution)
    if (mustEnd(control)) break
    const shown = best
    if (shown) report?.(() => shown)
  }
  return { solution: best, proved: false }
}
