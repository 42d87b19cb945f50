// Stored orders, as they go on paper.
import { AppError } from '@shared/errors'
import { outcomeLines } from '@shared/orders/outcome-lines'
import { doneKeys, type WorkOrder } from '@shared/orders/work-order'
import type { IssuedOrder } from '../../exchange/pdf/order-content'
import type { Store } from '../../store'
import { readFleetOrder } from '../fleets/order'
import { readOrder } from './read'

/** With no `revision`, the latest. */
interface Wanted {
  number: number
  revision?: number
}

function asPrinted(order: WorkOrder & { revisions: number }): IssuedOrder {
  const { scenario, plan, startsAt } = order
  return { scenario, plan, startsAt, done: [...doneKeys(order)], issued: order }
}

export function printedOrder(store: Store, { number, revision }: Wanted): IssuedOrder {
  const order = readOrder(store, store.orders.head(number), revision)
  const { fleetOrder } = order
  return {
    ...asPrinted({ ...order, revisions: store.orders.terms(number).revision }),
    outcomes: outcomeLines(store.systems.get(order.systemId), order),
    ...(fleetOrder && {
      partOf: { fleet: store.fleets.get(fleetOrder.fleetId).name, order: fleetOrder.number },
    }),
  }
}

export function printedFleetOrder(store: Store, { number, revision }: Wanted): IssuedOrder {
  const order = readFleetOrder(store, number, revision)
  if (store.orders.under(number).length === 0)
    throw new AppError(
      'invalid',
      `Fleet order ${number} has no work order left. Those of machines that have left the fleet are in their History.`,
    )
  const machines = order.orders.map((each) => [each.name, printedOrder(store, each)] as const)
  return { ...asPrinted(order), machines: new Map(machines) }
}
