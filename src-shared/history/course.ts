// One component's way through one mission, in which it may fail, be mended and run on.
import { ageAfter } from '../model/equipment'
import type { Correction, DoneJob, Failure, Logged, Mission } from '../model/log'
import type { ComponentState } from '../model/system'

/** A component's state, with the entry that says it failed. One that the set-up gives as failed has none. */
export interface TracedState extends ComponentState {
  failedIn?: Logged
}

export type Change = DoneJob | Correction['changes'][number]

/** A job or a correction in mid-mission. `position` is how far into the mission, in the mission's unit. */
export interface Interruption {
  position: number
  change: Change
  entry: Logged
}

/** A stretch of running without a stop. */
export interface Stint {
  /** Positions in the mission. */
  begins: number
  ends: number
  /** At its beginning. */
  age: number
  /** It failed at the end, or at some unknown time before. */
  failure?: 'timed' | 'untimed'
}

export interface Course {
  stints: Stint[]
  /** The mission lists a failure, but the component had been down since before it. That failure does not count. */
  downAlready?: { since?: Logged }
  /** The mission lists a failure with no time, and nothing says whether this job came first. It is taken to. */
  jobInDoubt?: Logged
}

export const isJob = (change: Change): change is DoneJob => 'action' in change

export const mends = (change: Change): boolean => isJob(change) || change.failed === false

export function applyChange(state: TracedState, change: Change, entry: Logged): void {
  const failed = isJob(change) ? false : (change.failed ?? state.failed)
  if (failed !== state.failed) state.failedIn = failed ? entry : undefined
  state.failed = failed
  state.age = isJob(change) ? ageAfter(change, state.age) : (change.age ?? state.age)
}

/** Takes `state` from the start of the mission to its end. `interruptions` are in the order of their positions. */
export function runCourse(
  state: TracedState,
  mission: Logged<Mission>,
  listed: Failure | undefined,
  interruptions: readonly Interruption[],
): Course {
  const course: Course = { stints: [] }
  let pending = listed
  let reached = 0

  function runTo(ends: number, failure?: Stint['failure'], entry: Logged = mission): void {
    if (!state.failed) {
      course.stints.push({ begins: reached, ends, age: state.age, failure })
      state.age += ends - reached
      state.failed = failure !== undefined
      if (failure) state.failedIn = entry
    }
    reached = ends
  }

  function failAsListed(position: number): void {
    // Having failed earlier in this mission, it was only found so before it was listed.
    if (state.failed && course.stints.length === 0) course.downAlready = { since: state.failedIn }
    runTo(position, pending?.after === undefined ? 'untimed' : 'timed')
    pending = undefined
  }

  for (const { position, change, entry } of interruptions) {
    const hasRun = !state.failed || course.stints.length > 0
    if (pending?.after !== undefined) {
      if (pending.after <= position) failAsListed(pending.after)
    } else if (pending && hasRun && mends(change)) {
      if (pending.beforeJob) failAsListed(position)
      else if (pending.beforeJob === undefined) course.jobInDoubt ??= entry
    }
    runTo(position, !isJob(change) && change.failed ? 'untimed' : undefined, entry)
    applyChange(state, change, entry)
  }
  if (pending) failAsListed(pending.after ?? mission.length)
  else runTo(mission.length)
  return course
}

export const failuresIn = ({ stints }: Course): number => stints.filter(({ failure }) => failure).length

/** A component that fails at this position, or is only now mended, is down. */
export const isRunningAt = ({ stints }: Course, position: number): boolean =>
  stints.some(
    ({ begins, ends, failure }) =>
      (begins < position || begins === 0) && (failure ? position < ends : position <= ends),
  )
