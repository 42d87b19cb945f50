// Energetic reasoning (Baptiste, Le Pape and Nuijten 1999): however early or late an activity is done, a part of it lies
// in a window of the break, and a crew's parts must all fit there. That is a sum over the activities, so it both refutes
// one set of jobs and gives a cut against its like.
import type { Demand } from './instance'

export interface Window {
  /** It begins so long after the start, and ends so long before the deadline. */
  head: number
  tail: number
  /** People count in whole teams of this size: three people are one team for work that takes two. */
  team: number
}

/** So many heads and tails are tried, the lowest of each. */
const MOST_EDGES = 12

export const roomIn = ({ head, tail, team }: Window, people: number, deadline: number): number =>
  Math.floor(people / team) * Math.max(0, deadline - head - tail)

export function energyIn(window: Window, { people, length, head, tail }: Demand, deadline: number): number {
  const outside = Math.max(0, window.head - head, window.tail - tail)
  const inside = Math.min(length - outside, deadline - window.head - window.tail)
  return inside > 0 ? Math.floor(people / window.team) * inside : 0
}

/** The window that one crew's work overfills by the largest share, and that share. `counts` may be fractions. */
export function fullestWindow(
  demands: readonly Demand[],
  people: number,
  deadline: number,
  counts?: readonly number[],
): { window: Window; filled: number } {
  const lowest = (of: 'head' | 'tail' | 'people'): number[] =>
    [...new Set(demands.map((demand) => demand[of]))].sort((a, b) => a - b).slice(0, MOST_EDGES)
  const [heads, tails] = [lowest('head'), lowest('tail')]
  let fullest = { window: { head: 0, tail: 0, team: 1 }, filled: 0 }
  for (const team of new Set([1, ...lowest('people').filter((size) => people % size > 0)]))
    for (const head of heads)
      for (const tail of tails) {
        const window = { head, tail, team }
        let energy = 0
        for (let i = 0; i < demands.length; i++)
          energy += (counts?.[i] ?? 1) * energyIn(window, demands[i], deadline)
        const filled = energy / roomIn(window, people, deadline)
        if (filled > fullest.filled) fullest = { window, filled }
      }
  return fullest
}
