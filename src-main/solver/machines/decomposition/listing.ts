// Lists a machine's plans of least priced value, group by group: a beam search (Ow and Morton 1988) that drops
// dominated partial plans, and says how far its list is complete.
import type { Effort } from '../../knapsack/effort'
import { hullOf, NO_GROUPS, Remainder, sumOfHulls } from './hull'
import type { Mode, Subproblem } from './modes'
import type { Tallies } from './tallies'

/** An option for each of a machine's groups, by position. */
export interface MachinePlan {
  picks: Int32Array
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
const WORK_PER_CANDIDATE = 3
const WORK_PER_STATE = 30

/** The partial plans after some layer. */
class States {
  size = 0
  readonly parents: Int32Array
  readonly places: Int32Array
  readonly hazards: Float64Array
  readonly downs: Float64Array
  readonly prices: Float64Array
  readonly objectives: Float64Array
  readonly bounds: Float64Array
  readonly amounts: Float64Array

  constructor(
    room: number,
    readonly width: number,
  ) {
    this.parents = new Int32Array(room)
    this.places = new Int32Array(room)
    this.hazards = new Float64Array(room)
    this.downs = new Float64Array(room)
    this.prices = new Float64Array(room)
    this.objectives = new Float64Array(room)
    this.bounds = new Float64Array(room)
    this.amounts = new Float64Array(room * width)
  }
}

interface Candidate {
  parent: number
  place: number
  bound: number
}

const lowestFirst = (a: Candidate, b: Candidate): number => a.bound - b.bound

class ModeLister {
  reach = Infinity
  /** By layer: that one and all after it. */
  private readonly remainders: Remainder[] = []
  private readonly prices: Float64Array[]

  constructor(
    private readonly subproblem: Subproblem,
    private readonly mode: Mode,
    private readonly request: Request,
    private readonly effort: Effort,
  ) {
    const { layers } = mode
    const { column } = request.pricing
    this.prices = layers.map(({ options }) => {
      const prices = new Float64Array(options.length)
      for (let place = 0; place < options.length; place++) prices[place] = column[options[place]]
      effort.spent += WORK_PER_STATE + 2 * options.length
      return prices
    })
    this.remainders[layers.length] = new Remainder(NO_GROUPS)
    for (let layer = layers.length - 1; layer >= 0; layer--) {
      const own = hullOf(layers[layer].hazards, this.prices[layer])
      this.remainders[layer] = new Remainder(sumOfHulls(own, this.remainders[layer + 1].hull))
    }
  }

  get bound(): number {
    return this.remainders[0].least(this.request.pricing.weight, this.subproblem.mostHazard)
  }

  /** Of those under `reach`. */
  plans(reach: number): Listing['plans'] {
    const { layers } = this.mode
    const tallies = this.request.talliesOf(this.mode)
    const steps = [new States(1, tallies.width)]
    steps[0].size = 1
    this.reach = reach
    for (let layer = 0; layer < layers.length; layer++)
      steps.push(this.kept(steps[layer], layer, tallies, this.candidates(steps[layer], layer, tallies)))
    const { size, hazards, bounds } = steps[layers.length]
    const all = new Int32Array(size * layers.length)
    return Array.from({ length: size }, (_, last) => {
      const picks = all.subarray(last * layers.length, (last + 1) * layers.length)
      for (let layer = layers.length - 1, state = last; layer >= 0; state = steps[layer-- + 1].parents[state])
        picks[layers[layer].position] = layers[layer].options[steps[layer + 1].places[state]]
      return { picks, hazard: hazards[last], value: bounds[last] }
    })
  }

