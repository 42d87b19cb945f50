import * as z from 'zod'
import type { Curve, CurveKind } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { reasonInWords } from '@shared/planning/no-plan'
import { curveSheet } from '@shared/planning/sheets'
import type { Format } from '@shared/text/format'
import { titled } from './columns'
import { asPublished } from './figures'
import { checkOption, secondsFrom } from './options'
import { scenarioFrom } from './scenario-input'
import { search } from './search'
import { EXIT, exitFor, type Invocation, type Outcome } from './verb'

const TITLES: Record<CurveKind, string> = {
  cost: 'What each budget buys',
  time: 'What each length of break buys',
  front: 'Cost against time, at the reliability floor',
}

function curveLines(curve: Curve, scenario: Scenario, over: CurveKind, format: Format): string[] {
  const { status, points, thinned } = curve
  if (points.length === 0)
    return [reasonInWords(curve, scenario, format) || 'The search ended before it found a plan.']
  const title =
    over === 'front' && scenario.fleet ? 'Cost against time, for the machines that must go out' : TITLES[over]
  return [
    ...titled(title, curveSheet(scenario, points, format)).slice(1),
    ...(thinned ? ['', 'There are more such plans: these are spread among them.'] : []),
    ...(status === 'feasible'
      ? ['', 'The search ended early, so plans may be missing or not the best.']
      : []),
  ]
}

export async function run(invocation: Invocation): Promise<Outcome> {
  const { options, format } = invocation
  const over = checkOption(
    'over',
    z.enum(['cost', 'time', 'front']).default('cost'),
    options.get('over')?.toLowerCase(),
  )
  const seconds = secondsFrom(options)
  const { scenario, warnings } = await scenarioFrom(invocation)
  const curve = await search('curve', { scenario, over, seconds })
  const nothingYet = curve.status === 'feasible' && curve.points.length === 0
  return {
    result: { ...curve, points: curve.points.map(asPublished) },
    lines: () => curveLines(curve, scenario, over, format),
    warnings,
    exit: nothingYet ? EXIT.unknown : exitFor(curve.status),
  }
}
