// Turns a scenario into a programme. This is the only place where a scenario's limits become constraints.
import { hoursAllowed, peopleIn, type Scenario } from '@shared/model/scenario'
import { hazardAllowedBy, upTo } from '@shared/model/tolerance'
import type { Control } from '../control'
import { wholeDomain } from '../knapsack/problem'
import { hazardTerm } from '../networks/network'
import { kindsOf } from './kinds'
import { crewsOf, partMeasures, timeMeasure, totalOf } from './measures'
import type { ListingCache } from './options/cache'
import { ListingEnded } from './options/size-guard'
import { scarceParts } from './parts'
import { isOrdered, type Constraint, type Option, type Programme } from './programme'
import { groupsOf } from './stages'
import { needConstraints } from './tasks/needs'
import { Ordering } from './tasks/ordering'
import { projectOf } from './tasks/project'

function programmeOf(
  scenario: Scenario,
  { groups, stages }: Pick<Programme, 'groups' | 'stages'>,
  scarce: Map<string, number>,
  ordering: Ordering,
): Programme {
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
  const measures = {
    hazard: totalOf('hazard', groups.length, summed, networks.map(hazardTerm)),
    cost: totalOf('cost', groups.length, costs),
    time: timeMeasure(groups.length, crews),
  }

  const { cost = Infinity, reliability = 0 } = scenario.limits
  const constraints: Constraint[] = [
    ...[...partMeasures(groups, start)].flatMap(([part, measure]): Constraint | [] => {
      if (typeof part === 'string') return { measure, most: scarce.get(part) ?? 0, part }
      return isOrdered(part) || part.most === Infinity ? [] : { measure, most: part.most }
    }),
    ...(project ? needConstraints(project, start) : []),
    { measure: measures.cost, most: upTo(cost) },
    { measure: measures.hazard, most: hazardAllowedBy(reliability) },
    { measure: measures.time, most: upTo(hoursAllowed(scenario)) },
  ]
  return {
    groups,
    stages,
    networks,
    options,
    hazards,
    domain: wholeDomain(start),
    measures,
    crews,
    project,
    constraints,
    kindOf: kindsOf(groups, start),
  }
}

/** Gives nothing if the work had to end first. */
export function compile(scenario: Scenario, control: Control, cache?: ListingCache): Programme | undefined {
  const scarce = scarceParts(scenario)
  const ordering = new Ordering(scenario)
  try {
    const compiled = groupsOf(scenario, scarce, ordering, control, cache, (stage) => compile(stage, control))
    return programmeOf(scenario, compiled, scarce, ordering)
  } catch (error) {
    if (error instanceof ListingEnded) return undefined
    throw error
  }
}
