// What each activity of a plan waits for, and the chain of them that sets the end.
import { nearlyEqual } from '../model/tolerance'
import {
  keyOfActivity,
  needsOf,
  stepsOf,
  subsystemActivitiesOf,
  type PlacedActivity,
  type PlannedWork,
} from './activities'

export interface OrderOfWork {
  /** Each comes after all that it waits for. Steps of no length are among them. */
  activities: PlacedActivity[]
  /** By index there: the work that it needs, and then the work that its people do just before. */
  waitsFor: number[][]
}

function precedencesIn(activities: readonly PlacedActivity[]): number[][] {
  const openings = new Map<string, number>()
  activities.forEach((step, index) => step.task && !step.closing && openings.set(step.task.name, index))
  const before = activities.map((): number[] => [])
  activities.forEach((activity, index) => {
    if (activity.task && activity.closing) return void before[index].push(index - 1)
    for (const name of needsOf(activity)) {
      const opening = openings.get(name)
      if (opening === undefined) continue
      // A closing is listed just after its opening.
      before[index].push(opening)
      before[opening + 1].push(activity.task ? index + 1 : index)
    }
  })
  return before
}

export function orderOfWork(plan: PlannedWork): OrderOfWork {
  const listed = [...subsystemActivitiesOf(plan), ...stepsOf(plan)]
  const before = precedencesIn(listed)
  const byStart = [...listed.keys()].sort((a, b) => listed[a].start - listed[b].start)
  const lastOf = new Map<string, number>()
  for (const index of byStart) {
    const { time, persons, crew } = listed[index]
    for (const person of time > 0 ? persons : []) {
      const last = lastOf.get(`${person} ${crew}`)
      if (last !== undefined && !before[index].includes(last)) before[index].push(last)
      lastOf.set(`${person} ${crew}`, index)
    }
  }
  const places = new Map<number, number>()
  const order: OrderOfWork = { activities: [], waitsFor: [] }
  function place(index: number): number {
    const known = places.get(index)
    if (known !== undefined) return known
    const earlier = before[index].map(place)
    order.waitsFor.push(earlier)
    places.set(index, order.activities.push(listed[index]) - 1)
    return order.activities.length - 1
  }
  byStart.forEach(place)
  return order
}

/** By index: those that it waits for which end just as it starts. */
const tightlyBefore = ({ activities, waitsFor }: OrderOfWork, index: number): number[] =>
  waitsFor[index].filter((earlier) => nearlyEqual(activities[earlier].end, activities[index].start))

/** By key: the work whose end lets each activity start. A step of no length only passes the wait on. */
export function holdUpsIn(plan: PlannedWork): Map<string, PlacedActivity> {
  const order = orderOfWork(plan)
  const { activities } = order
  const holdUps = new Map<string, PlacedActivity>()
  activities.forEach((activity, index) => {
    const holdUp = tightlyBefore(order, index)
      .map((at) => (activities[at].time > 0 ? activities[at] : holdUps.get(keyOfActivity(activities[at]))))
      .find((earlier) => earlier !== undefined)
    if (holdUp) holdUps.set(keyOfActivity(activity), holdUp)
  })
  return holdUps
}

/**
 * The keys of the unbroken chain of work that leads to the end, in order. A delay in any of it delays the end. Where
 * chains tie it has them all, since work that is left out should have time to spare.
 */
export function criticalChain(plan: PlannedWork): string[] {
  const order = orderOfWork(plan)
  const { activities } = order
  const last = activities.reduce((latest, { end }) => Math.max(latest, end), 0)
  const isCritical = activities.map(({ end }) => nearlyEqual(end, last))
  for (let index = activities.length - 1; index >= 0; index--)
    if (isCritical[index]) for (const earlier of tightlyBefore(order, index)) isCritical[earlier] = true
  return activities.filter(({ time }, index) => isCritical[index] && time > 0).map(keyOfActivity)
}
