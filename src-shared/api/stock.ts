import * as z from 'zod'
import { count, name } from '../model/fields'
import { nothing, returns } from './method'

export interface Part {
  name: string
  quantity: number
  usedBy: { id: number; name: string }[]
}

/** Each answers with the whole list. */
export const stockApi = {
  'stock.list': returns<Part[]>()(nothing),
  /** `was` is the quantity that the user saw, left out for a new part. If it has moved since, that is a conflict. */
  'stock.set': returns<Part[]>()(z.strictObject({ name, quantity: count, was: count.optional() })),
  /** Refused while a system names the part. */
  'stock.remove': returns<Part[]>()(z.strictObject({ name })),
}
