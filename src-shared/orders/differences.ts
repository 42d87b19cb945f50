// How a plan for the rest of a break differs from the order that people are working to.
import type { SystemDetail } from '../api/systems'
import type { Plan } from '../model/plan'
import { limitsLeft, tidy } from '../planning/present-break'
import {
  activitiesOf,
  isJob,
  keyOfActivity,
  type PlacedActivity,
  type PlacedJob,
  type PlacedStep,
} from '../schedule/activities'
import { idInSetup, itemsToDo, type WorkOrder } from './work-order'

export interface DroppedJob extends PlacedJob {
  componentId: string
  /** If it began when it was due to. */
  hoursToGo: number
}

export interface DroppedStep extends PlacedStep {
  itemId: string
}

/** Where a task comes or goes whole, its opening stands for its closing too. */
export interface Differences {
  added: (PlacedJob | PlacedStep)[]
  dropped: DroppedJob[]
  droppedSteps: DroppedStep[]
  /** Work that stays, but goes to other people or begins at another point of the break. */
  moved: number
}

const jobsAndSteps = (plan: Plan): (PlacedJob | PlacedStep)[] =>
  activitiesOf(plan).filter(
    (activity): activity is PlacedJob | PlacedStep => !!(activity.job ?? activity.task),
  )

function onceEach<Activity extends PlacedActivity>(activities: Activity[]): Activity[] {
  const opened = new Set(activities.map((each) => each.task && !each.closing && each.task))
  return activities.filter((each) => !(each.task && each.closing && opened.has(each.task)))
}

export function differencesFrom(order: WorkOrder, system: SystemDetail, plan: Plan): Differences {
  const keyOf = (id: string, { job }: PlacedActivity): string => `${id} ${job?.action ?? ''}`
  const proposed = new Map(
    jobsAndSteps(plan).map((each) => [keyOf(idInSetup(system.setup, each), each), each]),
  )
  const idOf = new Map(itemsToDo(order).map(({ key, id }) => [key, id]))
  const [then, now] = [order.scenario.limits.time, limitsLeft(system).time]
  const elapsed =
    then === undefined || now === undefined || system.workThisBreak.length === 0 ? 0 : then - now
  const dropped: DroppedJob[] = []
  const droppedSteps: DroppedStep[] = []
  let moved = 0
  for (const activity of jobsAndSteps(order.plan)) {
    const id = idOf.get(keyOfActivity(activity))
    if (id === undefined) continue
    const kept = proposed.get(keyOf(id, activity))
    proposed.delete(keyOf(id, activity))
    const { end, time, persons, start } = activity
    const hoursToGo = end > elapsed ? tidy(Math.min(time, end - elapsed)) : time
    if (!kept && isJob(activity)) dropped.push({ ...activity, componentId: id, hoursToGo })
    else if (!kept) droppedSteps.push({ ...(activity as PlacedStep), itemId: id })
    else if (kept.persons.join() !== persons.join() || kept.start !== tidy(Math.max(0, start - elapsed)))
      moved++
  }
  return { added: onceEach([...proposed.values()]), dropped, droppedSteps: onceEach(droppedSteps), moved }
}
