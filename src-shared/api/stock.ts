import * as z from 'zod'
import { count, name, note, recordId } from '../model/fields'
import { nothing, returns } from './method'

/** Parts that an open work order has yet to draw. */
export interface Reservation {
  order: number
  systemId: number
  system: string
  quantity: number
}

export interface Part {
  name: string
  /** On hand. */
  quantity: number
  reserved: number
  /** What plans may use. Never below 0, even where less is on hand than is reserved. */
  free: number
  reservations: Reservation[]
  partNumber?: string
  /** It is time to order when no more than this are free. */
  reorderLevel?: number
  /** It came with an example, and goes when that is deleted. */
  example?: true
  usedBy: { id: number; name: string }[]
}

/** A line of a part's ledger. Lines are only ever added. */
export interface StockMove {
  id: number
  /** When it was recorded. */
  at: string
  kind: 'received' | 'drawn' | 'counted' | 'undone'
  change: number
  /** On hand afterwards. */
  balance: number
  note: string
  /** A receipt that has not been taken back. */
  undoable: boolean
}

export const isLow = ({ free, reorderLevel }: Part): boolean =>
  reorderLevel !== undefined && free <= reorderLevel

const details = { partNumber: name.optional(), reorderLevel: count.optional() }

/** Each change answers with the whole list. */
export const stockApi = {
  'stock.list': returns<Part[]>()(nothing),
  /**
   * A count. `was` is the quantity that the user saw, left out for a new part. If it has moved since, that is a
   * conflict. Details that are left out stay as they are.
   */
  'stock.set': returns<Part[]>()(
    z.strictObject({ name, quantity: count, was: count.optional(), note: note.default(''), ...details }),
  ),
  'stock.receive': returns<Part[]>()(
    z.strictObject({ name, quantity: count.min(1), note: note.default('') }),
  ),
  /** Takes back a receipt, by its line in the ledger. */
  'stock.undo': returns<Part[]>()(z.strictObject({ id: recordId })),
  /** Details that are left out are cleared. */
  'stock.describe': returns<Part[]>()(z.strictObject({ name, ...details })),
  /** Newest first. */
  'stock.ledger': returns<{ moves: StockMove[]; total: number }>()(
    z.strictObject({ name, offset: z.int().min(0).default(0), limit: z.int().min(1).max(1000).default(100) }),
  ),
  /** Its ledger goes with it. Refused while a system names the part, or an order reserves it. */
  'stock.remove': returns<Part[]>()(z.strictObject({ name })),
}
