// The times that an order's forms are filled in with. Each is shown, and can be changed.
import type { SystemDetail } from '../api/systems'
import { DAY_HOURS, earlierOf, hoursAfter, hoursBetween, laterOf } from '../model/clock'
import { missionSince } from './since-issue'
import { beginningOf, workSinceIssue, type WorkOrder } from './work-order'

/** How long a break with no limit on its hours is taken to go on. */
const SHIFT_HOURS = 8

/** A break begins when its mission ends. Once that is too long ago for the printed times to be of use, work begins now. */
export function startOfWork(system: SystemDetail, now: string): string {
  const { order, lastMission, workThisBreak, break: settings } = system
  if (settings.startsAt) return settings.startsAt
  if (order?.state === 'open' && !missionSince(system, order))
    return workSinceIssue(order).length > 0 ? laterOf(order.startsAt, now) : order.startsAt
  if (!lastMission || workThisBreak.length > 0) return now
  const hoursGone = hoursBetween(lastMission.at, now)
  return hoursGone >= 0 && hoursGone < (settings.limits.time ?? SHIFT_HOURS) ? lastMission.at : now
}

/** When the work ended if it went to plan: but not in the future, nor after the next mission had begun. */
export function usualEnd(system: SystemDetail, order: WorkOrder, now: string): string {
  const planned = hoursAfter(order.startsAt, order.plan.time)
  const mission = missionSince(system, order)
  const nextStart = mission ? laterOf(beginningOf(order), mission.startedAt ?? mission.at) : now
  return [now, nextStart].reduce(earlierOf, planned)
}

/**
 * For paperwork that is caught up days late: when the work ended, if it followed a mission at once. That may be the
 * mission that the order was planned after, or the last one.
 */
export function endsAfterMissions(
  system: SystemDetail,
  order: WorkOrder,
  now: string,
): { missionEnd: string; at: string }[] {
  const usual = usualEnd(system, order, now)
  const last = system.lastMission?.at
  const breaks = [order.plannedIn, last !== undefined && last !== order.plannedIn?.from && { from: last }]
  return breaks.flatMap((each: WorkOrder['plannedIn'] | false) => {
    if (!each) return []
    const { from, until } = each
    const isOver = until !== undefined && until < usual
    if (!isOver && hoursBetween(from, earlierOf(order.startsAt, usual)) < DAY_HOURS) return []
    const at = [laterOf(from, until ?? usual), usual].reduce(earlierOf, hoursAfter(from, order.plan.time))
    return { missionEnd: from, at }
  })
}
