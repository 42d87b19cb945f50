import { AppError } from '@shared/errors'
import { validateAnySize } from '@shared/model/any-size'
import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioFileSchema, type Scenario } from '@shared/model/scenario'
import type { Study } from '@shared/studies/study'
import { readJson } from './json'
import { mendSlips } from './slips'

const has = (value: unknown, field: string): boolean =>
  typeof value === 'object' && value !== null && field in value

/** A `missionLength` goes before the file's own, and makes up for a missing one. */
export function readScenario(bytes: Uint8Array, missionLength?: number): Scenario {
  const json = mendSlips(readJson(bytes))
  if (has(json, 'study')) {
    throw new AppError(
      'invalid',
      'This is a study, not a scenario. Open it under Studies, or with turnaround study.',
    )
  }
  if (has(json, 'systems')) return joinFleet(validateAnySize(fleetFileSchema, json))
  return validateAnySize(
    scenarioFileSchema,
    missionLength && has(json, 'format') ? { ...(json as object), missionLength } : json,
  )
}

export async function readStudy(bytes: Uint8Array): Promise<Study> {
  const json = mendSlips(readJson(bytes))
  if (!has(json, 'study') && (has(json, 'goal') || has(json, 'missionLength'))) {
    throw new AppError(
      'invalid',
      'This is a scenario, not a study. Import it under Systems, or use turnaround plan.',
    )
  }
  const { studySchema } = await import('@shared/studies/study')
  return validateAnySize(studySchema, json)
}
