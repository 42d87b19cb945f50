import * as z from 'zod'
import { name, recordId } from '../model/fields'
import type { Goal } from '../model/goal'
import type { Figures, PlanResult } from '../model/plan'
import { resultSchema } from '../model/result-schema'
import { scenarioSchema, type Scenario } from '../model/scenario'
import { returns } from './method'

/** A scenario is saved with a system or with a fleet. */
export interface Owner {
  systemId?: number
  fleetId?: number
}

interface Saved extends Owner {
  id: number
  name: string
  savedAt: string
}

export interface ScenarioSummary extends Saved {
  goal: Goal
  status: PlanResult['status']
  figures?: Figures
}

/** Input and result as they were when saved. Only the name can change. */
export interface SavedScenario extends Saved {
  scenario: Scenario
  result: PlanResult
}

const id = z.strictObject({ id: recordId })

const owned = z
  .strictObject({ systemId: recordId.optional(), fleetId: recordId.optional() })
  .refine(({ systemId, fleetId }) => (systemId === undefined) !== (fleetId === undefined), {
    path: ['systemId'],
    error: 'give either this or fleetId',
  })

export const scenariosApi = {
  'scenarios.list': returns<ScenarioSummary[]>()(owned),
  'scenarios.get': returns<SavedScenario>()(id),
  'scenarios.save': returns<ScenarioSummary>()(
    owned.safeExtend({ name, scenario: scenarioSchema, result: resultSchema }),
  ),
  /** `was` is the name that the user saw. If it has changed since, that is a conflict. */
  'scenarios.rename': returns<ScenarioSummary>()(id.extend({ name, was: name.optional() })),
  'scenarios.delete': returns<null>()(id),
}
