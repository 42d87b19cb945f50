import { own } from './fields'
import type { Terms } from './fleet'
import type { Change } from './plan'
import type { Scenario } from './scenario'

/** A copy of a fleet's scenario that asks something else of one machine. */
export function withTerms(scenario: Scenario, machine: string, terms: Partial<Terms>): Scenario {
  const { fleet } = scenario
  if (!fleet) return scenario
  const machines = fleet.machines.map((each) => (each.name === machine ? { ...each, ...terms } : each))
  return { ...scenario, fleet: { ...fleet, machines } }
}

/** What a change to one machine makes of its terms. */
export const termsAfter = (change: Extract<Change, { machine: string }>): Partial<Terms> =>
  change.of === 'floor'
    ? { floor: change.value }
    : change.of === 'mayHold'
      ? { mustRun: false }
      : { hold: undefined }

/** A copy of the scenario with one input changed. What did not change is shared with the original. */
export function applyChange(scenario: Scenario, change: Change): Scenario {
  const { crews, goal, limits, stock, subsystems } = scenario
  switch (change.of) {
    case 'stock':
      return { ...scenario, stock: { ...stock, [change.part]: change.value } }
    case 'people':
      return {
        ...scenario,
        crews: { ...crews, [change.crew]: { ...own(crews, change.crew), people: change.value } },
      }
    case 'margin':
      return { ...scenario, margin: change.value }
    case 'putOff':
      return {
        ...scenario,
        tasks: scenario.tasks?.map((task) => (task.name === change.task ? { ...task, due: false } : task)),
      }
    case 'needed':
      return { ...scenario, fleet: scenario.fleet && { ...scenario.fleet, needed: change.value } }
    case 'floor':
    case 'mayHold':
    case 'maySend':
      return withTerms(scenario, change.machine, termsAfter(change))
    case 'pins':
      return {
        ...scenario,
        subsystems: subsystems.map((subsystem) =>
          subsystem.pins ? { ...subsystem, pins: undefined } : subsystem,
        ),
      }
    case 'ranges':
      return goal.kind === 'balance-cost-time'
        ? { ...scenario, goal: { ...goal, ranges: undefined } }
        : scenario
    default:
      return { ...scenario, limits: { ...limits, [change.of]: change.value } }
  }
}
