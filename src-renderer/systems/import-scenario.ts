import { call, pickFile } from '@renderer/core'
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { MAX } from '@shared/model/limits'
import type { Scenario, ScenarioInput } from '@shared/model/scenario'

/** Asks for a scenario file and reads it. Undefined when the user cancels. */
export async function pickScenario(): Promise<Scenario | undefined> {
  const file = await pickFile('.json')
  if (!file) return undefined
  const scenario = await call('import.scenario', { file })
  return scenario.name.trim()
    ? scenario
    : { ...scenario, name: file.name.replace(/(?<=.)\.json$/i, '').slice(0, MAX.nameLength) }
}

/** Makes a system, or a fleet and its machines, in a scenario's condition, and says what could not be taken as it was. */
export async function addSystemFrom(scenario: ScenarioInput): Promise<SystemDetail> {
  const { notes, ...made } = await call(scenario.fleet ? 'fleets.fromScenario' : 'systems.fromScenario', {
    scenario,
  })
  if (notes.length > 0) toast(notes.join('\n'), { tone: 'warning' })
  return 'setup' in made ? made : asOneSystem(made)
}
