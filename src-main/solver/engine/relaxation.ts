// Finds the Lagrange multipliers (prices) of the rows, by column generation. They give a lower bound, and a reduced
// cost for each slot: any picks exceed the bound by at least the reduced costs of their slots.
import { mustEnd, type Control } from '../control'
import type { Best } from './best'
import { Master, type Blend, type Choice } from './master'
import { toPicks, type Model } from './model'
import { chooseAt, reducedCosts } from './pricing'
import { restrict, type Domain } from './problem'

export interface Relaxation {
  model: Model
  bound: number
  prices: Float64Array
  priced: Float64Array
  reduced: Float64Array
  /** The fractional optimum, as a blend of whole choices. */
  blend: Blend[]
}

/** Sums of thousands of terms are this inexact, so a bound gives that much away. */
const ROUNDING = 1e-13
const MOST_PENALTY_RISES = 5
/** Enough to find a first plan, even after a stop. */
const STEPS_BEFORE_STOPPING = 40

function describe({ lines, copies, value, use, rows, room }: Model, slots: Int32Array): Choice {
  let sum = 0
  for (let line = 0; line < lines; line++) sum += copies[line] * value[slots[line]]
  const over: number[] = []
  for (let row = 0; row < rows; row++) {
    let used = 0
    for (let line = 0; line < lines; line++) used += copies[line] * use[slots[line] * rows + row]
    over.push((used - room[row]) / (room[row] || 1))
  }
  return { slots, value: sum, over }
}

/** Gives nothing when the bound shows that no picks are as good as the best. Offers `best` what it meets on the way. */
export function relax(model: Model, best: Best, control: Control): Relaxation | undefined {
  const { rows, room, floor } = model
  const priced = new Float64Array(model.start[model.lines])
  const prices = new Float64Array(rows)
  let centre = new Array<number>(rows).fill(0)
  let bound = -Infinity
  let cheapestThatFits: Choice | undefined

  const choose = (shares: number[]): Int32Array | undefined => {
    for (let row = 0; row < rows; row++) prices[row] = shares[row] / (room[row] || 1)
    return chooseAt(model, prices, priced)
  }
  const tryPrices = (shares: number[]): Choice | undefined => {
    const slots = choose(shares)
    if (!slots) return undefined
    const choice = describe(model, slots)
    let lower = (floor + choice.value) * (1 - ROUNDING)
    for (let row = 0; row < rows; row++)
      lower += shares[row] * (choice.over[row] - ROUNDING * (1 + Math.abs(choice.over[row])))
    if (lower > bound) {
      bound = lower
      centre = shares
    }
    if (choice.value < (cheapestThatFits?.value ?? Infinity) && choice.over.every((over) => over <= 0))
      cheapestThatFits = choice
    return choice
  }
  const highest = Math.min(best.asGood(), (floor + model.span) * (1 + ROUNDING))
  const satisfied = (): boolean =>
    best.wish.any === true && cheapestThatFits !== undefined && floor + cheapestThatFits.value < highest

  const first = tryPrices(centre)
  if (!first) return undefined
  const master = new Master(rows, first, 2 * model.span || 1)
  // Trying prices between the best so far and the master's own keeps them from swinging about.
  let steadiness = 0
  for (let step = 0, rises = 0; step < 100 + 50 * rows && bound <= highest && !satisfied(); step++) {
    master.solve()
    const shares = master.prices.map(
      (price, row) => steadiness * centre[row] + (1 - steadiness) * Math.max(0, price),
    )
    const closeEnough =
      1e-11 * (floor + master.value) + 4 * ROUNDING * shares.reduce((sum, share) => sum + share, 0)
    const helps = floor + master.value - bound > closeEnough && master.add(tryPrices(shares) ?? first)
    if (!helps && (steadiness === 0 || floor + master.value - bound <= closeEnough)) {
      if (!master.overruns() || rises++ === MOST_PENALTY_RISES) break
      master.penalty *= 100
    }
    steadiness = helps && rows > 2 ? 0.6 : 0
    if (step > STEPS_BEFORE_STOPPING && mustEnd(control)) break
  }

  if (cheapestThatFits) best.offer(toPicks(model, cheapestThatFits.slots))
  if (bound > highest || (best.wish.any && best.picks)) return undefined
  const reduced = reducedCosts(model, priced, choose(centre) ?? first.slots)
  return { model, bound, prices, priced, reduced, blend: master.blend() }
}

/** The options that can be part of picks whose objective is at most `highest`. */
export function narrowed({ model, bound, reduced }: Relaxation, highest: number): Domain {
  const { domain, start, leader, nextTwin } = model
  const ruledOut = new Uint8Array(domain.options.length)
  for (let line = 0; line < model.lines; line++) {
    for (let group = leader[line]; group >= 0; group = nextTwin[group]) {
      for (let slot = start[line], place = domain.start[group]; slot < start[line + 1]; slot++, place++) {
        if (bound + reduced[slot] > highest) ruledOut[place] = 1
      }
    }
  }
  return restrict(domain, (_option, _group, place) => ruledOut[place] === 0)
}
