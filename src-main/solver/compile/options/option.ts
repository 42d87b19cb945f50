import type { Action } from '@shared/model/equipment'
import type { Option, Work } from '../programme'
import type { OrderOf } from '../tasks/ordering'
import type { Tally } from './tally'

/** A chain of jobs. Options that begin alike share their beginning. */
export interface JobChain {
  /** An index into the subsystem's components. */
  component: number
  action: Action
  previous: JobChain | undefined
}

/** One way to treat a subsystem, overhead included. */
export interface SubsystemOption extends Option, Work {
  tally: Tally
  jobs: JobChain | undefined
}

/** What the rest of the scenario allows one subsystem. */
export interface Allowance {
  missionLength: number | undefined
  cost: number
  /** For each of `people`. */
  time: number
  people: number
  /** Whether the lengths of its jobs matter, and not only their sum. */
  countsPieces?: boolean
  orderOf?: OrderOf
  /** The stock of each part that could run out. */
  scarce: ReadonlyMap<string, number>
}
