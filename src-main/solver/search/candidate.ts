import type { Figures } from '@shared/model/plan'
import { differ } from '@shared/model/tolerance'
import { chanceFromLog } from '@shared/reliability/score'
import type { Figure, Measure, Programme } from '../compile/programme'
import { total, type Picks } from '../knapsack/problem'
import { termsAt, valueWithNetworks } from '../networks/network'
import type { Roster } from '../scheduling/roster'

/** A whole plan, in the programme's terms. */
export interface Candidate extends Record<Figure, number> {
  picks: Picks
  /** The programme's, for the terms of its networks. */
  hazards: Float64Array
  /** In the order of the programme's crews. */
  rosters: Roster[]
}

export function candidateOf(
  { measures, hazards, project }: Programme,
  solution: Picks,
  rosters: Roster[],
): Candidate {
  const picks = project?.withNeededTasks(solution) ?? solution
  const time = rosters.reduce((longest, { makespan }) => Math.max(longest, makespan), 0)
  return {
    picks,
    hazards,
    rosters,
    time,
    hazard: total(measures.hazard.column, picks) + termsAt(measures.hazard, hazards, picks),
    cost: total(measures.cost.column, picks),
  }
}

export const valueOf = (measure: Measure, { picks, hazards, time }: Candidate): number =>
  measure.kind === 'makespan' ? time : valueWithNetworks(measure, hazards, picks)

export const figuresOf = ({ hazard, cost, time }: Candidate): Figures => ({
  cost,
  time,
  reliability: chanceFromLog(-hazard),
})

/** Whether `a` is lower on the first figure of `order` on which the two do not tie. */
export function isBetter(a: Candidate, b: Candidate, order: readonly Figure[]): boolean {
  const deciding = order.find((figure) => differ(a[figure], b[figure]))
  return deciding !== undefined && a[deciding] < b[deciding]
}

/** How far a figure may be from the best possible, as a share of the figure. */
export const gapBetween = (figure: number, bound: number): number =>
  figure > 0 ? Math.min(1, Math.max(0, (figure - bound) / figure)) : 0
