import type { Swap } from './model'
import type { Move } from './moves'
import type { Outside } from './outside'

/** What the two halves of one round share. Only the `rows` listed are watched, and the other arrays follow that list. */
export interface Frame {
  rows: number[]
  prices: number[]
  /** The room that the base choice leaves. */
  slack: number[]
  /** States that agree in all of their numbers but this one are rivals, and the lower in it is kept. */
  contested: number
  /** For each of a state's numbers: those closer than one over this agree. 0 leaves it out. */
  fineness: number[]
  /** The most reduced cost that a half may gather. */
  reach: number
  /** How far above the bound picks are still of interest. */
  need: number
  /** Values this close tie. */
  tolerance: number
}

/** A state's numbers: its value, its reduced cost, then its use of each row. */
export const VALUE = 0
const REDUCED = 1
export const USE = 2

/** A state's links: the state and move that it came from, the stage at which it was retired, and a tie mark. */
const PARENT = 0
const MOVE = 1
const RETIRED = 2
const TIED = 3
const LINKS = 4

const FIRST_CAPACITY = 256

/**
 * Every combination of moves, from the blocks given to it, that stays within reach. Of combinations that differ in one
 * number alone, the better is kept.
 */
export class Half {
  size = 0
  /** Of those states, how many have been neither replaced nor ruled out. */
  live = 0
  stride = 0
  numbers = new Float64Array(0)
  /** States looked at and made, as a measure of effort. */
  work = 0
  private links = new Int32Array(0)
  private table = new Int32Array(0)
  private capacity = 0
  private moves: Move[] = []
  private stage = 0
  private frame!: Frame
  private outside!: Outside

  /** Starts again with the base choice alone. The arrays are kept, as most rounds are too short to pay for new ones. */
  reset(frame: Frame, outside: Outside): void {
    this.frame = frame
    this.stride = USE + frame.rows.length
    this.size = this.live = this.stage = this.work = 0
    this.moves = []
    this.outside = outside
    this.resize(FIRST_CAPACITY)
    this.numbers.fill(0, 0, this.stride)
    this.admit(-1, -1)
  }

  /** Lets go of the memory of a large round. */
  shrink(): void {
    if (this.links.length <= 2 ** 20) return
    this.numbers = new Float64Array(0)
    this.links = this.table = new Int32Array(0)
  }

  /** Says no if that would take more than `most` states. */
  extend(moves: Move[], most: number): boolean {
    const { rows, reach, need } = this.frame
    const { stride, outside } = this
    const count = rows.length
    outside.remove(moves)
    const firstMove = this.moves.length
    for (const move of moves) this.moves.push(move)
    const before = this.size
    const stage = ++this.stage
    this.work += before / 8

    for (let state = 0; state < before; state++) {
      const from = state * stride
      const retired = this.links[state * LINKS + RETIRED]
      if (retired > 0 && retired < stage) continue
      if (retired === 0 && outside.exceeds(this.numbers, from + USE, need - this.numbers[from + REDUCED]))
        this.retire(state)
      for (let m = 0; m < moves.length; m++) {
        const move = moves[m]
        const reduced = this.numbers[from + REDUCED] + move.reduced
        if (reduced > reach) break
        if (++this.work > 16 * most || this.size >= most) return false
        if (this.size === this.capacity) this.resize(this.capacity * 4)
        const { numbers } = this
        const to = this.size * stride
        for (let i = 0; i < count; i++) numbers[to + USE + i] = numbers[from + USE + i] + move.use[rows[i]]
        if (outside.exceeds(numbers, to + USE, need - reduced)) continue
        numbers[to + VALUE] = numbers[from + VALUE] + move.value
        numbers[to + REDUCED] = reduced
        this.admit(state, firstMove + m)
      }
    }
    return true
  }

  isLive(state: number): boolean {
    return this.links[state * LINKS + RETIRED] === 0
  }

  /** Whether a combination that ties with this state, or with one that it grew from, was merged away. */
  isTied(state: number): boolean {
    return this.links[state * LINKS + TIED] === 1
  }

  swapsOf(state: number): (Swap | undefined)[] {
    const chains = []
    for (let at = state; at > 0; at = this.links[at * LINKS + PARENT])
      chains.push(this.moves[this.links[at * LINKS + MOVE]].swaps)
    return chains
  }

  /** Keeps the state written just past the end, unless a rival is as good. */
  private admit(parent: number, move: number): void {
    const { numbers, links, stride, size: state } = this
    const cell = this.cellFor(state)
    const rival = this.table[cell] - 1
    let tied = parent < 0 ? 0 : links[parent * LINKS + TIED]
    if (rival >= 0) {
      const { contested, tolerance } = this.frame
      const gain = numbers[rival * stride + contested] - numbers[state * stride + contested]
      if (contested !== VALUE || Math.abs(gain) <= tolerance) tied = links[rival * LINKS + TIED] = 1
      if (gain <= 0) return
      if (this.isLive(rival)) this.retire(rival)
    }
    links[state * LINKS + PARENT] = parent
    links[state * LINKS + MOVE] = move
    links[state * LINKS + RETIRED] = 0
    links[state * LINKS + TIED] = tied
    this.table[cell] = ++this.size
    this.live++
  }

  /** It may still grow by the moves of this stage. */
  private retire(state: number): void {
    this.links[state * LINKS + RETIRED] = this.stage
    this.live--
  }

  /** The hash cell that holds this state's rival, or the empty cell where it belongs. */
  private cellFor(state: number): number {
    const { numbers, table, stride } = this
    const { fineness } = this.frame
    const at = state * stride
    const mask = 2 * this.capacity - 1
    let hash = 0
    for (let i = 0; i < fineness.length; i++)
      hash = Math.imul(hash ^ Math.round(numbers[at + i] * fineness[i]), 0x9e3779b1) ^ (hash >>> 15)
    for (let cell = (hash ^ (hash >>> 16)) & mask; ; cell = (cell + 1) & mask) {
      if (table[cell] === 0) return cell
      const other = (table[cell] - 1) * stride
      let i = 0
      while (i < fineness.length && Math.abs(numbers[at + i] - numbers[other + i]) * fineness[i] < 0.5) i++
      if (i === fineness.length) return cell
    }
  }

  private resize(capacity: number): void {
    this.capacity = capacity
    if (this.numbers.length < capacity * this.stride) {
      const numbers = new Float64Array(capacity * this.stride)
      numbers.set(this.numbers.subarray(0, this.size * this.stride))
      this.numbers = numbers
    }
    if (this.links.length < capacity * LINKS) {
      const links = new Int32Array(capacity * LINKS)
      links.set(this.links.subarray(0, this.size * LINKS))
      this.links = links
      this.table = new Int32Array(2 * capacity)
    } else this.table.fill(0, 0, 2 * capacity)
    for (let state = 0; state < this.size; state++)
      if (this.isLive(state)) this.table[this.cellFor(state)] = state + 1
  }
}
