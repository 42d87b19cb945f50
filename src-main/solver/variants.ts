import type { Limits } from '@shared/model/goal'
import type { Scenario } from '@shared/model/scenario'
import { mustEnd, type Control } from './control'
import { boundsOf, type Bounds } from './goals/candidate'
import { Search } from './goals/search'
import { buildTable, type ListingCache } from './options/table'

export const without = (scenario: Scenario, ...lifted: (keyof Limits)[]): Scenario => ({
  ...scenario,
  limits: { ...scenario.limits, ...Object.fromEntries(lifted.map((limit) => [limit, undefined])) },
})

/** Asks questions of many variants of one scenario, listing each subsystem's options no more often than it must. */
export class Variants {
  private readonly cache: ListingCache = new Map()

  constructor(readonly control: Control) {}

  /** Gives nothing once the work must end. */
  open(scenario: Scenario): { search: Search; bounds: Bounds } | undefined {
    const table = mustEnd(this.control) ? undefined : buildTable(scenario, this.control, this.cache)
    return (
      table && {
        search: new Search(table, this.control, { impatient: true }),
        bounds: boundsOf(table, scenario.limits),
      }
    )
  }
}
