import * as z from 'zod'
import { fileSchema, nothing, returns, type Exported } from './method'

/** `lost`: the file is gone or empty, though there are backups of it. `unreachable`: any other fault of the disk. */
export type ProblemKind = 'damaged' | 'lost' | 'newer' | 'full' | 'read-only' | 'busy' | 'unreachable'

export interface DataProblem {
  kind: ProblemKind
  title: string
  /** What the user can do about it. */
  advice: string
}

/** The fault is in the file, not the disk, so a backup or an empty file can take its place. */
export const isInTheFile = ({ kind }: DataProblem): boolean =>
  kind === 'damaged' || kind === 'lost' || kind === 'newer'

export const BACKUP_REASONS = ['automatic', 'before-upgrade', 'before-restore'] as const

export interface Backup {
  name: string
  reason: (typeof BACKUP_REASONS)[number]
  at: string
  bytes: number
}

export interface DataStatus {
  /** The path of the data file, to show. No call takes a path. */
  file: string
  /** Why the data cannot be used. Until that is mended, the calls that need it answer `storage`. */
  problem?: DataProblem
  /** Newest first. */
  backups: Backup[]
  /** Why the last automatic backup could not be made. */
  backupProblem?: DataProblem
  /** The paths of files that could not be used and were moved out of the way. */
  setAside: string[]
}

/** A restore checks the backup, then keeps the present data as a backup or, if it cannot be read, sets it aside. */
export const dataApi = {
  'data.status': returns<DataStatus>()(nothing),
  /** Tries again to open the data. */
  'data.retry': returns<DataStatus>()(nothing),
  /** All the data as one file. It needs no room in the data folder. */
  'data.backUp': returns<Exported>()(nothing),
  'data.restoreFile': returns<DataStatus>()(z.strictObject({ file: fileSchema })),
  'data.restoreBackup': returns<DataStatus>()(z.strictObject({ name: z.string().max(255) })),
  /** Sets aside a file that cannot be used. It leaves sound data alone. */
  'data.startEmpty': returns<DataStatus>()(nothing),
}
