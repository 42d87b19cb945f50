import type { Action } from '@shared/model/equipment'
import type { Tally } from './tally'
import type { Tasks } from './tasks'

/** A chain of jobs. Options that begin alike share their beginning. */
export interface JobChain {
  /** An index into the subsystem's components. */
  component: number
  action: Action
  previous: JobChain | undefined
}

/** One way to treat a subsystem, overhead included. */
export interface Option {
  cost: number
  time: number
  /** The chance of not lasting the mission, and minus the logarithm of the chance of lasting it. */
  down: number
  risk: number
  tally: Tally
  /** Empty unless several people share the work. */
  tasks: Tasks
  jobs: JobChain | undefined
}

/** What the rest of the scenario allows one subsystem. */
export interface Allowance {
  missionLength: number | undefined
  cost: number
  /** For each of `people`. */
  time: number
  people: number
  /** The stock of each part that could run out. */
  scarce: ReadonlyMap<string, number>
}
