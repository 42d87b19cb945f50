import { stepOf } from './grid'
import {
  groupCount,
  sumOfAll,
  restrict,
  type Domain,
  type LinearConstraint,
  type Sum,
  type Problem,
} from './problem'

/** A sum counted from each group's least entry. */
export interface Row {
  sum: Sum
  /** The least entry of each of the sum's groups, and their sum. */
  least: Float64Array
  offset: number
  /** How far above `offset` the sum can go, and how far it may. */
  span: number
  room: number
  /** The most that one group can add. */
  widest: number
  /** See grid.ts. */
  step: number
}

export interface Presolved extends Pick<Problem, 'hasLongLists'> {
  domain: Domain
  objective: Row
  /** The constraints that can still be broken. */
  rows: Row[]
}

/** Each pass can expose more, but after a few there is little left to gain. */
const MOST_PASSES = 12

function rowOf({ sum, most }: LinearConstraint, { start, options }: Domain): Row {
  const { groups, columns } = sum
  const least = new Float64Array(groups.length)
  let offset = 0
  let span = 0
  let widest = 0
  for (let i = 0; i < groups.length; i++) {
    const column = columns[i]
    let low = Infinity
    let high = -Infinity
    for (let place = start[groups[i]], end = start[groups[i] + 1]; place < end; place++) {
      const entry = column[options[place]]
      if (entry < low) low = entry
      if (entry > high) high = entry
    }
    least[i] = low
    offset += low
    span += high - low
    if (high - low > widest) widest = high - low
  }
  return { sum, least, offset, span, room: most - offset, widest, step: 0 }
}

function withoutOversized(domain: Domain, rows: Row[]): Domain {
  const oversized = new Uint8Array(domain.options.length)
  for (const { sum, least, room } of rows) {
    sum.groups.forEach((group, i) => {
      for (let place = domain.start[group]; place < domain.start[group + 1]; place++) {
        if (sum.columns[i][domain.options[place]] - least[i] > room) oversized[place] = 1
      }
    })
  }
  return restrict(domain, (_option, _group, place) => oversized[place] === 0)
}

/**
 * Drops the options that break a constraint, or take the objective past `cutoff`, whatever the other groups pick, and the
 * constraints that cannot be broken. A constraint on one group alone goes this way. Gives nothing if no solution can exist.
 */
export function presolve(problem: Problem, cutoff: number): Presolved | undefined {
  const goal = { sum: sumOfAll(groupCount(problem.domain), problem.objective), most: cutoff }
  let { domain, constraints } = problem
  for (let pass = 1; ; pass++) {
    const objective = rowOf(goal, domain)
    if (objective.offset === Infinity || objective.room < 0) return undefined
    const all = constraints.map((constraint) => rowOf(constraint, domain))
    if (all.some((row) => row.room < 0)) return undefined
    constraints = constraints.filter((_, index) => all[index].span > all[index].room)
    const rows = all.filter((row) => row.span > row.room)
    const narrow = [objective, ...rows].filter((row) => row.widest > row.room)
    if (narrow.length === 0 || pass === MOST_PASSES) {
      for (const row of [objective, ...rows]) row.step = stepOf(row.sum, row.least, domain)
      return { domain, objective, rows, hasLongLists: problem.hasLongLists }
    }
    domain = withoutOversized(domain, narrow)
  }
}

/** The rows of constraints that are added after presolving. */
export function rowsFor(constraints: LinearConstraint[], domain: Domain): Row[] {
  return constraints.map((constraint) => {
    const row = rowOf(constraint, domain)
    return { ...row, step: stepOf(row.sum, row.least, domain) }
  })
}

/** Visits each option that adds to a row beyond its group's least. `place` is its index in `domain.options`. */
export function eachAmount(
  { sum, least }: Row,
  domain: Domain,
  visit: (place: number, amount: number) => void,
): void {
  sum.groups.forEach((group, i) => {
    for (let place = domain.start[group]; place < domain.start[group + 1]; place++) {
      const amount = sum.columns[i][domain.options[place]] - least[i]
      if (amount > 0) visit(place, amount)
    }
  })
}
