import { own } from './fields'
import type { Change } from './plan'
import type { Scenario } from './scenario'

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
