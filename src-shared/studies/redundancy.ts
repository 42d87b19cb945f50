import * as z from 'zod'
import { amount, name, positive, probability } from '../model/fields'
import { MAX } from '../model/limits'
import { onceWellFormed, reportTo } from '../model/rules'
import { fileHeader } from '../model/scenario'

/** What a design uses up. Cost comes first, because ties go to the least of the first. */
export const MEASURES = ['cost', 'weight', 'volume', 'maintenanceCost'] as const
export type Measure = (typeof MEASURES)[number]

/** The maintenance resources are shared out in whole per cents. */
export const ALL_RESOURCES = 100

const unitCount = z.int().min(0).max(MAX.studyUnits)
const share = z.int().min(0).max(ALL_RESOURCES)

/** A make of unit. Files call it a model. */
const makeSchema = z
  .strictObject({
    name: name.optional(),
    reliability: probability.refine((value) => value !== 0, 'must be more than 0').optional(),
    mtbf: positive.optional(),
    mttr: positive.optional(),
    cost: amount.default(0),
    weight: amount.default(0),
    volume: amount.default(0),
    repairCost: amount.default(0),
    /** How many the user's own design has. */
    ownUnits: unitCount.optional(),
  })
  .superRefine(({ reliability, mtbf, mttr }, context) => {
    const report = reportTo(context)
    if (reliability !== undefined) {
      if ((mtbf ?? mttr) !== undefined) report(['reliability'], 'give this, or MTBF and MTTR, but not both')
    } else if (mtbf === undefined) report(['mtbf'], 'is missing: give MTBF and MTTR, or a reliability')
    else if (mttr === undefined) report(['mttr'], 'is missing: an MTBF needs an MTTR')
  })
export type Make = z.output<typeof makeSchema>

const stageSchema = z
  .strictObject({
    name,
    needed: unitCount.min(1).default(1),
    maxUnits: unitCount.min(1).default(8),
    resourceCost: amount.default(0),
    models: z.array(makeSchema).min(1).max(MAX.studyMakes),
    /** Its share of the maintenance resources in the user's own design. */
    ownResources: share.optional(),
  })
  .superRefine(({ needed, maxUnits }, context) => {
    if (needed > maxUnits) reportTo(context)(['maxUnits'], `must be at least the ${needed} that are needed`)
  }, onceWellFormed)
export type StudySubsystem = z.output<typeof stageSchema>

const limit = amount.optional()
const limitsSchema = z.strictObject({ cost: limit, weight: limit, volume: limit, maintenanceCost: limit })
export type DesignLimits = z.output<typeof limitsSchema>

export const redundancySchema = z.strictObject({
  ...fileHeader,
  study: z.literal('redundancy'),
  period: amount.default(0),
  impact: amount.min(1).default(1),
  mix: z.boolean().default(false),
  limits: limitsSchema.default({}),
  subsystems: z.array(stageSchema).min(1).max(MAX.studySubsystems),
})
export type RedundancyStudy = z.output<typeof redundancySchema>

const size = z.number().min(0)

/** `units` has a count for each make. */
const choiceSchema = z.strictObject({ units: z.array(unitCount).max(MAX.studyMakes), resources: share })
export type Choice = z.output<typeof choiceSchema>

const designSchema = z.strictObject({
  availability: probability,
  cost: size,
  weight: size,
  volume: size,
  maintenanceCost: size,
  subsystems: z.array(choiceSchema.extend({ name, availability: probability })).max(MAX.studySubsystems),
})
export type Design = z.output<typeof designSchema>

export const bestDesignSchema = designSchema.extend({
  status: z.enum(['optimal', 'feasible']),
  gap: size.optional(),
  solveMs: size,
})
export type BestDesign = z.output<typeof bestDesignSchema>

export const noDesignSchema = z.strictObject({
  status: z.enum(['infeasible', 'unknown']),
  reason: z.string(),
  /** New values for some of the limits. Any one entry is enough. */
  remedies: z.array(limitsSchema),
  solveMs: size,
})
export type NoDesign = z.output<typeof noDesignSchema>

export type RedundancyResult = BestDesign | NoDesign

/** The best design for each of a spread of budgets, rising in cost. */
export type BudgetCurve = Pick<Design, 'cost' | 'availability'>[]
