import * as z from 'zod'
import { MAX } from './limits'

export const name = z.string().max(MAX.nameLength).regex(/\S/, 'must not be empty')
export const note = z.string().max(MAX.noteLength)
export const amount = z.number().min(0).max(MAX.amount)
export const positive = z.number().positive().max(MAX.amount)
export const count = z.int().min(0).max(1e9)
export const probability = z.number().min(0, 'must be between 0 and 1').max(1, 'must be between 0 and 1')

/** How long a search may run before it settles for the best that it has. */
export const seconds = z.number().positive().max(86_400).optional()

/** The key of a stored record. */
export const recordId = z.int().positive()

/** Wall-clock time at the plant, with no zone, so that a log reads the same on any laptop: 2026-03-04T06:00. */
export const localTime = z.iso.datetime({ local: true, precision: -1 }).length(16)

/** Looks a user's name up in a record without meeting `constructor` and its kin. */
export function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

/** The fields that have a value, or nothing if none has. */
export function given<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined
}
