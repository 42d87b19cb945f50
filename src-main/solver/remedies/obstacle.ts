import { applyChange } from '@shared/model/change'
import type { Change } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import type { Candidate } from '../search/candidate'
import { EVERYWHERE } from '../search/region'
import type { Variants } from './variants'

/** An input that could be in the way. */
export interface Obstacle {
  lift(scenario: Scenario): Scenario
  /** The least easing of it that gives this scenario a plan. */
  ease(scenario: Scenario): Promise<Change[] | undefined>
}

export async function anyPlan(variants: Variants, scenario: Scenario): Promise<Candidate | undefined> {
  return (await variants.open(scenario)?.find(EVERYWHERE))?.plan
}

export function fixedObstacle(variants: Variants, change: Change): Obstacle {
  const lift = (scenario: Scenario): Scenario => applyChange(scenario, change)
  return { lift, ease: async (scenario) => (await anyPlan(variants, lift(scenario))) && [change] }
}

/** Changes of one kind, of which a remedy makes at `most` so many. */
export function someOfObstacle(variants: Variants, all: readonly Change[], most = Infinity): Obstacle {
  return {
    lift: (scenario) => all.reduce(applyChange, scenario),
    /** Starts with all made, and takes back each that there is room for. */
    async ease(scenario) {
      const hasPlan = (changes: readonly Change[]): Promise<unknown> =>
        anyPlan(variants, changes.reduce(applyChange, scenario))
      if (!(await hasPlan(all))) return undefined
      const made: Change[] = []
      for (const [index, change] of all.entries())
        if (!(await hasPlan([...made, ...all.slice(index + 1)])) && made.push(change) > most) return undefined
      return made
    },
  }
}
