// When a work order stays under its fleet order, and when it becomes its machine's own.
import type { OrderHead, OrderState } from '@shared/orders/work-order'
import type { Store } from '../../store'

/** Of a fleet order, from its work orders. */
export const stateOf = (orders: readonly OrderHead[]): OrderState =>
  (['open', 'closed'] as const).find((state) => orders.some((order) => order.state === state)) ?? 'cancelled'

/** Another order of the fleet that keeps this one from being reopened: one that is open, or a later one that was closed. */
export const rivalOf = (
  store: Store,
  { number, fleetId }: { number: number; fleetId: number },
): number | undefined =>
  store.fleetOrders.numbers(fleetId).find((other) => {
    const state = other !== number && stateOf(store.orders.under(other))
    return state === 'open' || (state === 'closed' && other > number)
  })

/** For a machine that no longer takes part in its fleet. */
export function releaseOpenOrder(store: Store, systemId: number): void {
  const open = store.orders.open(systemId)
  if (open?.fleetOrder) store.orders.release(open.number)
}

/** For an order that is reopened. The fleet may have moved on without it. */
export function releaseIfLeftBehind(store: Store, { number, systemId, fleetOrder }: OrderHead): void {
  if (!fleetOrder) return
  const { fleet, archived } = store.systems.get(systemId)
  const isAskedFor = store.fleetOrders.terms(fleetOrder.number).issued.some((each) => each.number === number)
  if (archived || fleet?.id !== fleetOrder.fleetId || !isAskedFor || rivalOf(store, fleetOrder))
    store.orders.release(number)
}
