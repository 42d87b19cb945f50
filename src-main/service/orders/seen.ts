// An act on an order is refused where another window has got there first.
import { AppError } from '@shared/errors'
import { nameOfOrder, type WorkOrder } from '@shared/orders/work-order'

export interface Seen {
  number: number
  revision: number
}

/** What has become of an order that was seen open, or not, at this revision. */
function newsOf(order: WorkOrder, revision: number, open: boolean): string | undefined {
  if (open && order.state !== 'open') return order.state
  if (!open && order.state === 'open') return 'reopened'
  return order.revision === revision ? undefined : 'revised'
}

export function expectAsSeen<Order extends WorkOrder>(
  order: Order,
  { revision }: Seen,
  open: boolean,
): Order {
  const news = newsOf(order, revision, open)
  if (news)
    throw new AppError(
      'conflict',
      `${nameOfOrder(order)} was ${news} in another window, so your change has not been saved.`,
    )
  return order
}
