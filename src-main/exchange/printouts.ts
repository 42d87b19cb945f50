// The one way from a result to a file, for the app and the command line. The PDF code is large, so it loads on demand.
import { AppError } from '@shared/errors'
import { fitsFleet, isFleet } from '@shared/fleets/joining'
import { isPlan, type Curve, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { bestValueQuestion, hasFailureCost } from '@shared/planning/value'
import type { BudgetCurve, RedundancyStudy } from '@shared/studies/redundancy'
import { isDesign, type Solved } from '@shared/studies/study'
import { planCsv } from './csv/plan'
import { ratesCsv, redundancyCsv } from './csv/study'
import type { Written } from './files'
import type { BudgetChart } from './pdf/budget-chart'
import type { PrintedOrder } from './pdf/order-content'
import type { Printing } from './pdf/paper'

export type Printout = 'pdf' | 'csv'

/** Nobody should wait long for a work order, so its chart makes do with what is found by then. */
const CURVE_SECONDS = 5
const BEST_VALUE_SECONDS = 3

/** A document is worth having without its chart. */
async function ifInTime<Value>(search: Promise<Value>): Promise<Value | undefined> {
  try {
    return await search
  } catch (error) {
    if (error instanceof AppError && (error.kind === 'stopped' || error.kind === 'too-large'))
      return undefined
    throw error
  }
}

/** What a budget curve asks of the solver. */
interface Searches {
  curve(input: { scenario: Scenario; over: 'cost'; seconds: number }): Promise<Curve>
  plan(input: { scenario: Scenario; seconds: number }): Promise<PlanResult>
}

async function whatBudgetsBuy(scenario: Scenario, searches: Searches): Promise<BudgetChart | undefined> {
  const curve = await ifInTime(searches.curve({ scenario, over: 'cost', seconds: CURVE_SECONDS }))
  if (!curve || !hasFailureCost(scenario)) return curve && { curve }
  const best = await ifInTime(
    searches.plan({ scenario: bestValueQuestion(scenario), seconds: BEST_VALUE_SECONDS }),
  )
  return { curve, bestValue: best && isPlan(best) ? best : undefined }
}

function expectOneFleet({ scenario, plan }: PrintedOrder): void {
  const fits = scenario.fleet ? fitsFleet(plan, scenario.fleet.machines, scenario) : !plan.fleet
  if (!fits) throw new AppError('invalid', 'The plan is not one for this scenario.')
}

export async function printPlan(
  as: Printout,
  order: PrintedOrder,
  printing: Printing,
  searches: Searches,
): Promise<Written> {
  const { scenario } = order
  expectOneFleet(order)
  if (as === 'csv') return { bytes: planCsv(order, printing.settings.locale) }
  const chart = order.budgetCurve ? await whatBudgetsBuy(scenario, searches) : undefined
  return isFleet(scenario)
    ? (await import('./pdf/fleet-order')).fleetOrderPdf({ ...order, scenario }, chart, printing)
    : (await import('./pdf/work-order')).workOrderPdf(order, chart, printing)
}

export async function printStudy(
  as: Printout,
  solved: Solved,
  printing: Printing,
  trace: (input: { study: RedundancyStudy; seconds: number }) => Promise<BudgetCurve>,
): Promise<Written> {
  const { locale } = printing.settings
  if (solved.kind === 'rates') {
    if (as === 'csv') return { bytes: ratesCsv(solved.result, locale) }
    return (await import('./pdf/study-report')).ratesPdf(solved.study, solved.result, printing)
  }
  const { study, result } = solved
  if (!isDesign(result))
    throw new AppError('invalid', 'There is no design to export: change the limits first.')
  if (as === 'csv') return { bytes: redundancyCsv(study, result, locale) }
  const curve = await ifInTime(trace({ study, seconds: CURVE_SECONDS }))
  return (await import('./pdf/study-report')).redundancyPdf(study, result, curve ?? [], printing)
}
