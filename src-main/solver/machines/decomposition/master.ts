// The linear relaxation of the choice among the plans met so far. A machine may go without a plan at a penalty, so it
// always has a solution.
import { CUT_VIOLATION } from '@shared/model/tolerance'
import { DualSimplex } from '../../knapsack/branch-and-bound/dual-simplex'
import { freeColumns, sharesWith, sparseProblemOf } from '../../knapsack/branch-and-bound/sparse-problem'
import { rowsFor } from '../../knapsack/presolve'
import { sumOfAll, type Shares } from '../../knapsack/problem'
import type { MachineConstraint } from '../machine'
import { Choice, type PlanLists } from './choice'
import type { Shared } from './shared'

/** For each unit of a row's sum. */
export type RowPrices = ReadonlyMap<MachineConstraint, number>

export interface Master {
  value: number
  prices: RowPrices
  /** Of the whole problem's options. Missing if some machine goes without a plan, or the simplex did not end. */
  shares?: Shares
}

export function solveMaster(
  shared: Shared,
  pool: PlanLists,
  linking: readonly MachineConstraint[],
  penalty: number,
): Master {
  const choice = new Choice(
    shared,
    pool.map((plans) => [...plans, plans[0]]),
  )
  const { domain, objective, constraints } = choice.problemWith(linking)
  for (const end of domain.start.subarray(1)) {
    objective[end - 1] = penalty
    for (const { sum } of constraints) if (sum.groups.length > 0) sum.columns[0][end - 1] = 0
  }
  const [goal] = rowsFor([{ sum: sumOfAll(pool.length, objective), most: Infinity }], domain)
  // A limit that is rounded down to the pool's own grid could shut out a plan that is not yet in it.
  const rows = rowsFor(constraints, domain).map((row) => ({ ...row, step: 0 }))
  const sparse = sparseProblemOf({ domain, objective: goal, rows })
  const simplex = new DualSimplex(sparse, shared.progress.effort)
  const value = simplex.solve(freeColumns(sparse), undefined, Infinity)
  const shares = simplex.optimal ? sharesWith(sparse, simplex.key, simplex.splitGroups()) : []
  const isPlan = ({ group, option }: Shares[number]): boolean => option < domain.start[group + 1] - 1
  const isSound = simplex.optimal && shares.every((each) => isPlan(each) || each.share <= CUT_VIOLATION)
  return {
    value,
    prices: new Map(linking.map((row, at) => [row, simplex.prices[at] / (rows[at].room || 1)])),
    shares: isSound ? choice.spreadShares(shares.filter(isPlan)) : undefined,
  }
}
