import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import Database from 'better-sqlite3'
import type { Backups } from './backups'
import { filesOf } from './files'
import { inspect } from './inspect'
import { migrate, versionOf, type Migration } from './migrations'
import { StorageError } from './problems'

/** SQLite would quietly open a read-only file, and fail only at the first change. */
function expectWritable(file: string): void {
  mkdirSync(dirname(file), { recursive: true })
  const probe = `${file}-probe-${process.pid}`
  try {
    writeFileSync(probe, 'Turnaround checks that it can write here.')
  } finally {
    rmSync(probe, { force: true })
  }
  for (const path of filesOf(file)) if (existsSync(path)) accessSync(path, constants.R_OK | constants.W_OK)
}

export const hasContent = (file: string): boolean =>
  (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > 0

interface Options {
  backups: Backups
  migrations: readonly Migration[]
  /** Whether a missing file means a first start, rather than a loss. */
  mayBeNew: boolean
}

/** Opens the file for use, at the present version. One that is not sound is refused before anything writes to it. */
export async function connect(
  file: string,
  { backups, migrations, mayBeNew }: Options,
): Promise<Database.Database> {
  expectWritable(file)
  const verdict = hasContent(file) ? inspect(file, migrations) : 'blank'
  if (verdict === 'newer') throw new StorageError('newer')
  if (verdict === 'damaged' || verdict === 'foreign') throw new StorageError('damaged')
  if (verdict === 'blank' && !mayBeNew) throw new StorageError('lost')

  const database = new Database(file)
  try {
    database.pragma('journal_mode = WAL')
    // A commit waits for the disk, so that what the app has confirmed outlives a power cut as well as a kill.
    database.pragma('synchronous = FULL')
    database.pragma('fullfsync = ON')
    database.pragma('foreign_keys = ON')
    if (verdict === 'sound' && versionOf(database) < migrations.length)
      await backups.add(database, 'before-upgrade')
    migrate(database, migrations)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}
