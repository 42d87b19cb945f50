// A task is work that is no job on a component: isolating, draining, scaffolding, an inspection. It is opened before all
// that needs it, and closed after.
import * as z from 'zod'
import { MAIN_CREW, needsSchema, peopleSchema, timeSpreadSchema, type Action } from './equipment'
import { amount, name, note } from './fields'

/** What a task is, alike in a scenario file and in a stored system. */
export const taskFields = {
  name,
  crew: name.default(MAIN_CREW),
  people: peopleSchema.default(1),
  /** Paid once, however many need the task. */
  cost: amount.default(0),
  time: amount.default(0),
  closeTime: amount.default(0),
  needs: needsSchema.default([]),
  /** It is done in any case. */
  due: z.boolean().default(false),
  timeSpread: timeSpreadSchema.optional(),
  /** Printed under the task on a work order. */
  instructions: note.optional(),
}

export const taskSchema = z.strictObject({
  ...taskFields,
  /** It was opened earlier in the break. That is not done or paid again, and it must still be closed. */
  open: z.boolean().optional(),
})
export type Task = z.output<typeof taskSchema>

/** It is in every plan: it is due, or what is left of an open task is a closing. */
export const mustBeDone = ({ due, open, closeTime }: Task): boolean => (open ? closeTime > 0 : due)

interface Needing {
  needs?: readonly string[]
}

/** The tasks that a job names itself, through its subsystem or its action. */
export const needsOfJob = (subsystem: Needing, action: Needing): string[] => [
  ...new Set([...(subsystem.needs ?? []), ...(action.needs ?? [])]),
]

type NamedTasks = readonly (Needing & { name: string })[]

/** `withAllNeeds`, for many questions on the same tasks. */
export function needsFollower(tasks: NamedTasks): (names: Iterable<string>) => Set<string> {
  const byName = new Map(tasks.map((task) => [task.name, task]))
  return (names) => {
    const all = new Set(names)
    for (const name of all) for (const needed of byName.get(name)?.needs ?? []) all.add(needed)
    return all
  }
}

/** These tasks, and all that they need in turn. */
export const withAllNeeds = (tasks: NamedTasks, names: Iterable<string>): Set<string> =>
  needsFollower(tasks)(names)

interface Worked {
  crew: string
  actions: Action[]
  components: number | readonly { actions?: Action[] }[]
}

/** A subsystem's actions, and those of its components that have their own. */
export const actionsIn = ({ actions, components }: Omit<Worked, 'crew'>): Action[] =>
  typeof components === 'number' ? actions : [...actions, ...components.flatMap((each) => each.actions ?? [])]

/** Whether any work may take more or less than its hours. */
export const hasSpread = (scenario: {
  timeSpread?: number
  subsystems: readonly Worked[]
  tasks?: readonly { timeSpread?: number }[]
  fleet?: { machines: readonly { timeSpread?: number }[] }
}): boolean =>
  !!scenario.timeSpread ||
  !!scenario.fleet?.machines.some((machine) => machine.timeSpread) ||
  !!scenario.tasks?.some((task) => task.timeSpread) ||
  scenario.subsystems.some((subsystem) => actionsIn(subsystem).some((action) => action.timeSpread))

/** Every crew that some subsystem, action or task of a scenario or a set-up names. */
export function crewsNamedIn(system: {
  subsystems: readonly Worked[]
  tasks?: readonly { crew: string }[]
}): Set<string> {
  const crews = new Set(system.subsystems.map(({ crew }) => crew))
  for (const subsystem of system.subsystems)
    for (const { crew } of actionsIn(subsystem)) if (crew !== undefined) crews.add(crew)
  for (const { crew } of system.tasks ?? []) crews.add(crew)
  return crews
}
