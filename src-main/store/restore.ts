import { writeFileSync } from 'node:fs'
import { AppError } from '@shared/errors'
import Database from 'better-sqlite3'
import { copyDatabase } from './files'
import { inspect, type Verdict } from './inspect'
import { migrate } from './migrations'

const NOT_OURS = 'This file is not a Turnaround backup.'

const REFUSALS: Record<Exclude<Verdict, 'sound'>, string> = {
  blank: NOT_OURS,
  foreign: NOT_OURS,
  damaged: 'This backup is damaged: try another.',
  newer: 'This backup is from a newer version of Turnaround: install that version to restore it.',
}

/** Writes a backup to `path`, checks it there and brings it to the present version. */
export function stage(bytes: Uint8Array, path: string, migrations: readonly string[]): void {
  writeFileSync(path, bytes)
  const verdict = inspect(path, migrations)
  if (verdict !== 'sound')
    throw new AppError('invalid', `${REFUSALS[verdict]} Your data has not been changed.`)
  const staged = new Database(path)
  try {
    staged.pragma('journal_mode = DELETE')
    migrate(staged, migrations)
  } finally {
    staged.close()
  }
}

/** Replaces a live database's contents in one transaction, which another host that has it open sees like any other. */
export async function copyOver(path: string, live: Database.Database): Promise<void> {
  const staged = new Database(path, { readonly: true })
  try {
    await copyDatabase(staged, live.name)
  } finally {
    staged.close()
  }
  // The copy's own connection does not wait for the disk; a checkpoint does.
  live.pragma('wal_checkpoint(TRUNCATE)')
}
