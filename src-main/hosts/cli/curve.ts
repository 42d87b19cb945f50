import * as z from 'zod'
import type { Curve, CurveKind } from '@shared/model/plan'
import type { Format } from '@shared/text/format'
import { sheetOf } from '@shared/text/sheet'
import { titled } from './columns'
import { checkOption, secondsFrom } from './options'
import { scenarioFrom } from './scenario-input'
import { search } from './search'
import { EXIT, exitFor, type Invocation, type Outcome } from './verb'

const TITLES: Record<CurveKind, string> = {
  cost: 'What each budget buys',
  time: 'What each length of break buys',
  front: 'Cost against time, at the reliability floor',
}

function curveLines({ status, points, thinned, reason }: Curve, over: CurveKind, format: Format): string[] {
  if (points.length === 0) return [reason ?? 'The search ended before it found a plan.']
  const sheet = sheetOf(points, [
    { title: 'Cost', cell: ({ cost }) => format.money(cost) },
    { title: 'Time', cell: ({ time }) => format.hours(time) },
    { title: 'Chance to finish the mission', cell: ({ reliability }) => format.chance(reliability, 2) },
  ])
  return [
    ...titled(TITLES[over], sheet).slice(1),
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
    result: curve,
    lines: () => curveLines(curve, over, format),
    warnings,
    exit: nothingYet ? EXIT.unknown : exitFor(curve.status),
  }
}
