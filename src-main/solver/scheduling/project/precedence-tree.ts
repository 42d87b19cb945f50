// The exact search: a precedence tree with cutset dominance (Demeulemeester and Herroelen 1992). A branch
// starts one more activity, no earlier than the last. Read a schedule as its activities by start and then by index. The
// tree meets schedules in the lexical order of that, and each rule drops a branch only if it cannot meet the deadline
// or an earlier schedule does too. So the first schedule that meets it is never dropped.
import { HEADROOM } from '@shared/model/tolerance'
import type { Effort } from '../../knapsack/effort'
import type { Instance } from './instance'
import { Profile } from './profile'

/** A larger tree never ends, and its profiles would fill the memory. */
export const MOST_ACTIVITIES = 400
/** Dead ends are remembered up to this many, which take some 60 MB. */
const MOST_DEAD_ENDS = 300_000
/** Of a node, for each activity, in the units of `Effort`. */
const WORK_PER_ACTIVITY = 5
const NODES_PER_CHECK = 256

/** The time of a node, and then each activity that is under way, with its end. */
type DeadEnd = number[]

export class PrecedenceTree {
  private readonly starts: Float64Array
  /** For an activity that has not started, the earliest that it can. */
  private readonly earliest: Float64Array
  private readonly waitingFor: Int32Array
  /** The activities that have started, as bits. */
  private readonly started: Uint16Array
  /** The last like activity before each, which starts no later; or -1. */
  private readonly twins: Int32Array
  private readonly profiles: Profile[]
  private readonly saved: Profile[][] = []
  private readonly deadEnds = new Map<string, DeadEnd[]>()
  private remembered = 0
  private deadline = Infinity
  private nodes = 0
  private cutShort = false

  constructor(readonly instance: Instance) {
    const { activities, successors, capacities, ofCrew } = instance
    this.starts = new Float64Array(activities.length).fill(-1)
    this.earliest = new Float64Array(activities.length)
    this.waitingFor = Int32Array.from(activities, ({ predecessors }) => predecessors.length)
    this.started = new Uint16Array(Math.ceil(activities.length / 16))
    this.profiles = capacities.map((people, crew) => new Profile(people, ofCrew[crew].length))
    const lastLike = new Map<string, number>()
    this.twins = Int32Array.from(activities, ({ crew, people, length, head, tail, predecessors }, index) => {
      const key = `${crew} ${people} ${length} ${head} ${tail} ${predecessors} ${successors[index]}`
      const twin = lastLike.get(key) ?? -1
      lastLike.set(key, index)
      return twin
    })
  }

  /** `none` is proved. What a search has ruled out stays so for the next, unless that has a later deadline. */
  search(deadline: number, effort: Effort): Float64Array | 'none' | 'unknown' {
    if (deadline > this.deadline) {
      this.deadEnds.clear()
      this.remembered = 0
    }
    this.deadline = deadline
    this.cutShort = false
    return this.extend(0, 0, -1, effort) ?? (this.cutShort ? 'unknown' : 'none')
  }

  private extend(depth: number, now: number, last: number, effort: Effort): Float64Array | undefined {
    const { starts, earliest } = this
    if (depth === starts.length) return starts.slice()
    effort.spent += WORK_PER_ACTIVITY * starts.length
    this.cutShort ||= effort.spent >= effort.limit || (++this.nodes % NODES_PER_CHECK === 0 && effort.stopped)
    if (this.cutShort) return undefined
    const key = String.fromCharCode(...this.started)
    if (this.isDominated(key, now)) return undefined
    const next = this.nextActivities(now, last)
    const times = next.map((index) => earliest[index])
    for (let i = 0; i < next.length; i++) {
      this.start(next[i], times[i], depth)
      const found = this.extend(depth + 1, times[i], next[i], effort)
      this.takeBack(next[i], depth)
      if (found || this.cutShort) return found
    }
    if (next.length > 0) this.remember(key, now)
    return undefined
  }

