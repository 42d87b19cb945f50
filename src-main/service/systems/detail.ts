import type { SystemDetail, SystemSummary } from '@shared/api/systems'
import { chanceInCondition } from '@shared/history/chance'
import { conditionOf } from '@shared/history/condition'
import { standingsOf, type TaskStanding } from '@shared/history/due'
import { recurringIn, recurs, type Recurring } from '@shared/history/last-done'
import { carriedOver } from '@shared/history/open-tasks'
import { lastMissionIn } from '@shared/history/order'
import { localNow } from '@shared/model/clock'
import type { Logged, Work } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import { partsStillNeeded } from '@shared/orders/work-order'
import { tasksToClose } from '@shared/planning/tasks-at-break'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { presentOrder } from '../orders/read'
import { readSettings } from '../settings'
import { usableBy } from '../stock/free'
import { partsIn } from './equipment'

/** `holders` are the systems whose reserved parts may be used. */
export function partsFor(
  store: Store,
  holders: readonly number[],
  parts: Iterable<string>,
): Pick<SystemDetail, 'stock' | 'reservedElsewhere'> {
  const reservations = store.stock.reservations()
  const listed = [...parts]
  const usable = (part: string): number =>
    usableBy(holders, store.stock.quantity(part) ?? 0, reservations.get(part))
  const elsewhere = listed
    .map(
      (part) =>
        [part, reservations.get(part)?.filter((held) => !holders.includes(held.systemId)) ?? []] as const,
    )
    .filter(([, held]) => held.length > 0)
  return {
    stock: Object.fromEntries(listed.map((part) => [part, usable(part)])),
    ...(elsewhere.length > 0 && { reservedElsewhere: Object.fromEntries(elsewhere) }),
  }
}

const recurringOf = (store: Store, setup: Setup, log: readonly Logged[]): Recurring | undefined =>
  setup.tasks?.some(recurs)
    ? recurringIn(setup, log, { now: localNow(), usageUnit: readSettings(store).usageUnit })
    : undefined

function workThisBreakIn(log: readonly Logged[]): Logged<Work>[] {
  const lastMission = lastMissionIn(log)
  return log
    .slice(lastMission ? log.lastIndexOf(lastMission) + 1 : 0)
    .filter((entry) => entry.kind === 'work')
}

/** Call it inside a transaction, with the system as it is stored now. */
export function detailOf(store: Store, { removed, ...system }: StoredSystem): SystemDetail {
  const log = store.log.all(system.id)
  const lastMission = lastMissionIn(log)
  const tasksLeftOpen = carriedOver(system.setup, log)
  const order = presentOrder(store, system.id, lastMission)
  // The set-up may no longer name them.
  const ordered = order?.state === 'open' ? partsStillNeeded(order).keys() : []
  const recurring = recurringOf(store, system.setup, log)
  return {
    ...system,
    condition: conditionOf(system.setup, log),
    ...partsFor(store, [system.id], new Set([...partsIn(system.setup), ...ordered])),
    ...(order && { order }),
    lastMission: structuredClone(lastMission),
    workThisBreak: structuredClone(workThisBreakIn(log)),
    ...(tasksLeftOpen.length > 0 && { tasksLeftOpen }),
    ...(Object.keys(removed).length > 0 && { removed }),
    ...(recurring && { recurring }),
  }
}

export const readDetail = (store: Store, id: number): SystemDetail =>
  store.read(() => detailOf(store, store.systems.get(id)))

function workDueIn(store: Store, system: StoredSystem, log: readonly Logged[]): TaskStanding[] {
  const recurring = system.archived ? undefined : recurringOf(store, system.setup, log)
  if (!recurring) return []
  const open = store.orders.open(system.id)
  const order = open && { ...open, startsAt: store.orders.terms(open.number).startsAt }
  return standingsOf({ ...system, order, recurring }).filter(({ urgency }) => urgency !== 'later')
}

function stillOpenIn(system: StoredSystem, log: readonly Logged[]): string[] {
  if (!system.setup.tasks?.length) return []
  const tasksLeftOpen = carriedOver(system.setup, log)
  return tasksToClose({ ...system, workThisBreak: workThisBreakIn(log), tasksLeftOpen }).map(
    ({ name }) => name,
  )
}

export function summaryOf(store: Store, system: StoredSystem): SystemSummary {
  const { id, archived, setup, break: present, fleet, type } = system
  const log = store.log.all(id)
  const condition = conditionOf(setup, log)
  const states = Object.values(condition)
  const order = store.orders.open(id)
  const due = workDueIn(store, system, log)
  const stillOpen = order ? [] : stillOpenIn(system, log)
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
      present.duty,
    ),
    lastMissionAt: lastMissionIn(log)?.at,
    ...(fleet && { fleet }),
    ...(type && { type }),
    ...(order && { openOrder: order.number }),
    ...(due.length > 0 && { due }),
    ...(stillOpen.length > 0 && { stillOpen }),
  }
}
