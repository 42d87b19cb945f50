import type { Life } from '../model/equipment'
import type { Condition, Setup } from '../model/system'
import { logChance } from '../reliability/life'
import { atLeast } from '../reliability/redundancy'
import { chanceFromLog, componentChance } from '../reliability/score'

/** The chance that a system in this condition finishes a mission with no work done. */
export function chanceInCondition(setup: Setup, condition: Condition, missionLength: number): number {
  let log = 0
  for (const { needed, life, components } of setup.subsystems) {
    const chances = components.map(({ id, life: own }) =>
      // The schema's rules see to it that one of the two has a life.
      componentChance({ ...condition[id], life: (own ?? life) as Life }, undefined, missionLength),
    )
    log += logChance(atLeast(needed, chances))
  }
  return chanceFromLog(log)
}
