// A system's condition is never stored: it is what its log does to its set-up.
import type { Failure, Logged, Mission } from '../model/log'
import type { ComponentSetup, ComponentState, Condition, LogPosition } from '../model/system'
import { applyChange, runCourse, type Change, type Course, type TracedState } from './course'
import { changesIn, partAtStart, type Parted } from './interruptions'
import { byPosition, itemsOf } from './order'

export interface Equipment {
  subsystems: readonly { components: readonly ComponentSetup[] }[]
}

/** Nothing for a component that is not in the set-up, or was not installed yet. */
export type StateOf = (componentId: string) => ComponentState | undefined

/** By component id, for those that failed or were touched in a mission. Any other ran throughout, or not at all. */
export type Courses = ReadonlyMap<string, Course>

/**
 * Meets each mission, and each entry of a break, with the states just before it, which hold only during that call.
 * An entry dated in mid-mission is not met by itself: it is in that mission's courses.
 */
export type Visit = (entry: Logged, before: StateOf, courses: Courses) => void

/** `age` was right when the system's hour meter read `meter`, so a mission need not touch those that lasted. */
interface Tracked extends TracedState {
  meter: number
  installed: boolean
}

interface Ended {
  id: string
  state: Tracked
  course: Course
}

const NO_COURSES: Courses = new Map()

class Replay {
  private readonly components = new Map<string, Tracked>()
  /** Components that joined the set-up later, the latest first. */
  private readonly waiting: { id: string; after: LogPosition }[] = []
  private meter = 0

  constructor(
    setup: Equipment,
    private readonly visit?: Visit,
  ) {
    for (const subsystem of setup.subsystems) {
      for (const { id, failed, age, installedAfter } of subsystem.components) {
        this.components.set(id, { failed, age, failedIn: undefined, meter: 0, installed: !installedAfter })
        if (installedAfter) this.waiting.push({ id, after: installedAfter })
      }
    }
    this.waiting.sort((a, b) => byPosition(b.after, a.after))
  }

  run(log: readonly Logged[]): this {
    let previous: Mission | undefined
    let between: Logged[] = []
    for (const entry of log) {
      if (entry.kind !== 'mission') between.push(entry)
      else {
        this.mission(entry, previous, between)
        previous = entry
        if (between.length > 0) between = []
      }
    }
    for (const entry of between) this.inBreak(entry)
    return this
  }

  get condition(): Condition {
    return Object.fromEntries(Array.from(this.components, ([id, tracked]) => [id, this.stateNow(tracked)]))
  }

  failedIn(id: string): Logged | undefined {
    return this.components.get(id)?.failedIn
  }

  private ageNow({ failed, age, meter, installed }: Tracked): number {
    return installed && !failed ? age + (this.meter - meter) : age
  }

  private stateNow(tracked: Tracked): ComponentState {
    return { failed: tracked.failed, age: this.ageNow(tracked) }
  }

  private readonly stateOf: StateOf = (id) => {
    const tracked = this.components.get(id)
    return tracked?.installed ? this.stateNow(tracked) : undefined
  }

  /** An entry that names a component shows that it was there, however late it joined the set-up. */
  private upToDate(id: string): Tracked | undefined {
    const tracked = this.components.get(id)
    if (!tracked) return undefined
    tracked.age = this.ageNow(tracked)
    tracked.meter = this.meter
    tracked.installed = true
    return tracked
  }

  private installBefore(entry: Logged): void {
    const { waiting } = this
    if (waiting.length === 0) return
    for (let next = waiting.at(-1); next && byPosition(next.after, entry) < 0; next = waiting.at(-1)) {
      this.upToDate(next.id)
      waiting.pop()
    }
    if (waiting.length > 0) for (const { componentId } of itemsOf(entry)) this.upToDate(componentId)
  }

  private inBreak(entry: Logged, deferred?: ReadonlySet<Change>): void {
    this.installBefore(entry)
    this.visit?.(entry, this.stateOf, NO_COURSES)
    for (const change of changesIn(entry)) {
      const tracked = deferred?.has(change) ? undefined : this.upToDate(change.componentId)
      if (tracked) applyChange(tracked, change, entry)
    }
  }

  private mission(mission: Logged<Mission>, previous: Mission | undefined, between: Logged[]): void {
    const { inBreak, interruptions, deferred } = partAtStart(mission, previous, between)
    for (const entry of inBreak) this.inBreak(entry, deferred)
    this.installBefore(mission)

    const isQuiet = mission.failures.length + interruptions.size === 0
    const ended = isQuiet ? [] : this.runThrough(mission, interruptions)
    this.visit?.(
      mission,
      this.stateOf,
      isQuiet ? NO_COURSES : new Map(ended.map(({ id, course }) => [id, course])),
    )
    for (const { id, state } of ended) this.components.set(id, state)
    this.meter += mission.length
  }

  /** The components that fail or are touched in a mission, as it leaves them. Their present states do not change. */
  private runThrough(mission: Logged<Mission>, interruptions: Parted['interruptions']): Ended[] {
    const ended: Ended[] = []
    const run = (id: string, failure?: Failure): void => {
      const tracked = this.upToDate(id)
      if (!tracked) return
      const { failed, age, failedIn } = tracked
      const state = { failed, age, failedIn, meter: this.meter + mission.length, installed: true }
      ended.push({ id, state, course: runCourse(state, mission, failure, interruptions.get(id) ?? []) })
    }
    for (const failure of mission.failures) run(failure.componentId, failure)
    if (interruptions.size === 0) return ended
    const listed = new Set(ended.map(({ id }) => id))
    for (const id of interruptions.keys()) if (!listed.has(id)) run(id)
    return ended
  }
}

/** The condition after `log`, which is oldest first, in time linear in the two inputs. */
export const conditionOf = (setup: Equipment, log: readonly Logged[], visit?: Visit): Condition =>
  new Replay(setup, visit).run(log).condition

/** These components' states after `log`, in their order, each with the entry that left it failed. */
export function tracedStatesOf(components: readonly ComponentSetup[], log: readonly Logged[]): TracedState[] {
  const replay = new Replay({ subsystems: [{ components }] }).run(log)
  const { condition } = replay
  return components.map(({ id }) => ({ ...condition[id], failedIn: replay.failedIn(id) }))
}
