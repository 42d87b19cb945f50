import { AppError } from '@shared/errors'
import { withTerms } from '@shared/model/change'
import { machineOf } from '@shared/model/fleet'
import {
  figuresIn,
  isPlan,
  type JobRef,
  type NoPlan,
  type Plan,
  type PlanResult,
  type WhatIf,
} from '@shared/model/plan'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import { differ } from '@shared/model/tolerance'
import { validate } from '@shared/model/validate'
import { jobRefsOf, jobsOnlyIn, keepingJobs } from '@shared/planning/like-components'
import { heldIndexes } from '@shared/planning/machines'
import type { ListingCache } from '../compile/options/cache'
import { within, type Control } from '../control'
import { solvePlan } from '../plan'
import { reasonFor } from '../remedies/reason'
import { failedMatesOf } from './train-mates'

const jobsOf = (result: PlanResult): JobRef[] => (isPlan(result) ? jobRefsOf(result) : [])

/** The scenario with a job forced on these components of one subsystem, in place of their other pins and of any hold on their machine. */
function forcing(scenario: Scenario, index: number, tags: string[]): Scenario {
  const subsystem = scenario.subsystems[index]
  const pins = [
    ...(subsystem.pins ?? []).filter((pin) => !tags.includes(pin.component)),
    ...tags.map((component) => ({ component, rule: 'do' as const })),
  ]
  const forced = { ...scenario, subsystems: scenario.subsystems.with(index, { ...subsystem, pins }) }
  const machine = scenario.fleet?.machines[machineOf(scenario.fleet).subsystem(index)]
  return machine ? withTerms(forced, machine.name, { hold: undefined }) : forced
}

const figuresDiffer = (a: Plan, b: Plan): boolean =>
  differ(-Math.log(a.reliability), -Math.log(b.reliability)) ||
  differ(a.cost, b.cost) ||
  differ(a.time, b.time)

/** If the forced job only took the place of one on a like component: the failed ones that the plan mends, unpinned. */
function likeOnesMended(scenario: Scenario, index: number, before: PlanResult, after: PlanResult): string[] {
  if (!isPlan(before) || !isPlan(after) || figuresDiffer(before, after)) return []
  const { pins = [] } = scenario.subsystems[index]
  const mended = before.subsystems[index].jobs
    .filter(({ preventive }) => !preventive)
    .map(({ component }) => component)
    .filter((tag) => !pins.some(({ component, rule }) => component === tag && rule === 'do'))
  return mended.some((tag) => after.subsystems[index].leftFailed.includes(tag)) ? mended : []
}

/** Removing the pins would only withdraw the question. */
function keepingPins(scenario: Scenario, noPlan: NoPlan): NoPlan {
  if (noPlan.status !== 'infeasible') return noPlan
  const remedies = noPlan.remedies.filter(({ changes }) => changes.every(({ of }) => of !== 'pins'))
  const reason =
    remedies.length > 0 ? reasonFor(scenario, remedies) : 'The limits, stock and pins do not allow it.'
  return { ...noPlan, reason, remedies }
}

/** Plans again with a job forced on one component, and sets that beside the plan as it is. */
export async function whatIfFixed(
  scenario: Scenario,
  index: number,
  component: string,
  control: Control,
  shown: JobRef[] = [],
): Promise<WhatIf> {
  if (index >= scenario.subsystems.length)
    throw new AppError('invalid', `There is no subsystem number ${index + 1}.`)
  validate(scenarioSchema, forcing(scenario, index, [component]))

  const cache: ListingCache = new Map()
  const solve = async (asked: Scenario, earlier: JobRef[]): Promise<PlanResult> => {
    const solved = await solvePlan(asked, within(control), cache)
    return isPlan(solved) ? keepingJobs(asked, solved, earlier) : solved
  }
  const present = await solve(scenario, shown)
  const before = jobsOf(present)
  const mates = isPlan(present) ? failedMatesOf(scenario, present, { subsystem: index, component }) : []
  const withMates = mates.reduce((asked, mate) => forcing(asked, mate.subsystem, [mate.component]), scenario)
  let result = await solve(forcing(withMates, index, [component]), before)
  // Swapping two like components tells nobody anything: the question is what one more would take.
  const besides = mates.length > 0 ? [] : likeOnesMended(scenario, index, present, result)
  const kept = { ...(besides.length > 0 && { besides }), ...(mates.length > 0 && { mates }) }
  if (besides.length > 0) result = await solve(forcing(scenario, index, [...besides, component]), before)
  if (!isPlan(result)) return { result: keepingPins(scenario, result), added: [], displaced: [], ...kept }

  const after = jobsOf(result)
  return {
    result: { status: result.status, ...figuresIn(result) },
    added: jobsOnlyIn(after, before),
    displaced: jobsOnlyIn(before, after),
    ...(result.fleet && { held: heldIndexes(result) }),
    ...kept,
  }
}
