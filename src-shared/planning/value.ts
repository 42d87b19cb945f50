// What a plan is expected to cost, and how far that rests on the guess of what a failed mission costs.
import { BEST_VALUE } from '../model/goal'
import type { Figures, ValueRange } from '../model/plan'
import type { Scenario } from '../model/scenario'
import type { Format } from '../text/format'

type Priced = Pick<Scenario, 'failureCost' | 'fleet'>

/** Each different one. A machine that has none counts as 0. */
export const failureCostsIn = ({ failureCost, fleet }: Priced): number[] =>
  fleet
    ? [...new Set(fleet.machines.map((machine) => machine.failureCost))]
    : failureCost === undefined
      ? []
      : [failureCost]

/** Whether there is any risk to put a price on. Where there is none, nothing says a word of it. */
export const hasFailureCost = (scenario: Priced): boolean => failureCostsIn(scenario).some((cost) => cost > 0)

/** Asks for the plan of best value at any budget, which a budget curve that is thinned or cut short may lack. */
export function bestValueQuestion(scenario: Scenario): Scenario {
  const { cost, ...limits } = scenario.limits
  return { ...scenario, limits, goal: BEST_VALUE }
}

/** The cost of a failed mission times its chance. */
export const riskOf = ({ cost, expectedCost = cost }: Figures): number => Math.max(0, expectedCost - cost)

const PENNIES_BELOW = 100

/** An amount that rests on chances. Its pennies mean nothing, unless it is small. */
export const expectedMoney = (amount: number, format: Format): string =>
  format.money(Math.abs(amount) < PENNIES_BELOW ? amount : Math.round(amount))

export const expectedCostOf = (figures: Figures, format: Format): string =>
  expectedMoney(figures.expectedCost ?? figures.cost, format)

/** "Expected cost 4,120: 2,940 of work and 1,180 of risk." Empty where a failed mission has no cost. */
export const workAndRiskInWords = (scenario: Priced, plan: Figures, format: Format): string =>
  hasFailureCost(scenario)
    ? `Expected cost ${expectedCostOf(plan, format)}: ${format.money(plan.cost)} of work and ` +
      `${expectedMoney(riskOf(plan), format)} of risk.`
    : ''

const ROUND_DIGITS = 3
const ALL_DIGITS = 15

/** A round figure near `end`, on the side of `inside`, so that the range as spelt promises nothing false. */
function roundedInwards(end: number, inside: number): number {
  for (let digits = ROUND_DIGITS; end > 0 && digits < ALL_DIGITS; digits++) {
    const unit = 10 ** (Math.floor(Math.log10(end)) + 1 - digits)
    const units = Number((end / unit).toPrecision(ALL_DIGITS - ROUND_DIGITS))
    const rounded = unit * (end < inside ? Math.ceil(units) : Math.floor(units))
    if (end < inside ? rounded <= inside : rounded >= inside) return rounded
  }
  return end
}

/** "The plan stays the same if a failed mission costs between 12,000 and 41,000." */
export function valueRangeInWords(
  { from, to, proved }: ValueRange,
  scenario: Priced & Pick<Scenario, 'goal'>,
  format: Format,
): string {
  const costs = failureCostsIn(scenario)
  const isOneCost = costs.length === 1
  const spell = (multiple: number): string =>
    isOneCost
      ? format.money(roundedInwards(multiple * costs[0], costs[0]))
      : format.percent(roundedInwards(multiple, 1))
  const subject = scenario.goal.kind === 'min-expected-cost' ? 'The plan' : 'The plan of best value'
  const doubt = proved ? '' : ' (as far as the search went)'
  if (from === 0 && to === undefined)
    return `${subject} stays the same whatever a failed mission costs${doubt}.`
  const range =
    to === undefined
      ? `at least ${spell(from)}`
      : from === 0
        ? `at most ${spell(to)}`
        : `between ${spell(from)} and ${spell(to)}`
  const scale = isOneCost ? '' : ' of what is entered for each machine'
  return `${subject} stays the same if a failed mission costs ${range}${scale}${doubt}.`
}
