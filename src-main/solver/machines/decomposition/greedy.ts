// A heuristic for a first solution, which with many rows the knapsack solver is slow to find. From a start near the
// relaxation, machines change their plans: first to mend the rows at the least loss, then to gain what still fits.
import type { Effort } from '../../knapsack/effort'
import { optionsOf, sumAt, type LinearConstraint, type Picks, type Problem } from '../../knapsack/problem'

const MOST_PASSES = 12
/** How often it starts again with tighter rows, while the lazy constraint refuses its solution. */
const MOST_MARGINS = 5

/** Each row has one column, which is 0 for the groups that it leaves out. */
function descend(
  { domain, objective }: Problem,
  constraints: readonly LinearConstraint[],
  picks: Picks,
  effort: Effort,
): boolean {
  const rows = constraints
    .filter(({ sum }) => sum.groups.length > 0)
    .map(({ sum, most }) => ({
      column: sum.columns[0],
      scale: Math.abs(most) || 1,
      over: sumAt(sum, picks) - most,
    }))
  const isMet = (): boolean => rows.every(({ over }) => over <= 0)

  /** What a change loses for each unit of excess that it mends; or, with no excess, what it loses if it fits. */
  function lossOf(group: number, option: number, isMending: boolean): number {
    const was = picks[group]
    let mended = 0
    for (const { column, scale, over } of rows)
      mended += (Math.max(0, over) - Math.max(0, over + column[option] - column[was])) / scale
    const loss = objective[option] - objective[was]
    if (isMending) return mended > 0 ? loss / mended : Infinity
    return mended === 0 && loss < 0 ? loss : Infinity
  }

  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const isMending = !isMet()
    const changes = Array.from(picks, (_, group) =>
      Array.from(optionsOf(domain, group), (option) => ({
        group,
        option,
        loss: lossOf(group, option, isMending),
      })),
    )
      .flat()
      .filter(({ loss }) => loss < Infinity)
      .sort((a, b) => a.loss - b.loss)
    effort.spent += domain.options.length * (1 + rows.length)
    if (changes.length === 0) break
    for (const { group, option } of changes) {
      if (lossOf(group, option, isMending) === Infinity) continue
      for (const row of rows) row.over += row.column[option] - row.column[picks[group]]
      picks[group] = option
    }
  }
  return constraints.every(({ sum, most }) => sumAt(sum, picks) <= most)
}

export function greedyFrom(problem: Problem, start: Picks, effort: Effort): Picks | undefined {
  const constraints = [...problem.constraints]
  const picks = start.slice()
  for (let attempt = 0; attempt < MOST_MARGINS && descend(problem, constraints, picks, effort); attempt++) {
    if (!problem.lazy?.violation(picks)) return picks
    constraints.push(...problem.lazy.margins(picks, attempt))
  }
  return undefined
}
