// What the disk and SQLite report, in words that say what to do next.
import { statfsSync } from 'node:fs'
import { dirname } from 'node:path'
import type { DataProblem, ProblemKind } from '@shared/api/data'
import { AppError } from '@shared/errors'

const WORDS: Record<ProblemKind, Omit<DataProblem, 'kind'>> = {
  damaged: {
    title: 'The data file is damaged',
    advice: 'Restore a backup to carry on. The damaged file will be kept, so that it can be examined.',
  },
  lost: {
    title: 'The data file is missing or empty',
    advice: 'If it was moved, put it back and try again. Otherwise restore a backup to carry on.',
  },
  newer: {
    title: 'The data is from a newer version of Turnaround',
    advice:
      'Install that version to carry on, or restore a backup from before the upgrade. The newer file will be kept.',
  },
  full: {
    title: 'The disk is full',
    advice: 'What was saved before is safe. Free some space on the disk, then try again.',
  },
  'read-only': {
    title: 'Turnaround may not write to its data folder',
    advice:
      'Allow writing to the folder and its files, then try again. Or set the environment variable TURNAROUND_DATA to another folder, start again and restore a copy of the data there.',
  },
  busy: {
    title: 'Another window or program is using the data',
    advice: 'Wait for it to finish, or close it, then try again.',
  },
  unreachable: {
    title: 'The data folder cannot be read or written',
    advice: 'Check that its drive is connected and has room, then try again.',
  },
}

export class StorageError extends AppError {
  readonly problem: DataProblem

  /** `report` is the fault as it came, where our own words cannot tell what it was. */
  constructor(kind: ProblemKind, report?: string) {
    const { title } = WORDS[kind]
    const advice = WORDS[kind].advice + (report ? ` The computer reported: ${report}` : '')
    super('storage', `${title}. ${advice}`)
    this.problem = { kind, title, advice }
  }
}

const KINDS: [RegExp, ProblemKind][] = [
  [/^SQLITE_(CORRUPT|NOTADB)/, 'damaged'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'full'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, 'read-only'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|SQLITE_PROTOCOL|EBUSY)/, 'busy'],
  [/^(SQLITE_IOERR|SQLITE_CANTOPEN|E[A-Z]+$)/, 'unreachable'],
]

const NEARLY_FULL_BYTES = 2 ** 20

function isNearlyFull(folder: string): boolean {
  try {
    const { bavail, bsize } = statfsSync(folder)
    return bavail * bsize < NEARLY_FULL_BYTES
  } catch {
    return false
  }
}

/** Nothing for an error that is not about the data, such as one about a file of the app's own. */
export function asStorageError(error: unknown, folder: string): StorageError | undefined {
  if (error instanceof StorageError) return error
  if (!(error instanceof Error)) return undefined
  const { code, path = folder, message } = error as NodeJS.ErrnoException
  if (!path.startsWith(folder) && !folder.startsWith(path)) return undefined
  const kind = KINDS.find(([pattern]) => pattern.test(String(code)))?.[1]
  if (kind !== 'unreachable') return kind && new StorageError(kind)
  // SQLite reports a full disk as a plain I/O error when it is one of the side files that cannot grow.
  return isNearlyFull(folder) ? new StorageError('full') : new StorageError(kind, message)
}

/** An error that says nothing against the file that was being read. */
export function isDiskFault(error: unknown, file: string): boolean {
  const kind = asStorageError(error, dirname(file))?.problem.kind
  return kind !== undefined && kind !== 'damaged'
}
