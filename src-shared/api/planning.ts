import * as z from 'zod'
import { name, seconds } from '../model/fields'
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
} from '../model/plan'
import { scenarioSchema } from '../model/scenario'
import { returns } from './method'

const componentRef = { subsystem: z.int().min(0), component: name }
const search = z.strictObject({ scenario: scenarioSchema, seconds })

/** These store nothing. Each reports what it has so far as progress, and answers with that when stopped. */
export const planningApi = {
  'plan.solve': returns<PlanResult, Plan>()(search),
  'plan.curve': returns<Curve, Curve>()(search.extend({ over: z.enum(['cost', 'time', 'front']) })),
  'plan.explain': returns<Explanation, Explanation>()(search),
  /** `shown` are the jobs on screen, which say which of like components the plan mends. */
  'plan.whatIf': returns<WhatIf>()(
    search.extend({
      ...componentRef,
      shown: z.array(z.strictObject({ ...componentRef, action: name })).optional(),
    }),
  ),
  /** Null if the scenario has no plan, no time limit or no spread. Its own margin plays no part. */
  'plan.margin': returns<Margin | null>()(search),
  /** `machine` is the index of one that the fleet's plan holds. `sent` are those that the plan on screen sends. */
  'plan.sending': returns<Sending>()(
    search.extend({ machine: z.int().min(0), sent: z.array(z.int().min(0)).optional() }),
  ),
  /** For the best-value plan, whatever the scenario's goal. Null if there is none, or a failed mission costs nothing. */
  'plan.valueRange': returns<ValueRange | null>()(search),
  'plan.compare': returns<GoalResult[], GoalResult[]>()(search),
}
