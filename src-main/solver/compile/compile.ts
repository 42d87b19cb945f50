// Turns a scenario into a programme. This is the only place where a scenario's limits become constraints.
import { totalWorth } from '@shared/model/fleet'
import { hoursAllowed, peopleIn, type Scenario } from '@shared/model/scenario'
import { hazardAllowedBy, upTo } from '@shared/model/tolerance'
import type { Control } from '../control'
import { wholeDomain } from '../knapsack/problem'
import { hazardTerm } from '../networks/network'
import { demandsOf } from './fleet/demands'
import { fleetMeasures, withHolding, type FleetMeasures, type OwnedGroups } from './fleet/fleet'
import { likenessOf } from './fleet/likeness'
import { kindsOf } from './kinds'
import { crewsOf, partMeasures, timeMeasure, totalOf } from './measures'
import type { ListingCache } from './options/cache'
import { ListingEnded } from './options/size-guard'
import { scarceParts } from './parts'
import { isOrdered, type Constraint, type Option, type Programme, type Total } from './programme'
import { groupsOf } from './stages'
import { needConstraints } from './tasks/needs'
import { Ordering } from './tasks/ordering'
import { projectOf } from './tasks/project'

function systemMeasures(
  { failureCost }: Scenario,
  { groups, stages }: OwnedGroups,
  start: Int32Array,
  summed: Float64Array,
  cost: Total,
): FleetMeasures {
  const terms = stages.flatMap((stage) => stage.networks).map(hazardTerm)
  const hazard = totalOf('hazard', groups.length, summed, terms)
  const machines = [{ groups: hazard.groups, hazard, demands: () => demandsOf(groups, hazard.groups, start) }]
  const expectedCost = failureCost
    ? { ...cost, name: 'expected cost', failures: { machines, weights: [failureCost] } }
    : cost
  return { machines, hazard, expectedCost, constraints: [] }
}

function programmeOf(
  scenario: Scenario,
  owned: OwnedGroups,
  scarce: Map<string, number>,
  ordering: Ordering,
): Programme {
  const { groups, stages } = owned
  const { fleet } = scenario
  const start = new Int32Array(groups.length + 1)
  const options: Option[] = []
  for (let group = 0; group < groups.length; group++) {
    const own = groups[group].options
    for (let option = 0; option < own.length; option++) options.push(own[option])
    start[group + 1] = options.length
  }
  const [hazards, costs] = [new Float64Array(options.length), new Float64Array(options.length)]
  for (let option = 0; option < options.length; option++) {
    hazards[option] = options[option].hazard
    costs[option] = options[option].cost
  }
  const networks = stages.flatMap((stage) => stage.networks)
  const summed = networks.length > 0 ? hazards.slice() : hazards
  for (const group of networks.flatMap(({ strands }) => strands.flat()))
    summed.fill(0, start[group], start[group + 1])
  const sizeOf = (crew: string): number => peopleIn(scenario, crew)
  const project = projectOf(ordering, groups, start, sizeOf)
  const crews = crewsOf(groups, start, sizeOf, project)
  const spent = totalOf('cost', groups.length, costs)
  const {
    machines,
    constraints: ofMachines,
    ...risks
  } = fleet
    ? fleetMeasures(fleet, owned, start, summed, spent)
    : systemMeasures(scenario, owned, start, summed, spent)
  const measures = { ...risks, cost: spent, time: timeMeasure(groups.length, crews) }

  const { cost = Infinity, reliability = 0 } = scenario.limits
  const constraints: Constraint[] = [
    ...[...partMeasures(groups, start)].flatMap(([part, measure]): Constraint | [] => {
      if (typeof part === 'string') return { measure, most: scarce.get(part) ?? 0, part }
      return isOrdered(part) || part.most === Infinity ? [] : { measure, most: part.most }
    }),
    ...(project ? needConstraints(project, start) : []),
    ...ofMachines,
    { measure: measures.cost, most: upTo(cost) },
    { measure: measures.hazard, most: hazardAllowedBy(reliability) },
    { measure: measures.time, most: upTo(hoursAllowed(scenario)) },
  ]
  return {
    groups,
    stages,
    networks,
    machines,
    worth: fleet && totalWorth(fleet),
    likeness: fleet && {
      ...likenessOf(scenario, fleet, owned, start),
      unequal: [risks.hazard, risks.expectedCost],
    },
    pricesFailure: fleet !== undefined || scenario.failureCost !== undefined,
    options,
    hazards,
    domain: wholeDomain(start),
    measures,
    crews,
    project,
    constraints,
    kindOf: fleet ? undefined : kindsOf(groups, start),
  }
}

/** Gives nothing if the work had to end first. */
export function compile(scenario: Scenario, control: Control, cache?: ListingCache): Programme | undefined {
  const scarce = scarceParts(scenario)
  const ordering = new Ordering(scenario)
  try {
    const compiled = groupsOf(scenario, scarce, ordering, control, cache, (stage) => compile(stage, control))
    const { fleet } = scenario
    return programmeOf(
      scenario,
      fleet ? withHolding(scenario, fleet, ordering, compiled) : compiled,
      scarce,
      ordering,
    )
  } catch (error) {
    if (error instanceof ListingEnded) return undefined
    throw error
  }
}
