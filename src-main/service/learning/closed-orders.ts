import type { Work } from '@shared/model/log'
import type { ClosedOrder } from '@shared/orders/actual-hours'
import { workOf } from '@shared/orders/work-order'
import { counterpartsInType, type Counterparts } from '@shared/setup/counterparts'
import type { Store } from '../../store'
import { workByOrder } from '../orders/read'

function ordersOf(store: Store, systemId: number, ids: Counterparts): (ClosedOrder & { number: number })[] {
  // What has left a machine's set-up may have had an id that means something else in another's.
  const idOf = (id: string): string => ids.get(id) ?? ''
  const translated = (work: Work): Work => ({
    ...work,
    jobs: work.jobs.map((job) => ({ ...job, componentId: idOf(job.componentId) })),
    tasks: work.tasks?.map((step) => ({ ...step, taskId: idOf(step.taskId) })),
  })
  const logged = workByOrder(store.log.all(systemId))
  const closed = store.orders.list(systemId).filter(({ state }) => state === 'closed')
  return closed.map(({ number }) => {
    const last = store.orders.terms(number)
    const earlier = Array.from({ length: last.revision - 1 }, (_, at) => store.orders.terms(number, at + 1))
    const revisions = [...earlier, last]
    return {
      number,
      work: (logged.get(number) ?? []).map(translated),
      asPlanned: revisions.map(({ items, startsAt }) => translated(workOf(items, number, startsAt))),
      failed: new Set(revisions.flatMap(({ failed }) => failed.map(idOf))),
      scenario: () => store.orders.planned(number, last.revision).scenario,
    }
  })
}

/**
 * Those of the system and of the others of its type, all in its own ids, oldest first. Call it, and use what it gives,
 * inside one transaction.
 */
export function closedOrdersOf(store: Store, systemId: number): ClosedOrder[] {
  const { setup } = store.systems.get(systemId)
  return [systemId, ...store.machineTypes.siblingsOf(systemId)]
    .flatMap((id) => ordersOf(store, id, counterpartsInType(store.systems.get(id).setup, setup)))
    .sort((one, other) => one.number - other.number)
}