  /** In the order to try them. None, if the deadline cannot be met from here. */
  private nextActivities(now: number, last: number): number[] {
    const { starts, earliest, waitingFor, twins } = this
    const { activities, onGrid } = this.instance
    const limit = this.deadline * (1 + HEADROOM)
    const next: number[] = []
    let [firstEnd, latest] = [Infinity, Infinity]
    for (let index = 0; index < starts.length; index++) {
      if (starts[index] >= 0) continue
      const { crew, people, length, head, tail, predecessors } = activities[index]
      const profile = this.profiles[crew]
      let start = onGrid ? head : head * (1 - HEADROOM)
      for (const other of predecessors)
        start = Math.max(
          start,
          (starts[other] >= 0 ? starts[other] : earliest[other]) + activities[other].length,
        )
      start = profile.earliest(start, length, people)
      if (waitingFor[index] === 0) {
        firstEnd = Math.min(firstEnd, start + length)
        const isInTurn = start > now || (start === now && index > last)
        if (isInTurn && (twins[index] < 0 || starts[twins[index]] >= 0)) next.push(index)
        if (start < now) start = profile.earliest(now, length, people)
      }
      earliest[index] = start
      latest = Math.min(latest, limit - length - tail)
      if (start + length + tail > limit || start + length > this.deadline) return []
    }
    if (!this.hasRoom(limit)) return []
    // A start after `firstEnd` would leave a gap that other work fits in whole.
    return next
      .filter((index) => earliest[index] < firstEnd && earliest[index] <= latest)
      .sort((a, b) => earliest[a] - earliest[b] || a - b)
  }

  /** Whether each crew has the person-hours for its work that is left, and the time for work that takes over half of it. */
  private hasRoom(limit: number): boolean {
    const { activities, ofCrew } = this.instance
    for (let crew = 0; crew < ofCrew.length; crew++) {
      const [own, profile] = [ofCrew[crew], this.profiles[crew]]
      let [energy, from, inTurn, firstInTurn] = [0, Infinity, 0, Infinity]
      let isChecked = true
      for (let i = 0; i < own.length; i++) {
        const { people, length, tail } = activities[own[i]]
        if (this.starts[own[i]] < 0) {
          energy += people * length
          from = Math.min(from, this.earliest[own[i]])
          isChecked = false
          if (2 * people > profile.people) {
            firstInTurn = Math.min(firstInTurn, this.earliest[own[i]])
            if (firstInTurn + (inTurn += length) + tail > limit) return false
          }
        }
        if (isChecked || (i + 1 < own.length && activities[own[i + 1]].tail === tail)) continue
        if (energy > profile.roomIn(from, limit - tail)) return false
        isChecked = true
      }
    }
    return true
  }

  private start(index: number, time: number, depth: number): void {
    const { crew, people, length } = this.instance.activities[index]
    const before = this.profiles[crew]
    const after = ((this.saved[depth] ??= [])[crew] ??= new Profile(before.people, before.mostBookings))
    after.copyFrom(before)
    after.book(time, time + length, people)
    this.saved[depth][crew] = before
    this.profiles[crew] = after
    this.starts[index] = time
    this.started[index >> 4] ^= 1 << (index & 15)
    for (const other of this.instance.successors[index]) this.waitingFor[other]--
  }

  private takeBack(index: number, depth: number): void {
    const { crew } = this.instance.activities[index]
    const after = this.profiles[crew]
    this.profiles[crew] = this.saved[depth][crew]
    this.saved[depth][crew] = after
    this.starts[index] = -1
    this.started[index >> 4] ^= 1 << (index & 15)
    for (const other of this.instance.successors[index]) this.waitingFor[other]++
  }

  private endOf(index: number): number {
    return this.starts[index] + this.instance.activities[index].length
  }

  /** The same activities were started before, with everyone free no later, and that led nowhere. */
  private isDominated(key: string, now: number): boolean {
    for (const deadEnd of this.deadEnds.get(key) ?? []) {
      if (deadEnd[0] > now) continue
      let i = 1
      while (i < deadEnd.length && deadEnd[i + 1] <= Math.max(now, this.endOf(deadEnd[i]))) i += 2
      if (i >= deadEnd.length) return true
    }
    return false
  }

  private remember(key: string, now: number): void {
    if (this.remembered++ >= MOST_DEAD_ENDS) return
    const deadEnd = [now]
    for (let index = 0; index < this.starts.length; index++)
      if (this.starts[index] >= 0 && this.endOf(index) > now) deadEnd.push(index, this.endOf(index))
    const known = this.deadEnds.get(key)
    if (known) known.push(deadEnd)
    else this.deadEnds.set(key, [deadEnd])
  }
}
