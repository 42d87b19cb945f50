// What a block's options take, as a row of numbers that add up, and of which less is never worse.
import { NO_WORK, type Durations } from '../../scheduling/durations'
import { mostOf } from '../parts'
import type { Store } from '../programme'
import type { Choice, Choices } from './choices'

export const COST = 0

/** What the rest of the scenario allows a block. */
export interface BlockAllowance {
  cost: number
  time: number
  peopleIn(crew: string): number
  countsPieces(crew: string): boolean
  scarce: ReadonlyMap<string, number>
}

export interface CrewColumns {
  hours: number
  /**
   * For a crew whose pieces count: the lengths of its pieces of work, longest first. The columns after `hours` count the pieces
   * that are at least each so long. Work with no more in any of them packs wherever the other does.
   */
  lengths: number[]
}

export class Resources {
  readonly crews = new Map<string, CrewColumns>()
  readonly stores = new Map<Store, number>()
  /** The most of each column. */
  readonly limits: number[]

  constructor(all: readonly Choices[], { cost, time, peopleIn, countsPieces, scarce }: BlockAllowance) {
    const lengthsOf = new Map<string, Set<number> | undefined>()
    const stores = new Set<Store>()
    for (const { crew, choices } of all) {
      if (!lengthsOf.has(crew)) lengthsOf.set(crew, countsPieces(crew) ? new Set() : undefined)
      const lengths = lengthsOf.get(crew)
      for (const { durations, takes } of choices) {
        if (lengths) for (const [length] of durations) lengths.add(length)
        for (const [store] of takes) stores.add(store)
      }
    }
    this.limits = [cost]
    for (const [crew, met] of lengthsOf) {
      const lengths = met ? [...met].sort((a, b) => b - a) : []
      this.crews.set(crew, { hours: this.limits.push(time * peopleIn(crew)) - 1, lengths })
      for (const length of lengths) this.limits.push(length > time ? 0 : Infinity)
    }
    for (const store of stores) this.stores.set(store, this.limits.push(mostOf(store, scarce)) - 1)
  }

  get width(): number {
    return this.limits.length
  }

  /** Adds the choice's row to the end of `rows`. */
  write({ cost, hours, durations, takes }: Choice, crew: string, rows: number[]): void {
    const at = rows.length
    for (let column = 0; column < this.width; column++) rows.push(0)
    const columns = this.crews.get(crew) as CrewColumns
    rows[at + COST] = cost
    rows[at + columns.hours] = hours
    for (let i = 0; i < columns.lengths.length; i++)
      for (const [length, count] of durations)
        if (length >= columns.lengths[i]) rows[at + columns.hours + 1 + i] += count
    for (const [store, count] of takes) rows[at + (this.stores.get(store) as number)] += count
  }
}

/** Of the row that begins `at`. */
export function durationsIn(rows: readonly number[], at: number, { hours, lengths }: CrewColumns): Durations {
  if (lengths.length === 0) return NO_WORK
  const counts = at + hours + 1
  return lengths
    .map((length, i) => [length, rows[counts + i] - (i > 0 ? rows[counts + i - 1] : 0)] as const)
    .filter(([, count]) => count > 0)
}
