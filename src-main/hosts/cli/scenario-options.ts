// What the options change in a scenario that has been read.
import { count } from '@shared/model/fields'
import type { Fleet } from '@shared/model/fleet'
import {
  ALL_GOALS,
  BEST_VALUE,
  goalKey,
  goalsFor,
  limitsSchema,
  MOST_FINISHING,
  type Goal,
  type Limits,
} from '@shared/model/goal'
import type { Scenario } from '@shared/model/scenario'
import { misuse } from './arguments'
import { numberOption } from './options'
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

function whyNoGoal(key: string, scenario: Scenario): string {
  const known = `one of ${(scenario.fleet ? goalsFor(scenario) : ALL_GOALS).map(goalKey).join(', ')}`
  if (scenario.fleet) return `must be ${known} for a fleet, not "${key}"`
  if (key === BEST_VALUE.kind)
    return `${key} needs to know what a failed mission costs. Give --failure-cost, or a failureCost in the file.`
  return key === MOST_FINISHING.kind
    ? `${key} is the goal of a fleet. For one system, use max-reliability.`
    : `must be ${known}, not "${key}"`
}

/** A goal of the file's own kind keeps the file's weights, ranges and order, and its method unless one is named. */
function goalWith(options: Options, scenario: Scenario): Goal {
  const inFile = scenario.goal
  const key = options.get('goal')?.toLowerCase()
  if (key === undefined || key === inFile.kind) return inFile
  const goal = goalsFor(scenario).find((known) => goalKey(known) === key || known.kind === key)
  if (!goal) throw misuse(`--goal: ${whyNoGoal(key, scenario)}`)
  return goal.kind === inFile.kind && 'method' in goal && 'method' in inFile
    ? { ...inFile, method: goal.method }
    : goal
}

function fleetWith(options: Options, { needed, machines }: Fleet, floor = 0): Fleet {
  return {
    needed: numberOption(options, 'needed', 'number', count) ?? needed,
    machines: options.has('reliability') ? machines.map((machine) => ({ ...machine, floor })) : machines,
  }
}

/** A fleet has no reliability of its own, so `--reliability` is the floor of each of its machines. */
export function withOptions(options: Options, scenario: Scenario): Scenario {
  const goal = goalWith(options, scenario)
  const limits = limitsWith(options, scenario.limits)
  if (scenario.fleet) {
    const { reliability, ...shared } = limits
    return { ...scenario, goal, limits: shared, fleet: fleetWith(options, scenario.fleet, reliability) }
  }
  if (options.has('needed'))
    throw misuse('--needed: is the number of machines that a fleet must send, and this file has one system.')
  return { ...scenario, goal, limits }
}

/** A fleet's question that is sound, and hardly what was meant. */
export function warningsOn({ fleet, goal }: Scenario): string[] {
  if (!fleet || goal.kind !== BEST_VALUE.kind || fleet.machines.some(({ failureCost }) => failureCost > 0))
    return []
  return [
    'No machine has a failureCost, so min-expected-cost gives the cheapest plan. Give --failure-cost, or a failureCost for each in the file.',
  ]
}
