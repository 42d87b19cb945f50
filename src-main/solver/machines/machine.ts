// A machine finishes with the chance exp(−hazard). Where its failing has a price, a measure gets the term
//
//   weight · (1 − exp(−hazard))
//
// which is no sum over options, but is concave in one. This folder solves knapsack problems that have such terms.
import type { Domain, LinearConstraint, Picks } from '../knapsack/problem'
import { EASED, type TrueTerms } from '../networks/incumbent'
import type { NetworkProblem } from '../networks/layout'
import { valueWithNetworks, type SumWithNetworks } from '../networks/network'

/** For each option of a machine, amounts of which less is never worse for the lazy constraint. */
export interface Demands {
  width: number
  /** Adds an option's amounts to `row`, from `at` on. */
  add(group: number, option: number, row: Float64Array, at: number): void
}

export interface Machine {
  groups: readonly number[]
  /** Its `columns` are all one. A constraint on this very object is the machine's floor. */
  hazard: SumWithNetworks
  /** In a fleet: the option with which it is held. Its hazard is then 0. */
  held?: { group: number; option: number }
  demands(): Demands
}

export interface Failures {
  machines: readonly Machine[]
  weights: readonly number[]
}

/** One that has `failures` is a sum over all groups, from one column. */
export interface SumWithFailures extends SumWithNetworks {
  failures?: Failures
}

export interface MachineConstraint extends LinearConstraint {
  sum: SumWithFailures
}

/** What like machines have in common, so that a search need not try each of them in the other's place. */
export interface Likeness {
  /** Options of one kind take the same money, parts and work, each in its own machine. 0 is for taking nothing. */
  kindOf(group: number, option: number): number
  /** The measures in which plans of one kind can still differ. */
  unequal: readonly SumWithFailures[]
  /** The types of an option's jobs and tasks, once for each. */
  workOf(group: number, option: number): readonly WorkType[]
}

/** Jobs or tasks that take the same, whatever they are done on. */
export interface WorkType {
  /** Against other types: how much of the limits one of them takes. */
  size: number
}

export interface MachineProblem extends NetworkProblem {
  total: SumWithFailures
  constraints: MachineConstraint[]
  /** Each group is in one of them. */
  machines: readonly Machine[]
  /** Only for a fleet. */
  likeness?: Likeness
}

export const chanceOfFailing = (hazard: number): number => -Math.expm1(-hazard)

export const weightIn = ({ failures }: SumWithFailures, machine: number): number =>
  failures?.weights[machine] ?? 0

export function valueWithFailures(sum: SumWithFailures, hazards: Float64Array, picks: Picks): number {
  let value = valueWithNetworks(sum, hazards, picks)
  sum.failures?.machines.forEach((machine, index) => {
    const weight = weightIn(sum, index)
    if (weight > 0) value += weight * chanceOfFailing(valueWithNetworks(machine.hazard, hazards, picks))
  })
  return value
}

export const brokenBy = (
  { constraints, hazards }: MachineProblem,
  picks: Picks,
): MachineConstraint | undefined =>
  constraints.find(({ sum, most }) => sum.failures && valueWithFailures(sum, hazards, picks) > most * EASED)

export const trueTermsOf = (problem: MachineProblem, domain: Domain): TrueTerms => ({
  domain,
  objectiveAt: (picks) => valueWithFailures(problem.total, problem.hazards, picks),
  admits: (picks) => !brokenBy(problem, picks),
})
