// A goal narrows the programme step by step. A region holds only what it has added, and the programme's own constraints
// join that here, for every question. So no goal can drop one.
import type { Constraint, Measure, Objective, Programme, Total } from '../compile/programme'
import { presolve } from '../knapsack/presolve'
import type { Domain, LinearConstraint, Problem } from '../knapsack/problem'
import { MakespanLimit } from '../scheduling/makespan-limit'

export interface Region {
  /** All options, if left out. */
  domain?: Domain
  constraints: readonly (Constraint & { measure: Objective })[]
}

export const EVERYWHERE: Region = { constraints: [] }

/** The region with a measure held to `most` as well. */
export const holding = (region: Region, measure: Objective, most: number): Region => ({
  ...region,
  constraints: [...region.constraints, { measure, most }],
})

/** The most that the programme and the region allow a measure. */
export function limitOn({ name }: Measure, programme: Programme, region: Region): number {
  let least = Infinity
  for (const { measure, most } of [...programme.constraints, ...region.constraints])
    if (measure.name === name) least = Math.min(least, most)
  return least
}

export interface Knapsack {
  problem: Problem
  /** What the constraints allow the objective. It is no row of the problem. */
  cutoff: number
  makespanLimit: MakespanLimit
}

/** The knapsack problem of minimising a total within a region. */
export function knapsackFor(programme: Programme, region: Region, objective: Total): Knapsack {
  const rows = new Map<string, LinearConstraint>()
  let cutoff = Infinity
  let hours = Infinity
  for (const { measure, most } of [...programme.constraints, ...region.constraints]) {
    if (measure.kind === 'makespan') hours = Math.min(hours, most)
    else if (measure.name === objective.name) cutoff = Math.min(cutoff, most)
    else if (most < (rows.get(measure.name)?.most ?? Infinity)) rows.set(measure.name, { sum: measure, most })
  }
  const makespanLimit = new MakespanLimit(programme.crews, programme.domain, hours, programme.project)
  // A goal's own totals may tell options of one kind apart, as the hazard does.
  const { hazard, cost, time } = programme.measures
  const totals = [hazard, objective, ...region.constraints.map(({ measure }) => measure)]
  const unequal = totals.flatMap((measure) =>
    measure.kind === 'sum' && measure !== cost && measure !== time ? [measure.column] : [],
  )
  const problem = {
    kinds: programme.kindOf && { kindOf: programme.kindOf, differ: [...new Set(unequal)] },
    domain: makespanLimit.narrow(region.domain ?? programme.domain),
    objective: objective.column,
    constraints: [...rows.values(), ...makespanLimit.loads()],
    switches: programme.project?.work.tasks.map(({ group }) => group),
    lazy: makespanLimit.isLazy ? makespanLimit : undefined,
  }
  return { problem, cutoff, makespanLimit }
}

/** Without the options that break one of the programme's constraints whatever the other groups take. */
export function presolvedDomain(programme: Programme, domain: Domain): Domain {
  const { problem, cutoff } = knapsackFor(programme, { domain, constraints: [] }, programme.measures.cost)
  return (presolve(problem, cutoff) ?? problem).domain
}
