import { sumAt, type Picks } from '../knapsack/problem'
import type { Assignment } from './bin-packing'
import { lengthsIn, type Crew } from './crew'
import { leastMakespan } from './makespan'
import type { Schedule } from './project/deadline'

/** One crew's pieces of work, longest first, and who does each. A crew of one needs no list. */
export interface Roster extends Assignment {
  lengths: number[]
  /** In place of the lists, for the crews of the project. They share it. */
  schedule?: Schedule
}

/** As even as a short search finds. */
export function rosterFor(crew: Crew, picks: Picks): Roster {
  if (crew.people === 1) return { lengths: [], person: [], makespan: sumAt(crew.load, picks) }
  const lengths = lengthsIn(crew, picks)
  return { lengths, ...leastMakespan(lengths, crew.people, crew.step) }
}

/** Past this many pieces of irregular length, the most even roster is number partitioning, and its proof takes years. */
const MOST_IRREGULAR_PIECES = 24

export const canBeProvedEven = ({ step }: Crew, { lengths }: Roster): boolean =>
  step > 0 || lengths.length <= MOST_IRREGULAR_PIECES

export const scheduleIn = (rosters: readonly Roster[]): Schedule | undefined =>
  rosters.find(({ schedule }) => schedule)?.schedule
