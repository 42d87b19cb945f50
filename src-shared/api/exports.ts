import * as z from 'zod'
import type { Scenario } from '../model/scenario'
import { figuresSchema, planSchema } from '../model/result-schema'
import { scenarioSchema } from '../model/scenario'
import { localeSchema } from '../model/settings'
import { fileSchema, returns, type Exported } from './method'

export const exportsApi = {
  /** `locale` is the one in force on screen. A PDF draws `budgetCurve`, which is worked out when not given. */
  'export.plan': returns<Exported>()(
    z.strictObject({
      as: z.enum(['pdf', 'csv']),
      scenario: scenarioSchema,
      plan: planSchema,
      budgetCurve: z.array(figuresSchema).max(1000).optional(),
      locale: localeSchema,
    }),
  ),
  'export.scenario': returns<Exported>()(z.strictObject({ scenario: scenarioSchema })),
  /** Reads and checks a scenario's JSON. It stores nothing. */
  'import.scenario': returns<Scenario>()(z.strictObject({ file: fileSchema })),
}
