// What planning the rest of a break takes away from the plan that people are working to.
import type { SystemDetail } from '../api/systems'
import type { Plan } from '../model/plan'
import type { BreakSettings } from '../model/system'
import { idOfTask, idsIn } from './in-hand'
import { tasksOf, type PlacedJob, type PlacedTask } from './jobs'
import { limitsLeft, tidy } from './present-break'

export interface DroppedJob extends PlacedJob {
  componentId: string
  /** If it began when it was due to. */
  hoursToGo: number
}

/** The last plan in hand, once some of it has been done. */
export function workedTo({ workThisBreak, break: { inHand: held } }: SystemDetail): BreakSettings['inHand'] {
  return held && workThisBreak.some(({ id }) => !held.workBefore.includes(id)) ? held : undefined
}

/** The unfinished jobs of the last plan in hand that `plan` does not hold. */
export function droppedJobs(system: SystemDetail, plan: Plan | undefined): DroppedJob[] {
  const { setup, workThisBreak } = system
  const held = workedTo(system)
  if (!held) return []
  const keyOf = (task: PlacedTask): string => `${idOfTask(setup, task)} ${task.job?.action}`
  const kept = new Set(plan && tasksOf(plan).map(keyOf))
  const done = new Set(workThisBreak.flatMap(idsIn))
  const [then, now] = [held.scenario.limits.time, limitsLeft(system).time]
  const elapsed = then === undefined || now === undefined ? 0 : then - now
  return tasksOf(held.plan).flatMap((task) => {
    const { job, subsystem, subsystemName, end, time } = task
    const componentId = setup.subsystems[subsystem]?.name === subsystemName && idOfTask(setup, task)
    if (!job || !componentId || done.has(componentId) || kept.has(keyOf(task))) return []
    return {
      ...task,
      job,
      componentId,
      hoursToGo: end > elapsed ? tidy(Math.min(time, end - elapsed)) : time,
    }
  })
}
