// Trade-off curves: the Pareto front of two of a plan's figures, with the scenario's limits on those two lifted.
import type { Curve, CurveKind, Figures } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { compile } from './compile/compile'
import { mustEnd, Pace, type Control } from './control'
import { MILLISECOND } from './knapsack/effort'
import { ParetoFront, type Criteria } from './pareto/front'
import { Tracer } from './pareto/trace'
import { explainNoPlan } from './remedies/no-plan'
import { without } from './remedies/variants'
import { figuresOf, type Candidate } from './search/candidate'
import { Search, WORK_LIMITS } from './search/search'

export const MOST_POINTS = 200

const KINDS: Record<CurveKind, Criteria & { lifted: (keyof Scenario['limits'])[] }> = {
  cost: { bought: 'hazard', axis: 'cost', tie: 'time', lifted: ['cost', 'reliability'] },
  time: { bought: 'hazard', axis: 'time', tie: 'cost', lifted: ['time', 'reliability'] },
  front: { bought: 'cost', axis: 'time', tie: 'hazard', lifted: ['cost', 'time'] },
}

/** A hurried sketch gives the curve its shape. Each later pass keeps what is proved, and does the rest again. */
const PASSES = [
  { mostPoints: 20, workLimit: 5 * MILLISECOND },
  ...WORK_LIMITS.map((workLimit) => ({ mostPoints: MOST_POINTS, workLimit })),
]

export async function traceCurve(whole: Scenario, kind: CurveKind, control: Control<Curve>): Promise<Curve> {
  const { lifted, ...criteria } = KINDS[kind]
  const scenario = without(whole, ...lifted)
  const pace = new Pace()
  const programme = compile(scenario, control)
  if (!programme) return { status: 'feasible', points: [], thinned: true }

  const front = new ParetoFront(criteria)
  let earlier: Candidate[] = []
  const pointsOf = (plans: Candidate[]): Figures[] => plans.map((plan) => figuresOf(plan, programme))
  const fullest = (): Candidate[] => (front.points.length >= earlier.length ? front.plans() : earlier)
  const soFar = (): Curve => ({ status: 'feasible', points: pointsOf(fullest()), thinned: true })
  const report = (): void => pace.whenDue(() => control.report?.(soFar()))

  for (const { mostPoints, workLimit } of PASSES) {
    const search = new Search(programme, control, workLimit)
    const thinned = await new Tracer(search, front).trace(mostPoints, report)
    if (search.proved && front.points.length === 0)
      return { status: 'infeasible', points: [], thinned: false, ...(await explainNoPlan(scenario, control)) }
    if (search.proved && (!thinned || mostPoints === MOST_POINTS))
      return { status: 'optimal', points: pointsOf(front.plans()), thinned }
    if (mustEnd(control)) break
    earlier = fullest()
    front.dropUnproved()
  }
  return soFar()
}
