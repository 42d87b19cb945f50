// The order in which jobs are worth doing, so that a break cut short has done the most good.
import type { Action } from '@shared/model/equipment'
import type { FittedComponent } from '@shared/model/scenario'
import { logChance, type Chance } from '@shared/reliability/life'
import { atLeast } from '@shared/reliability/redundancy'
import { componentChance } from '@shared/reliability/score'

export interface RankedJob {
  component: number
  action: Action
  /** Log reliability gained per hour. Infinite for a job without which the subsystem cannot run. */
  worth: number
}

export interface Ranking {
  before: Chance
  after: Chance
  /** Falling in worth. */
  jobs: RankedJob[]
}

/** Scores a subsystem anew from its components and jobs, doing the jobs one by one. */
export function rankJobs(
  needed: number,
  components: FittedComponent[],
  jobs: Omit<RankedJob, 'worth'>[],
  missionLength?: number,
): Ranking {
  const chances = components.map((component) => componentChance(component, undefined, missionLength))
  const before = atLeast(needed, chances)
  const pending = jobs.map(({ component, action }) => {
    const chance = componentChance(components[component], action, missionLength)
    return {
      component,
      action,
      chance,
      promise: (chances[component].down - chance.down) / (action.time || Number.MIN_VALUE ** 0.5),
    }
  })
  pending.sort((a, b) => b.promise - a.promise || a.component - b.component)

  const ranked: RankedJob[] = []
  let after = before
  let worth = Infinity
  while (pending.length > 0) {
    // While the subsystem cannot run, only bringing a failed component back is any use.
    const next =
      after.up === 0
        ? Math.max(
            0,
            pending.findIndex((job) => components[job.component].failed),
          )
        : 0
    const [{ component, action, chance }] = pending.splice(next, 1)
    const was = after
    chances[component] = chance
    after = atLeast(needed, chances)
    if (was.up > 0)
      worth = Math.min(worth, Number.MAX_VALUE, (logChance(after) - logChance(was)) / action.time || 0)
    ranked.push({ component, action, worth })
  }
  return { before, after, jobs: ranked }
}
