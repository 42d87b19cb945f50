import { basename, extname } from 'node:path'
import { missionLengthSchema } from '@shared/model/equipment'
import { ALL_GOALS, goalKey, limitsSchema, type Goal, type Limits } from '@shared/model/goal'
import { MAX } from '@shared/model/limits'
import type { Scenario } from '@shared/model/scenario'
import { readScenario } from '../../exchange/json/files'
import { looksLikeJson } from '../../exchange/json/json'
import { misuse } from './arguments'
import { readInput } from './disk'
import { numberOption, settingsFrom } from './options'
import { tableChoices } from './table-options'
import type { Invocation } from './verb'

type Options = Invocation['options']

const LIMIT_QUANTITIES = { cost: 'money', time: 'hours', reliability: 'chance' } as const

function limitsWith(options: Options, inFile: Limits): Limits {
  const limits = { ...inFile }
  for (const name of limitsSchema.keyof().options) {
    if (options.get(name)?.toLowerCase() === 'none') limits[name] = undefined
    else
      limits[name] =
        numberOption(options, name, LIMIT_QUANTITIES[name], limitsSchema.shape[name]) ?? limits[name]
  }
  return limits
}

/** A goal of the file's own kind keeps the file's weights, ranges and order, and its method unless one is named. */
function goalWith(options: Options, inFile: Goal): Goal {
  const key = options.get('goal')?.toLowerCase()
  if (key === undefined || key === inFile.kind) return inFile
  const goal = ALL_GOALS.find((known) => goalKey(known) === key || known.kind === key)
  if (!goal) throw misuse(`--goal: must be one of ${ALL_GOALS.map(goalKey).join(', ')}, not "${key}"`)
  return goal.kind === inFile.kind && 'method' in goal && 'method' in inFile
    ? { ...inFile, method: goal.method }
    : goal
}

/** The scenario in a JSON file or a table, with what the options change. */
export async function scenarioFrom({
  file,
  options,
}: Invocation): Promise<{ scenario: Scenario; warnings: string[] }> {
  const missionLength = numberOption(options, 'mission', 'usage', missionLengthSchema)
  const choices = tableChoices(options)
  const { usageUnit } = settingsFrom(options)
  const name = file === '-' ? '' : basename(file, extname(file)).slice(0, MAX.nameLength)
  const { scenario, warnings } = await readInput(file, async (bytes) => {
    if (looksLikeJson(bytes) || extname(file).toLowerCase() === '.json') {
      return { scenario: readScenario(bytes, missionLength), warnings: [] }
    }
    const { scenarioFromTable } = await import('../../exchange/tables/scenario')
    return scenarioFromTable(bytes, { name, missionLength, usageUnit, choices })
  })
  const changes = { limits: limitsWith(options, scenario.limits), goal: goalWith(options, scenario.goal) }
  return { scenario: { ...scenario, name: scenario.name || name, ...changes }, warnings }
}
