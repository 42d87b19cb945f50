import type { ClosedOrder } from '@shared/orders/actual-hours'
import { workOf } from '@shared/orders/work-order'
import type { Store } from '../../store'
import { workByOrder } from '../orders/read'

/** Oldest first. Call it, and use what it gives, inside one transaction. */
export function closedOrdersOf(store: Store, systemId: number): ClosedOrder[] {
  const logged = workByOrder(store.log.all(systemId))
  const closed = store.orders.list(systemId).filter(({ state }) => state === 'closed')
  return closed.toReversed().map(({ number }) => {
    const last = store.orders.terms(number)
    const earlier = Array.from({ length: last.revision - 1 }, (_, at) => store.orders.terms(number, at + 1))
    const revisions = [...earlier, last]
    return {
      work: logged.get(number) ?? [],
      asPlanned: revisions.map(({ items, startsAt }) => workOf(items, number, startsAt)),
      failed: new Set(revisions.flatMap(({ failed }) => failed)),
      scenario: () => store.orders.planned(number, last.revision).scenario,
    }
  })
}
