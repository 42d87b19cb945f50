import { ageAfter, type Action } from '../model/equipment'
import type { FittedComponent } from '../model/scenario'
import { FAILED, survival, type Chance } from './life'

/** The chance that a component lasts the mission after an action, or after none. */
export function componentChance(
  component: Pick<FittedComponent, 'failed' | 'age' | 'life'>,
  action: Action | undefined,
  missionLength = 0,
): Chance {
  if (!action && component.failed) return FAILED
  return survival(component.life, action ? ageAfter(action, component.age) : component.age, missionLength)
}

/** A risk too small for a double must still not read as certainty. */
export const chanceFromLog = (log: number): number =>
  log < 0 ? Math.min(Math.exp(log), 1 - Number.EPSILON / 2) : 1
