// The multiple-choice multidimensional knapsack problem (MMKP), in its minimising form:
//
//   minimise    Σ c[j] x[j]
//   subject to  Σ a[i][j] x[j] ≤ b[i]    for each constraint i
//               Σ x[j] = 1               over the options j of each group
//               x[j] ∈ {0, 1}
//
// No c or a is negative. Each is held as a column: an array with an entry for each option. This folder knows nothing of
// maintenance. docs/architecture.md has a worked example and the sources of the method.
import type { Effort } from './effort'

/** The options still allowed: group g has `options[start[g]]` up to, but not including, `options[start[g + 1]]`. */
export interface Domain {
  start: Int32Array
  options: Int32Array
}

/** A sum over some of the groups. Group `groups[i]` adds its option's entry in `columns[i]`. */
export interface Sum {
  groups: number[]
  columns: Float64Array[]
}

export interface LinearConstraint {
  sum: Sum
  most: number
}

/** A solution: the option that each group takes. */
export type Picks = Int32Array

/** How much of each option a solution of the linear relaxation takes. Those that it leaves out are not listed. */
export type Shares = { group: number; option: number; share: number }[]

export interface Violation {
  /** The groups whose options are to blame. */
  groups: number[]
  /** If not, the check ran out of effort, and a longer one may still pass. */
  certain: boolean
}

/** A condition that is no sum, such as that jobs can be shared among people. It is checked on whole solutions. */
export interface LazyConstraint {
  /** With no `effort` the check is quick. With one, it goes on until it is certain or the effort is over. */
  violation(picks: Picks, effort?: Effort): Violation | undefined
  /** Cutting planes: linear constraints that these shares break, and that no solution which passes does. */
  separate(shares: Shares, effort: Effort): LinearConstraint[]
  /** Constraints that may shut good solutions out, but make a violation like this one unlikely. They tighten with `attempt`. */
  margins(picks: Picks, attempt: number): LinearConstraint[]
}

/**
 * Options of one kind are equal in all that the caller cares about, but for the columns that `differ`, where lower is
 * better. So two groups can exchange the kinds that they take, and nothing else changes.
 */
export interface Kinds {
  kindOf(group: number, option: number): number
  differ: Float64Array[]
}

export interface Problem {
  domain: Domain
  objective: Float64Array
  constraints: LinearConstraint[]
  lazy?: LazyConstraint
  kinds?: Kinds
  /** Groups of two options, off and on, that many rows hang on. Once they are decided, few rows are left. */
  switches?: readonly number[]
  /** Its groups have so many options that a cluster of them could not be searched (see `lagrangian/clusters.ts`). */
  hasLongLists?: boolean
}

export const groupCount = (domain: Domain): number => domain.start.length - 1

/** Every option of groups that lie one after another in the columns. */
export function wholeDomain(start: Int32Array): Domain {
  const options = new Int32Array(start[start.length - 1])
  for (let option = 0; option < options.length; option++) options[option] = option
  return { start, options }
}

export const optionsOf = ({ start, options }: Domain, group: number): Int32Array =>
  options.subarray(start[group], start[group + 1])

/** `place` is the option's index in `domain.options`. */
export function restrict(
  domain: Domain,
  keep: (option: number, group: number, place: number) => boolean,
): Domain {
  const start = new Int32Array(domain.start.length)
  const options = new Int32Array(domain.options.length)
  let kept = 0
  for (let group = 0; group + 1 < start.length; group++) {
    for (let place = domain.start[group]; place < domain.start[group + 1]; place++) {
      if (keep(domain.options[place], group, place)) options[kept++] = domain.options[place]
    }
    start[group + 1] = kept
  }
  return { start, options: options.subarray(0, kept) }
}

export function sumOver(groups: number[], column: Float64Array): Sum {
  return { groups, columns: new Array<Float64Array>(groups.length).fill(column) }
}

export function sumOfAll(count: number, column: Float64Array): Sum {
  const groups = new Array<number>(count)
  for (let group = 0; group < count; group++) groups[group] = group
  return sumOver(groups, column)
}

export function total(column: Float64Array, picks: Picks): number {
  let sum = 0
  for (let group = 0; group < picks.length; group++) sum += column[picks[group]]
  return sum
}

export function sumAt({ groups, columns }: Sum, picks: Picks): number {
  let sum = 0
  for (let i = 0; i < groups.length; i++) sum += columns[i][picks[groups[i]]]
  return sum
}

export const meetsAll = (constraints: LinearConstraint[], picks: Picks): boolean =>
  constraints.every(({ sum, most }) => sumAt(sum, picks) <= most)

export const sharesOf = (picks: Picks): Shares =>
  Array.from(picks, (option, group) => ({ group, option, share: 1 }))
