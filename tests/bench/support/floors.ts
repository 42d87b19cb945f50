import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import { isPlan, type Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'

/** From the best reachable reliability. */
export const FLOORS = {
  /** A fifth more hazard, so that all three limits matter. */
  loose: (best: number) => best ** 1.2,
  /** Rounded down to a hundredth of a per cent, as a remedy would put it. */
  tight: (best: number) => Math.floor(best * 1e4) / 1e4,
}

/** A failure cost at which the best value is a real choice: the most reliable plan's risk is about as dear as its work. */
export const failureCostFor = ({ cost, reliability }: Plan) => Math.round(cost / (1 - reliability))

/** It gets a failure cost too, so that every goal applies. A scenario that has no plan stays as it is. */
export async function withFloor(scenario: Scenario, floor: keyof typeof FLOORS): Promise<Scenario> {
  const best = await solvePlan(scenario, timeLimit(20))
  return isPlan(best)
    ? {
        ...scenario,
        failureCost: failureCostFor(best),
        limits: { ...scenario.limits, reliability: FLOORS[floor](best.reliability) },
      }
    : scenario
}
