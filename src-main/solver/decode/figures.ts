// A plan's chances and expected cost, from the evaluations of its stages.
import { totalWorth, type Fleet } from '@shared/model/fleet'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { atLeast } from '@shared/reliability/k-out-of-n'
import { chanceAt } from '@shared/reliability/life'
import { chanceFromLog } from '@shared/reliability/score'
import type { Evaluation } from '@shared/reliability/structure'

/** With no work done, and with the jobs. */
export interface Scores {
  before: Evaluation
  after: Evaluation
}

export interface ScoredMachine extends Scores {
  sent: boolean
}

export type Chances = Pick<Plan, 'reliability' | 'before' | 'expectedCost' | 'finishing' | 'fleet'>

/** Its own, since a reliability may round to 0 or 1. One that is held has no chance at all. */
export const hazardOf = ({ sent, after }: ScoredMachine): number => (sent ? 0 - after.log : Infinity)

const sumOver = (
  machines: readonly ScoredMachine[],
  term: (machine: ScoredMachine, index: number) => number,
): number => machines.reduce((sum, machine, index) => sum + term(machine, index), 0)

const failing = (machine: ScoredMachine): number => chanceAt(hazardOf(machine)).down

/** What the programme's `hazard` measures. */
export const riskOf = ({ fleet }: Scenario, machines: readonly ScoredMachine[]): number =>
  fleet
    ? sumOver(machines, (machine, index) => fleet.machines[index].worth * failing(machine))
    : hazardOf(machines[0])

function fleetChances(fleet: Fleet, scored: readonly ScoredMachine[], cost: number): Chances {
  const machines = scored.map(({ sent, before, after }, index) => ({
    name: fleet.machines[index].name,
    sent,
    before: before.reliability,
    reliability: sent ? after.reliability : 0,
  }))
  const finishingBy = (chance: 'before' | 'reliability'): number =>
    sumOver(scored, (_, index) => fleet.machines[index].worth * machines[index][chance])
  const shareOf = (finishing: number): number => Math.min(1, finishing / totalWorth(fleet) || 0)
  const chances = scored.map((machine) => chanceAt(hazardOf(machine)))
  const { up, down } = fleet.needed > 0 ? atLeast(fleet.needed, chances) : { up: 1, down: 0 }
  return {
    finishing: finishingBy('reliability'),
    expectedCost:
      cost + sumOver(scored, (machine, index) => fleet.machines[index].failureCost * failing(machine)),
    reliability: shareOf(finishingBy('reliability')),
    before: shareOf(finishingBy('before')),
    fleet: { enough: down > 0 && up === 1 ? chanceFromLog(-down) : up, machines },
  }
}

export function chancesOf(
  { fleet, failureCost }: Scenario,
  machines: readonly ScoredMachine[],
  cost: number,
): Chances {
  if (fleet) return fleetChances(fleet, machines, cost)
  const [system] = machines
  return {
    reliability: system.after.reliability,
    ...(failureCost !== undefined && { expectedCost: cost + failureCost * failing(system) }),
    before: system.before.reliability,
  }
}
