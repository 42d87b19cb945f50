import type { Block, Place } from './blocks'
import type { ActionKind } from './equipment'
import type { Axis, Goal } from './goal'

export interface Figures {
  /** For a fleet: `finishing` as a share of the worth of all its machines. */
  reliability: number
  cost: number
  time: number
  /** The cost, and that of a failed mission times its chance. Only where that has a cost, and always for a fleet. */
  expectedCost?: number
  /** Only for a fleet: the sum of its machines' worths, each times its chance of finishing. */
  finishing?: number
}

/** The figures alone, of a plan or whatever else has them. */
export const figuresIn = ({ reliability, cost, time, expectedCost, finishing }: Figures): Figures => ({
  reliability,
  cost,
  time,
  ...(expectedCost !== undefined && { expectedCost }),
  ...(finishing !== undefined && { finishing }),
})

/** The figures that every plan has. */
export type BasicFigure = 'reliability' | 'cost' | 'time'

/** A stretch of work. People count from 1 within their crew; `start` is hours into the break. */
export interface Activity {
  cost: number
  time: number
  person: number
  /** Where several work on it together: all of them, `person` first. */
  persons?: number[]
  start: number
}

export interface Job extends Activity {
  component: string
  action: string
  kind: ActionKind
  part?: string
  /** Taken besides one of `part`. */
  parts?: Record<string, number>
  /** Where it is not its subsystem's. */
  crew?: string
  /** The tasks that its subsystem and its action name. Those may need others in turn. */
  needs?: string[]
  /** The component had not failed. */
  preventive: boolean
}

/** A task's opening or closing. One of no length has no `persons`. */
export interface TaskStep {
  time: number
  start: number
  persons: number[]
}

/** A task that is done. Its own `time`, `start` and `persons` are those of its opening. */
export interface TaskPlan extends TaskStep {
  name: string
  crew: string
  cost: number
  needs: string[]
  close: TaskStep
  due?: boolean
  /** It was open already, so its opening costs and takes nothing. */
  open?: boolean
}

/** A job, with no `component` an overhead, or a task's opening or closing. */
export type ActivityRef = { subsystem: number; component?: string } | { task: string; closing?: boolean }

/** Work whose running late puts the end at risk. `onTime` is the plan's chance if this work keeps to its hours. */
export type Threat = ActivityRef & { onTime: number }

export interface SubsystemPlan {
  name: string
  crew: string
  /** The chance of lasting the mission if no job is done. */
  before: number
  reliability: number
  jobs: Job[]
  /** All zero where the subsystem has no overhead. */
  overhead: Activity
  leftFailed: string[]
  /**
   * The index of the top-level block that holds it, or of the first that does. Placed by its components, a subsystem has
   * no chance of its own, and `before` and `reliability` are that block's.
   */
  block?: number
}

/** A block of the scenario, with its chance of lasting the mission with no job done, and with the plan. */
export interface BlockPlan extends Omit<Block, 'members'> {
  before: number
  reliability: number
  members: (BlockPlan | Place)[]
}

/** One aim of a compromise: a subsystem's reliability, or the cost or time. */
export interface Aim {
  /** A subsystem's index, or an axis. */
  of: number | Axis
  /** `of` is the index of a top-level block instead. */
  isBlock?: boolean
  achieved: number
  ideal: number
  worst?: number
  shortfall?: number
  membership?: number
}

/** How a compromise was reached. For a priority order, `aims` is in that order. */
export interface Working {
  aims: Aim[]
  /** The plan that is best for each aim alone. Given for cost against time. */
  payoff?: ({ best: Axis } & Figures)[]
}

export interface MachinePlan {
  name: string
  /** One that is held has no jobs, overhead or tasks in the plan. */
  sent: boolean
  /** Its chance of finishing if it were sent with no work. */
  before: number
  /** 0 if it is held. */
  reliability: number
}

export interface FleetPlan {
  /** The chance that at least as many finish as the fleet needs. */
  enough: number
  machines: MachinePlan[]
}

export interface Plan extends Figures {
  /** `optimal` is proved. `feasible` is the best found when time ran out or the user stopped the search. */
  status: 'optimal' | 'feasible'
  /**
   * How much better the goal's figure might be, as a share of it; for reliability, of its logarithm. At 0 only ties are
   * open, and at 1 no bound is known.
   */
  gap?: number
  before: number
  shortfall?: number
  satisfaction?: number
  working?: Working
  subsystems: SubsystemPlan[]
  /** Only if the scenario has blocks. */
  blocks?: BlockPlan[]
  /** Those that are done, by start. Only if the scenario has tasks. */
  tasks?: TaskPlan[]
  /** An estimate of the chance of ending within the time limit. Only with such a limit, and some spread. */
  onTime?: number
  /** With `onTime`: the few worst, worst first. */
  threats?: Threat[]
  /** Only if the scenario is a fleet's. */
  fleet?: FleetPlan
  solveMs: number
}

