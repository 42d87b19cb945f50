// The integer programme that a scenario compiles to: groups, their options with named measures, and one list of
// constraints. Goals, curves and advice see only this. docs/architecture.md writes it out.
import type { Action } from '@shared/model/equipment'
import type { Stage as NamedStage } from '@shared/reliability/stages'
import type { Domain, Kinds } from '../knapsack/problem'
import type { Likeness, Machine, SumWithFailures } from '../machines/machine'
import type { Network, Outcome } from '../networks/network'
import type { Crew } from '../scheduling/crew'
import type { Project } from '../scheduling/project/project'
import type { Durations } from '../scheduling/durations'

/** One way to treat a group. */
export interface Option extends Outcome {
  cost: number
}

/** What an option asks of one crew. */
export interface Work {
  hours: number
  /** Empty unless the crew has several people, or is in the project. */
  durations: Durations
}

/** By index in the scenario. */
export interface ChosenJob {
  subsystem: number
  component: number
  action: Action
}

/** A limit on a count that several groups add to. */
export interface Quota {
  name: string
  most: number
}

/**
 * Jobs that have needs, several people or a crew of their own, and are alike in those and in length. An option counts
 * them as it does parts, and its `Work` leaves them out. `most` is as many as could fit in the break.
 */
export interface OrderedJobs extends Quota {
  crew: string
  people: number
  time: number
  needs: readonly string[]
}

/** What an option can take some number of: a scarce part, by its name, a quota, or ordered jobs. */
export type Store = string | Quota | OrderedJobs

export const isOrdered = (store: Store): store is OrderedJobs => typeof store !== 'string' && 'needs' in store

/** A part of the system that takes exactly one of its options. It is in series with the rest, or in a network. */
export interface Group {
  readonly options: readonly Option[]
  /** The crews and the stores that its options draw on. The methods below go by index in these lists. */
  readonly crews: readonly string[]
  readonly parts: readonly Store[]
  workOf(option: number, crew: number): Work
  partsTaken(option: number, part: number): number
  jobsOf(option: number): ChosenJob[]
}

/** A top-level block, or a subsystem outside the blocks. It is one group, unless it has too many options to list. */
export interface Stage extends NamedStage {
  /** These are all in series. */
  readonly groups: readonly number[]
  readonly networks: readonly Network[]
  /** How many of its components have failed. */
  failures(): number
  /**
   * Its cheapest treatment whatever the limits and stock, then the quickest, then the most reliable. It may not run.
   * For a block that is the best plan of a programme, which is missing if the work had to end first.
   */
  cheapest(): Option | Programme | undefined
}

/** A measure that adds up over some groups. Two measures with one name are the same. */
export interface SumMeasure extends SumWithFailures {
  kind: 'sum'
  name: string
}

/** A sum over all groups, from one column. Such a measure can be a knapsack's objective. */
export interface Total extends SumMeasure {
  column: Float64Array
  /** Totals this close are equal, however small they are. */
  absoluteTolerance?: number
}

/** When the last work ends, once it has been scheduled. */
export interface Makespan {
  kind: 'makespan'
  name: string
}

export type Measure = SumMeasure | Makespan

/** What a goal can minimise. */
export type Objective = Total | Makespan

/** The measures of every plan. With one person in all, time is a plain sum. */
export interface Measures {
  /** A fleet has no one hazard. In its place stands the worth that is expected not to finish. */
  hazard: Total
  cost: Total
  time: Objective
  /** It is `cost` itself where a failed mission costs nothing. */
  expectedCost: Total
}

/** What a goal can aim at. */
export type Criterion = keyof Measures

/** The measures that a scenario can limit. */
export type Figure = Exclude<Criterion, 'expectedCost'>

export interface Constraint {
  measure: Measure
  /** Tolerance included. */
  most: number
  /** The part whose stock this is, if it is one. */
  part?: string
}

export interface Programme {
  groups: readonly Group[]
  stages: readonly Stage[]
  /** Those of all stages. Each must be left able to run. */
  networks: readonly Network[]
  /** One system is one machine. */
  machines: readonly Machine[]
  /** Only for a fleet: that of all its machines, and what they have in common. */
  worth?: number
  likeness?: Likeness
  /** Whether its plans have an expected cost to tell. */
  pricesFailure: boolean
  /** All groups' options, one group after another. Columns are indexed alike. */
  options: readonly Option[]
  /** Each option's own hazard. In a network that is no part of the plan's, which has the network's instead. */
  hazards: Float64Array
  domain: Domain
  measures: Measures
  crews: readonly Crew[]
  /** The work that has an order, or takes several people, if there is any. */
  project?: Project
  /** Every plan meets every one of these. A goal can add constraints of its own, but never sees a way to drop one. */
  constraints: readonly Constraint[]
  /** Options of one kind add the same to every constraint and measure but the hazard. In a fleet none are. */
  kindOf?: Kinds['kindOf']
}
