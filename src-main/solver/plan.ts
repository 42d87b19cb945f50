import type { NoPlan, Plan, PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { reasonFor } from './advice/reason'
import { findRemedies } from './advice/remedies'
import type { Control } from './control'
import { boundsOf } from './goals/candidate'
import { Search } from './goals/search'
import type { Solution } from './goals/solution'
import { solveGoal } from './goals/solve-goal'
import { buildTable, type ListingCache } from './options/table'
import { describePlan } from './result/describe'
import { Variants } from './variants'

export interface PlanSettings {
  /** Settle for a small gap where sharing out many jobs is slow to prove. */
  impatient?: boolean
  cache?: ListingCache
}

/** The plan is known not to exist by then; this is only for saying why. */
const REMEDY_MILLISECONDS = 10_000

export async function explainNoPlan(
  scenario: Scenario,
  control: Control,
): Promise<Pick<NoPlan, 'reason' | 'remedies'>> {
  const deadline = Math.min(control.deadline, performance.now() + REMEDY_MILLISECONDS)
  const remedies = await findRemedies(scenario, new Variants({ stopped: () => control.stopped(), deadline }))
  return { reason: reasonFor(scenario, remedies), remedies }
}

export async function solvePlan(
  scenario: Scenario,
  control: Control<Plan>,
  settings: PlanSettings = {},
): Promise<PlanResult> {
  const began = performance.now()
  const elapsed = (): number => Math.round((performance.now() - began) * 1000) / 1000
  const unknown = (): NoPlan => ({
    status: 'unknown',
    reason: 'The search ended before it found a plan or showed that there is none.',
    remedies: [],
    solveMs: elapsed(),
  })
  const table = buildTable(scenario, control, settings.cache)
  if (!table) return unknown()

  const planOf = ({ candidate, ...compromise }: Solution, gap: number | undefined): Plan => {
    const { subsystems, ...figures } = describePlan(scenario, table, candidate)
    const status = gap === undefined ? { status: 'optimal' as const } : { status: 'feasible' as const, gap }
    return { ...status, ...figures, ...compromise, solveMs: elapsed(), subsystems }
  }
  const search = new Search(table, control, {
    impatient: settings.impatient,
    progress: control.report && {
      bounds: boundsOf(table, scenario.limits),
      // On the way to a compromise, a gap is that of a step and not of the goal.
      report: (candidate, gap) =>
        control.report?.(planOf({ candidate }, 'method' in scenario.goal ? 1 : gap)),
    },
  })
  const solution = await solveGoal(search, scenario)
  if (solution) return planOf(solution, search.gap)
  if (search.gap !== undefined) return unknown()
  return { status: 'infeasible', ...(await explainNoPlan(scenario, control)), solveMs: elapsed() }
}
