// Compromises between the subsystems' reliabilities (Ali, Raghav and Bari 2011; Ali and Hasan).
import type { Goal } from '@shared/model/goal'
import type { Aim } from '@shared/model/plan'
import { componentsOf, type Scenario } from '@shared/model/scenario'
import { chanceFromLog } from '@shared/reliability/score'
import { measureOfAll, optionsOf, restrict, total, type Domain } from '../engine/problem'
import { cheapestOption } from '../options/cheapest'
import type { Option } from '../options/option'
import { below, gapBetween, TIE, upTo } from '../tolerance'
import type { Bounds, Candidate } from './candidate'
import type { Search } from './search'
import type { Solution } from './solution'
import { bestOption, Witness } from './subsystem-best'

type SubsystemGoal = Extract<Goal, { kind: 'balance-subsystems' }>

interface Setting {
  search: Search
  scenario: Scenario
  bounds: Bounds
  /** Some plan within the bounds. */
  first: Candidate
  /** Each subsystem's best option in any plan within the cost, time and stock limits. */
  ideals: Option[]
}

const reliabilityOf = (option: Option): number => chanceFromLog(-option.risk)

/** How much more reliable `a` is than `b`, to full precision at either end of the scale. */
const lead = (a: Option, b: Option): number =>
  b.down < 0.5 ? b.down - a.down : reliabilityOf(a) - reliabilityOf(b)

function aimsOf({ search, ideals }: Setting, { picks }: Candidate): Aim[] {
  return ideals.map((ideal, of) => ({
    of,
    achieved: reliabilityOf(search.table.options[picks[of]]),
    ideal: reliabilityOf(ideal),
  }))
}

function columnOf(
  { search, bounds }: Setting,
  entry: (option: Option, group: number) => number,
): Float64Array {
  const { options, crewOf } = search.table
  const column = new Float64Array(options.length)
  crewOf.forEach((_, group) =>
    optionsOf(bounds.domain, group).forEach((option) => (column[option] = entry(options[option], group))),
  )
  return column
}

async function leastShortfall(setting: Setting): Promise<Solution> {
  const { search, bounds, first, ideals } = setting
  const column = columnOf(setting, (option, group) => Math.max(0, lead(ideals[group], option)))
  const noise = 1e-13 * ideals.reduce((sum, { down }) => sum + down, 0)
  const {
    found = first,
    unique,
    within,
  } = await search.leastOf({ column, bounds, known: first, ties: true, noise })
  const most = upTo(total(column, found.picks)) + noise
  const tied = {
    ...bounds,
    domain: within(most),
    also: [{ measure: measureOfAll(ideals.length, column), most }],
  }
  const candidate = unique ? found : await search.settleTies(tied, found)
  const aims = aimsOf(setting, candidate).map((aim, group) => ({
    ...aim,
    shortfall: column[candidate.picks[group]],
  }))
  return { candidate, shortfall: total(column, candidate.picks), working: { aims } }
}

async function highestSatisfaction(setting: Setting): Promise<Solution> {
  const { search, scenario, bounds, ideals } = setting
  const worsts = scenario.subsystems.map((subsystem) => cheapestOption(subsystem, scenario.missionLength))
  const membership = columnOf(setting, (option, group) => {
    const [ideal, worst] = [ideals[group], worsts[group]]
    return ideal.risk > below(worst.risk)
      ? 1
      : Math.min(1, Math.max(0, lead(option, worst) / lead(ideal, worst)))
  })
  const satisfactionOf = ({ picks }: Candidate): number =>
    picks.reduce((least, option) => Math.min(least, membership[option]), 1)
  const atLeast = (level: number): Domain =>
    restrict(bounds.domain, (option) => membership[option] >= level * (1 - TIE) - 1e-13)

  // The satisfaction is always one of the memberships, so the highest is found by halving their list.
  const levels = membership.toSorted()
  let best = setting.first
  for (let low = 0, high = levels.length - 1; low <= high;) {
    const middle = (low + high) >> 1
    if (levels[middle] > satisfactionOf(best)) {
      const gap = gapBetween(levels[high], satisfactionOf(best))
      if (search.givesUp(gap)) break
      search.show(best.picks, gap, best)
      const plan = await search.any({ ...bounds, domain: atLeast(levels[middle]) })
      if (!plan) {
        high = middle - 1
        continue
      }
      best = plan
    }
    low = middle + 1
  }

  const candidate = await search.settleTies({ ...bounds, domain: atLeast(satisfactionOf(best)) }, best)
  const aims = aimsOf(setting, candidate).map((aim, group) => ({
    ...aim,
    worst: worsts[group].risk === Infinity ? 0 : reliabilityOf(worsts[group]),
    membership: membership[candidate.picks[group]],
  }))
  return { candidate, satisfaction: satisfactionOf(candidate), working: { aims } }
}

/** Those named come first; then the most failed components; then as listed. */
function priorityOrder({ subsystems }: Scenario, named: string[] = []): number[] {
  const places = new Map(named.map((name, place) => [name, place]))
  const place = subsystems.map(({ name }) => places.get(name) ?? named.length)
  const failed = subsystems.map(
    (subsystem) => componentsOf(subsystem).filter((component) => component.failed).length,
  )
  return subsystems.map((_, index) => index).sort((a, b) => place[a] - place[b] || failed[b] - failed[a])
}

async function byPriority(setting: Setting, order: number[]): Promise<Solution> {
  const { search } = setting
  const { risk } = search.table
  let { bounds } = setting
  let witness = new Witness(
    search,
    bounds,
    (await search.inOrder(['cost'], bounds, setting.first)) ?? setting.first,
  )
  for (const group of order) {
    if (search.givesUp()) break
    const best = await bestOption(search, bounds, group, witness)
    const most = upTo(risk[best.option])
    const domain = restrict(bounds.domain, (option, of) => of !== group || risk[option] <= most)
    const plan = best.witness.swapped(group, best.option) ?? (await search.any({ ...bounds, domain }, 'cost'))
    if (!plan) continue
    bounds = { ...bounds, domain }
    witness = new Witness(search, bounds, plan)
    search.show(plan.picks, 1, plan)
  }
  const candidate = await search.settleTies(bounds, witness.plan)
  const aims = aimsOf(setting, candidate)
  return { candidate, working: { aims: order.map((group) => aims[group]) } }
}

export async function balanceSubsystems(
  search: Search,
  scenario: Scenario,
  bounds: Bounds,
  goal: SubsystemGoal,
): Promise<Solution | undefined> {
  const first = await search.any(bounds)
  if (!first) return undefined
  search.show(first.picks, 1, first)

  const withoutFloor = { ...bounds, risk: Infinity }
  const lean = new Witness(search, withoutFloor, (await search.any(withoutFloor, 'cost')) ?? first)
  const ideals: Option[] = []
  for (let group = 0; group < first.picks.length; group++) {
    ideals.push(search.table.options[(await bestOption(search, withoutFloor, group, lean)).option])
  }

  const setting = { search, scenario, bounds, first, ideals }
  if (goal.method === 'priority') return byPriority(setting, priorityOrder(scenario, goal.order))
  return goal.method === 'fuzzy' ? highestSatisfaction(setting) : leastShortfall(setting)
}
