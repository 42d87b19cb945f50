import type { Domain, Picks, Sum } from '../knapsack/problem'
import { longestOf, type Durations } from './durations'

export interface Crew {
  name: string
  people: number
  /** The hours of all its people together, over the groups that it works on. */
  load: Sum
  /** The grid that every duration and load lies on, or 0. */
  step: number
  /** No option gives it any work. */
  idle: boolean
  /** For a crew of the project: the least hours that each person waits, before their first work and after their last. */
  waiting?: number
  /** Work for several people is a piece for each. Empty for a crew of one outside the project, whose load says all. */
  durationsOf(group: number, option: number): Durations
}

/** The length of each piece of work that a plan gives the crew, longest first. */
export function lengthsIn({ load, durationsOf }: Crew, picks: Picks): number[] {
  const lengths: number[] = []
  load.groups.forEach((group, i) => {
    if (load.columns[i][picks[group]] === 0) return
    for (const [length, count] of durationsOf(group, picks[group]))
      for (let piece = 0; piece < count; piece++) lengths.push(length)
  })
  return lengths.sort((a, b) => b - a)
}

/** A lower bound: the work that must be done, shared evenly, and its longest piece. */
export function leastPossibleMakespan(crews: readonly Crew[], { start, options }: Domain): number {
  let bound = 0
  for (const { load, people, durationsOf } of crews) {
    let hours = 0
    load.groups.forEach((group, i) => {
      let [least, shortest] = [Infinity, Infinity]
      for (let place = start[group]; place < start[group + 1] && least > 0; place++) {
        least = Math.min(least, load.columns[i][options[place]])
        shortest = Math.min(shortest, longestOf(durationsOf(group, options[place])))
      }
      hours += least
      bound = Math.max(bound, shortest)
    })
    bound = Math.max(bound, hours / people)
  }
  return bound
}
