import * as z from 'zod'
import type { FitPlot, LifeReview, LifeWarning, TableFit } from '../model/estimate'
import { recordId } from '../model/fields'
import { lifeRowsSchema } from '../model/life-data'
import { MAX } from '../model/limits'
import type { Logged } from '../model/log'
import { localeSchema } from '../model/settings'
import { equipmentId } from '../model/system'
import type { Trends } from '../model/trends'
import type { SuggestedHours } from '../orders/suggested-hours'
import { returns } from './method'

/** How long a train, or a component, ran in a mission. */
export interface UnitRun {
  name: string
  hours: number
}

export interface HistoryRow {
  entry: Logged
  /** For a mission: its place from 1, and the subsystems and blocks that were left with too little working. `runs` are the trains and components of its layout, or with entered hours, that did not run all of it. */
  mission?: { number: number; stoppedBy: string[]; runs?: UnitRun[] }
}

export interface HistoryPage {
  /** Newest first. */
  rows: HistoryRow[]
  /** The entries that pass the filter. */
  total: number
  unfiltered: number
}

const system = z.strictObject({ systemId: recordId })

const historyFilterSchema = z.object({
  show: z.enum(['all', 'mission', 'failures', 'work', 'correction']).default('all'),
  /** Words to find in an entry's date, note, subsystems, tags, actions and parts. */
  search: z.string().max(MAX.nameLength).default(''),
  /** The one in force on screen, so that a date is found as it is shown. */
  locale: localeSchema.default(''),
})
export type HistoryFilter = z.output<typeof historyFilterSchema>

/** These store nothing: an estimate is adopted by `systems.update`. */
export const learningApi = {
  'history.page': returns<HistoryPage>()(
    system.extend({
      ...historyFilterSchema.shape,
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(1000).default(50),
    }),
  ),
  'history.trends': returns<Trends>()(system),
  /** In the set-up's order. Lives and hours rest on the history of every machine of the system's type. */
  'lives.review': returns<LifeReview[]>()(system),
  /** The review's contradictions alone, for much less work. */
  'lives.warnings': returns<LifeWarning[]>()(system),
  /** For the life that this component shares. */
  'lives.plot': returns<FitPlot>()(system.extend({ componentId: equipmentId })),
  'lives.fit': returns<TableFit>()(z.strictObject({ rows: lifeRowsSchema })),
  /** From the closed orders, for the set-up of this `revision`. */
  'hours.suggest': returns<{ revision: number; suggestions: SuggestedHours[] }>()(system),
}
