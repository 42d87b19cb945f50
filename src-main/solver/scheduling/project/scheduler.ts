// Decides whether an instance can meet a deadline. Bounds come first, and then the local search and the tree take ever
// longer turns. What has been found or ruled out is kept for the next question.
import { below, HEADROOM } from '@shared/model/tolerance'
import { Effort, MILLISECOND } from '../../knapsack/effort'
import { pack } from '../bin-packing'
import { packingEffort, QUICK_PACKING } from '../makespan'
import { fullestWindow } from './energy'
import type { Instance } from './instance'
import { ListScheduler } from './list-scheduling'
import { MOST_ACTIVITIES, PrecedenceTree } from './precedence-tree'

export type Verdict = 'fits' | 'none' | 'unknown'

/** The lists that the local search tries in its first turn, and in a quick check. */
const FIRST_LISTS = 8
const QUICK_LISTS = 40
const LEAST_QUICK_WORK = MILLISECOND / 2
/** Each method's next turn is this many times as long. */
const GROWTH = 2
/** The tree gets as much work as the local search up to this many activities, and less beyond. */
const SMALL_TREE = 40

/** Only the scheduler that was asked last keeps its tree, whose dead ends take much memory. */
export interface TreeSlot {
  owner?: Scheduler
  tree?: PrecedenceTree
}

export class Scheduler {
  private lists: ListScheduler | undefined
  /** No schedule ends by this. */
  private refuted = -1
  /** The deadlines that a quick check has left undecided. */
  private readonly doubted = new Set<number>()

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
    if (!effort && this.doubted.has(deadline)) return 'unknown'
    const verdict =
      (this.doubted.has(deadline) ? undefined : this.atAGlance(deadline)) ??
      this.search(
        deadline,
        effort ?? packingEffort(Math.max(LEAST_QUICK_WORK, QUICK_LISTS * this.schedule.workPerList)),
      )
    if (verdict === 'none') this.refuted = deadline
    if (verdict === 'unknown') this.doubted.add(deadline)
    return verdict
  }

  /** Shortens the schedule for as long as quick checks succeed. */
  shorten(): void {
    const under = (makespan: number): number => (this.instance.onGrid ? makespan - 1 : below(makespan))
    while (this.schedule.makespan > 0 && this.within(under(this.schedule.makespan)) === 'fits');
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

  private search(deadline: number, effort: Effort): Verdict {
    const { schedule, slot } = this
    const { length } = this.instance.activities
    const treeShare = length > MOST_ACTIVITIES ? 0 : Math.min(1, (SMALL_TREE / length) ** 2)
    for (let turn = FIRST_LISTS * schedule.workPerList; !effort.over; turn *= GROWTH) {
      schedule.improve(deadline, turn, effort)
      if (schedule.makespan <= deadline) return 'fits'
      if (treeShare === 0) continue
      const tree = (slot.owner === this && slot.tree) || new PrecedenceTree(this.instance)
      Object.assign(slot, { owner: this, tree })
      const own = new Effort(effort.control, Math.min(treeShare * turn, effort.limit - effort.spent))
      const found = tree.search(deadline, own)
      effort.spent += own.spent
      if (found === 'unknown') continue
      if (found === 'none') return found
      schedule.offer(found)
      return 'fits'
    }
    return 'unknown'
  }
}