/** A new value for one input of a scenario. */
export type Change =
  | { of: Axis | 'reliability'; value: number }
  | { of: 'margin'; value: number }
  | { of: 'stock'; part: string; value: number }
  | { of: 'people'; crew: string; value: number }
  /** A task that is due is not, for this break. */
  | { of: 'putOff'; task: string }
  /** Of a fleet: how many machines must be sent. */
  | { of: 'needed'; value: number }
  | { of: 'floor'; machine: string; value: number }
  /** A machine that must run may be held, or one that is held by hand may be sent. */
  | { of: 'mayHold' | 'maySend'; machine: string }
  /** Drops every pin. */
  | { of: 'pins' }
  /** Drops the goal's own ranges. */
  | { of: 'ranges' }

/** Changes that together let a plan exist. */
export interface Remedy {
  changes: Change[]
}

export interface NoPlan {
  /** `infeasible` is proved. `unknown`: the search ended before it found a plan or showed that none exists. */
  status: 'infeasible' | 'unknown'
  reason: string
  /** Any one of these is enough. Empty when no limit is to blame, as for a subsystem that no action mends. */
  remedies: Remedy[]
  solveMs: number
}

export type PlanResult = Plan | NoPlan

export const isPlan = (result: PlanResult): result is Plan =>
  result.status === 'optimal' || result.status === 'feasible'

/** `front` is cost against time at the scenario's reliability floor, with budget and hours lifted. */
export type CurveKind = Axis | 'front'

export interface Curve {
  status: 'optimal' | 'feasible' | 'infeasible'
  /** Rising in the curve's axis; for the front, rising in time. */
  points: Figures[]
  /** There are more such plans than the curve shows. */
  thinned: boolean
  reason?: string
  remedies?: Remedy[]
}

/** The smallest easing of one input that buys something, and the plan that it then gives. */
export interface Step {
  change: Extract<Change, { of: Axis | 'reliability' | 'stock' | 'people' }>
  /** The input's present value. */
  from: number
  plan: Figures
  proved: boolean
}

/** A limit binds when it has a step. */
export interface Explanation {
  steps: Step[]
  /** Every limit was tried, so those with no step do not bind. */
  complete: boolean
}

export interface ComponentRef {
  subsystem: number
  component: string
}

export interface JobRef extends ComponentRef {
  action: string
}

/** What forcing a job on one component would do to the plan. */
export interface WhatIf {
  result: (Pick<Plan, 'status'> & Figures) | NoPlan
  added: JobRef[]
  displaced: JobRef[]
  /** Where it could merely take the place of a like component: those that were kept in the plan with it. */
  besides?: string[]
  /** Where it alone would leave its train down: the train's other failures, which were mended with it. */
  mates?: ComponentRef[]
  /** For a fleet: the indexes of the machines that this plan holds. */
  held?: number[]
}

/** Why a fleet's plan holds a machine, and what sending it would take. */
export interface Sending {
  /**
   * `by-hand`: the user holds it. `cannot-run`: no action makes it run. `floor`: whatever is spent, it
   * stays under its floor. `limits`: the budget, hours or stock do not stretch to it. `not-worth-it`: it could go with
   * all the others, and the goal is better served if it does not. `unknown`: the search ended first.
   */
  cause: 'by-hand' | 'cannot-run' | 'floor' | 'limits' | 'not-worth-it' | 'unknown'
  /** With `cannot-run`: why not. */
  reason?: string
  /** With `floor`: the most that it reaches. */
  reach?: number
  /** Any one of these lets it go out besides all that go now. Empty if it needs none, or none was found. */
  remedies: Remedy[]
  /** The best plan that sends it within the present limits, if there is one, and the machines that this holds instead. */
  forced?: { plan: Figures; proved: boolean; heldInstead: number[]; added: JobRef[]; displaced: JobRef[] }
}

/** The costs of a failed mission between which a best-value plan stays the best. */
export interface ValueRange {
  /** As multiples of the scenario's own cost, or in a fleet of every machine's. With no `to`, there is no end. */
  from: number
  to?: number
  /** The plans that take over at those ends. */
  cheaper?: Figures
  dearer?: Figures
  proved: boolean
}

/** The chance of ending on time that a margin is looked for to give. */
export const ON_TIME_WANTED = 0.9

/** The least margin found whose plan is on time often enough. If none is `enough`, the one that comes nearest. */
export interface Margin {
  margin: number
  plan: Figures & { onTime: number }
  enough: boolean
  /** The plan with no margin, to compare with. */
  without: Figures & { onTime: number }
  /** The jobs that only the plan with the margin has, and that only the other has. */
  added: JobRef[]
  displaced: JobRef[]
  /** For a fleet: the indexes of the machines that only the plan with the margin holds. */
  held?: number[]
}

export interface GoalResult {
  goal: Goal
  result: PlanResult
}
