import { call, pickFile } from '@renderer/core'
import { MAX } from '@shared/model/limits'
import type { Scenario } from '@shared/model/scenario'

/** Asks for a scenario file and reads it. Undefined when the user cancels. */
export async function pickScenario(): Promise<Scenario | undefined> {
  const file = await pickFile('.json')
  if (!file) return undefined
  const scenario = await call('import.scenario', { file })
  return scenario.name.trim()
    ? scenario
    : { ...scenario, name: file.name.replace(/(?<=.)\.json$/i, '').slice(0, MAX.nameLength) }
}
