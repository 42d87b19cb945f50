// What each activity of a plan waits for, and the chain of them that sets the end.
import { nearlyEqual } from '../model/tolerance'
import {
  keyOfActivity,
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
    for (const name of activity.task?.needs ?? activity.job?.needs ?? []) {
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

/** The keys of one unbroken chain of work from the start to the end, in order. A delay in any of it delays the end. */
export function criticalChain(plan: PlannedWork): string[] {
  const { activities, waitsFor } = orderOfWork(plan)
  const chain: string[] = []
  let at: number | undefined = activities.reduce(
    (last, { end }, i) => (end > activities[last].end ? i : last),
    0,
  )
  while (at !== undefined && at < activities.length) {
    const activity: PlacedActivity = activities[at]
    if (activity.time > 0) chain.push(keyOfActivity(activity))
    at = waitsFor[at].find((earlier) => nearlyEqual(activities[earlier].end, activity.start))
  }
  return chain.reverse()
}
