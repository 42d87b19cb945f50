import { TIE } from '../tolerance'
import { total, type Picks } from './problem'

/** What a caller asks of one search. */
export interface Wish {
  /** Picks that are known to meet every limit. */
  known?: Picks
  /** Picks with a higher objective are of no interest. */
  ceiling?: number
  /** Any picks within the limits and the ceiling will do. */
  any?: boolean
  /** Find out whether other picks tie with the best, where that comes cheap. */
  ties?: boolean
  /** Objectives this close are equal, however small they are. */
  noise?: number
  /** Hears the best picks so far, and the bound, during a long search. */
  watch?(picks: Picks, bound: number): void
}

/** A searched part of the problem: its least objective, and whether a single picks have it. */
export interface Found {
  value: number
  alone: boolean
}

/** The best picks so far, and so what is still worth looking for. */
export class Best {
  picks: Picks | undefined
  value = Infinity

  /** The objective's grid step, once known. */
  step = 0

  private readonly parts: Found[] = []

  constructor(
    private readonly objective: Float64Array,
    readonly wish: Wish,
  ) {
    if (wish.known) this.offer(wish.known)
  }

  offer(picks: Picks): void {
    const value = total(this.objective, picks)
    if (value >= this.value || value > (this.wish.ceiling ?? Infinity)) return
    this.picks = picks
    this.value = value
  }

  /** Without `found`, the part holds nothing better than the best, but might hold a tie. */
  closePart(found: Found = { value: this.value, alone: false }): void {
    this.parts.push(found)
  }

  /** No other picks tie with the best. Ask once every part is closed. */
  isUnique(): boolean {
    const holders = this.parts.filter(({ value }) => value <= this.asGood())
    return this.wish.ties === true && holders.length === 1 && holders[0].alone
  }

  tolerance(value = this.value): number {
    return TIE * value + (this.wish.noise ?? 0)
  }

  /** The highest objective that would be an improvement. */
  better(): number {
    if (!this.picks) return this.wish.ceiling ?? Infinity
    if (this.wish.any) return -Infinity
    return this.value - Math.max(this.step - this.tolerance(), this.tolerance() / 10, Number.MIN_VALUE)
  }

  /** The highest objective that would be an improvement or a tie. */
  asGood(): number {
    return this.picks ? this.value + this.tolerance() : this.better()
  }
}
