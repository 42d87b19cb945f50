import * as z from 'zod'
import type { Hours } from '../history/hours'
import { localTime, recordId } from '../model/fields'
import { MAX } from '../model/limits'
import { entrySchema, missionSchema, undoSchema, type Layout, type Logged, type Undo } from '../model/log'
import { askingFields, type OrQuestion, type Question } from '../model/question'
import { equipmentId } from '../model/system'
import type { Role } from '../reliability/shape'
import type { FleetDetail } from './fleets'
import { returns } from './method'
import type { SystemDetail } from './systems'

const system = z.strictObject({ systemId: recordId })
const logged = z.strictObject({ id: recordId, revision: z.int() })
const fleet = z.strictObject({ fleetId: recordId })

const shiftUndoSchema = z.array(system.extend({ undo: undoSchema })).max(MAX.machines)
export type ShiftUndo = z.output<typeof shiftUndoSchema>

export interface Running {
  /** Those that it ran under. For a mission from before the system had any, the set-up's. */
  stages: Layout['stages']
  /** Nothing for such a mission, in which whatever worked ran. */
  duty?: string[]
  /** By id, for the components of the stages and those whose hours were entered. */
  hours: Record<string, Hours>
  /** By id: what each did as the mission began. */
  roles: Record<string, Role>
}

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
  /**
   * Adds an entry, or puts it in the place of another, and asks wherever the dates, the stock or the rest of the
   * history leave room for doubt.
   */
  'log.record': returns<OrQuestion<{ entry: Logged; system: SystemDetail; undo: Undo }>>()(
    system.extend({ entry: entrySchema, replaces: logged.optional(), ...askingFields }),
  ),
  /** `log.record` of a mission for each machine that went out. Each question names its machine. */
  'log.recordShift': returns<OrQuestion<{ fleet: FleetDetail; undo: ShiftUndo }>>()(
    fleet.extend({
      missions: z
        .array(system.extend({ mission: missionSchema }))
        .min(1)
        .max(MAX.machines),
      ...askingFields,
    }),
  ),
  'log.undoShift': returns<FleetDetail>()(fleet.extend({ undo: shiftUndoSchema })),
  /** What a mission would run under, and how long its components would run, if it were logged. It stores nothing. */
  'log.running': returns<Running>()(system.extend({ mission: missionSchema, replaces: recordId.optional() })),
  /** Takes back all that a `log.record` did to the log. */
  'log.undo': returns<SystemDetail>()(system.extend({ undo: undoSchema })),
  /** What the history leaves in doubt, as after an import: the first few questions, and how many there are. */
  'log.questions': returns<{ questions: Question[]; total: number }>()(
    system.extend({ locale: askingFields.locale }),
  ),
  /** Settles the question with this key. */
  'log.answer': returns<OrQuestion<{ system: SystemDetail; undo: Undo }>>()(
    system.extend({ key: z.string().max(400), ...askingFields }),
  ),
  /** These two are `log.record` for a caller that cannot be asked. What they leave in doubt is in `log.questions`. */
  'log.add': returns<{ entry: Logged; system: SystemDetail }>()(system.extend({ entry: entrySchema })),
  'log.update': returns<{ entry: Logged; system: SystemDetail }>()(logged.extend({ entry: entrySchema })),
  /** Removing work puts its parts back: this is how work is undone. */
  'log.remove': returns<SystemDetail>()(logged),
  /**
   * A tap on a tile. It amends the last mission's failures where that tells the truth (the component ran in it and
   * no work has been done since), and otherwise records a correction. A second tap leaves no trace of the first.
   * With `mistake`, a component that is to work again never failed: that failure goes, whichever entry lists it.
   */
  'log.setFailed': returns<SystemDetail>()(
    system.extend({
      componentId: equipmentId,
      failed: z.boolean(),
      at: localTime,
      mistake: z.boolean().default(false),
    }),
  ),
}
