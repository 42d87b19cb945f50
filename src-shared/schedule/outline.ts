// A plan's work as an outline: each task once, the work that needs it beneath, and its closing after all of that.
import type { TaskPlan } from '../model/plan'
import { needsOf, stepsOf, type PlacedActivity, type PlacedStep, type PlannedWork } from './activities'

export interface OutlineLine {
  /** The opening of a task that is open already has a line too, though it is nothing to do. */
  activity: PlacedActivity
  /** How far it is indented. */
  depth: number
  /** The tasks that it needs, besides those that it is seen to stand under. */
  alsoNeeds: string[]
}

const DEEPEST = 3

/**
 * Work stands under the last listed of the tasks that it needs, so that no line comes before one that it waits for.
 * `others` are the jobs and overheads in the order wanted. Those that need no task come last.
 */
export function outlineOf(plan: PlannedWork, others: readonly PlacedActivity[]): OutlineLine[] {
  const steps = stepsOf(plan)
  const openings = steps.filter(({ closing }) => !closing)
  const closings = new Map(steps.filter(({ closing }) => closing).map((step) => [step.task.name, step]))
  const needers = new Map(openings.map(({ task }): [string, PlacedActivity[]] => [task.name, []]))
  const unlistedNeeds = new Map<PlacedActivity, number>()
  for (const activity of [...others, ...openings]) {
    unlistedNeeds.set(activity, needsOf(activity).length)
    for (const name of needsOf(activity)) needers.get(name)?.push(activity)
  }

  const lines: OutlineLine[] = []
  const unended = new Map([...needers].map(([name, all]) => [name, all.length]))
  const above = new Set<string>()
  /** Tasks whose own lines are all listed, but which work further down still needs. */
  const keptOpen = new Set<TaskPlan>()

  function end(activity: PlacedActivity): void {
    for (const name of needsOf(activity)) unended.set(name, (unended.get(name) ?? 0) - 1)
  }

  function closeThoseDone(depth: number): void {
    const next = (): TaskPlan | undefined => [...keptOpen].findLast(({ name }) => unended.get(name) === 0)
    for (let task = next(); task; task = next()) {
      const closing = closings.get(task.name) as PlacedStep
      if (closing.time > 0) lines.push({ activity: closing, depth: Math.min(depth, DEEPEST), alsoNeeds: [] })
      keptOpen.delete(task)
      end(closing)
    }
  }

  function list(activity: PlacedActivity, depth: number): void {
    const alsoNeeds = needsOf(activity).filter((name) => depth > DEEPEST || !above.has(name))
    lines.push({ activity, depth: Math.min(depth, DEEPEST), alsoNeeds })
    const { task } = activity
    if (!task) return end(activity)
    const beneath = (needers.get(task.name) ?? []).filter((needer) => {
      unlistedNeeds.set(needer, (unlistedNeeds.get(needer) ?? 0) - 1)
      return unlistedNeeds.get(needer) === 0
    })
    above.add(task.name)
    for (const needer of beneath) list(needer, depth + 1)
    above.delete(task.name)
    keptOpen.add(task)
    closeThoseDone(depth)
  }

  for (const activity of [...openings, ...others]) if (needsOf(activity).length === 0) list(activity, 0)
  return lines
}
