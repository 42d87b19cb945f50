// The blocks that a half has not taken in. They are all that can still bring one of its states to the limits, and each
// charges for that in reduced cost, so a state far from the limits is further from the bound than its own moves say.
import type { Move } from './moves'

/** What one block can do to one row in one direction: move it by `most`, at no less than `rate` for each unit. */
interface Offer {
  block: Move[]
  rate: number
  most: number
}

/** Cheapest first. */
function offersFor(blocks: Move[][], row: number, sign: number): Offer[] {
  const offers: Offer[] = []
  for (const block of blocks) {
    let rate = Infinity
    let most = 0
    for (const { use, reduced } of block) {
      const moved = sign * use[row]
      if (moved <= 0) continue
      if (moved > most) most = moved
      if (reduced < rate * moved) rate = reduced / moved
    }
    if (most === 0) continue
    let at = offers.length
    for (; at > 0 && offers[at - 1].rate > rate; at--) offers[at] = offers[at - 1]
    offers[at] = { block, rate, most }
  }
  return offers
}

export class Outside {
  private constructor(
    private readonly prices: number[],
    private readonly slack: number[],
    /** For watched row i: the offers to lower it at 2i, and to raise it at 2i + 1. */
    private readonly offers: Offer[][],
  ) {}

  static of(blocks: Move[][], rows: number[], prices: number[], slack: number[]): Outside {
    const offers: Offer[][] = []
    for (const row of rows) offers.push(offersFor(blocks, row, -1), offersFor(blocks, row, 1))
    return new Outside(prices, slack, offers)
  }

  copy(): Outside {
    return new Outside(
      this.prices,
      this.slack,
      this.offers.map((offers) => offers.slice()),
    )
  }

  remove(block: Move[]): void {
    for (const offers of this.offers) {
      let kept = 0
      for (let i = 0; i < offers.length; i++) if (offers[i].block !== block) offers[kept++] = offers[i]
      if (kept < offers.length) offers.pop()
    }
  }

  /**
   * Whether a state that uses `uses[at + i]` of each row must come to more than `allowed`, in further reduced costs and
   * priced slack. One move may serve every row, so of the rows' reduced costs only the highest counts.
   */
  exceeds(uses: Float64Array, at: number, allowed: number): boolean {
    const { prices, slack } = this
    for (let i = 0; i < slack.length; i++) {
      const over = uses[at + i] - slack[i]
      const offers = this.offers[over > 0 ? 2 * i : 2 * i + 1]
      const price = over > 0 ? Infinity : prices[i]
      let left = Math.abs(over)
      let cost = 0
      for (let j = 0; j < offers.length && left > 0 && offers[j].rate < price; j++) {
        const { rate, most } = offers[j]
        cost += rate * (most < left ? most : left)
        left -= most
      }
      if (cost > allowed || (left > 0 && cost + price * left > allowed)) return true
    }
    return allowed < 0
  }
}
