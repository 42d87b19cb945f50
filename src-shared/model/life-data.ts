import * as z from 'zod'
import { amount, count } from './fields'
import { MAX } from './limits'

/** `count` units, watched from age `entry`, that failed at age `time` or were still working then. */
const lifeRowSchema = z
  .strictObject({
    time: amount,
    failed: z.boolean(),
    count: count.default(1),
    entry: amount.default(0),
  })
  .refine(({ time, entry }) => entry <= time, { path: ['entry'], error: 'must not be later than the time' })
export type LifeRow = z.output<typeof lifeRowSchema>

export const lifeRowsSchema = z.array(lifeRowSchema).min(1).max(MAX.logRows)
