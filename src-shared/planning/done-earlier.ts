// A task that was opened before a plan was made.
import type { TaskPlan } from '../model/plan'

/** It has no closing, so the plan lists it only for the work that needs it. */
export const isFinished = ({ open, close }: TaskPlan): boolean => !!open && close.time === 0

export const alreadyLabel = (task: TaskPlan): string => (isFinished(task) ? 'Already done' : 'Already open')
