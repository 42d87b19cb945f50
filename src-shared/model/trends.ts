// A history boiled down to what a chart can show, however long it is.

/** Consecutive missions or breaks, with the times of the first and the last. */
export interface Stretch {
  count: number
  from: string
  to: string
}

export interface Spend {
  repair: number
  replace: number
  overhead: number
  tasks: number
}

export interface Trends {
  /** Sums over each stretch of missions. */
  success: (Stretch & { finished: number; predicted: number })[]
  /** Most first, leaving out subsystems with none. */
  failures: { subsystem: string; count: number }[]
  /** Sums over each stretch of breaks. */
  spend: (Stretch & Spend)[]
}
