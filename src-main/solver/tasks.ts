import type { CheckedInputOf } from '@shared/api'
import type {
  Curve,
  Explanation,
  GoalResult,
  Margin,
  Plan,
  PlanResult,
  Sending,
  ValueRange,
  WhatIf,
} from '@shared/model/plan'
import { compareGoals } from './advice/compare'
import { findMargin } from './advice/margin'
import { explainHolding } from './advice/sending'
import { findValueRange } from './advice/value-range'
import { explainPlan } from './advice/steps'
import { whatIfFixed } from './advice/what-if'
import type { Control } from './control'
import { traceCurve } from './curve'
import { fittingTasks } from './fitting/tasks'
import { solvePlan } from './plan'
import { studyTasks } from './studies/tasks'

/** Everything that runs on a solver thread, by name. Each task is `(input, control) => output`. */
export const tasks = {
  ...fittingTasks,
  ...studyTasks,
  plan: ({ scenario }: CheckedInputOf<'plan.solve'>, control: Control<Plan>): Promise<PlanResult> =>
    solvePlan(scenario, control),
  curve: ({ scenario, over }: CheckedInputOf<'plan.curve'>, control: Control<Curve>): Promise<Curve> =>
    traceCurve(scenario, over, control),
  explain: (
    { scenario }: CheckedInputOf<'plan.explain'>,
    control: Control<Explanation>,
  ): Promise<Explanation> => explainPlan(scenario, control),
  whatIf: (
    { scenario, subsystem, component, shown }: CheckedInputOf<'plan.whatIf'>,
    control: Control,
  ): Promise<WhatIf> => whatIfFixed(scenario, subsystem, component, control, shown),
  margin: ({ scenario }: CheckedInputOf<'plan.margin'>, control: Control): Promise<Margin | null> =>
    findMargin(scenario, control),
  sending: (
    { scenario, machine, sent }: CheckedInputOf<'plan.sending'>,
    control: Control,
  ): Promise<Sending> => explainHolding(scenario, machine, control, sent),
  valueRange: (
    { scenario }: CheckedInputOf<'plan.valueRange'>,
    control: Control,
  ): Promise<ValueRange | null> => findValueRange(scenario, control),
  compare: (
    { scenario }: CheckedInputOf<'plan.compare'>,
    control: Control<GoalResult[]>,
  ): Promise<GoalResult[]> => compareGoals(scenario, control),
}
