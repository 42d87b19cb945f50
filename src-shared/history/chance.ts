import type { Life } from '../model/equipment'
import type { Condition, Setup } from '../model/system'
import { logChance } from '../reliability/life'
import { chanceFromLog, subsystemChance } from '../reliability/score'

/** The chance that a system in this condition finishes a mission with no work done. */
export function chanceInCondition(setup: Setup, condition: Condition, missionLength: number): number {
  let log = 0
  for (const { needed, life, components } of setup.subsystems) {
    const fitted = components.map((component) => ({
      ...condition[component.id],
      tag: component.tag,
      // The schema's rules see to it that one of the two has a life.
      life: (component.life ?? life) as Life,
      actions: [],
    }))
    log += logChance(subsystemChance(needed, fitted, [], missionLength))
  }
  return chanceFromLog(log)
}
