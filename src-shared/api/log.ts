import * as z from 'zod'
import { localTime, recordId } from '../model/fields'
import { entrySchema, type Logged } from '../model/log'
import { equipmentId } from '../model/system'
import { returns } from './method'
import type { SystemDetail } from './systems'

const system = z.strictObject({ systemId: recordId })
const logged = z.strictObject({ id: recordId, revision: z.int() })

/** Each change moves the log, the condition and the stock together, in one transaction. */
export const logApi = {
  /** Newest first. */
  'log.list': returns<{ entries: Logged[]; total: number }>()(
    system.extend({
      kind: z.enum(['mission', 'work', 'correction']).optional(),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(1000).default(100),
    }),
  ),
  'log.add': returns<{ entry: Logged; system: SystemDetail }>()(system.extend({ entry: entrySchema })),
  'log.update': returns<{ entry: Logged; system: SystemDetail }>()(logged.extend({ entry: entrySchema })),
  /** Removing work puts its parts back: this is how work is undone. */
  'log.remove': returns<SystemDetail>()(logged),
  /**
   * A tap on a tile. It amends the last mission's failures where that tells the truth (the component ran in it and
   * no work has been done since), and otherwise records a correction. A second tap leaves no trace of the first.
   */
  'log.setFailed': returns<SystemDetail>()(
    system.extend({ componentId: equipmentId, failed: z.boolean(), at: localTime }),
  ),
}
