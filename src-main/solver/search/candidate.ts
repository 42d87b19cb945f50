import type { Figures } from '@shared/model/plan'
import { differ } from '@shared/model/tolerance'
import { chanceFromLog } from '@shared/reliability/score'
import type { Criterion, Measure, Programme } from '../compile/programme'
import type { Picks } from '../knapsack/problem'
import { valueWithFailures } from '../machines/machine'
import type { Roster } from '../scheduling/roster'

/** A whole plan, in the programme's terms. */
export interface Candidate extends Record<Criterion, number> {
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
  const [hazard, cost] = [measures.hazard, measures.cost].map((sum) => valueWithFailures(sum, hazards, picks))
  const isPriced = measures.expectedCost !== measures.cost
  const expectedCost = isPriced ? valueWithFailures(measures.expectedCost, hazards, picks) : cost
  return { picks, hazards, rosters, time, hazard, cost, expectedCost }
}

export const valueOf = (measure: Measure, { picks, hazards, time }: Candidate): number =>
  measure.kind === 'makespan' ? time : valueWithFailures(measure, hazards, picks)

export function figuresOf(
  { hazard, cost, time, expectedCost }: Candidate,
  { worth, pricesFailure }: Partial<Pick<Programme, 'worth' | 'pricesFailure'>> = {},
): Figures {
  const figures = { cost, time, reliability: chanceFromLog(-hazard), ...(pricesFailure && { expectedCost }) }
  if (worth === undefined) return figures
  const finishing = Math.max(0, worth - hazard)
  return { ...figures, finishing, reliability: worth > 0 ? finishing / worth : 0 }
}

/** Whether `a` is lower on the first figure of `order` on which the two do not tie. */
export function isBetter(a: Candidate, b: Candidate, order: readonly Criterion[]): boolean {
  const deciding = order.find((figure) => differ(a[figure], b[figure]))
  return deciding !== undefined && a[deciding] < b[deciding]
}

/** How far a figure may be from the best possible, as a share of the figure. */
export const gapBetween = (figure: number, bound: number): number =>
  figure > 0 ? Math.min(1, Math.max(0, (figure - bound) / figure)) : 0
