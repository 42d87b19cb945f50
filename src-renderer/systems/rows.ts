// The lines of the Systems screen: the systems that stand alone, then each fleet with its machines under it.
import type { FleetSummary } from '@shared/api/fleets'
import type { SystemSummary } from '@shared/api/systems'

export type Row =
  { system: SystemSummary; underFleet?: boolean } | { fleet: FleetSummary; machines: SystemSummary[] }

export function rowsOf(systems: readonly SystemSummary[], fleets: readonly FleetSummary[]): Row[] {
  const byId = new Map(systems.map((system) => [system.id, system]))
  return [
    ...systems.flatMap((system) => (system.archived || system.fleet ? [] : { system })),
    ...fleets.flatMap((fleet) => {
      const machines = fleet.machines.flatMap(({ id }) => byId.get(id) ?? [])
      return [{ fleet, machines }, ...machines.map((system) => ({ system, underFleet: true }))]
    }),
  ]
}

const wordsOf = ({ name, description, fleet, type }: SystemSummary): string =>
  [name, description, fleet?.name, type?.name].join(' ')

/** A search that finds a machine shows its fleet too, and one that finds a fleet shows its machines. */
export const textOf = (row: Row): string =>
  'system' in row
    ? wordsOf(row.system)
    : [row.fleet.name, row.fleet.description, ...row.machines.map(wordsOf)].join(' ')
