import * as z from 'zod'
import { missionLengthSchema } from '../model/equipment'
import { localTime, name, recordId } from '../model/fields'
import type { LifeRow } from '../model/life-data'
import { localeSchema } from '../model/settings'
import { tableChoicesSchema, type TablePreview } from '../model/table'
import { fileSchema, returns, type Exported } from './method'

/** Where a table goes. A system with a `systemId` takes that system's place, and keeps its history. */
const targetSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('system'),
    systemId: recordId.optional(),
    name: name.optional(),
    missionLength: missionLengthSchema.optional(),
  }),
  z.strictObject({ kind: z.literal('stock') }),
  /** `doneAt` is when a table of jobs with no dates was done. */
  z.strictObject({ kind: z.literal('log'), systemId: recordId, doneAt: localTime.optional() }),
])
export type ImportTarget = z.output<typeof targetSchema>
export type ImportKind = ImportTarget['kind']

export interface ImportPreview {
  table: TablePreview
  /** What the import would add or change, and leave, in sentences. Empty while the table has faults or questions. */
  outcome: string[]
  /** The table is sound, and holds something new. */
  ready: boolean
  /** The log is a list of jobs with no dates. */
  undated?: boolean
}

export interface LifeData {
  lives: LifeRow[]
  /** As the table writes it, if it does. */
  unit?: string
}

const templateSchema = z.enum([
  'subsystems',
  'components',
  'trains',
  'tasks',
  'stock',
  'missions',
  'work',
  'lives',
])
export type TemplateName = z.output<typeof templateSchema>

/** Pasted cells travel as a file too. */
const table = z.strictObject({ file: fileSchema, choices: tableChoicesSchema.default({}) })
/** `locale` is the one in force on screen. */
const aimed = table.extend({ target: targetSchema, locale: localeSchema.optional() })

export const importsApi = {
  'import.preview': returns<ImportPreview>()(aimed),
  /** All or nothing. With `expected`, the outcome that the user saw, any other outcome is a conflict. */
  'import.apply': returns<{ outcome: string[]; systemId?: number }>()(
    aimed.extend({ expected: z.array(z.string()).optional() }),
  ),
  /** Stores nothing. `data` is there once the table is sound. */
  'import.lives': returns<{ table: TablePreview; data?: LifeData }>()(table),
  'import.template': returns<Exported>()(
    z.strictObject({
      of: templateSchema,
      locale: localeSchema,
    }),
  ),
  /** A CSV that `import.apply` reads back. */
  'export.table': returns<Exported>()(
    z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('stock'), locale: localeSchema }),
      z.strictObject({ kind: z.enum(['system', 'log']), systemId: recordId, locale: localeSchema }),
    ]),
  ),
}
