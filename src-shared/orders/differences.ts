// How a plan for the rest of a break differs from the order that people are working to.
import type { SystemDetail } from '../api/systems'
import type { Plan } from '../model/plan'
import { idOfActivity } from '../planning/jobs'
import { isJob, keyOfActivity, activitiesOf, type PlacedJob } from '../schedule/activities'
import { limitsLeft, tidy } from '../planning/present-break'
import { itemsToDo, type WorkOrder } from './work-order'

export interface DroppedJob extends PlacedJob {
  componentId: string
  /** If it began when it was due to. */
  hoursToGo: number
}

export interface Differences {
  added: PlacedJob[]
  dropped: DroppedJob[]
  /** Jobs that stay, but go to another person or begin at another point of the break. */
  moved: number
}

export function differencesFrom(order: WorkOrder, system: SystemDetail, plan: Plan): Differences {
  const proposed = new Map(
    activitiesOf(plan)
      .filter(isJob)
      .map((task) => [`${idOfActivity(system.setup, task)} ${task.job.action}`, task]),
  )
  const idOf = new Map(itemsToDo(order).map(({ key, id }) => [key, id]))
  const [then, now] = [order.scenario.limits.time, limitsLeft(system).time]
  const elapsed =
    then === undefined || now === undefined || system.workThisBreak.length === 0 ? 0 : then - now
  const dropped: DroppedJob[] = []
  let moved = 0
  for (const task of activitiesOf(order.plan).filter(isJob)) {
    const componentId = idOf.get(keyOfActivity(task))
    if (componentId === undefined) continue
    const key = `${componentId} ${task.job.action}`
    const kept = proposed.get(key)
    proposed.delete(key)
    const { end, time, person, start } = task
    if (!kept)
      dropped.push({
        ...task,
        componentId,
        hoursToGo: end > elapsed ? tidy(Math.min(time, end - elapsed)) : time,
      })
    else if (kept.person !== person || kept.start !== tidy(Math.max(0, start - elapsed))) moved++
  }
  return { added: [...proposed.values()], dropped, moved }
}
