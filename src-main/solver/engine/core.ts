// Picks exceed the bound by their reduced costs plus their priced slack. So picks within `reach` of the bound differ from
// the base only by moves that cost less than that: a small core. Rounds widen the reach until it covers the best picks.
import { mustEnd, type Control } from '../control'
import type { Best, Found } from './best'
import { Half, USE, VALUE, type Frame } from './half'
import { join } from './join'
import { toPicks } from './model'
import { baseOf, blockCount, endLine, firstLine, movesOf, unbeaten, type Move } from './moves'
import { Outside } from './outside'
import type { Relaxation } from './relaxation'

const halves = [new Half(), new Half()]

const FIRST_BLOCKS = 12
/** Rounds of this size take no time to speak of, and run even after a stop, so that there is a plan to show. */
const SMALL_ROUND = 400

export class CoreSearch {
  /** No picks that are better than the best lie less than this far above the bound. */
  covered = 0
  private readonly base: Int32Array
  private readonly baseValue: number
  private readonly slack: number[]
  /** Each block's cheapest move, and the blocks in that order. */
  private readonly nearest: Float64Array
  private readonly order: number[] = []
  /** Rows with no price seldom bind, so they are watched only once picks have broken them. */
  private readonly watched: number[] = []
  private reach: number
  private blocks = FIRST_BLOCKS
  private lastSize = 0

  constructor(
    private readonly relaxation: Relaxation,
    private readonly best: Best,
    private readonly control: Control,
  ) {
    const { model, reduced, prices } = relaxation
    const { start, copies, rows, use } = model
    const base = (this.base = baseOf(relaxation))
    this.baseValue = model.floor
    this.slack = Array.from(model.room)
    for (let line = 0; line < model.lines; line++) {
      this.baseValue += copies[line] * model.value[base[line]]
      for (let row = 0; row < rows; row++) this.slack[row] -= copies[line] * use[base[line] * rows + row]
    }
    for (let row = 0; row < rows; row++) if (prices[row] > 0) this.watched.push(row)

    const nearest = (this.nearest = new Float64Array(blockCount(model)).fill(Infinity))
    const need = this.need(best.asGood())
    const negligible = best.tolerance(Math.abs(relaxation.bound))
    let leastPositive = Infinity
    for (let block = 0; block < nearest.length; block++) {
      for (let line = firstLine(model, block), end = endLine(model, block); line < end; line++) {
        for (let slot = start[line]; slot < start[line + 1]; slot++) {
          if (slot !== base[line] && reduced[slot] < nearest[block]) nearest[block] = reduced[slot]
          if (reduced[slot] > negligible && reduced[slot] < leastPositive) leastPositive = reduced[slot]
        }
      }
      if (nearest[block] <= need) this.order.push(block)
    }
    this.order.sort((a, b) => nearest[a] - nearest[b])
    this.reach = 4 * leastPositive
  }

  /** Says whether the best picks are proved. If not, a half outgrew `mostStates`, or the search must end. */
  run(mostStates: number): boolean {
    const found = this.widenUntilCovered(mostStates)
    for (const half of halves) half.shrink()
    if (found || this.proved()) this.best.closePart(found)
    return found !== undefined || this.proved()
  }

  private proved(): boolean {
    return this.need(this.best.better()) < this.covered
  }

  /** Gives what the last round found, if that round covered every tie as well. */
  private widenUntilCovered(mostStates: number): Found | undefined {
    const { best } = this
    // On a grid, ties are the rule, and looking for them would cost a whole step of reach.
    const seeksTies = best.wish.ties === true && best.step === 0
    const highest = (): number => (seeksTies ? best.asGood() : best.better())
    for (;;) {
      if (this.proved() && !seeksTies) return undefined
      if (this.lastSize > SMALL_ROUND && mustEnd(this.control)) return undefined
      const outside = this.blocks < this.order.length ? this.nearest[this.order[this.blocks]] : Infinity
      const reach = Math.min(this.reach, outside, this.need(highest()))
      const found = this.round(
        reach,
        highest(),
        this.proved() ? Math.min(mostStates, 8 * this.lastSize + SMALL_ROUND) : mostStates,
      )
      if (!found) return undefined
      this.covered = Math.max(this.covered, reach)
      const need = this.need(highest())
      if (need <= reach && need < outside) {
        this.covered = Infinity
        return seeksTies ? found : undefined
      }
      if (best.picks && this.lastSize > SMALL_ROUND)
        best.wish.watch?.(best.picks, this.relaxation.bound + this.covered)
      this.widen(reach === outside)
    }
  }

  /** How far above the bound an objective lies, capped at the worst that any picks can be. */
  private need(highest: number): number {
    const { model, bound } = this.relaxation
    return Math.min(highest, (model.floor + model.span) * (1 + 1e-12)) - bound
  }

