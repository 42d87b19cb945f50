// Lists a machine's plans of least priced value, group by group: a beam search (Ow and Morton 1988) that drops
// dominated partial plans, and says how far its list is complete.
import type { Effort } from '../../knapsack/effort'
import { sortFew } from '../../sort-few'
import { hullOf, NO_GROUPS, Remainder, sumOfHulls, type Hull } from './hull'
import type { Mode, Subproblem } from './modes'
import type { Tallies } from './tallies'

/** An option for each of a machine's groups, by position. */
export interface MachinePlan {
  picks: readonly number[]
  hazard: number
}

export interface Listing {
  /** Rising in priced value. */
  plans: (MachinePlan & { value: number })[]
  /** Every plan under this, and within the ceiling, is listed or dominated by one that is. */
  reach: number
}

/** A plan's priced value is the sum of `column` over its options, plus `weight` times its chance of failing. */
export interface Pricing {
  column: Float64Array
  weight: number
}

/** What besides its tallies a partial plan must be no worse in, to dominate another. */
export interface Dominance {
  objective?: Pricing
  hazard: boolean
  /** Where ties are wanted: by how much it must be better in the objective. */
  margin?: number
}

export interface Request {
  pricing: Pricing
  dominance: Dominance
  talliesOf(mode: Mode): Tallies
  ceiling: number
  most: number
}

/** More candidates than this many times the beam are cut back to it. */
const OVERFLOW = 3
/** Dominance takes a comparison for each pair, so it is left out of wider layers. */
const MOST_COMPARED = 2500
/** Once the search must end, the beam is cut to this. */
const NARROW_BEAM = 16
/** In the units of `effort.ts`. */
const WORK_PER_CANDIDATE = 5
const WORK_PER_STATE = 60

/** A partial plan, with one more layer's option than its parent. */
interface Candidate {
  parent: State | undefined
  place: number
  /** On the priced value of any plan that it leads to. */
  bound: number
}

interface State extends Candidate {
  hazard: number
  down: number
  price: number
  objective: number
  amounts: number[]
}

const lowestFirst = (a: Candidate, b: Candidate): number => a.bound - b.bound

class ModeLister {
  reach = Infinity
  readonly bound: number
  /** By layer: that one and all after it. */
  private readonly hulls: Hull[]
  private readonly prices: number[][]

  constructor(
    private readonly subproblem: Subproblem,
    private readonly mode: Mode,
    private readonly request: Request,
    private readonly effort: Effort,
  ) {
    const { layers } = mode
    const { column, weight } = request.pricing
    this.prices = layers.map(({ options }) => {
      const prices: number[] = []
      for (let place = 0; place < options.length; place++) prices.push(column[options[place]])
      effort.spent += WORK_PER_STATE + WORK_PER_CANDIDATE * options.length
      return prices
    })
    this.hulls = layers.reduceRight(
      (later, { hazards }, layer) => [sumOfHulls(hullOf(hazards, this.prices[layer]), later[0]), ...later],
      [NO_GROUPS],
    )
    this.bound = new Remainder(this.hulls[0]).least(weight, subproblem.mostHazard)
  }

  /** Of those under `reach`. */
  plans(reach: number): Listing['plans'] {
    const { layers } = this.mode
    const tallies = this.request.talliesOf(this.mode)
    const amounts = new Array<number>(tallies.width).fill(0)
    let states: State[] = [
      { parent: undefined, place: 0, bound: 0, hazard: 0, down: 0, price: 0, objective: 0, amounts },
    ]
    this.reach = reach
    for (let layer = 0; layer < layers.length; layer++) {
      if (states.length > NARROW_BEAM && this.effort.stopped) {
        this.reach = Math.min(this.reach, states[NARROW_BEAM].bound)
        states.length = NARROW_BEAM
      }
      states = this.kept(layer, tallies, this.candidates(states, layer, tallies))
    }
    return states.map((last) => {
      const picks = new Array<number>(layers.length).fill(0)
      for (let layer = layers.length - 1, state = last; state.parent; layer--, state = state.parent)
        picks[layers[layer].position] = layers[layer].options[state.place]
      return { picks, hazard: last.hazard, value: last.bound }
    })
  }

