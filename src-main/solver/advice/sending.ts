// Why a fleet's plan holds a machine, and what sending it would take. Every answer is solved, none estimated.
import { AppError } from '@shared/errors'
import { isFleet, machineScenario, type FleetScenario } from '@shared/fleets/joining'
import { withTerms } from '@shared/model/change'
import { MAX } from '@shared/model/limits'
import { figuresIn, isPlan, type Plan, type Remedy, type Sending } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { crewsNamedIn } from '@shared/model/tasks'
import { FLOOR_TOLERANCE } from '@shared/model/tolerance'
import { jobRefsOf, jobsOnlyIn, keepingJobs } from '@shared/planning/like-components'
import { sentIndexes } from '@shared/planning/machines'
import type { ListingCache } from '../compile/options/cache'
import { demandForParts } from '../compile/parts'
import { mustEnd, within, type Control } from '../control'
import { searchPlan } from '../plan'
import { anyPlan } from '../remedies/obstacle'
import { reasonFor } from '../remedies/reason'
import { findRemedies } from '../remedies/remedies'
import { floorAdmitting } from '../remedies/rounding'
import { Variants } from '../remedies/variants'
import { figuresOf } from '../search/candidate'
import { EVERYWHERE } from '../search/region'

/** A plan that is hard to prove must leave time for the remedies. */
const MILLISECONDS_PER_PLAN = 3000

/** The cause, where the machine could not go even with no limit on money, hours, people or parts. */
async function ownFault(
  scenario: FleetScenario,
  machine: number,
  variants: Variants,
): Promise<Pick<Sending, 'cause' | 'reason' | 'reach'> | undefined> {
  const own = machineScenario(scenario, machine)
  const unlimited: Scenario = {
    ...own,
    limits: {},
    stock: Object.fromEntries(demandForParts(own)),
    crews: Object.fromEntries([...crewsNamedIn(own)].map((crew) => [crew, { people: MAX.people }])),
  }
  const search = variants.open(unlimited)
  const best = await search?.minimise(search.programme.measures.hazard, EVERYWHERE)
  if (!search || !best?.proved) return undefined
  if (!best.plan) return { cause: 'cannot-run', reason: reasonFor(unlimited, []) }
  const reach = figuresOf(best.plan, search.programme).reliability
  return reach < (own.limits.reliability ?? 0) * (1 - FLOOR_TOLERANCE) ? { cause: 'floor', reach } : undefined
}

export async function explainHolding(
  scenario: Scenario,
  machine: number,
  control: Control,
  shown?: readonly number[],
): Promise<Sending> {
  if (
    !isFleet(scenario) ||
    [machine, ...(shown ?? [])].some((index) => index >= scenario.fleet.machines.length)
  )
    throw new AppError('invalid', 'The fleet has no such machine.')
  const { machines } = scenario.fleet
  const { name, hold, floor } = machines[machine]
  if (hold) return { cause: 'by-hand', remedies: [{ changes: [{ of: 'maySend', machine: name }] }] }

  const variants = new Variants(control)
  const cache: ListingCache = new Map()
  const planFor = async (asked: Scenario): Promise<Plan | undefined> => {
    const result = await searchPlan(asked, within(control, MILLISECONDS_PER_PLAN), cache)
    return result && isPlan(result) ? result : undefined
  }
  const sending = (some: readonly number[]): Scenario =>
    some.reduce<Scenario>(
      (asked, index) => withTerms(asked, machines[index].name, { mustRun: true, hold: undefined }),
      scenario,
    )

  const fault = await ownFault(scenario, machine, variants)
  if (fault?.cause === 'cannot-run') return { ...fault, remedies: [] }
  const present = await planFor(scenario)
  if (!present) return { cause: 'unknown', ...fault, remedies: [] }
  const sent = shown ?? sentIndexes(present)
  const withAll = sending([...sent, machine])

  /** The floor that it would meet, in the best plan that sends it with all the others. */
  async function lowerFloor(): Promise<Remedy[]> {
    const free = floor > 0 ? await planFor(withTerms(withAll, name, { floor: 0 })) : undefined
    const reach = free?.fleet?.machines[machine].reliability
    return reach
      ? [{ changes: [{ of: 'floor', machine: name, value: floorAdmitting(-Math.log(reach)) }] }]
      : []
  }
  if (fault) return { ...fault, remedies: await lowerFloor() }

  const before = jobRefsOf(present)
  const plan = await planFor(sending([machine]))
  const after = plan ? jobRefsOf(keepingJobs(scenario, plan, before)) : []
  const forced = plan && {
    forced: {
      plan: figuresIn(plan),
      proved: plan.status === 'optimal',
      heldInstead: sent.filter((index) => !plan.fleet?.machines[index].sent),
      added: jobsOnlyIn(after, before),
      displaced: jobsOnlyIn(before, after),
    },
  }
  if (await anyPlan(variants, withAll)) return { cause: 'not-worth-it', remedies: [], ...forced }
  if (mustEnd(control)) return { cause: 'unknown', remedies: [], ...forced }
  const remedies = [...(await findRemedies(withAll, variants, true)), ...(await lowerFloor())]
  return { cause: 'limits', remedies, ...forced }
}
