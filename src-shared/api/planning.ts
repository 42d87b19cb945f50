import * as z from 'zod'
import { name, seconds } from '../model/fields'
import type { Curve, Explanation, GoalResult, Plan, PlanResult, WhatIf } from '../model/plan'
import { scenarioSchema } from '../model/scenario'
import { returns } from './method'

const search = z.strictObject({ scenario: scenarioSchema, seconds })

/** These store nothing. Each reports what it has so far as progress, and answers with that when stopped. */
export const planningApi = {
  'plan.solve': returns<PlanResult, Plan>()(search),
  'plan.curve': returns<Curve, Curve>()(search.extend({ over: z.enum(['cost', 'time', 'front']) })),
  'plan.explain': returns<Explanation, Explanation>()(search),
  'plan.whatIf': returns<WhatIf>()(search.extend({ subsystem: z.int().min(0), component: name })),
  'plan.compare': returns<GoalResult[], GoalResult[]>()(search),
}
