import type { Limits } from '@shared/model/goal'
import type { Figures } from '@shared/model/plan'
import { chanceFromLog } from '@shared/reliability/score'
import { rosterFor, type Roster } from '../crews/roster'
import { total, type Domain, type Limit, type Picks } from '../engine/problem'
import type { OptionTable } from '../options/table'
import { differ, riskAllowedBy, upTo } from '../tolerance'

/** Risk is minus the logarithm of reliability, so that all three are sums or maxima to keep low. */
export type Figure = 'risk' | 'cost' | 'time'

/** A whole plan, in the solver's terms. */
export interface Candidate extends Record<Figure, number> {
  picks: Picks
  /** In the order of the table's crews. */
  rosters: Roster[]
}

/** The most that each figure may be, tolerance included. Stock always binds. */
export interface Bounds extends Record<Figure, number> {
  domain: Domain
  also: Limit[]
}

export function boundsOf(
  table: OptionTable,
  { cost = Infinity, time = Infinity, reliability = 0 }: Limits,
): Bounds {
  return {
    risk: riskAllowedBy(reliability),
    cost: upTo(cost),
    time: upTo(time),
    domain: table.domain,
    also: [],
  }
}

/** The bounds with one figure held to `most` as well. */
export const holding = (bounds: Bounds, figure: Figure, most: number): Bounds => ({
  ...bounds,
  [figure]: Math.min(bounds[figure], most),
})

export function withRosters(table: OptionTable, picks: Picks, rosters: Roster[]): Candidate {
  const time = rosters.reduce((longest, roster) => Math.max(longest, roster.longest), 0)
  return { picks, rosters, time, risk: total(table.risk, picks), cost: total(table.cost, picks) }
}

/** Shares the jobs out, within `hours` if it can: the caller must check. */
export function candidateOf(table: OptionTable, picks: Picks, hours: number): Candidate {
  return withRosters(
    table,
    picks,
    table.crews.map((crew) => rosterFor(table, crew, picks, hours)),
  )
}

export const figuresOf = ({ risk, cost, time }: Candidate): Figures => ({
  cost,
  time,
  reliability: chanceFromLog(-risk),
})

/** Whether `a` is lower on the first figure of `order` on which the two do not tie. */
export function isBetter(a: Candidate, b: Candidate, order: readonly Figure[]): boolean {
  const deciding = order.find((figure) => differ(a[figure], b[figure]))
  return deciding !== undefined && a[deciding] < b[deciding]
}
