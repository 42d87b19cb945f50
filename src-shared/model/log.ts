import * as z from 'zod'
import { actionKindSchema, ageFactorSchema, missionLengthSchema } from './equipment'
import { amount, localTime, name, note, probability } from './fields'
import { MAX } from './limits'
import { equipmentId } from './system'

const entryFields = { at: localTime, note: note.default('') }

const perComponent = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(MAX.components)

/** `at` is when the mission ended. Every component that started it working ran until it failed, or to the end. */
const missionSchema = z.strictObject({
  kind: z.literal('mission'),
  ...entryFields,
  length: missionLengthSchema,
  /** `after` is hours into the mission, where that is known. */
  failures: perComponent(z.strictObject({ componentId: equipmentId, after: amount.optional() })),
  /** The chance that the app gave this mission when it was logged. */
  predicted: probability.optional(),
})

/** A job as it was done: a later change to the set-up's actions leaves it alone. */
const doneJobSchema = z.strictObject({
  componentId: equipmentId,
  action: name,
  kind: actionKindSchema,
  ageFactor: ageFactorSchema.default(1),
  cost: amount,
  time: amount,
  part: name.optional(),
})

const workSchema = z.strictObject({
  kind: z.literal('work'),
  ...entryFields,
  jobs: perComponent(doneJobSchema),
  overheads: z.array(z.strictObject({ subsystemId: equipmentId, cost: amount, time: amount })).default([]),
})

/** Sets a component's state outright, as when a failure is found between missions. */
const correctionSchema = z.strictObject({
  kind: z.literal('correction'),
  ...entryFields,
  changes: perComponent(
    z.strictObject({ componentId: equipmentId, failed: z.boolean().optional(), age: amount.optional() }),
  ),
})

export const entrySchema = z.discriminatedUnion('kind', [missionSchema, workSchema, correctionSchema])

export type Entry = z.output<typeof entrySchema>
export type Mission = z.output<typeof missionSchema>
export type Work = z.output<typeof workSchema>
export type DoneJob = z.output<typeof doneJobSchema>

/** The log's order is by `at`, then by `id`. */
export type Logged<Kind extends Entry = Entry> = Kind & { id: number; revision: number }
