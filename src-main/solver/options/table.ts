// Every subsystem's options, as the columns and measures that the engine reads.
import { AppError } from '@shared/errors'
import { own } from '@shared/model/fields'
import type { Axis } from '@shared/model/goal'
import { peopleIn, type Scenario, type Subsystem } from '@shared/model/scenario'
import { mustEnd, type Control } from '../control'
import { commonStep, TICKS } from '../engine/grid'
import { measureOfAll, wholeDomain, type Domain, type Limit, type Measure } from '../engine/problem'
import { upTo } from '../tolerance'
import { listOptions, type Listing } from './list'
import type { Allowance, Option } from './option'

/** The stated limit over all subsystems, which keeps memory near a gigabyte at worst. */
const MOST_OPTIONS = 2_000_000

export interface CrewWork {
  name: string
  people: number
  /** The hours of all its people together. Its groups are the crew's subsystems. */
  hours: Measure
  /** The grid that every task and load lies on, or 0. */
  step: number
}

export interface OptionTable {
  options: Option[]
  domain: Domain
  risk: Float64Array
  cost: Float64Array
  time: Float64Array
  everyCost: Measure
  everyRisk: Measure
  crews: CrewWork[]
  /** An index into `crews` for each subsystem. */
  crewOf: number[]
  parts: (Limit & { name: string })[]
}

/** The grid that every plan's cost or time lies on, or 0. */
export function gridOf({ crews, cost }: OptionTable, axis: Axis): number {
  const amounts = axis === 'cost' ? cost : crews.map(({ step }) => (step > 0 ? step / TICKS : NaN))
  let step = 0
  for (const amount of amounts) step = commonStep(step, amount)
  return step || 0
}

/** Lets scenarios that differ in one input, and share their subsystem objects, list the rest once. */
export type ListingCache = Map<Subsystem, Map<string, Listing>>

/** How many of each part could be used at most. */
export function demandForParts({ subsystems }: Scenario): Map<string, number> {
  const demand = new Map<string, number>()
  for (const { components, actions } of subsystems) {
    const add = (listed: typeof actions, count: number): void => {
      for (const { part } of listed) if (part !== undefined) demand.set(part, (demand.get(part) ?? 0) + count)
    }
    if (typeof components === 'number') add(actions, components)
    else for (const component of components) add(component.actions ?? actions, 1)
  }
  return demand
}

function scarceParts(scenario: Scenario): Map<string, number> {
  const scarce = new Map<string, number>()
  for (const [part, demand] of demandForParts(scenario)) {
    const stock = own(scenario.stock, part) ?? 0
    if (stock < demand) scarce.set(part, stock)
  }
  return scarce
}

function listThrough(cache: ListingCache, subsystem: Subsystem, allowance: Allowance): Listing {
  const { cost, time, people, scarce, missionLength } = allowance
  const { components, actions } = subsystem
  const all =
    typeof components === 'number'
      ? actions
      : [...actions, ...components.flatMap((component) => component.actions ?? [])]
  const key = [missionLength, cost, time, people, ...all.map(({ part }) => scarce.get(part ?? ''))].join()
  const listings = cache.get(subsystem) ?? new Map<string, Listing>()
  const listing = listings.get(key) ?? listOptions(subsystem, allowance)
  cache.set(subsystem, listings.set(key, listing))
  return listing
}

function crewsOf(
  scenario: Scenario,
  options: Option[],
  start: Int32Array,
  time: Float64Array,
): Pick<OptionTable, 'crews' | 'crewOf'> {
  const crews: CrewWork[] = []
  const indexOf = new Map<string, number>()
  const crewOf = scenario.subsystems.map(({ crew: name }, group) => {
    const index =
      indexOf.get(name) ??
      crews.push({ name, people: peopleIn(scenario, name), hours: { groups: [], columns: [] }, step: 0 }) - 1
    indexOf.set(name, index)
    const crew = crews[index]
    crew.hours.groups.push(group)
    crew.hours.columns.push(time)
    for (let option = start[group]; option < start[group + 1] && crew.step >= 0; option++) {
      crew.step = commonStep(crew.step, time[option])
      for (const [length] of options[option].tasks) crew.step = commonStep(crew.step, length)
    }
    return index
  })
  for (const crew of crews) crew.step ||= 0
  return { crews, crewOf }
}

/** A subsystem's first scarce part is counted in one column, its second in the next, and so on. */
function partsOf(listings: Listing[], start: Int32Array, scarce: Map<string, number>): OptionTable['parts'] {
  const limits = new Map<string, OptionTable['parts'][number]>()
  const columns: Float64Array[] = []
  listings.forEach(({ parts, options }, group) =>
    parts.forEach((name, i) => {
      const column = (columns[i] ??= new Float64Array(start[listings.length]))
      options.forEach(({ tally }, index) => (column[start[group] + index] = tally.parts[i]))
      const limit = limits.get(name) ?? {
        name,
        most: scarce.get(name) ?? 0,
        measure: { groups: [], columns: [] },
      }
      limit.measure.groups.push(group)
      limit.measure.columns.push(column)
      limits.set(name, limit)
    }),
  )
  return [...limits.values()]
}

/** Leaves out options that alone break the scenario's budget, hours or stock. Gives nothing if it had to end first. */
export function buildTable(
  scenario: Scenario,
  control: Control,
  cache?: ListingCache,
): OptionTable | undefined {
  const { subsystems, limits, missionLength } = scenario
  const scarce = scarceParts(scenario)
  const start = new Int32Array(subsystems.length + 1)
  const options: Option[] = []
  const listings: Listing[] = []
  const budget = upTo(limits.cost ?? Infinity)
  const hours = upTo(limits.time ?? Infinity)
  let askAt = 20_000
  for (const subsystem of subsystems) {
    const allowance = {
      missionLength,
      cost: budget,
      time: hours,
      people: peopleIn(scenario, subsystem.crew),
      scarce,
    }
    const listing = cache ? listThrough(cache, subsystem, allowance) : listOptions(subsystem, allowance)
    for (const option of listing.options) options.push(option)
    start[listings.push(listing)] = options.length
    if (options.length > MOST_OPTIONS) {
      const limit = MOST_OPTIONS.toLocaleString('en')
      throw new AppError(
        'too-large',
        `The subsystems have more than ${limit} options between them. Give them fewer actions, or split the system.`,
      )
    }
    if (options.length < askAt || listings.length === subsystems.length) continue
    if (mustEnd(control)) return undefined
    askAt = options.length + 500
  }

  const risk = new Float64Array(options.length)
  const cost = new Float64Array(options.length)
  const time = new Float64Array(options.length)
  options.forEach((option, index) => {
    risk[index] = option.risk
    cost[index] = option.cost
    time[index] = option.time
  })
  return {
    options,
    domain: wholeDomain(start),
    risk,
    cost,
    time,
    everyCost: measureOfAll(subsystems.length, cost),
    everyRisk: measureOfAll(subsystems.length, risk),
    ...crewsOf(scenario, options, start, time),
    parts: partsOf(listings, start, scarce),
  }
}
