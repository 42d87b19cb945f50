// The one problem that the engine solves: each group picks one option, for the least sum of one column of numbers,
// while sums of other columns stay within limits. Columns are indexed by option and hold no negative number.

/** The options still allowed: group g has `options[start[g]]` up to, but not including, `options[start[g + 1]]`. */
export interface Domain {
  start: Int32Array
  options: Int32Array
}

/** A sum over some of the groups. Group `groups[i]` adds its option's entry in `columns[i]`. */
export interface Measure {
  groups: number[]
  columns: Float64Array[]
}

export interface Limit {
  measure: Measure
  most: number
}

export interface Problem {
  domain: Domain
  objective: Float64Array
  limits: Limit[]
}

/** An option for each group. */
export type Picks = Int32Array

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

export function measureOver(groups: number[], column: Float64Array): Measure {
  return { groups, columns: new Array<Float64Array>(groups.length).fill(column) }
}

export function measureOfAll(count: number, column: Float64Array): Measure {
  const groups = new Array<number>(count)
  for (let group = 0; group < count; group++) groups[group] = group
  return measureOver(groups, column)
}

export function total(column: Float64Array, picks: Picks): number {
  let sum = 0
  for (let group = 0; group < picks.length; group++) sum += column[picks[group]]
  return sum
}

export function measured({ groups, columns }: Measure, picks: Picks): number {
  let sum = 0
  for (let i = 0; i < groups.length; i++) sum += columns[i][picks[groups[i]]]
  return sum
}
