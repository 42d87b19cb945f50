// Results come back from the screen to be saved or printed, so they are checked like any other input.
import * as z from 'zod'
import { blockFields, placeSchema } from './blocks'
import { actionKindSchema, partsSchema } from './equipment'
import { name, probability } from './fields'
import { axisSchema } from './goal'
import type { BlockPlan, Change, NoPlan, Plan, PlanResult } from './plan'

const size = z.number().min(0)
const figures = {
  reliability: probability,
  cost: size,
  time: size,
  expectedCost: size.optional(),
  finishing: size.optional(),
}
const person = z.int().min(1)
const activity = { cost: size, time: size, person, persons: z.array(person).optional(), start: size }
const taskStep = { time: size, start: size, persons: z.array(person) }

const subsystemPlan = z.strictObject({
  name,
  crew: name,
  before: probability,
  reliability: probability,
  jobs: z.array(
    z.strictObject({
      ...activity,
      component: name,
      action: name,
      kind: actionKindSchema,
      part: name.optional(),
      parts: partsSchema.optional(),
      crew: name.optional(),
      needs: z.array(name).optional(),
      preventive: z.boolean(),
    }),
  ),
  overhead: z.strictObject(activity),
  leftFailed: z.array(name),
  block: z.int().min(0).optional(),
})

const blockPlan: z.ZodType<BlockPlan, BlockPlan> = z.strictObject({
  ...blockFields,
  name,
  standby: z.strictObject({ start: probability }).optional(),
  before: probability,
  reliability: probability,
  get members() {
    return z.array(z.union([placeSchema, blockPlan]))
  },
})

const taskPlan = z.strictObject({
  name,
  crew: name,
  cost: size,
  ...taskStep,
  needs: z.array(name),
  close: z.strictObject(taskStep),
  due: z.boolean().optional(),
  open: z.boolean().optional(),
})

const threat = z.union([
  z.strictObject({ subsystem: z.int().min(0), component: name.optional(), onTime: probability }),
  z.strictObject({ task: name, closing: z.boolean().optional(), onTime: probability }),
])

const aim = z.strictObject({
  of: z.union([z.int().min(0), axisSchema]),
  isBlock: z.boolean().optional(),
  achieved: z.number(),
  ideal: z.number(),
  worst: z.number().optional(),
  shortfall: z.number().optional(),
  membership: z.number().optional(),
})

export const planSchema = z.strictObject({
  status: z.enum(['optimal', 'feasible']),
  gap: size.optional(),
  ...figures,
  before: probability,
  shortfall: z.number().optional(),
  satisfaction: z.number().optional(),
  working: z
    .strictObject({
      aims: z.array(aim),
      payoff: z.array(z.strictObject({ best: axisSchema, ...figures })).optional(),
    })
    .optional(),
  subsystems: z.array(subsystemPlan),
  blocks: z.array(blockPlan).optional(),
  tasks: z.array(taskPlan).optional(),
  onTime: probability.optional(),
  threats: z.array(threat).optional(),
  fleet: z
    .strictObject({
      enough: probability,
      machines: z.array(
        z.strictObject({ name, sent: z.boolean(), before: probability, reliability: probability }),
      ),
    })
    .optional(),
  solveMs: size,
}) satisfies z.ZodType<Plan>

const change = z.discriminatedUnion('of', [
  z.strictObject({ of: z.enum(['cost', 'time', 'reliability', 'margin', 'needed']), value: size }),
  z.strictObject({ of: z.literal('floor'), machine: name, value: size }),
  z.strictObject({ of: z.enum(['mayHold', 'maySend']), machine: name }),
  z.strictObject({ of: z.literal('stock'), part: name, value: size }),
  z.strictObject({ of: z.literal('people'), crew: name, value: size }),
  z.strictObject({ of: z.literal('putOff'), task: name }),
  z.strictObject({ of: z.literal('pins') }),
  z.strictObject({ of: z.literal('ranges') }),
]) satisfies z.ZodType<Change>

const noPlan = z.strictObject({
  status: z.enum(['infeasible', 'unknown']),
  reason: z.string(),
  remedies: z.array(z.strictObject({ changes: z.array(change) })),
  solveMs: size,
}) satisfies z.ZodType<NoPlan>

export const resultSchema = z.discriminatedUnion('status', [
  planSchema,
  noPlan,
]) satisfies z.ZodType<PlanResult>
