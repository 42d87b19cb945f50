// The one way from a result to a file, for the app and the command line. The PDF code is large, so it loads on demand.
import { AppError } from '@shared/errors'
import type { Curve } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import type { BudgetCurve, RedundancyStudy } from '@shared/studies/redundancy'
import { isDesign, type Solved } from '@shared/studies/study'
import { planCsv } from './csv/plan'
import { ratesCsv, redundancyCsv } from './csv/study'
import type { Written } from './files'
import type { PrintedOrder } from './pdf/order-content'
import type { Printing } from './pdf/paper'

export type Printout = 'pdf' | 'csv'

/** Nobody should wait long for a work order, so its chart makes do with what is found by then. */
const CURVE_SECONDS = 5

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

export async function printPlan(
  as: Printout,
  order: PrintedOrder,
  printing: Printing,
  trace: (input: { scenario: Scenario; over: 'cost'; seconds: number }) => Promise<Curve>,
): Promise<Written> {
  const { scenario, plan } = order
  if (as === 'csv') return { bytes: planCsv(scenario, plan, printing.settings.locale) }
  const curve = order.budgetCurve
    ? await ifInTime(trace({ scenario, over: 'cost', seconds: CURVE_SECONDS }))
    : undefined
  const { workOrderPdf } = await import('./pdf/work-order')
  return workOrderPdf(order, curve, printing)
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
