// The rates model, in terms of one machine's ratio ρ of time up to time down.
import { chanceFromLog } from '../reliability/score'
import { cycleOf, type OperatingPoint, type RatesResult, type RatesStudy } from './rates'

const CURVE_POINTS = 80

/** The ratio at which the machines together reach this availability. */
export const ratioFor = (availability: number, units: number): number =>
  1 / Math.expm1(-Math.log(availability) / units)

/** Below this ratio, repairs would be slower than failures. */
export function leastRatio(study: RatesStudy): number {
  const { alpha, beta } = cycleOf(study)
  return alpha / beta
}

/** The cheapest pair of rates that has this ratio. */
export function operatingPoint(study: RatesStudy, ratio: number): OperatingPoint {
  const { units, purchaseCost, repairCost, downtimeCost } = study
  const repairsPerFailure = ratio / leastRatio(study)
  const failureRate = Math.sqrt(purchaseCost / (repairCost * repairsPerFailure))
  const repairRate = failureRate * repairsPerFailure
  const logAvailability = -units * Math.log1p(1 / ratio)
  const parts = {
    purchase: (units * purchaseCost) / failureRate,
    repair: units * repairCost * repairRate,
    downtime: downtimeCost * -Math.expm1(logAvailability),
  }
  return {
    availability: chanceFromLog(logAvailability),
    failureRate,
    repairRate,
    mtbf: 1 / failureRate,
    mttr: 1 / repairRate,
    cost: parts.purchase + parts.repair + parts.downtime,
    parts,
  }
}

/** The least cost of running at each availability, from the lowest target to the highest answer. */
export function costCurve(study: RatesStudy, { rows }: RatesResult): OperatingPoint[] {
  const ratios = rows.flatMap((row) => [row.target, row.availability].map((at) => ratioFor(at, study.units)))
  const least = leastRatio(study)
  const highest = Math.max(least, ...ratios)
  // A lone target still gets a stretch of curve on either side.
  const margin = highest < 2 * Math.max(least, Math.min(...ratios)) ? 3 : 1
  const from = Math.max(least, Math.min(...ratios) / margin)
  const span = (highest * margin) / from
  return Array.from({ length: CURVE_POINTS + 1 }, (_, step) =>
    operatingPoint(study, from * span ** (step / CURVE_POINTS)),
  )
}
