// Gamma-distributed durations with a mean of 1. Drawing is slow, so all activities of one spread read one pool, each in an
// order of its own. An error in the pool would then repeat for every activity, so it holds the exact quantiles, shuffled.
import { randomLcg } from 'd3-random'

/** Enough runs for an even chance. A prime, so that any stride meets every draw. */
export const DRAWS = 40_009
/** The density is integrated in so many steps, out to where its logarithm has fallen by `FAR_TAIL`. */
const STEPS = 16_000
const FAR_TAIL = 25
/** Less is lost in the rounding of the draws. */
const LEAST_SPREAD = 1e-4
const MOST_POOLS = 64

const pools = new Map<number, Float32Array>()

/** Rising. The integral is over the duration's logarithm, in which the density is smooth for any shape. */
function quantilesOf(shape: number): Float32Array {
  const logDensity = (log: number): number => shape * (log - Math.expm1(log))
  const edge = (log: number): number => (logDensity(log) < -FAR_TAIL ? log : edge(1.2 * log))
  const [low, high] = [edge(-LEAST_SPREAD), edge(LEAST_SPREAD)]
  const step = (high - low) / STEPS
  const upTo = new Float64Array(STEPS + 1)
  for (let i = 0; i < STEPS; i++) upTo[i + 1] = upTo[i] + Math.exp(logDensity(low + (i + 0.5) * step))
  const quantiles = new Float32Array(DRAWS)
  for (let draw = 0, i = 0; draw < DRAWS; draw++) {
    const wanted = ((draw + 0.5) / DRAWS) * upTo[STEPS]
    while (upTo[i + 1] < wanted) i++
    quantiles[draw] = Math.exp(low + step * (i + (wanted - upTo[i]) / (upTo[i + 1] - upTo[i])))
  }
  return quantiles
}

export function poolFor(spread: number): Float32Array {
  const known = pools.get(spread)
  if (known) return known
  const pool = quantilesOf(Math.max(spread, LEAST_SPREAD) ** -2)
  const random = randomLcg(1)
  for (let draw = DRAWS - 1; draw > 0; draw--) {
    const other = Math.floor(random() * (draw + 1))
    const held = pool[other]
    pool[other] = pool[draw]
    pool[draw] = held
  }
  if (pools.size === MOST_POOLS) pools.clear()
  pools.set(spread, pool)
  return pool
}
