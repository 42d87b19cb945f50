// With a price on each row, every line (or cluster) can choose alone: it takes the least value plus priced use.
import { canAdd } from './clusters'
import type { Cluster, Model } from './model'

function priceSlots(
  { value, use, rows, start, lines }: Model,
  prices: Float64Array,
  priced: Float64Array,
): void {
  const slots = start[lines]
  if (rows === 2) {
    const first = prices[0]
    const second = prices[1]
    for (let slot = 0; slot < slots; slot++)
      priced[slot] = value[slot] + first * use[2 * slot] + second * use[2 * slot + 1]
    return
  }
  for (let slot = 0, at = 0; slot < slots; slot++) {
    let sum = value[slot]
    for (let row = 0; row < rows; row++) sum += prices[row] * use[at++]
    priced[slot] = sum
  }
}

/** Scratch space: the cheapest slot of one line for each state that it adds, then the best slot from each state. */
const cheapestSlot = new Int32Array(256)
let bestSlot = new Int32Array(0)

function chooseInCluster(model: Model, cluster: Cluster, priced: Float64Array, chosen: Int32Array): void {
  const { first, end, digits, toGo } = cluster
  const { start, state } = model
  const states = digits.length
  if (bestSlot.length < toGo.length) bestSlot = new Int32Array(toGo.length)
  for (let line = end - 1; line >= first; line--) {
    const at = (line - first) * states
    for (let adds = 0; adds < states; adds++) {
      cheapestSlot[adds] = -1
      toGo[at + adds] = Infinity
    }
    for (let slot = start[line], last = start[line + 1]; slot < last; slot++) {
      const adds = state[slot]
      if (adds < states && (cheapestSlot[adds] < 0 || priced[slot] < priced[cheapestSlot[adds]]))
        cheapestSlot[adds] = slot
    }
    for (let adds = 0; adds < states; adds++) {
      const slot = cheapestSlot[adds]
      if (slot < 0) continue
      for (let from = 0; from + adds < states; from++) {
        const sum = priced[slot] + toGo[at + states + from + adds]
        if (sum < toGo[at + from] && canAdd(digits, from, adds)) {
          toGo[at + from] = sum
          bestSlot[at + from] = slot
        }
      }
    }
  }
  if (toGo[0] === Infinity) return
  for (let line = first, from = 0; line < end; from += state[chosen[line++]]) {
    chosen[line] = bestSlot[(line - first) * states + from]
  }
}

/** The best slot of each line at these prices, or nothing if a cluster cannot meet its own limits. Fills `priced`. */
export function chooseAt(model: Model, prices: Float64Array, priced: Float64Array): Int32Array | undefined {
  const { start, singles } = model
  const chosen = new Int32Array(model.lines)
  priceSlots(model, prices, priced)
  for (let line = 0; line < singles; line++) {
    let best = start[line]
    let least = priced[best]
    for (let slot = best + 1, end = start[line + 1]; slot < end; slot++) {
      if (priced[slot] < least) {
        least = priced[slot]
        best = slot
      }
    }
    chosen[line] = best
  }
  for (const cluster of model.clusters) {
    chooseInCluster(model, cluster, priced, chosen)
    if (cluster.toGo[0] === Infinity) return undefined
  }
  return chosen
}

function reduceCluster(
  { start, state }: Model,
  cluster: Cluster,
  priced: Float64Array,
  reduced: Float64Array,
): void {
  const { first, end, digits, toGo } = cluster
  const states = digits.length
  let soFar = new Array<number>(states).fill(Infinity)
  soFar[0] = 0
  for (let line = first; line < end; line++) {
    const after = (line - first + 1) * states
    const next = new Array<number>(states).fill(Infinity)
    for (let slot = start[line]; slot < start[line + 1]; slot++) {
      let least = Infinity
      for (let from = 0; from < states; from++) {
        if (soFar[from] === Infinity || !canAdd(digits, from, state[slot])) continue
        const to = from + state[slot]
        next[to] = Math.min(next[to], soFar[from] + priced[slot])
        least = Math.min(least, soFar[from] + priced[slot] + toGo[after + to])
      }
      reduced[slot] = Math.max(0, least - toGo[0])
    }
    soFar = next
  }
}

/** For each slot, how much dearer than `chosen` the best choice that takes it is. Call it right after `chooseAt`. */
export function reducedCosts(model: Model, priced: Float64Array, chosen: Int32Array): Float64Array {
  const { start } = model
  const reduced = new Float64Array(start[model.lines])
  for (let line = 0; line < model.singles; line++) {
    const least = priced[chosen[line]]
    for (let slot = start[line]; slot < start[line + 1]; slot++) reduced[slot] = priced[slot] - least
  }
  for (const cluster of model.clusters) reduceCluster(model, cluster, priced, reduced)
  return reduced
}
