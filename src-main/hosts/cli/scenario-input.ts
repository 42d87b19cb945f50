import { basename, extname } from 'node:path'
import { missionLengthSchema } from '@shared/model/equipment'
import { amount } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { Scenario } from '@shared/model/scenario'
import { readScenario } from '../../exchange/json/files'
import { looksLikeJson } from '../../exchange/json/json'
import { readInput } from './disk'
import { numberOption, settingsFrom } from './options'
import { warningsOn, withOptions } from './scenario-options'
import { tableChoices } from './table-options'
import type { Invocation } from './verb'

/** The scenario in a JSON file or a table, with what the options change. */
export async function scenarioFrom({
  file,
  options,
}: Invocation): Promise<{ scenario: Scenario; warnings: string[] }> {
  const missionLength = numberOption(options, 'mission', 'usage', missionLengthSchema)
  const failureCost = numberOption(options, 'failure-cost', 'money', amount)
  const choices = tableChoices(options)
  const { usageUnit } = settingsFrom(options)
  const name = file === '-' ? '' : basename(file, extname(file)).slice(0, MAX.nameLength)
  const read = await readInput(file, async (bytes) => {
    if (looksLikeJson(bytes) || extname(file).toLowerCase() === '.json') {
      return { scenario: readScenario(bytes, { missionLength, failureCost }), warnings: [] }
    }
    const { scenarioFromTable } = await import('../../exchange/tables/scenario')
    const table = scenarioFromTable(bytes, { name, missionLength, usageUnit, choices })
    return failureCost === undefined ? table : { ...table, scenario: { ...table.scenario, failureCost } }
  })
  const scenario = withOptions(options, { ...read.scenario, name: read.scenario.name || name })
  return { scenario, warnings: [...read.warnings, ...warningsOn(scenario)] }
}
