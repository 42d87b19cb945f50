import type { Control } from '../control'
import { gapBetween, upTo } from '../tolerance'
import { minimise } from './minimise'
import { measureOfAll, total, wholeDomain } from './problem'

export interface Alternative {
  value: number
  /** None negative. */
  use: number[]
}

export interface Chosen {
  status: 'optimal' | 'feasible' | 'infeasible' | 'unknown'
  /** An index into each group. */
  picks: number[]
  gap?: number
}

/** The engine in plain terms: one alternative per group, for the highest value. Ties go to the least of the first use. */
export async function chooseBest(
  groups: Alternative[][],
  limits: number[],
  control: Control,
): Promise<Chosen> {
  const start = new Int32Array(groups.length + 1)
  const usable = groups.map((group) => group.flatMap(({ value }, index) => (value > -Infinity ? index : [])))
  usable.forEach((indices, group) => (start[group + 1] = start[group] + indices.length))
  const flat = usable.flatMap((indices, group) => indices.map((index) => groups[group][index]))
  // The engine wants figures that are never negative. Logarithms of chances need no shift, and keep their tolerance.
  const top = flat.reduce((most, { value }) => Math.max(most, value), 0)
  const objective = Float64Array.from(flat, ({ value }) => top - value)
  const columns = limits.map((_, row) => Float64Array.from(flat, ({ use }) => use[row]))
  const rows = columns.map((column, row) => ({
    measure: measureOfAll(groups.length, column),
    most: upTo(limits[row]),
  }))

  const outcome = await minimise(
    { domain: wholeDomain(start), objective, limits: rows },
    { ties: true },
    control,
  )
  let { picks } = outcome
  if (!picks) return { status: outcome.proved ? 'infeasible' : 'unknown', picks: [] }
  const value = total(objective, picks)
  if (outcome.proved && !outcome.unique && columns.length > 0) {
    const asGood = { measure: measureOfAll(groups.length, objective), most: upTo(value) }
    const tied = {
      domain: outcome.within(asGood.most),
      objective: columns[0],
      limits: [...rows.slice(1), asGood],
    }
    picks = (await minimise(tied, { known: picks }, control)).picks ?? picks
  }
  const indices = Array.from(picks, (option, group) => usable[group][option - start[group]])
  return outcome.proved
    ? { status: 'optimal', picks: indices }
    : { status: 'feasible', picks: indices, gap: gapBetween(value, outcome.bound) }
}
