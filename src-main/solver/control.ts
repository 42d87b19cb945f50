/** How a caller limits, stops and watches long work. */
export interface Control<Progress = never> {
  /** Asked often. Once it says yes, the work ends soon with the best that it has. */
  stopped(): boolean
  /** The time, on `performance.now()`, at which the work ends in the same way. */
  deadline: number
  /** Hears the answer so far. The last one stands in for the result if the worker has to be ended. */
  report?(progress: Progress): void
  /** Called now and then by a search that has nothing new to report, where it is safe to work a report out. */
  pause?(): void
}

/** How long a search runs when the caller does not say. */
export const DEFAULT_SECONDS = 60

export function timeLimit(seconds = DEFAULT_SECONDS): Control {
  return { stopped: () => false, deadline: performance.now() + seconds * 1000 }
}

export const mustEnd = (control: Control): boolean =>
  control.stopped() || performance.now() >= control.deadline

/** The same ends, but no listener, and for at most this long. */
export const within = ({ stopped, deadline }: Control, milliseconds = Infinity): Control => ({
  stopped,
  deadline: Math.min(deadline, performance.now() + milliseconds),
})

/** Most answers come sooner, and need no report before them. */
const MILLISECONDS_BETWEEN_REPORTS = 100
/** Reports of a large plan are slow to make, so they may take only this share of the time. */
const REPORTING_SHARE = 0.1

/** Spaces progress reports out. */
export class Pace {
  private dueAt = performance.now() + MILLISECONDS_BETWEEN_REPORTS

  private missed: (() => void) | undefined

  /** Makes the last report that came too soon, if it is due by now. A long search may have no later one. */
  catchUp(): void {
    if (this.missed) this.whenDue(this.missed)
  }

  whenDue(report: () => void): void {
    const began = performance.now()
    this.missed = began < this.dueAt ? report : undefined
    if (this.missed) return
    report()
    this.dueAt = began + Math.max(MILLISECONDS_BETWEEN_REPORTS, (performance.now() - began) / REPORTING_SHARE)
  }
}
