import * as z from 'zod'
import { settingsSchema, type Settings } from '../model/settings'
import { nothing, returns } from './method'

/** `partial()` would still fill in the defaults. */
const changesSchema = z.strictObject(
  Object.fromEntries(
    Object.entries(settingsSchema.shape).map(([key, field]) => [key, field.unwrap().optional()]),
  ),
) as z.ZodType<Partial<Settings>, Partial<Settings>>

export const settingsApi = {
  'settings.get': returns<Settings>()(nothing),
  /** Sets only those given, so that two windows never undo each other's choices. */
  'settings.set': returns<Settings>()(changesSchema),
}
