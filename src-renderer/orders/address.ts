import { fleetAddress } from '@renderer/frame/address'
import type { WorkOrder } from '@shared/orders/work-order'

export const orderAddress = (systemId: number, number: number): string =>
  `/systems/${systemId}/history/orders/${number}`

export const fleetOrderAddress = (fleetId: number, number: number): string =>
  `${fleetAddress(fleetId)}/orders/${number}`

/** Of a work order, or of a fleet order. */
export const addressOfOrder = ({
  systemId,
  number,
  orders,
}: Pick<WorkOrder, 'systemId' | 'number' | 'orders'>): string =>
  (orders ? fleetOrderAddress : orderAddress)(systemId, number)
