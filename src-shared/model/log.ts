import * as z from 'zod'
import type { Structure } from '../reliability/shape'
import {
  actionKindSchema,
  ageFactorSchema,
  missionLengthSchema,
  partsSchema,
  peopleSchema,
} from './equipment'
import { amount, localTime, name, note, positive, probability, recordId } from './fields'
import { MAX } from './limits'
import { equipmentId } from './system'

const entryFields = { at: localTime, note: note.default('') }

const perComponent = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(MAX.components)

const failureSchema = z.strictObject({
  componentId: equipmentId,
  /** How far into the mission, where that is known. */
  after: amount.optional(),
  /** Where the times cannot tell: whether it came before a job on the component, which then mended it. */
  beforeJob: z.boolean().optional(),
  /** It was put here by a tap on its tile at this time, so a mission that is logged later may be the right one. */
  tappedAt: localTime.optional(),
  /** It did not start when it was called on, so it ran nothing. */
  notStarted: z.boolean().optional(),
})

const votingFields = { name: name.optional(), needed: positive, start: probability.optional() }

const stageSchema: z.ZodType<Structure<string>, Structure<string>> = z.union([
  z.strictObject({ ...votingFields, components: z.array(equipmentId).max(MAX.componentsPerSubsystem) }),
  z.strictObject({
    ...votingFields,
    get blocks() {
      return z.array(stageSchema).max(MAX.blockMembers)
    },
    capacities: z.array(positive).max(MAX.blockMembers).optional(),
  }),
])

/** How a system was connected, by component id. It outlives any edit of the set-up, so that past ages do too. */
const layoutSchema = z.strictObject({
  /** Its blocks, and its subsystems with standby. */
  stages: z.array(stageSchema).max(MAX.subsystems),
  /** Those of their components that the set-up gave as failed. It is read for those that have since left it. */
  failedAtFirst: perComponent(equipmentId).optional(),
})

/** `at` is when the mission ended. A component runs in it for as long as it works, unless `layout` or `ran` says otherwise. */
export const missionSchema = z.strictObject({
  kind: z.literal('mission'),
  ...entryFields,
  /** What is dated between this and `at` happened in mid-mission. With none, all that is dated earlier came first. */
  startedAt: localTime.optional(),
  length: missionLengthSchema,
  failures: perComponent(failureSchema),
  /** The chance that the app gave this mission when it was logged. */
  predicted: probability.optional(),
  /** The hours that were entered. Those of any other component follow from the log. */
  ran: perComponent(z.strictObject({ componentId: equipmentId, hours: amount })).optional(),
  /** The service stamps it where a system has blocks or standby, and ignores what it is sent. */
  layout: layoutSchema.optional(),
  /** Who went first in each standby group, where that was not the layout's own order. */
  duty: perComponent(equipmentId).optional(),
})

/** A job as it was done: a later change to the set-up's actions leaves it alone. */
export const doneJobSchema = z.strictObject({
  componentId: equipmentId,
  action: name,
  kind: actionKindSchema,
  ageFactor: ageFactorSchema.default(1),
  cost: amount,
  time: amount,
  part: name.optional(),
  /** Taken besides one of `part`. */
  parts: partsSchema.optional(),
  /** How many worked on it together, if more than one. */
  people: peopleSchema.optional(),
  /** Where that was not its subsystem's. */
  crew: name.optional(),
  /** Who did it. */
  by: name.optional(),
})

/** A task's opening, which for a task with nothing to close is all of it, or its closing. */
export const doneTaskSchema = z.strictObject({
  taskId: equipmentId,
  /** As it was called then. */
  name,
  closing: z.boolean().optional(),
  /** On an opening: the task was known to stay open, so it outlasts missions until its closing is logged. */
  leftOpen: z.boolean().optional(),
  cost: amount,
  time: amount,
  people: peopleSchema.optional(),
  by: name.optional(),
})

const workSchema = z.strictObject({
  kind: z.literal('work'),
  ...entryFields,
  jobs: perComponent(doneJobSchema),
  overheads: z.array(z.strictObject({ subsystemId: equipmentId, cost: amount, time: amount })).default([]),
  tasks: z
    .array(doneTaskSchema)
    .max(2 * MAX.tasks)
    .optional(),
  /** The number of the work order that it was done under. */
  order: recordId.optional(),
})

/** Sets a component's state outright, as when a failure is found between missions. */
const correctionSchema = z.strictObject({
  kind: z.literal('correction'),
  ...entryFields,
  changes: perComponent(
    z.strictObject({ componentId: equipmentId, failed: z.boolean().optional(), age: amount.optional() }),
  ),
  /** Taps on tiles made it: `at` is when the state was seen, which may be long after it came about. */
  tapped: z.boolean().optional(),
  /** For a tap that has been moved here: the id of the entry that first held it. */
  movedFrom: recordId.optional(),
})

export const entrySchema = z.discriminatedUnion('kind', [missionSchema, workSchema, correctionSchema])

export type Entry = z.output<typeof entrySchema>
export type Mission = z.output<typeof missionSchema>
export type Work = z.output<typeof workSchema>
export type Correction = z.output<typeof correctionSchema>
export type Failure = z.output<typeof failureSchema>
export type Layout = z.output<typeof layoutSchema>
export type DoneTask = z.output<typeof doneTaskSchema>
export type DoneJob = z.output<typeof doneJobSchema>

/** The log's order is by `at`, then by `id`. */
export type Logged<Kind extends Entry = Entry> = Kind & { id: number; revision: number }

const entryKeys = { id: recordId, revision: z.int() }

const entryAsItWas = z.strictObject({ ...entryKeys, was: entrySchema })

/** What one act did to a log, in the form that takes it back. */
export const undoSchema = z.strictObject({
  added: z.array(z.strictObject(entryKeys)),
  changed: z.array(entryAsItWas),
  removed: z.array(entryAsItWas),
})
export type Undo = z.output<typeof undoSchema>

export const keysOf = ({ id, revision }: Logged): { id: number; revision: number } => ({ id, revision })

export const withoutKeys = ({ id, revision, ...entry }: Logged): Entry => entry

/** Adds a line to a note that does not have it yet. */
export const withNote = (notes: string, line = ''): string =>
  notes.includes(line) ? notes : `${notes}${notes && '\n'}${line}`.slice(0, MAX.noteLength)
