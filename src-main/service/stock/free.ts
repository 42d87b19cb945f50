import type { Reservation } from '@shared/api/stock'

const totalOf = (reservations: readonly Reservation[]): number =>
  reservations.reduce((sum, { quantity }) => sum + quantity, 0)

/**
 * How many of a part one system may use: what its own order holds, and what no order does. Where less is on hand than
 * is reserved, as after a count, the earlier reservations are served first.
 */
export function usableBy(
  systemId: number,
  onHand: number,
  reservations: readonly Reservation[] = [],
): number {
  const place = reservations.findIndex((each) => each.systemId === systemId)
  const held =
    place < 0 ? 0 : Math.min(reservations[place].quantity, onHand - totalOf(reservations.slice(0, place)))
  return Math.max(0, held) + Math.max(0, onHand - totalOf(reservations))
}
