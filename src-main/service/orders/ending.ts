// The two ways in which an order ends.
import type { CheckedInputOf } from '@shared/api'
import { localNow } from '@shared/model/clock'
import type { OrderHead } from '@shared/orders/work-order'
import type { Store } from '../../store'
import { settling } from '../log/record'
import { withUndo } from '../log/undo'
import { closeOut, type Act } from './work'

/** An order that has ended holds no parts. */
function end(store: Store, ...[order, undo]: Parameters<Store['orders']['setState']>): void {
  store.orders.setState(order, undo)
  store.orders.reserve(order.number, new Map())
}

export function closeOrder(act: Act, closing: CheckedInputOf<'orders.close'>): void {
  const { store, system, order, asker } = act
  const [, undo] = withUndo(store, system.id, () =>
    settling(store, system, asker, () => closeOut(act, closing)),
  )
  end(store, { ...order, state: 'closed', endedAt: closing.at, findings: closing.findings }, undo)
}

export const cancelOrder = (store: Store, order: OrderHead): void =>
  end(store, { ...order, state: 'cancelled', endedAt: localNow() })
