// Compile, solve, decode.
import type { NoPlan, Plan, PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { compile } from './compile/compile'
import type { ListingCache } from './compile/options/cache'
import { Pace, type Control } from './control'
import { decode } from './decode/decode'
import { timeliness } from './decode/on-time'
import type { Report, Solution } from './goals/solution'
import { solveGoal } from './goals/solve-goal'
import { explainNoPlan } from './remedies/no-plan'

const since = (began: number): number => Math.round((performance.now() - began) * 1000) / 1000

/** Gives nothing where it is proved that there is no plan. */
export async function searchPlan(
  scenario: Scenario,
  control: Control<Plan>,
  cache?: ListingCache,
): Promise<PlanResult | undefined> {
  const began = performance.now()
  const unknown = (): NoPlan => ({
    status: 'unknown',
    reason: 'The search ended before it found a plan or showed that there is none.',
    remedies: [],
    solveMs: since(began),
  })
  const pace = new Pace()
  const programme = compile(scenario, control, cache)
  if (!programme) return unknown()

  const planOf = ({ plan, gap, ...compromise }: Solution, proved: boolean): Plan => {
    const decoded = decode(scenario, programme, plan)
    const { subsystems, ...figures } = { ...decoded, ...timeliness(scenario, decoded) }
    const status = proved ? { status: 'optimal' as const } : { status: 'feasible' as const, gap }
    return { ...status, ...figures, ...compromise, solveMs: since(began), subsystems }
  }
  const report: Report | undefined =
    control.report && ((solution) => pace.whenDue(() => control.report?.(planOf(solution(), false))))
  const { solution, proved } = await solveGoal(
    programme,
    scenario.goal,
    { ...control, pause: () => pace.catchUp() },
    report,
  )
  if (solution) return planOf(solution, proved)
  return proved ? undefined : unknown()
}

export async function solvePlan(
  scenario: Scenario,
  control: Control<Plan>,
  cache?: ListingCache,
): Promise<PlanResult> {
  const began = performance.now()
  const result = await searchPlan(scenario, control, cache)
  return (
    result ?? { status: 'infeasible', ...(await explainNoPlan(scenario, control)), solveMs: since(began) }
  )
}
