import type { Reservation } from '@shared/api/stock'

/**
 * How many of a part some systems may use: what their own orders hold, and what no order does. Where less is on hand than
 * is reserved, as after a count, the earlier reservations are served first.
 */
export function usableBy(
  systemIds: readonly number[],
  onHand: number,
  reservations: readonly Reservation[] = [],
): number {
  let [left, held] = [onHand, 0]
  for (const { systemId, quantity } of reservations) {
    const served = Math.min(quantity, left)
    left -= served
    if (systemIds.includes(systemId)) held += served
  }
  return held + left
}
