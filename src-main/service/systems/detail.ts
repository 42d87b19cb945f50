import type { SystemDetail, SystemSummary } from '@shared/api/systems'
import { chanceInCondition } from '@shared/history/chance'
import { conditionOf } from '@shared/history/condition'
import { lastMissionIn } from '@shared/history/order'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { partsIn } from './equipment'

/** Call it inside a transaction, with the system as it is stored now. */
export function detailOf(store: Store, { removed, ...system }: StoredSystem): SystemDetail {
  const log = store.log.all(system.id)
  const lastMission = lastMissionIn(log)
  const thisBreak = log.slice(lastMission ? log.lastIndexOf(lastMission) + 1 : 0)
  return {
    ...system,
    condition: conditionOf(system.setup, log),
    stock: Object.fromEntries(
      Array.from(partsIn(system.setup), (part) => [part, store.stock.quantity(part) ?? 0]),
    ),
    lastMission: structuredClone(lastMission),
    workThisBreak: structuredClone(thisBreak.filter((entry) => entry.kind === 'work')),
    ...(Object.keys(removed).length > 0 && { removed }),
  }
}

export const readDetail = (store: Store, id: number): SystemDetail =>
  store.read(() => detailOf(store, store.systems.get(id)))

export function summaryOf(
  store: Store,
  { id, archived, setup, break: present }: StoredSystem,
): SystemSummary {
  const log = store.log.all(id)
  const condition = conditionOf(setup, log)
  const states = Object.values(condition)
  return {
    id,
    name: setup.name,
    description: setup.description,
    archived,
    subsystems: setup.subsystems.length,
    components: states.length,
    failed: states.filter(({ failed }) => failed).length,
    reliability: chanceInCondition(
      setup,
      (id) => condition[id],
      present.missionLength ?? setup.missionLength,
    ),
    lastMissionAt: lastMissionIn(log)?.at,
  }
}
