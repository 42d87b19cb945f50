// A system's condition is never stored: it is what its log does to its set-up.
import type { Logged, Mission } from '../model/log'
import type { ComponentSetup, ComponentState, Condition, LogPosition } from '../model/system'
import { applyChange, runCourse, type Change, type Course, type TracedState } from './course'
import { changesIn, partAtStart } from './interruptions'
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
        this.components.set(id, { failed, age, meter: 0, installed: !installedAfter })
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
        ;[previous, between] = [entry, []]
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

  private stateNow({ failed, age, meter, installed }: Tracked): ComponentState {
    return { failed, age: installed && !failed ? age + (this.meter - meter) : age }
  }

  private readonly stateOf: StateOf = (id) => {
    const tracked = this.components.get(id)
    return tracked?.installed ? this.stateNow(tracked) : undefined
  }

  /** An entry that names a component shows that it was there, however late it joined the set-up. */
  private upToDate(id: string): Tracked | undefined {
    const tracked = this.components.get(id)
    return tracked && Object.assign(tracked, this.stateNow(tracked), { meter: this.meter, installed: true })
  }

  private installBefore(entry: Logged): void {
    const { waiting } = this
    for (let next = waiting.at(-1); next && byPosition(next.after, entry) < 0; next = waiting.at(-1)) {
      this.upToDate(next.id)
      waiting.pop()
    }
    if (waiting.length > 0) for (const { componentId } of itemsOf(entry)) this.upToDate(componentId)
  }

  private inBreak(entry: Logged, deferred?: Set<Change>): void {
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

    const failures = new Map(mission.failures.map((failure) => [failure.componentId, failure]))
    const courses = new Map<string, Course>()
    const atEnd = new Map<string, Tracked>()
    for (const id of new Set([...failures.keys(), ...interruptions.keys()])) {
      const tracked = this.upToDate(id)
      if (!tracked) continue
      const state = { ...tracked, meter: this.meter + mission.length }
      courses.set(id, runCourse(state, mission, failures.get(id), interruptions.get(id) ?? []))
      atEnd.set(id, state)
    }
    this.visit?.(mission, this.stateOf, courses)
    for (const [id, state] of atEnd) this.components.set(id, state)
    this.meter += mission.length
  }
}

/** The condition after `log`, which is oldest first, in time linear in the two inputs. */
export const conditionOf = (setup: Equipment, log: readonly Logged[], visit?: Visit): Condition =>
  new Replay(setup, visit).run(log).condition

/** One component's state after `log`, and the entry that left it failed. */
export function tracedStateOf(component: ComponentSetup, log: readonly Logged[]): TracedState {
  const replay = new Replay({ subsystems: [{ components: [component] }] }).run(log)
  return { ...replay.condition[component.id], failedIn: replay.failedIn(component.id) }
}
