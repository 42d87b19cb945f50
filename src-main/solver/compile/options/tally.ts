import type { Action } from '@shared/model/equipment'
import { withDuration, type Durations } from '../../scheduling/durations'
import { mostOf, takingsOf } from '../parts'
import type { Store } from '../programme'
import type { Allowance } from './option'

/** What a set of jobs takes besides cost and time. Only sets with the same tally are compared while options are listed. */
export interface Tally {
  id: number
  /** Counted only as far as the count matters. */
  jobs: number
  /** In the order of `Tallies.parts`. */
  parts: readonly number[]
  durations: Durations
  /** The tally after one more job, by the action's number; null if the stock does not allow it. */
  after: (Tally | null)[] | undefined
}

/** A key has a character for each count, which is much quicker than figures. Only parts can be too many for that. */
const LARGEST_CHARACTER = 0xffff

/** Numbers things as they are met. They are few, and mostly the newest is asked for. */
function numberIn<Item>(met: Item[], item: Item): number {
  const index = met.lastIndexOf(item)
  return index >= 0 ? index : met.push(item) - 1
}

/** Makes each tally of one subsystem once, so that equal ones are the same object. */
export class Tallies {
  readonly empty: Tally
  private known: Map<string, Tally> | undefined
  private readonly actions: Action[] = []
  private readonly lengths: number[] = []

  constructor(
    readonly parts: readonly Store[],
    private readonly allowance: Pick<Allowance, 'scarce' | 'countsPieces' | 'orderOf'>,
    private readonly jobsCounted: number,
  ) {
    this.empty = { id: 0, jobs: 0, parts: parts.map(() => 0), durations: [], after: undefined }
  }

  after(tally: Tally, action: Action): Tally | null {
    if (this.parts.length === 0 && !this.allowance.countsPieces && tally.jobs === this.jobsCounted)
      return tally
    const number = numberIn(this.actions, action)
    const after = (tally.after ??= new Array(this.actions.length))
    if (after[number] === undefined) after[number] = this.make(tally, action)
    return after[number]
  }

  private make(tally: Tally, action: Action): Tally | null {
    const jobs = Math.min(tally.jobs + 1, this.jobsCounted)
    const { scarce, countsPieces, orderOf } = this.allowance
    const ordered = orderOf?.(action)
    let { parts } = tally
    for (const [store, count] of takingsOf(action, scarce, ordered)) {
      const part = this.parts.indexOf(store)
      parts = parts.with(part, parts[part] + count)
      if (parts[part] > mostOf(store, scarce)) return null
    }
    const durations = countsPieces && !ordered ? withDuration(tally.durations, action.time) : tally.durations
    if (jobs === tally.jobs && durations === tally.durations && parts === tally.parts) return tally
    const counts = [jobs, ...parts]
    for (const [length, count] of durations) counts.push(numberIn(this.lengths, length), count)
    const key = parts.some((count) => count > LARGEST_CHARACTER)
      ? `\uffff${counts}`
      : String.fromCharCode(...counts)
    this.known ??= new Map()
    let made = this.known.get(key)
    if (!made)
      this.known.set(key, (made = { id: this.known.size + 1, jobs, parts, durations, after: undefined }))
    return made
  }
}
