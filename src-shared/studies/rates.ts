import * as z from 'zod'
import { amount, positive, probability } from '../model/fields'
import { MAX } from '../model/limits'
import { onceWellFormed, reportTo } from '../model/rules'
import { fileHeader } from '../model/scenario'

/** Keeps every product and quotient of the inputs within what a double holds. */
const factor = positive.refine((value) => value <= 0 || value >= 1 / MAX.amount, 'is too small')

const repairsSchema = z.strictObject({
  /** Repairs before a machine is replaced. */
  count: z.int().min(0).max(1000),
  /** Each life, as a share of the one before. */
  lifeFactor: probability,
  /** Each repair's length, as a multiple of the one before. */
  repairFactor: amount.min(1),
})
type Repairs = z.output<typeof repairsSchema>

/** Over one cycle a machine is up for alpha / λ and down for beta / μ. */
export function cycleOf(study: { alpha?: number; beta?: number; repairs?: Repairs }): {
  alpha: number
  beta: number
} {
  const { alpha = 1, beta = 1, repairs } = study
  if (!repairs) return { alpha, beta }
  const sumOfPowers = (base: number): number =>
    Array.from({ length: repairs.count }).reduce((sum: number) => sum * base + 1, 1)
  return { alpha: sumOfPowers(repairs.lifeFactor), beta: sumOfPowers(repairs.repairFactor) }
}

export const ratesSchema = z
  .strictObject({
    ...fileHeader,
    study: z.literal('rates'),
    purchaseCost: factor,
    repairCost: factor,
    downtimeCost: amount,
    units: z.int().min(1).max(MAX.subsystems).default(1),
    alpha: factor.optional(),
    beta: factor.optional(),
    repairs: repairsSchema.optional(),
    targets: z
      .array(probability.refine((value) => value !== 1, 'must be under 100 %: no machine is always up'))
      .min(1)
      .max(MAX.studyTargets),
  })
  .superRefine((study, context) => {
    const report = reportTo(context)
    if (study.repairs && (study.alpha ?? study.beta) !== undefined) {
      report(['repairs'], 'give this, or alpha and beta, but not both')
    } else if (cycleOf(study).beta > MAX.amount) {
      report(['repairs', 'repairFactor'], 'makes the last repairs endless: lower it, or replace sooner')
    }
  }, onceWellFormed)
export type RatesStudy = z.output<typeof ratesSchema>

const size = z.number().min(0)

const operatingPointSchema = z.strictObject({
  availability: probability,
  failureRate: size,
  repairRate: size,
  mtbf: size,
  mttr: size,
  cost: size,
  parts: z.strictObject({ purchase: size, repair: size, downtime: size }),
})
export type OperatingPoint = z.output<typeof operatingPointSchema>

const rowSchema = z.strictObject({
  target: probability,
  ...operatingPointSchema.shape,
  /** What sets the availability: the target, the rule that μ is at least λ, or the cost of downtime. */
  setBy: z.enum(['target', 'repair-rate', 'downtime']),
  /** Where downtime sets it: how much less this costs than the least availability allowed. */
  saving: size.optional(),
})
export type RatesRow = z.output<typeof rowSchema>

export const ratesResultSchema = z.strictObject({
  status: z.literal('optimal'),
  alpha: size,
  beta: size,
  rows: z.array(rowSchema).min(1).max(MAX.studyTargets),
})
export type RatesResult = z.output<typeof ratesResultSchema>
