// Traces a Pareto front by always looking into the widest stretch that is not yet known, so it takes its shape at once,
// fills in evenly, and can end at any point. Two neighbours pose the next question. The slope between them prices the
// axis, which takes a row out of the knapsack and finds a point of the convex hull (Aneja and Nair 1979). Where the hull
// has none left, the axis is limited instead: the ε-constraint method (Haimes, Lasdon and Wismer 1971).
import { below, upTo } from '@shared/model/tolerance'
import { gridOf, totalOf } from '../compile/measures'
import type { Figure, Total } from '../compile/programme'
import { roundDown } from '../knapsack/grid'
import type { Answer } from '../search/answer'
import type { Candidate } from '../search/candidate'
import { EVERYWHERE, holding } from '../search/region'
import type { Search } from '../search/search'
import type { ParetoFront, Point } from './front'

/** A stretch's height counts this much against its width, so that the steep part of a curve gets its share of points. */
const HEIGHT_WEIGHT = 0.5

export class Tracer {
  private readonly step: number
  private readonly order: Figure[]
  /** The hazard and the axis, if the axis is a sum and so can be priced. */
  private readonly sums: [Total, Total] | undefined

  constructor(
    private readonly search: Search,
    private readonly front: ParetoFront,
  ) {
    const { bought, axis, tie } = front.criteria
    const { hazard, [axis]: spent } = search.programme.measures
    this.step = gridOf(search.programme, axis)
    this.order = [bought, axis, tie]
    this.sums = bought === 'hazard' && spent.kind === 'sum' ? [hazard, spent] : undefined
  }

  /** Fills the front in. Says whether points may be missing, because there are more than `mostPoints` or time is up. */
  async trace(mostPoints: number, onStep: () => void): Promise<boolean> {
    const { search, front } = this
    if (!front.endsProved) await this.findEnds(onStep)
    for (let stretch = this.widestStretch(); stretch; stretch = this.widestStretch()) {
      onStep()
      if (search.mustEnd()) return true
      const [left, right] = stretch
      const sums = left.convex ? this.sums : undefined
      const limit = this.limitBetween(left, right)
      const { plan, proved } = await (sums
        ? this.underChord(sums, left.plan, right)
        : this.withinLimit(left, limit))
      if (plan && front.points.length >= mostPoints && front.wouldGrow(plan)) return true
      const added = plan && front.add(plan, proved, sums ? plan[front.criteria.axis] : limit)
      if (added) {
        added.convex = left.convex
        left.barren = false
      } else if (sums) left.convex = false
      else {
        left.barren = true
        left.searchedTo = limit
        if (proved) left.provedTo = limit
      }
    }
    return false
  }

  private async findEnds(onPoint: () => void): Promise<void> {
    const { search, front, order } = this
    const { axis } = front.criteria
    const least = await search.minimise(search.programme.measures[axis], EVERYWHERE)
    if (!least.plan) return
    const first = await search.lexicographic(order, least.ties, { warmStart: least.plan })
    const warmStart = first.plan ?? least.plan
    front.add(warmStart, least.proved && first.proved, warmStart[axis])
    front.points[0].convex = true
    onPoint()
    const { plan = warmStart, proved } = await search.lexicographic(order, EVERYWHERE, { warmStart })
    front.add(plan, proved, plan[axis])
    front.endsProved = search.proved
  }

  /** As it looks on a chart. */
  private widestStretch(): [Point, Candidate] | undefined {
    const { points, criteria } = this.front
    const { axis, bought } = criteria
    let widest: [Point, Candidate] | undefined
    let most = -Infinity
    for (let index = 0; index + 1 < points.length; index++) {
      const [first, last] = [points[0].plan, points[points.length - 1].plan]
      const [left, right] = [points[index], points[index + 1].plan]
      const width =
        (right[axis] - left.searchedTo) / (last[axis] - first[axis]) +
        (HEIGHT_WEIGHT * (left.plan[bought] - right[bought])) / (first[bought] - last[bought])
      if (width > most && this.under(right[axis]) > upTo(left.searchedTo))
        [widest, most] = [[left, right], width]
    }
    return widest
  }

  /** The highest limit that shuts an amount out. Limits with no step of the grid between them ask the same question. */
  private under(amount: number): number {
    return roundDown(below(amount), this.step)
  }

  /** Half-way, unless the last look found nothing: then the next may as well settle the whole stretch. */
  private limitBetween(left: Point, right: Candidate): number {
    const { axis } = this.front.criteria
    const end = this.under(right[axis])
    const halfway = roundDown(upTo((left.searchedTo + right[axis]) / 2), this.step)
    return left.barren || halfway <= upTo(left.searchedTo) ? end : Math.min(end, halfway)
  }

  /** The plan that lies furthest under the chord from one point to the next. */
  private underChord([gained, spent]: [Total, Total], left: Candidate, right: Candidate): Promise<Answer> {
    const { bought, axis } = this.front.criteria
    const price = (left[bought] - right[bought]) / (right[axis] - left[axis])
    const column = new Float64Array(gained.column.length)
    for (let option = 0; option < column.length; option++)
      column[option] = gained.column[option] + price * spent.column[option]
    const priced = {
      ...totalOf('priced sum', left.picks.length, column, gained.terms),
      failures: gained.failures,
    }
    const chord = right[bought] + price * right[axis]
    return this.search.lexicographic([priced, ...this.order], holding(EVERYWHERE, priced, below(chord)))
  }

  /** The best plan within a limit, of those that buy more than the point before it. */
  private withinLimit(left: Point, limit: number): Promise<Answer> {
    const { bought, axis, tie } = this.front.criteria
    const { measures } = this.search.programme
    const region = holding(
      holding(EVERYWHERE, measures[axis], limit),
      measures[bought],
      below(left.plan[bought]),
    )
    // With one step of the grid left open, every plan in the region is at the limit.
    const oneStepLeft = this.step > 0 && this.under(limit) <= upTo(left.provedTo)
    return this.search.lexicographic(oneStepLeft ? [bought, tie] : this.order, region)
  }
}
