import { AppError, invalidInput } from '@shared/errors'
import { validateAnySize } from '@shared/model/any-size'
import { fleetFileOf, isFleet, joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioFileSchema, type Scenario } from '@shared/model/scenario'
import type { Study } from '@shared/studies/study'
import { readJson, writeJson } from './json'
import { mendSlips } from './slips'

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const has = (value: unknown, field: string): boolean => isObject(value) && field in value

/** These go before the file's own, in a fleet before every machine's, and make up for missing ones. */
export type Given = Pick<Scenario, 'missionLength' | 'failureCost'>

function withGiven(system: unknown, given: Given): unknown {
  const set = Object.entries(given).filter(([, value]) => value !== undefined)
  return isObject(system) ? { ...system, ...Object.fromEntries(set) } : system
}

/** Fields of one system's file, which would otherwise be called misspelt at the head of a fleet's. */
const OF_EACH_MACHINE = ['missionLength', 'failureCost', 'subsystems', 'blocks', 'tasks']

function readFleet(file: Record<string, unknown>, given: Given): Scenario {
  const misplaced = OF_EACH_MACHINE.filter((field) => field in file)
  const cause = 'is no field of a fleet: give each of its systems its own'
  if (misplaced.length > 0) throw invalidInput(misplaced.map((place) => ({ path: [place], place, cause })))
  const systems = Array.isArray(file.systems)
    ? file.systems.map((system) => withGiven(system, given))
    : file.systems
  return joinFleet(validateAnySize(fleetFileSchema, { ...file, systems }))
}

/** Reads the file of one system, or of a fleet. */
export function readScenario(bytes: Uint8Array, given: Given = {}): Scenario {
  const json = mendSlips(readJson(bytes))
  if (has(json, 'study')) {
    throw new AppError(
      'invalid',
      'This is a study, not a scenario. Open it under Studies, or with turnaround study.',
    )
  }
  if (isObject(json) && 'systems' in json) return readFleet(json, given)
  return validateAnySize(scenarioFileSchema, withGiven(json, given))
}

export const writeScenario = (scenario: Scenario): Buffer =>
  writeJson(isFleet(scenario) ? fleetFileOf(scenario) : scenario)

export async function readStudy(bytes: Uint8Array): Promise<Study> {
  const json = mendSlips(readJson(bytes))
  if (!has(json, 'study') && ['goal', 'missionLength', 'systems'].some((field) => has(json, field))) {
    throw new AppError(
      'invalid',
      'This is a scenario, not a study. Import it under Systems, or use turnaround plan.',
    )
  }
  const { studySchema } = await import('@shared/studies/study')
  return validateAnySize(studySchema, json)
}
