import { measured, type Picks } from '../engine/problem'
import type { CrewWork, OptionTable } from '../options/table'
import { share } from './packing'

/** One crew's tasks, longest first, and who does each. A crew of one needs no list. */
export interface Roster {
  tasks: number[]
  person: number[]
  longest: number
}

export function tasksOf({ options }: OptionTable, crew: CrewWork, picks: Picks): number[] {
  return crew.hours.groups
    .flatMap((group) => options[picks[group]].tasks)
    .flatMap(([length, count]) => new Array<number>(count).fill(length))
    .sort((a, b) => b - a)
}

/** As even as can be found, and within `hours` if any sharing found is. */
export function rosterFor(table: OptionTable, crew: CrewWork, picks: Picks, hours: number): Roster {
  if (crew.people === 1) return { tasks: [], person: [], longest: measured(crew.hours, picks) }
  const tasks = tasksOf(table, crew, picks)
  return { tasks, ...share(tasks, crew.people, crew.step, hours) }
}