  private candidates(from: States, layer: number, { width, amounts, rooms }: Tallies): Candidate[] {
    const {
      pricing: { weight },
      ceiling,
      most,
    } = this.request
    const { hazards, downs } = this.mode.layers[layer]
    const [prices, remainder, own, room] = [
      this.prices[layer],
      this.remainders[layer + 1],
      amounts[layer],
      rooms[layer],
    ]
    const found: Candidate[] = []
    const fits = (parent: number, place: number): boolean => {
      for (let column = 0; column < width; column++)
        if (from.amounts[parent * width + column] + own[place * width + column] > room[column]) return false
      return true
    }
    for (let parent = 0; parent < from.size && from.bounds[parent] < this.reach; parent++) {
      const [down, price] = [from.downs[parent], from.prices[parent]]
      const hazardLeft = this.subproblem.mostHazard - from.hazards[parent]
      for (let place = 0; place < prices.length; place++) {
        const both = down + (1 - down) * downs[place]
        const bound =
          price +
          prices[place] +
          weight * both +
          remainder.least(weight * (1 - both), hazardLeft - hazards[place])
        if (bound > ceiling || bound >= this.reach || !fits(parent, place)) continue
        if (found.push({ parent, place, bound }) <= 2 * OVERFLOW * most) continue
        this.reach = found.sort(lowestFirst)[OVERFLOW * most].bound
        found.length = OVERFLOW * most
      }
      this.effort.spent += WORK_PER_CANDIDATE * prices.length
    }
    this.effort.spent += WORK_PER_STATE * found.length
    return found.sort(lowestFirst)
  }

  private kept(
    from: States,
    layer: number,
    { width, amounts, settled }: Tallies,
    candidates: Candidate[],
  ): States {
    const { dominance, most } = this.request
    const { layers } = this.mode
    const { options, hazards, downs } = layers[layer]
    const states = new States(Math.min(candidates.length, most + 1), width)
    const worstToCome = layers
      .slice(layer + 1)
      .reduce((sum, later) => sum + later.hazards[later.hazards.length - 1], 0)
    for (const { parent, place, bound } of candidates) {
      const state = states.size
      states.parents[state] = parent
      states.places[state] = place
      states.bounds[state] = bound
      states.hazards[state] = from.hazards[parent] + hazards[place]
      states.downs[state] = from.downs[parent] + (1 - from.downs[parent]) * downs[place]
      states.prices[state] = from.prices[parent] + this.prices[layer][place]
      states.objectives[state] = from.objectives[parent] + (dominance.objective?.column[options[place]] ?? 0)
      for (let column = 0; column < width; column++)
        states.amounts[state * width + column] =
          from.amounts[parent * width + column] + amounts[layer][place * width + column]
      for (const column of settled[layer]) states.amounts[state * width + column] = 0
      if (
        Math.min(candidates.length, most) <= MOST_COMPARED &&
        this.isDominated(states, Math.exp(-worstToCome))
      )
        continue
      if (state < most) states.size++
      else {
        this.reach = Math.min(this.reach, bound)
        break
      }
    }
    return states
  }

  /** Of the state after the last. The groups to come last with at least the chance `toCome`. */
  private isDominated({ size, width, hazards, downs, objectives, amounts }: States, toCome: number): boolean {
    const { hazard, margin, objective } = this.request.dominance
    const stake = (objective?.weight ?? 0) * toCome
    this.effort.spent += size
    for (let other = 0; other < size; other++) {
      if ((hazard && hazards[other] > hazards[size]) || objectives[other] > objectives[size]) continue
      let column = 0
      while (column < width && amounts[other * width + column] <= amounts[size * width + column]) column++
      if (column < width) continue
      if (
        margin === undefined ||
        objectives[size] - objectives[other] + stake * (downs[size] - downs[other]) > margin
      )
        return true
    }
    return false
  }
}

export function listPlans(subproblem: Subproblem, request: Request, effort: Effort): Listing {
  const listers = subproblem.modes
    .map((mode) => new ModeLister(subproblem, mode, request, effort))
    .map((lister) => ({ lister, bound: lister.bound }))
    .sort((a, b) => a.bound - b.bound)
  let listing: Listing = { plans: [], reach: Infinity }
  for (const { lister, bound } of listers) {
    if (bound > request.ceiling || bound >= listing.reach) break
    const plans = listing.plans.concat(lister.plans(listing.reach)).sort((a, b) => a.value - b.value)
    listing = {
      plans: plans.slice(0, request.most),
      reach: Math.min(lister.reach, plans.at(request.most)?.value ?? Infinity),
    }
  }
  return listing
}
