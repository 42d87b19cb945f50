// The least that some groups add to a machine's priced value. That is concave in their hazard, so only the corners of
// the lower convex hull of their hazards and prices can be the least. Hulls add up edge by edge (a Minkowski sum).
import { chanceOfFailing } from '../machine'

/** Corners, rising in `xs` and falling in `prices`. */
export interface Hull {
  xs: number[]
  prices: number[]
}

export const NO_GROUPS: Hull = { xs: [0], prices: [0] }

/** Of at least one point. They rise in x. */
export function hullOf(allXs: readonly number[], allPrices: readonly number[]): Hull {
  const xs = [allXs[0]]
  const prices = [allPrices[0]]
  for (let point = 1; point < allXs.length; point++) {
    const x = allXs[point]
    const price = allPrices[point]
    if (price >= prices[prices.length - 1]) continue
    for (let last = xs.length - 1; last >= 0; last--) {
      const isBelowChord =
        last === 0 ||
        (prices[last] - prices[last - 1]) * (x - xs[last]) <
          (price - prices[last]) * (xs[last] - xs[last - 1])
      if (x > xs[last] && isBelowChord) break
      xs.pop()
      prices.pop()
    }
    xs.push(x)
    prices.push(price)
  }
  return { xs, prices }
}

const slopeOf = ({ xs, prices }: Hull, at: number): number =>
  at + 1 < xs.length ? (prices[at + 1] - prices[at]) / (xs[at + 1] - xs[at]) : Infinity

export function sumOfHulls(a: Hull, b: Hull): Hull {
  const sum: Hull = { xs: [], prices: [] }
  for (let i = 0, j = 0; i < a.xs.length && j < b.xs.length; slopeOf(a, i) <= slopeOf(b, j) ? i++ : j++) {
    sum.xs.push(a.xs[i] + b.xs[j])
    sum.prices.push(a.prices[i] + b.prices[j])
  }
  return hullOf(sum.xs, sum.prices)
}

/** The groups that are still to choose. */
export class Remainder {
  private readonly downs: number[]
  /** The corners that stay corners against the chance of failing, and their hazards. */
  private readonly corners: Hull
  private readonly hazards: number[]
  private at = 0

  constructor(readonly hull: Hull) {
    this.downs = hull.xs.map(chanceOfFailing)
    this.corners = hullOf(this.downs, hull.prices)
    let corner = 0
    this.hazards = this.corners.prices.map((price) => hull.xs[(corner = hull.prices.indexOf(price, corner))])
  }

  /** A lower bound on their price plus `stake` times their chance of failing, with a hazard of at most `room`. */
  least(stake: number, room: number): number {
    const { xs, prices } = this.corners
    // One question is much like the last, so the walk starts where that ended.
    let { at } = this
    while (at > 0 && prices[at - 1] + stake * xs[at - 1] <= prices[at] + stake * xs[at]) at--
    while (at + 1 < xs.length && prices[at + 1] + stake * xs[at + 1] < prices[at] + stake * xs[at]) at++
    this.at = at
    return this.hazards[at] <= room ? prices[at] + stake * xs[at] : this.leastWithin(stake, room)
  }

  /** Over the corners within the room, and the point where the hull leaves it. */
  private leastWithin(stake: number, room: number): number {
    const { xs, prices } = this.hull
    let [least, at] = [Infinity, 0]
    for (; xs[at] <= room; at++) least = Math.min(least, prices[at] + stake * this.downs[at])
    if (at === 0 || at === xs.length) return least
    const share = (room - xs[at - 1]) / (xs[at] - xs[at - 1])
    return Math.min(
      least,
      prices[at - 1] + share * (prices[at] - prices[at - 1]) + stake * chanceOfFailing(room),
    )
  }
}
