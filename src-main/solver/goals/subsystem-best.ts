// How reliable one subsystem can be made while some plan still exists for the rest.
import { rosterFor } from '../crews/roster'
import { measured, optionsOf, restrict, type Limit } from '../engine/problem'
import { below } from '../tolerance'
import { candidateOf, type Bounds, type Candidate } from './candidate'
import type { Search } from './search'

/** A plan that is known to exist, with the room that it leaves, to tell quickly whether one option can be swapped in. */
export class Witness {
  /** For each subsystem, the limits that it has a share in. */
  private readonly shares: { column: Float64Array; room: { left: number } }[][]

  constructor(
    private readonly search: Search,
    private readonly bounds: Bounds,
    readonly plan: Candidate,
  ) {
    const { table } = search
    const limits: Limit[] = [
      { measure: table.everyCost, most: bounds.cost },
      { measure: table.everyRisk, most: bounds.risk },
      ...table.crews.map(({ hours, people }) => ({ measure: hours, most: people * bounds.time })),
      ...table.parts,
    ]
    this.shares = table.crewOf.map(() => [])
    for (const { measure, most } of limits) {
      const room = { left: most - measured(measure, plan.picks) }
      if (most < Infinity)
        measure.groups.forEach((group, i) => this.shares[group].push({ column: measure.columns[i], room }))
    }
  }

  allows(group: number, option: number): boolean {
    const { table } = this.search
    const was = this.plan.picks[group]
    if (option === was) return true
    if (this.shares[group].some(({ column, room }) => column[option] - column[was] > room.left)) return false
    const crew = table.crews[table.crewOf[group]]
    if (
      crew.people === 1 ||
      this.plan.rosters[table.crewOf[group]].longest + table.time[option] <= this.bounds.time
    )
      return true
    return (
      rosterFor(table, crew, this.plan.picks.with(group, option), this.bounds.time).longest <=
      this.bounds.time
    )
  }

  /** The plan with an option that `allows` passed, unless its jobs turn out hard to share. */
  swapped(group: number, option: number): Candidate | undefined {
    const plan = candidateOf(this.search.table, this.plan.picks.with(group, option), this.bounds.time)
    return plan.time <= this.bounds.time ? plan : undefined
  }
}

/** The subsystem's most reliable option in any plan within the bounds, and a witness that allows it. */
export async function bestOption(
  search: Search,
  bounds: Bounds,
  group: number,
  witness: Witness,
): Promise<{ option: number; witness: Witness }> {
  const { risk } = search.table
  const ranked = Array.from(optionsOf(bounds.domain, group)).sort((a, b) => risk[a] - risk[b])
  for (;;) {
    const known = witness
    const option = ranked.find((tried) => known.allows(group, tried)) ?? known.plan.picks[group]
    const better = below(risk[option])
    if (risk[ranked[0]] > better || search.givesUp()) return { option, witness }
    const domain = restrict(bounds.domain, (other, of) => of !== group || risk[other] <= better)
    const plan = await search.any({ ...bounds, domain }, 'cost')
    if (!plan) return { option, witness }
    witness = new Witness(search, bounds, plan)
  }
}
