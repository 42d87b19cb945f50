import { stepOf } from './grid'
import {
  groupCount,
  measureOfAll,
  restrict,
  type Domain,
  type Limit,
  type Measure,
  type Problem,
} from './problem'

/** A measure counted from each group's least entry. */
export interface Row {
  measure: Measure
  /** The least entry of each of the measure's groups, and their sum. */
  least: Float64Array
  floor: number
  /** How far above `floor` the sum can go, and how far it may. */
  span: number
  room: number
  /** The most that one group can add. */
  widest: number
  /** See grid.ts. */
  step: number
}

export interface Presolved {
  domain: Domain
  objective: Row
  /** The limits that can still be broken. */
  rows: Row[]
}

const MOST_PASSES = 12

function rowOf({ measure, most }: Limit, { start, options }: Domain): Row {
  const { groups, columns } = measure
  const least = new Float64Array(groups.length)
  let floor = 0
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
    floor += low
    span += high - low
    if (high - low > widest) widest = high - low
  }
  return { measure, least, floor, span, room: most - floor, widest, step: 0 }
}

function withoutOversized(domain: Domain, rows: Row[]): Domain {
  const oversized = new Uint8Array(domain.options.length)
  for (const { measure, least, room } of rows) {
    measure.groups.forEach((group, i) => {
      for (let place = domain.start[group]; place < domain.start[group + 1]; place++) {
        if (measure.columns[i][domain.options[place]] - least[i] > room) oversized[place] = 1
      }
    })
  }
  return restrict(domain, (_option, _group, place) => oversized[place] === 0)
}

/**
 * Drops the options that break a limit, or take the objective past `ceiling`, whatever the other groups pick, and the
 * limits that cannot be broken. A limit on one group alone goes this way. Gives nothing if no picks can exist.
 */
export function presolve(problem: Problem, ceiling: number): Presolved | undefined {
  const goal = { measure: measureOfAll(groupCount(problem.domain), problem.objective), most: ceiling }
  let { domain, limits } = problem
  for (let pass = 1; ; pass++) {
    const objective = rowOf(goal, domain)
    if (objective.floor === Infinity || objective.room < 0) return undefined
    const all = limits.map((limit) => rowOf(limit, domain))
    if (all.some((row) => row.room < 0)) return undefined
    limits = limits.filter((_, index) => all[index].span > all[index].room)
    const rows = all.filter((row) => row.span > row.room)
    const narrow = [objective, ...rows].filter((row) => row.widest > row.room)
    if (narrow.length === 0 || pass === MOST_PASSES) {
      for (const row of [objective, ...rows]) row.step = stepOf(row.measure, row.least, domain)
      return { domain, objective, rows }
    }
    domain = withoutOversized(domain, narrow)
  }
}
