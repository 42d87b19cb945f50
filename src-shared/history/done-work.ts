// Work as the log holds it: made from the set-up, told apart, named and added up.
import { actionName, type Action } from '../model/equipment'
import type { DoneJob, DoneTask, Work } from '../model/log'
import type { TaskSetup } from '../model/system'

const together = (people = 1): { people?: number } => (people > 1 ? { people } : {})

/** A job that went as its action has it. */
export function doneJobOf(action: Action, componentId: string): DoneJob {
  const { kind, ageFactor, cost, time, part, parts, people, crew } = action
  return {
    componentId,
    action: actionName(action),
    kind,
    ageFactor,
    cost,
    time,
    part,
    ...(parts && { parts }),
    ...together(people),
    ...(crew !== undefined && { crew }),
  }
}

/** A task's opening or closing that went as the set-up has it. */
export const doneTaskOf = (task: TaskSetup, closing = false): DoneTask => ({
  taskId: task.id,
  name: task.name,
  ...(closing ? { closing, cost: 0, time: task.closeTime } : { cost: task.cost, time: task.time }),
  ...together(task.people),
})

/** Tells a task's opening from its closing, among the ids of components and subsystems. */
export const idOfStep = ({ taskId, closing }: Pick<DoneTask, 'taskId' | 'closing'>): string =>
  closing ? `close ${taskId}` : taskId

/** "Isolate header", or "Close: Isolate header". */
export const stepName = ({ name, closing }: Pick<DoneTask, 'name' | 'closing'>): string =>
  closing ? `Close: ${name}` : name

/** The order in which one entry's steps are taken to have been done. */
export const openingsFirst = (steps: readonly DoneTask[]): DoneTask[] =>
  steps.toSorted((a, b) => Number(!!a.closing) - Number(!!b.closing))

export type DoneWork = DoneJob | DoneTask | Work['overheads'][number]

export const allWorkIn = ({ jobs, overheads, tasks = [] }: Work): DoneWork[] => [
  ...jobs,
  ...overheads,
  ...tasks,
]

/** Of a job's component, an overhead's subsystem, or a task's step. */
export const idOfWork = (done: DoneWork): string =>
  'componentId' in done ? done.componentId : 'subsystemId' in done ? done.subsystemId : idOfStep(done)

/** The hours of all the people together. */
export const labourOf = (work: readonly { time: number; people?: number }[]): number =>
  work.reduce((sum, { time, people = 1 }) => sum + time * people, 0)
