// Good schedules, quickly. The activities of a list each go to the earliest time that is free (the serial scheme:
// Kolisch 1996), and are then pushed to the end and back, which closes gaps (justification: Valls, Ballestín and
// Quintanilla 2005). A local search changes the list.
import { randomLcg } from 'd3-random'
import type { Effort } from '../../knapsack/effort'
import { filledList, MOST_STEPS } from './filling'
import { makespanOf, type Instance } from './instance'
import { Profile } from './profile'

/** Of placing one activity, in the units of `Effort`: by itself, and for each of the others that it looks past. */
const WORK_PER_PLACING = { own: 20, perOther: 0.05 }
/** A step of the search takes a worse list this often, so as not to be stuck with one. */
const WANDERING = 0.02
/** So many of the `first` steps start afresh by filling, then ever fewer, down to the `least` share. */
const FILLING = { first: 6, least: 0.05 }

export class ListScheduler {
  /** The shortest schedule so far. */
  starts: Float64Array
  makespan = Infinity
  private tries = 0
  private current: Float64Array
  private readonly profiles: Profile[]
  private readonly predecessors: number[][]
  private readonly order: number[]
  private readonly random = randomLcg(1)

  constructor(private readonly instance: Instance) {
    const { activities, capacities, ofCrew } = instance
    this.profiles = capacities.map((people, crew) => new Profile(people, ofCrew[crew].length))
    this.predecessors = activities.map(({ predecessors }) => predecessors)
    this.order = [...activities.keys()]
    this.current = this.starts = new Float64Array(activities.length)
    this.tryList(Float64Array.from(activities.keys()))
    // Work for several people is the hardest to fit in late.
    if (activities.some(({ people }) => people > 1))
      this.tryList(Float64Array.from(activities, ({ people, length, tail }) => -tail - people * length))
  }

  /** The work of trying one list. */
  get workPerList(): number {
    const { length } = this.order
    return 3 * length * (WORK_PER_PLACING.own + WORK_PER_PLACING.perOther * length)
  }

  /** Takes a schedule if it is the shortest so far. */
  private offer(starts: Float64Array): void {
    const makespan = makespanOf(this.instance, starts)
    if (makespan >= this.makespan) return
    this.makespan = makespan
    this.current = this.starts = starts
  }

  /** Schedules by rising keys, as far as the predecessors allow. The keys are used up. */
  inOrder(keys: Float64Array): Float64Array {
    // Equal keys go by index, which puts predecessors first.
    for (let i = 0; i < keys.length; i++)
      for (const other of this.predecessors[i]) keys[i] = Math.max(keys[i], keys[other])
    return this.placed(keys, this.predecessors, 1)
  }

  /** Lowers an activity's key, and those of all that it needs. */
  bringForward(keys: Float64Array, index: number, key: number): void {
    if (keys[index] <= key) return
    keys[index] = key
    for (const other of this.predecessors[index]) this.bringForward(keys, other, key)
  }

  /** Like `inOrder`, and then justified. */
  tryList(keys: Float64Array): Float64Array {
    const { activities, successors } = this.instance
    let starts = this.inOrder(keys)
    for (const before of [successors, this.predecessors]) {
      for (let i = 0; i < keys.length; i++) keys[i] = -(starts[i] + activities[i].length)
      starts = this.placed(keys, before, before === successors ? -1 : 1)
    }
    this.offer(starts)
    return starts
  }

  /** Ends when the deadline is met, or after about this much work. */
  improve(deadline: number, work: number, effort: Effort): void {
    const canFill = this.instance.onGrid && deadline <= MOST_STEPS
    let overrun = this.overrunOf(this.current, deadline)
    for (
      const until = effort.spent + work;
      this.makespan > deadline && effort.spent < until && !effort.over;
    ) {
      effort.spent += this.workPerList
      const isFresh = canFill && this.random() < Math.max(FILLING.least, FILLING.first / this.tries++)
      const starts = this.tryList(
        isFresh ? filledList(this.instance, deadline, this.random) : this.changedList(deadline),
      )
      const own = this.overrunOf(starts, deadline)
      if (own > overrun && (isFresh || this.random() >= WANDERING)) continue
      this.current = starts
      overrun = own
    }
  }

  /** With `direction` −1 and the successors as `before`, time runs back from the end. */
  private placed(keys: Float64Array, before: number[][], direction: 1 | -1): Float64Array {
    const { activities } = this.instance
    const starts = new Float64Array(keys.length)
    for (const profile of this.profiles) profile.clear()
    for (const index of this.order.sort((a, b) => keys[a] - keys[b] || direction * (a - b))) {
      const { crew, people, length } = activities[index]
      let ready = 0
      for (const other of before[index]) ready = Math.max(ready, starts[other] + activities[other].length)
      const start = (starts[index] = this.profiles[crew].earliest(ready, length, people))
      this.profiles[crew].book(start, start + length, people)
    }
    return starts
  }

  /** The person-hours by which work is too late. Unlike the makespan, it shows each small gain. */
  private overrunOf(starts: Float64Array, deadline: number): number {
    return this.instance.activities.reduce(
      (sum, { people, length, tail }, i) => sum + people * Math.max(0, starts[i] + length + tail - deadline),
      0,
    )
  }

  /** Brings some work forward together with what it needs, or exchanges two activities of a crew that is late. */
  private changedList(deadline: number): Float64Array {
    const { activities, ofCrew } = this.instance
    const { random, current } = this
    const any = (some: readonly number[]): number => some[Math.floor(random() * some.length)]
    const keys = current.slice()
    const late = this.order.filter((i) => current[i] + activities[i].length + activities[i].tail > deadline)
    do {
      const culprit = any(late.length > 0 && random() < 0.8 ? late : this.order)
      const mates = ofCrew[activities[culprit].crew]
      const [moved, other] = [random() < 0.4 ? culprit : any(mates), any(mates)]
      const [first, second] = keys[moved] < keys[other] ? [moved, other] : [other, moved]
      const later = keys[second]
      this.bringForward(keys, second, keys[first] - random() * activities[first].length * 0.1)
      if (random() < 0.5) keys[first] = later
    } while (random() < 0.4)
    return keys
  }
}
