/** How a caller limits, stops and watches long work. */
export interface Control<Progress = never> {
  /** Asked often. Once it says yes, the work ends soon with the best that it has. */
  stopped(): boolean
  /** The time, on `performance.now()`, at which the work ends in the same way. */
  deadline: number
  /** Hears the answer so far. The last one stands in for the result if the worker has to be ended. */
  report?(progress: Progress): void
}

/** How long a search runs when the caller does not say. */
export const DEFAULT_SECONDS = 60

export function timeLimit(seconds = DEFAULT_SECONDS): Control {
  return { stopped: () => false, deadline: performance.now() + seconds * 1000 }
}

export const mustEnd = (control: Control): boolean =>
  control.stopped() || performance.now() >= control.deadline
