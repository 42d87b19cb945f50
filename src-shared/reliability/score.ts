import { ageAfter, type Action } from '../model/equipment'
import { componentsOf, type FittedComponent, type Scenario } from '../model/scenario'
import { FAILED, logChance, survival, type Chance } from './life'
import { atLeast } from './redundancy'

/** The chance that a component lasts the mission after an action, or after none. */
export function componentChance(
  component: Pick<FittedComponent, 'failed' | 'age' | 'life'>,
  action: Action | undefined,
  missionLength = 0,
): Chance {
  if (!action && component.failed) return FAILED
  return survival(component.life, action ? ageAfter(action, component.age) : component.age, missionLength)
}

/** `actions` has an entry for each component that gets a job. */
export function subsystemChance(
  needed: number,
  components: readonly FittedComponent[],
  actions: readonly (Action | undefined)[],
  missionLength?: number,
): Chance {
  return atLeast(
    needed,
    components.map((component, index) => componentChance(component, actions[index], missionLength)),
  )
}

/** A risk too small for a double must still not read as certainty. */
export const chanceFromLog = (log: number): number =>
  log < 0 ? Math.min(Math.exp(log), 1 - Number.EPSILON / 2) : 1

/** The chance that the system finishes the mission with no work done. */
export function reliabilityAsItStands({ subsystems, missionLength }: Scenario): number {
  let log = 0
  for (const subsystem of subsystems) {
    log += logChance(subsystemChance(subsystem.needed, componentsOf(subsystem), [], missionLength))
  }
  return chanceFromLog(log)
}
