import * as z from 'zod'
import { amount, count, name, note, positive, probability } from './fields'
import { MAX } from './limits'

/** The crew of every subsystem that names none. */
export const MAIN_CREW = 'main'

export const lifeSchema = z.union(
  [
    z.strictObject({ reliability: probability }),
    z.strictObject({ mtbf: z.number().positive() }),
    z.strictObject({ shape: z.number().positive().max(100), scale: z.number().positive() }),
  ],
  'must give reliability, or mtbf, or shape and scale',
)
export type Life = z.output<typeof lifeSchema>

export const actionKindSchema = z.enum(['repair', 'replace'])
export type ActionKind = z.output<typeof actionKindSchema>

export const ageFactorSchema = probability

/** The names of the tasks that must be open throughout. */
export const needsSchema = z.array(name).max(MAX.tasks)

export const peopleSchema = z.int().min(1).max(MAX.people)

/** A duration's standard deviation as a share of its mean. */
export const timeSpreadSchema = z.number().min(0).max(MAX.timeSpread)

/** How many of each part. */
export const partsSchema = z
  .record(name, count)
  .refine(
    (parts) => Object.keys(parts).length <= MAX.partsPerAction,
    `must list at most ${MAX.partsPerAction}`,
  )

const actionSchema = z.strictObject({
  kind: actionKindSchema,
  name: name.optional(),
  on: z.enum(['failed', 'working', 'any']).default('failed'),
  ageFactor: ageFactorSchema.default(1),
  cost: amount.default(0),
  time: amount.default(0),
  part: name.optional(),
  /** Taken besides one of `part`. */
  parts: partsSchema.optional(),
  /** Besides those of its subsystem. */
  needs: needsSchema.optional(),
  /** How many work on it together, from start to end. */
  people: peopleSchema.optional(),
  /** In place of its subsystem's. */
  crew: name.optional(),
  timeSpread: timeSpreadSchema.optional(),
  /** Printed under the job on a work order. */
  instructions: note.optional(),
})
export type Action = z.output<typeof actionSchema>

const actionsSchema = z.array(actionSchema).max(MAX.actions)

const growth = z.number().min(-10).max(10).default(0)

export const overheadSchema = z.strictObject({
  cost: amount.default(0),
  costGrowth: growth,
  time: amount.default(0),
  timeGrowth: growth,
})
export type Overhead = z.output<typeof overheadSchema>

export const componentSchema = z.strictObject({
  tag: name,
  failed: z.boolean().default(false),
  age: amount.default(0),
  life: lifeSchema.optional(),
  actions: actionsSchema.optional(),
})
export type Component = z.output<typeof componentSchema>

/** Members past those that are needed wait, and start with the chance `start`. */
export const standbySchema = z.strictObject({ start: probability.default(1) })
export type Standby = z.output<typeof standbySchema>

/** What a subsystem is, alike in a scenario file and in a stored system. */
export const subsystemFields = {
  name,
  needed: z.int().min(1).default(1),
  standby: standbySchema.optional(),
  life: lifeSchema.optional(),
  actions: actionsSchema.default([]),
  overhead: overheadSchema.optional(),
  minJobs: count.default(0),
  crew: name.default(MAIN_CREW),
  /** For each of its jobs. */
  needs: needsSchema.optional(),
}

export const crewSchema = z.strictObject({
  people: peopleSchema.default(1),
  /** Who person 1, 2 and so on is. An empty entry leaves that person unnamed. */
  names: z.array(z.string().max(MAX.nameLength)).max(MAX.people).optional(),
})
export type Crew = z.output<typeof crewSchema>

export const crewsSchema = z.record(name, crewSchema)

export const missionLengthSchema = positive

export const actionName = (action: Pick<Action, 'kind' | 'name'>): string => action.name ?? action.kind

export const appliesTo = (action: Pick<Action, 'on'>, failed: boolean): boolean =>
  action.on === 'any' || (action.on === 'failed') === failed

export type PartsUser = Pick<Action, 'part' | 'parts'>

const NO_PARTS: readonly [string, number][] = []

/** What an action or a job takes from the store: `part` and `parts` together, each name once. */
export function partsTakenBy({
  part,
  parts,
}: PartsUser): readonly (readonly [part: string, quantity: number])[] {
  if (!parts) return part === undefined ? NO_PARTS : [[part, 1]]
  const taken = new Map(part === undefined ? [] : [[part, 1]])
  for (const [other, quantity] of Object.entries(parts))
    if (quantity > 0) taken.set(other, (taken.get(other) ?? 0) + quantity)
  return [...taken]
}

export const ageAfter = (action: Pick<Action, 'kind' | 'ageFactor'>, age: number): number =>
  action.kind === 'replace' ? 0 : age * action.ageFactor

export function overheadFor(overhead: Overhead | undefined, jobs: number): { cost: number; time: number } {
  if (!overhead) return { cost: 0, time: 0 }
  const grown = (base: number, growth: number): number => (base === 0 ? 0 : base * Math.exp(growth * jobs))
  return { cost: grown(overhead.cost, overhead.costGrowth), time: grown(overhead.time, overhead.timeGrowth) }
}