  private candidates(parents: State[], layer: number, { width, amounts, rooms }: Tallies): Candidate[] {
    const { pricing, ceiling, most } = this.request
    const { weight } = pricing
    const { hazards, downs } = this.mode.layers[layer]
    const remainder = new Remainder(this.hulls[layer + 1])
    const prices = this.prices[layer]
    const fits = (parent: State, place: number): boolean => {
      for (let column = 0; column < width; column++)
        if (parent.amounts[column] + amounts[layer][place * width + column] > rooms[layer][column])
          return false
      return true
    }
    const found: Candidate[] = []
    for (const parent of parents) {
      if (parent.bound >= this.reach) break
      const hazardLeft = this.subproblem.mostHazard - parent.hazard
      for (let place = 0; place < prices.length; place++) {
        const down = parent.down + (1 - parent.down) * downs[place]
        const toCome = remainder.least(weight * (1 - down), hazardLeft - hazards[place])
        const bound = parent.price + prices[place] + weight * down + toCome
        if (bound > ceiling || bound >= this.reach || !fits(parent, place)) continue
        if (found.push({ parent, place, bound }) <= 2 * OVERFLOW * most) continue
        this.reach = found.sort(lowestFirst)[OVERFLOW * most].bound
        found.length = OVERFLOW * most
      }
      this.effort.spent += WORK_PER_CANDIDATE * prices.length
    }
    this.effort.spent += WORK_PER_STATE * (1 + found.length)
    return sortFew(found, lowestFirst)
  }

  private kept(layer: number, { width, amounts: added, settled }: Tallies, candidates: Candidate[]): State[] {
    const { dominance, most } = this.request
    const { layers } = this.mode
    const { options, hazards, downs } = layers[layer]
    let worstToCome = 0
    for (let later = layer + 1; later < layers.length; later++)
      worstToCome += layers[later].hazards.at(-1) ?? 0
    const stake = (dominance.objective?.weight ?? 0) * Math.exp(-worstToCome)
    const isCompared = Math.min(candidates.length, most) <= MOST_COMPARED
    const states: State[] = []
    for (const candidate of candidates) {
      const { place, bound } = candidate
      const parent = candidate.parent as State
      const amounts =
        width > 0
          ? parent.amounts.map((amount, column) => amount + added[layer][place * width + column])
          : parent.amounts
      for (const column of settled[layer]) amounts[column] = 0
      const state = {
        parent,
        place,
        bound,
        hazard: parent.hazard + hazards[place],
        down: parent.down + (1 - parent.down) * downs[place],
        price: parent.price + this.prices[layer][place],
        objective: parent.objective + (dominance.objective?.column[options[place]] ?? 0),
        amounts,
      }
      if (isCompared && this.isDominated(state, states, stake)) continue
      if (states.length === most) {
        this.reach = Math.min(this.reach, bound)
        break
      }
      states.push(state)
    }
    return states
  }

  /** `stake` is the least that the objective gains in the end, for each unit of chance that is gained here. */
  private isDominated(state: State, rivals: State[], stake: number): boolean {
    const { hazard, margin } = this.request.dominance
    const { amounts } = state
    this.effort.spent += rivals.length
    for (const rival of rivals) {
      if ((hazard && rival.hazard > state.hazard) || rival.objective > state.objective) continue
      let column = 0
      while (column < amounts.length && rival.amounts[column] <= amounts[column]) column++
      if (column < amounts.length) continue
      if (
        margin === undefined ||
        state.objective - rival.objective + stake * (state.down - rival.down) > margin
      )
        return true
    }
    return false
  }
}

export function listPlans(subproblem: Subproblem, request: Request, effort: Effort): Listing {
  const listers = subproblem.modes
    .map((mode) => new ModeLister(subproblem, mode, request, effort))
    .sort((a, b) => a.bound - b.bound)
  let listing: Listing = { plans: [], reach: Infinity }
  for (const lister of listers) {
    if (lister.bound > request.ceiling || lister.bound >= listing.reach) break
    const plans = listing.plans.concat(lister.plans(listing.reach)).sort((a, b) => a.value - b.value)
    listing = {
      plans: plans.slice(0, request.most),
      reach: Math.min(lister.reach, plans.at(request.most)?.value ?? Infinity),
    }
  }
  return listing
}
