import type { SystemDetail } from '@shared/api/systems'
import type { Scenario } from '@shared/model/scenario'

/** Systems that have one cost of a failed mission, because they have one set-up. */
export interface CostHolder {
  /** The machine's name or its type's. Nothing for a system that is planned alone. */
  name?: string
  systemIds: number[]
  /** Never 0, which is as good as none. */
  cost?: number
}

export function costHoldersOf(
  system: Pick<SystemDetail, 'id' | 'machines'>,
  scenario: Scenario,
): CostHolder[] {
  const { id, machines } = system
  if (!scenario.fleet || !machines) return [{ systemIds: [id], cost: scenario.failureCost || undefined }]
  const holders = new Map<string | number, CostHolder>()
  scenario.fleet.machines.forEach(({ name, type, failureCost }, index) => {
    const holder = holders.get(type ?? index) ?? { name, systemIds: [], cost: failureCost || undefined }
    if (holder.systemIds.push(machines[index].id) > 1) holder.name = type
    holders.set(type ?? index, holder)
  })
  return [...holders.values()]
}
