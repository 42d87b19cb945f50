// What a fleet's order comes to, with its machines as they stand now.
import type { Member } from '../api/systems'
import { totalWorth } from '../model/fleet'
import type { Plan } from '../model/plan'
import type { WorkOrder } from '../orders/work-order'
import { atLeast } from '../reliability/k-out-of-n'

/** The ids of the systems that a fleet order sends out. */
export const machinesSentBy = ({ plan, machineIds = [] }: WorkOrder): number[] =>
  machineIds.filter((_, index) => plan.fleet?.machines[index].sent)

/** The order's plan, with each machine that it sends at this chance. One that has left the fleet counts as held. */
export function withChances(
  order: WorkOrder,
  members: readonly Member[],
  chanceOf: (machine: Member) => number,
): Plan {
  const { plan, scenario, machineIds = [] } = order
  if (!plan.fleet || !scenario.fleet) return plan
  const { needed, machines: terms } = scenario.fleet
  const machines = plan.fleet.machines.map((planned, index) => {
    const member = planned.sent ? members.find(({ id }) => id === machineIds[index]) : undefined
    return { ...planned, sent: !!member, reliability: member ? chanceOf(member) : 0 }
  })
  const sumOf = (each: (chance: number, index: number) => number): number =>
    machines.reduce((sum, { reliability }, index) => sum + each(reliability, index), 0)
  const finishing = sumOf((chance, index) => chance * terms[index].worth)
  const chances = machines.map(({ reliability }) => ({ up: reliability, down: 1 - reliability }))
  return {
    ...plan,
    finishing,
    reliability: finishing / (totalWorth(scenario.fleet) || 1),
    expectedCost: plan.cost + sumOf((chance, index) => (1 - chance) * terms[index].failureCost),
    fleet: { machines, enough: needed === 0 ? 1 : atLeast(needed, chances).up },
  }
}
