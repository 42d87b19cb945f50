import * as z from 'zod'
import { localTime, recordId } from '../model/fields'
import type { Scenario } from '../model/scenario'
import { planSchema } from '../model/result-schema'
import { scenarioSchema } from '../model/scenario'
import { localeSchema } from '../model/settings'
import { solvedSchema, type Study } from '../studies/study'
import { fileSchema, returns, type Exported } from './method'

/** What a work order's PDF may have after the order itself. */
const printExtras = {
  jobCards: z.boolean().default(false),
  budgetCurve: z.boolean().default(false),
  diagram: z.boolean().default(false),
}
export type PrintExtras = Record<keyof typeof printExtras, boolean>

export const orderExportSchema = z.strictObject({
  number: recordId,
  revision: z.int().optional(),
  as: z.enum(['pdf', 'csv']),
  ...printExtras,
  locale: localeSchema,
})

export const exportsApi = {
  /** `locale` is the one in force on screen. */
  'export.plan': returns<Exported>()(
    z.strictObject({
      as: z.enum(['pdf', 'csv']),
      scenario: scenarioSchema,
      plan: planSchema,
      /** The `keyOfActivity` of each task that is done already. */
      done: z.array(z.string()).optional(),
      /** With it, the PDF gives clock times. */
      startsAt: localTime.optional(),
      ...printExtras,
      locale: localeSchema,
    }),
  ),
  /** A fleet order's summary and all its work orders, in one file. With no `revision`, the latest. */
  'export.fleetOrder': returns<Exported>()(orderExportSchema),
  /** A fleet's scenario is written as a fleet file. */
  'export.scenario': returns<Exported>()(z.strictObject({ scenario: scenarioSchema })),
  /** Reads and checks the JSON of a scenario or a fleet. It stores nothing. */
  'import.scenario': returns<Scenario>()(z.strictObject({ file: fileSchema })),
  'export.study': returns<Exported>()(
    z.strictObject({ as: z.enum(['pdf', 'csv', 'json']), solved: solvedSchema, locale: localeSchema }),
  ),
  'import.study': returns<Study>()(z.strictObject({ file: fileSchema })),
}
