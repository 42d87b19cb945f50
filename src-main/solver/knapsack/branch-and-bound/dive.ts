// A heuristic for problems whose switches give them too many rows for the core. It decides the switches one by one as
// the linear relaxation leans, which leaves a problem that the core can take.
import type { Effort } from '../effort'
import type { Presolved } from '../presolve'
import { restrict, type Domain } from '../problem'
import { DualSimplex } from './dual-simplex'
import { freeColumns, sparseProblemOf } from './sparse-problem'

export interface Dive {
  /** Of the relaxation with nothing decided. */
  bound: number
  /** With one option left of each switch. Missing if the dive met a dead end. */
  domain?: Domain
}

export function diveOn(
  switches: readonly number[],
  presolved: Presolved,
  cutoff: number,
  effort: Effort,
): Dive {
  const sparse = sparseProblemOf(presolved)
  const simplex = new DualSimplex(sparse, effort)
  const { start } = presolved.domain
  const most = Math.min(cutoff, sparse.ceiling)
  const open = new Set(switches.filter((group) => start[group + 1] - start[group] > 1))
  let columns = freeColumns(sparse)
  const bound = simplex.solve(columns, undefined, most)
  for (let value = bound; value <= most && simplex.optimal;) {
    const split = simplex.splitGroups().filter(({ group }) => open.has(group))
    if (split.length === 0) {
      const keep = (_: number, group: number, place: number): boolean =>
        !open.has(group) || place === simplex.key[group]
      return { bound, domain: restrict(presolved.domain, keep) }
    }
    if (effort.stopped) break
    const surest = split.reduce((a, b) => (Math.max(...b.shares) > Math.max(...a.shares) ? b : a))
    const leaning = surest.shares[0] < surest.shares[1] ? surest.columns : surest.columns.toReversed()
    const [before, basis] = [columns, simplex.basis.save()]
    for (const dropped of leaning) {
      columns = before.filter((column) => column !== dropped)
      value = simplex.solve(columns, basis, most)
      if (value <= most) break
    }
  }
  return { bound }
}
