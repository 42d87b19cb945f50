import { chanceInCondition } from '@shared/history/chance'
import { conditionOf } from '@shared/history/condition'
import { byPosition } from '@shared/history/order'
import type { Logged, Mission } from '@shared/model/log'
import type { Setup } from '@shared/model/system'

/** The chance that the system had as the mission began. `id` is the mission's, if the log holds it already. */
export function predictionFor(setup: Setup, log: readonly Logged[], mission: Mission, id = Infinity): number {
  const logged = { ...mission, id, revision: 0 }
  const earlier = log.filter((entry) => entry.id !== id && byPosition(entry, logged) < 0)
  let chance = 0
  conditionOf(setup, [...earlier, logged], (entry, before) => {
    if (entry === logged) chance = chanceInCondition(setup, before, mission.length)
  })
  return chance
}
