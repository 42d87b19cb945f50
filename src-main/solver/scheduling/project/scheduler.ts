// Decides whether an instance can meet a deadline. Bounds come first, and then the local search and the tree take ever
// longer turns. What has been found or ruled out is kept for the next question.
import { below, HEADROOM } from '@shared/model/tolerance'
import { Effort, MILLISECOND } from '../../knapsack/effort'
import { pack } from '../bin-packing'
import { packingEffort, QUICK_PACKING } from '../makespan'
import { fullestWindow } from './energy'
import type { Instance } from './instance'
import { ListScheduler } from './list-scheduling'
import { relaxationsOf, type Relaxation } from './relaxations'

export type Verdict = 'fits' | 'none' | 'unknown'

/** The lists that the local search tries in its first turn, and in a quick check. */
const FIRST_LISTS = 8
const QUICK_LISTS = 40
/** A quick check cannot be stopped, so its work has a ceiling. */
const QUICK_WORK = { least: MILLISECOND / 2, most: 50 * MILLISECOND }
/** Each method's next turn is this many times as long. */
const GROWTH = 2
/** Of the local search's work, for each tree. */
const TREE_SHARE = 0.5

/** Only the scheduler that was asked last keeps its trees, whose dead ends take much memory. */
export interface TreeSlot {
  owner?: Scheduler
  relaxations?: Relaxation[]
}

export class Scheduler {
  private lists: ListScheduler | undefined
  /** No schedule ends by this. */
  private refuted = -1
  /** The deadlines that were left undecided, and whether a quick check has been among the tries. */
  private readonly doubted = new Map<number, boolean>()

  constructor(
    readonly instance: Instance,
    private readonly slot: TreeSlot = {},
  ) {}

  /** The shortest so far. */
  get schedule(): ListScheduler {
    return (this.lists ??= new ListScheduler(this.instance))
  }

  /** With no `effort` the check is quick. With one, it goes on until it is certain or the effort is over. */
  within(deadline: number, effort?: Effort): Verdict {
    if (deadline <= this.refuted) return 'none'
    if (this.lists && this.lists.makespan <= deadline) return 'fits'
    if (!effort && this.doubted.get(deadline)) return 'unknown'
    const verdict =
      (this.doubted.has(deadline) ? undefined : this.atAGlance(deadline)) ??
      this.search(deadline, effort ?? packingEffort(this.quickWork()))
    if (verdict === 'none') this.refuted = deadline
    if (verdict === 'unknown') this.doubted.set(deadline, !effort || !!this.doubted.get(deadline))
    return verdict
  }

  /** Whether there is proof that the deadline cannot be met. With no `effort`, it hardly looks for one. */
  refutes(deadline: number, effort = packingEffort(QUICK_WORK.least)): boolean {
    return this.within(deadline, effort) === 'none'
  }

  /** Shortens the schedule for as long as quick checks succeed. */
  shorten(): void {
    const under = (makespan: number): number => (this.instance.onGrid ? makespan - 1 : below(makespan))
    while (this.schedule.makespan > 0 && this.within(under(this.schedule.makespan)) === 'fits');
  }

  private quickWork(): number {
    return Math.min(QUICK_WORK.most, Math.max(QUICK_WORK.least, QUICK_LISTS * this.schedule.workPerList))
  }

  private atAGlance(deadline: number): Verdict | undefined {
    const { activities, ofCrew, capacities } = this.instance
    const limit = deadline * (1 + HEADROOM)
    if (activities.some(({ head, length, tail }) => head + length + tail > limit)) return 'none'
    const isOverfull = (own: number[], crew: number): boolean =>
      fullestWindow(
        own.map((index) => activities[index]),
        capacities[crew],
        limit,
      ).filled > 1
    if (ofCrew.some(isOverfull)) return 'none'
    if (this.schedule.makespan > deadline && !this.packs(limit)) return 'none'
    return this.schedule.makespan <= deadline ? 'fits' : undefined
  }

  /**
   * With no regard to order, each crew's work must still be shared among its people. Says false if it cannot be. If it
   * can, that is a promising list.
   */
  private packs(limit: number): boolean {
    const { activities, ofCrew, capacities, onGrid } = this.instance
    const keys = this.schedule.starts.slice()
    for (const [crew, own] of ofCrew.entries()) {
      if (capacities[crew] === 1 || own.length === 0) continue
      const least = (of: 'head' | 'tail'): number =>
        own.reduce((low, index) => Math.min(low, activities[index][of]), Infinity)
      const pieces = own
        .flatMap((index) => new Array<number>(activities[index].people).fill(index))
        .sort((a, b) => activities[b].length - activities[a].length)
      const lengths = pieces.map((index) => activities[index].length)
      const room = limit - least('head') - least('tail')
      const packed = pack(
        lengths,
        capacities[crew],
        onGrid ? Math.floor(room) : room,
        packingEffort(QUICK_PACKING),
      )
      if (packed === 'none') return false
      if (packed === 'unknown' || pieces.length > own.length) continue
      const loads = new Array<number>(capacities[crew]).fill(least('head'))
      const { starts } = this.schedule
      for (const i of [...pieces.keys()].sort((a, b) => starts[pieces[a]] - starts[pieces[b]])) {
        keys[pieces[i]] = loads[packed.person[i]]
        loads[packed.person[i]] += lengths[i]
      }
    }
    this.schedule.tryList(keys)
    return true
  }

  private relaxations(): Relaxation[] {
    const { slot } = this
    if (slot.owner !== this || !slot.relaxations) slot.relaxations = relaxationsOf(this.instance)
    slot.owner = this
    return slot.relaxations
  }

  private search(deadline: number, effort: Effort): Verdict {
    const { schedule, instance } = this
    const settled = new Set<Relaxation>()
    // Schedules that suit each crew alone make a promising list.
    const keys = schedule.starts.slice()
    for (let turn = FIRST_LISTS * schedule.workPerList; !effort.over; turn *= GROWTH) {
      schedule.improve(deadline, turn, effort)
      const doubted = new Set<number | undefined>()
      for (const relaxation of schedule.makespan > deadline ? this.relaxations() : []) {
        const { crew, instance: part } = relaxation
        if (settled.has(relaxation) || effort.over) continue
        const found = relaxation.search(
          deadline,
          (doubted.has(crew) ? TREE_SHARE / 4 : TREE_SHARE) * turn,
          effort,
        )
        if (found === 'none') return found
        if (found === 'unknown') {
          doubted.add(crew)
          continue
        }
        settled.add(relaxation)
        found.forEach((start, index) => (keys[part === instance ? index : part.sources[index]] = start))
        schedule.tryList(keys.slice())
        if (schedule.makespan <= deadline) break
      }
      if (schedule.makespan <= deadline) return 'fits'
    }
    return 'unknown'
  }
}
