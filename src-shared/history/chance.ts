import type { Life } from '../model/equipment'
import type { Setup } from '../model/system'
import { lifeOver, logChance } from '../reliability/life'
import { atLeast } from '../reliability/redundancy'
import { chanceFromLog, componentChance } from '../reliability/score'
import type { StateOf } from './condition'

/** The chance that a system finishes a mission with no work done. A component with no state was not fitted yet. */
export function chanceInCondition(setup: Setup, stateOf: StateOf, missionLength: number): number {
  let log = 0
  for (const { needed, life: shared, components } of setup.subsystems) {
    const chances = []
    for (const component of components) {
      const state = stateOf(component.id)
      // The schema's rules see to it that one of the two has a life.
      const life = lifeOver((component.life ?? shared) as Life, missionLength, setup.missionLength)
      if (state)
        chances.push(
          componentChance({ failed: state.failed, age: state.age, life }, undefined, missionLength),
        )
    }
    if (chances.length > 0) log += logChance(atLeast(Math.min(needed, chances.length), chances))
  }
  return chanceFromLog(log)
}
