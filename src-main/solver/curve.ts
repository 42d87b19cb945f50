// A trade-off curve is traced by asking for the best plan within a limit, always in the widest stretch not yet known.
// So it takes its shape at once, fills in evenly, and can end at any point.
import type { Curve, CurveKind } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import type { Control } from './control'
import { roundDown } from './engine/grid'
import { boundsOf, figuresOf, holding, type Candidate, type Figure } from './goals/candidate'
import { Search } from './goals/search'
import { buildTable, gridOf } from './options/table'
import { explainNoPlan } from './plan'
import { below, upTo } from './tolerance'
import { without } from './variants'

export const MOST_POINTS = 200
const MILLISECONDS_BETWEEN_REPORTS = 100

/** For each kind: the figure that is bought, the axis that buys it, and the figure that settles ties. */
const KINDS: Record<
  CurveKind,
  { order: [Figure, 'cost' | 'time', Figure]; lifted: (keyof Scenario['limits'])[] }
> = {
  cost: { order: ['risk', 'cost', 'time'], lifted: ['cost', 'reliability'] },
  time: { order: ['risk', 'time', 'cost'], lifted: ['time', 'reliability'] },
  front: { order: ['cost', 'time', 'risk'], lifted: ['cost', 'time'] },
}

/** Between two points. No further point lies up to `clearTo`. */
interface Stretch {
  left: Candidate
  right: Candidate
  clearTo: number
  /** The last look here found nothing, so the next may as well settle the whole stretch. */
  barren: boolean
}

export async function traceCurve(whole: Scenario, kind: CurveKind, control: Control<Curve>): Promise<Curve> {
  const { order, lifted } = KINDS[kind]
  const [bought, axis] = order
  const scenario = without(whole, ...lifted)
  const table = buildTable(scenario, control)
  if (!table) return { status: 'feasible', points: [], thinned: true }
  const search = new Search(table, control, { impatient: true })
  const bounds = boundsOf(table, scenario.limits)

  const nearest = await search.inOrder([axis], bounds)
  if (!nearest) {
    if (search.gap !== undefined) return { status: 'feasible', points: [], thinned: true }
    return {
      status: 'infeasible',
      points: [],
      thinned: false,
      ...(await explainNoPlan(scenario, control)),
    }
  }
  const first = (await search.inOrder(order, holding(bounds, axis, upTo(nearest[axis])), nearest)) ?? nearest
  const points = [first]
  const stretches: Stretch[] = []
  const buysMore = (plan: Candidate, than: Candidate): boolean =>
    plan[bought] <= below(than[bought]) && plan[axis] > upTo(than[axis])
  const curve = (status: Curve['status'], thinned: boolean): Curve => ({
    status,
    points: points.toSorted((a, b) => a[axis] - b[axis]).map(figuresOf),
    thinned,
  })

  const last = (await search.inOrder(order, bounds, first)) ?? first
  if (buysMore(last, first)) {
    points.push(last)
    stretches.push({ left: first, right: last, clearTo: first[axis], barren: false })
  }
  // A stretch is as wide as it looks on a chart, so that the steep part of a curve gets its share of the points.
  const width = ({ left, right, clearTo }: Stretch): number =>
    (right[axis] - clearTo) / (last[axis] - first[axis]) +
    (left[bought] - right[bought]) / (first[bought] - last[bought]) / 2

  // Two limits with no step of the grid between them ask the same question.
  const step = gridOf(table, axis)
  const onGrid = (limit: number): number => roundDown(limit, step)

  let thinned = false
  let reportedAt = performance.now()
  for (
    let stretch = stretches.pop();
    stretch;
    stretch = stretches.sort((a, b) => width(a) - width(b)).pop()
  ) {
    const { left, right, clearTo, barren } = stretch
    if ((thinned = search.givesUp())) break
    const end = onGrid(below(right[axis]))
    if (end <= upTo(clearTo)) continue
    const halfway = onGrid(upTo((clearTo + right[axis]) / 2))
    const limit = barren || halfway <= upTo(clearTo) ? end : Math.min(end, halfway)
    const plan = await search.inOrder(
      order,
      holding(holding(bounds, axis, limit), bought, below(left[bought])),
    )
    const isNew = plan !== undefined && buysMore(plan, left) && buysMore(right, plan)
    if (isNew) {
      if ((thinned = points.length === MOST_POINTS)) break
      points.push(plan)
      stretches.push({ left, right: plan, clearTo, barren: false })
    }
    if (limit < end) stretches.push({ left: isNew ? plan : left, right, clearTo: limit, barren: !isNew })
    if (performance.now() - reportedAt < MILLISECONDS_BETWEEN_REPORTS) continue
    control.report?.(curve('feasible', true))
    reportedAt = performance.now()
  }
  return curve(search.gap === undefined ? 'optimal' : 'feasible', thinned)
}
