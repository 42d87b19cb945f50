import * as z from 'zod'
import { blocksSchema } from './blocks'
import {
  componentSchema,
  crewsSchema,
  missionLengthSchema,
  subsystemFields,
  timeSpreadSchema,
} from './equipment'
import { amount, count, localTime, name, note, positive, recordId } from './fields'
import { termsSchema } from './fleet'
import { goalSchema, limitsSchema, MOST_RELIABLE, pinFields } from './goal'
import { MAX } from './limits'
import { planSchema } from './result-schema'
import { checkSubsystems, eachRepeat, onceWellFormed, reportTo } from './rules'
import { scenarioSchema } from './scenario'
import { taskFields } from './tasks'

/** Unique within a system and never reused, so that the log outlives a change of name or tag. */
export const equipmentId = z.string().min(1).max(64)

const logPositionSchema = z.strictObject({ at: localTime, id: recordId })
export type LogPosition = z.output<typeof logPositionSchema>

/** Here `failed` and `age` are the state before the first log entry, or on installation. */
const componentSetupSchema = componentSchema.extend({
  id: equipmentId,
  /** The last mission before the component was added. The service stamps it, and ignores what it is sent. */
  installedAfter: logPositionSchema.optional(),
})
export type ComponentSetup = z.output<typeof componentSetupSchema>

const subsystemSetupSchema = z.strictObject({
  id: equipmentId,
  ...subsystemFields,
  components: z.array(componentSetupSchema).min(1).max(MAX.componentsPerSubsystem),
})
export type SubsystemSetup = z.output<typeof subsystemSetupSchema>

export const taskSetupSchema = z.strictObject({
  id: equipmentId,
  ...taskFields,
  /** It recurs after so many running hours or days, whichever comes first. */
  every: z.strictObject({ hours: positive.optional(), days: positive.optional() }).optional(),
  /** When it was last done before the log knew of it: the day, and the hours run from then to the log's start. */
  lastDone: z.strictObject({ at: localTime.optional(), hoursAgo: amount.optional() }).optional(),
})
export type TaskSetup = z.output<typeof taskSetupSchema>

export const setupSchema = z
  .strictObject({
    name,
    description: note.default(''),
    missionLength: missionLengthSchema,
    subsystems: z.array(subsystemSetupSchema).min(1).max(MAX.subsystems),
    /** Their places hold ids. */
    blocks: blocksSchema,
    /** `needs` holds their names, and the log their ids. */
    tasks: z.array(taskSetupSchema).max(MAX.tasks).optional(),
    timeSpread: timeSpreadSchema.optional(),
    crews: crewsSchema.default({}),
    /** What a mission that is not finished costs. */
    failureCost: amount.optional(),
  })
  .superRefine((setup, context) => {
    const report = reportTo(context)
    const { subsystems } = setup
    checkSubsystems(setup, report)
    eachRepeat(
      subsystems.map((subsystem) => subsystem.name),
      (index) =>
        report(['subsystems', index, 'name'], `two subsystems are called "${subsystems[index].name}"`),
    )
    const ids = subsystems.flatMap(({ id, components }) => [
      id,
      ...components.map((component) => component.id),
    ])
    ids.push(...(setup.tasks ?? []).map(({ id }) => id))
    eachRepeat(ids, (index) => report(['subsystems'], `the id "${ids[index]}" is used twice`))
  }, onceWellFormed)
export type Setup = z.output<typeof setupSchema>
export type SetupInput = z.input<typeof setupSchema>

/** The ids of the work that had been logged in this break at some moment. */
const workBefore = z.array(recordId)

/** What the user has chosen for the present break. `missionLength` and `crews` go before the set-up's. */
export const breakSchema = z.strictObject({
  limits: limitsSchema.default({}),
  /** Hours of the time limit that the plan leaves free. */
  margin: amount.optional(),
  goal: goalSchema.default(MOST_RELIABLE),
  missionLength: missionLengthSchema.optional(),
  crews: crewsSchema.default({}),
  /** A pin with `hoursToGo` is a job that is under way. */
  pins: z
    .array(z.strictObject({ componentId: equipmentId, ...pinFields, hoursToGo: amount.optional() }))
    .default([]),
  /** The ids of tasks that are due, and that this break need not do all the same. */
  putOff: z.array(equipmentId).max(MAX.tasks).optional(),
  /** Components whose trains, or which themselves, go first where there is standby. The last one chosen is first. */
  duty: z.array(equipmentId).max(MAX.components).optional(),
  /** As entered mid-break; no `hours` means no limit. Work done since then counts against it. */
  hoursLeft: z.strictObject({ hours: amount.optional(), workBefore }).optional(),
  /** Only in a fleet's break: how many machines must be sent, and what it asks of each, by system id. */
  fleet: z
    .strictObject({ needed: count.default(0), terms: z.record(z.string(), termsSchema).default({}) })
    .optional(),
  /** When the work is to begin, until a work order takes that over. */
  startsAt: localTime.optional(),
  /** Kept for callers that set it, and never read: the plan that people work to is a work order. */
  inHand: z
    .strictObject({ scenario: scenarioSchema, plan: planSchema, inputs: z.string(), workBefore })
    .optional(),
})
export type BreakSettings = z.output<typeof breakSchema>

export interface ComponentState {
  failed: boolean
  age: number
}

/** By component id. It follows from the set-up and the log, and is never stored. */
export type Condition = Record<string, ComponentState>

/** What a component or subsystem was called when it left the set-up. A subsystem has no `tag`. */
export interface Removed {
  subsystem: string
  tag?: string
  installedAfter?: LogPosition
}