  /** Small rounds cost nothing and leap ahead; the work of large ones grows so fast that they must creep. */
  private widen(heldByBlocks: boolean): void {
    const size = halves[0].size + halves[1].size
    const growth =
      size < SMALL_ROUND / 4 || size < 1.2 * this.lastSize ? 2.5 : size < 10 * SMALL_ROUND ? 1.6 : 1.3
    this.lastSize = size
    if (heldByBlocks) this.blocks = Math.ceil(this.blocks * growth)
    else this.reach *= growth
  }

  private frameFor(reach: number, highest: number): Frame {
    const { model, prices, bound } = this.relaxation
    const rows = this.watched
    const fineness = [0, 0, ...rows.map((row) => (model.whole[row] ? 1 : 2 ** 44 / model.room[row]))]
    // Only whole numbers often agree. When the objective is one and a row is not, they change places.
    const real = model.step > 0 ? rows.findIndex((row) => !model.whole[row]) : -1
    const contested = real < 0 ? VALUE : USE + real
    if (real >= 0) [fineness[VALUE], fineness[contested]] = [1 / model.step, 0]
    return {
      rows,
      prices: rows.map((row) => prices[row]),
      slack: rows.map((row) => this.slack[row]),
      contested,
      fineness,
      reach,
      need: this.need(highest),
      tolerance: this.best.tolerance(Math.max(0, bound + reach)),
    }
  }

  private blocksInReach(frame: Frame, mostStates: number): Move[][] | undefined {
    const { reach } = frame
    const blocks: Move[][] = []
    let allowance = mostStates
    for (
      let i = 0;
      i < Math.min(this.blocks, this.order.length) && this.nearest[this.order[i]] <= reach;
      i++
    ) {
      const all = movesOf(this.relaxation, this.base, this.order[i], reach, Math.min(allowance, 2 ** 17))
      if (!all) return undefined
      const moves = unbeaten(all, frame.rows, frame.tolerance)
      if (moves.length === 0) continue
      allowance -= moves.length
      blocks.push(moves)
    }
    return blocks
  }

  /** Cheap moves combine freely and dear ones hardly, so the halves fill from opposite ends, the smaller one next. */
  private fillHalves(frame: Frame, blocks: Move[][], mostStates: number): boolean {
    const [cheap, dear] = halves
    const outside = Outside.of(blocks, frame.rows, frame.prices, frame.slack)
    cheap.reset(frame, outside.copy())
    dear.reset(frame, outside)
    const smaller = (): Half => (cheap.live <= dear.live ? cheap : dear)
    const isLarge = (block: Move[]): boolean => block.length > 24
    const large = blocks.filter(isLarge).sort((a, b) => b.length - a.length)
    const rest = blocks.filter((block) => !isLarge(block))
    for (const block of large) if (!smaller().extend(block, mostStates)) return false
    for (let low = 0, high = rest.length - 1; low <= high;) {
      const half = smaller()
      if (!half.extend(rest[half === cheap ? low++ : high--], mostStates)) return false
      if (half.size > 20 * SMALL_ROUND && mustEnd(this.control)) return false
    }
    return true
  }

  /** Offers the best picks made of moves within reach, and says whether they stand alone. Gives nothing if it gave up. */
  private round(reach: number, highest: number, mostStates: number): Found | undefined {
    const { model } = this.relaxation
    const frame = this.frameFor(reach, highest)
    const blocks = this.blocksInReach(frame, mostStates)
    if (!blocks || !this.fillHalves(frame, blocks, mostStates)) return undefined
    const [left, right] = halves[0].live <= halves[1].live ? halves : [halves[1], halves[0]]
    const pair = join(left, right, frame, highest - this.baseValue, () => mustEnd(this.control))
    if (pair.left < 0) return pair.complete ? { value: Infinity, alone: false } : undefined

    const chains = [...left.swapsOf(pair.left), ...right.swapsOf(pair.right)]
    const slack = this.slack.slice()
    let twinsDiffer = false
    for (const chain of chains) {
      for (let swap = chain; swap; swap = swap.next) {
        const { line, slot, copies } = swap
        twinsDiffer ||= copies < model.copies[line]
        for (let row = 0; row < model.rows; row++) {
          slack[row] -=
            copies * (model.use[slot * model.rows + row] - model.use[this.base[line] * model.rows + row])
        }
      }
    }
    const broken = slack.flatMap((left, row) => (left < 0 && !this.watched.includes(row) ? row : []))
    if (broken.length > 0) {
      this.watched.push(...broken)
      return this.round(reach, highest, mostStates)
    }
    this.best.offer(toPicks(model, this.base, chains))
    const tied = twinsDiffer || left.isTied(pair.left) || right.isTied(pair.right)
    return pair.complete
      ? { value: this.baseValue + pair.value, alone: !tied && pair.runnerUp > pair.value + frame.tolerance }
      : undefined
  }
}
