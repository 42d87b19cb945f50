import type { Scenario } from '@shared/model/scenario'
import { balanceCostTime } from './balance-cost-time'
import { balanceSubsystems } from './balance-subsystems'
import { boundsOf, type Figure } from './candidate'
import type { Search } from './search'
import type { Solution } from './solution'

/** Each single goal's own figure, then its ties. */
const ORDERS: Record<'max-reliability' | 'min-cost' | 'min-time', Figure[]> = {
  'max-reliability': ['risk', 'cost', 'time'],
  'min-cost': ['cost', 'risk', 'time'],
  'min-time': ['time', 'risk', 'cost'],
}

/** The scenario's best plan, or nothing if none was found. `search.gap` then tells whether that is proved. */
export async function solveGoal(search: Search, scenario: Scenario): Promise<Solution | undefined> {
  const { goal } = scenario
  const bounds = boundsOf(search.table, scenario.limits)
  if (goal.kind === 'balance-subsystems') return balanceSubsystems(search, scenario, bounds, goal)
  if (goal.kind === 'balance-cost-time') return balanceCostTime(search, bounds, goal)
  const candidate = await search.inOrder(ORDERS[goal.kind], bounds)
  return candidate && { candidate }
}
