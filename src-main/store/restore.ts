import { writeFileSync } from 'node:fs'
import { AppError } from '@shared/errors'
import Database from 'better-sqlite3'
import { copyDatabase } from './files'
import { inspect, type Verdict } from './inspect'
import { migrate, type Migration } from './migrations'
import { isDiskFault } from './problems'

const NOT_OURS = 'This file is not a Turnaround backup.'

const REFUSALS: Record<Exclude<Verdict, 'sound'>, string> = {
  blank: NOT_OURS,
  foreign: NOT_OURS,
  damaged: 'This backup is damaged: try another.',
  newer: 'This backup is from a newer version of Turnaround: install that version to restore it.',
}

const refusal = (verdict: keyof typeof REFUSALS): AppError =>
  new AppError('invalid', `${REFUSALS[verdict]} Your data has not been changed.`)

/** Writes a backup to `path`, checks it there and brings it to the present version. */
export function stage(bytes: Uint8Array, path: string, migrations: readonly Migration[]): void {
  writeFileSync(path, bytes)
  const verdict = inspect(path, migrations)
  if (verdict !== 'sound') throw refusal(verdict)
  const staged = new Database(path)
  try {
    staged.pragma('journal_mode = DELETE')
    migrate(staged, migrations)
  } catch (error) {
    throw isDiskFault(error, path) ? error : refusal('damaged')
  } finally {
    staged.close()
  }
}

/**
 * Another window may still show the live data. So that it meets a conflict and not a record that merely has the same
 * numbers, whatever differs gets a revision that neither has had, and no id is handed out twice.
 */
const FOLLOW_LIVE = `
  UPDATE systems SET revision = max(systems.revision, old.revision) + 1 FROM live.systems AS old
  WHERE old.id = systems.id AND (old.revision, old.setup) <> (systems.revision, systems.setup);

  UPDATE breaks SET revision = max(breaks.revision, old.revision) + 1 FROM live.breaks AS old
  WHERE old.system_id = breaks.system_id AND (old.revision, old.settings) <> (breaks.revision, breaks.settings);

  UPDATE log SET revision = max(log.revision, old.revision) + 1 FROM live.log AS old
  WHERE old.id = log.id AND (old.revision, old.entry) <> (log.revision, log.entry);
  UPDATE log_stamps SET stamp = hex(randomblob(16));

  CREATE TEMP TABLE last_ids AS SELECT name, max(seq) AS seq
  FROM (SELECT * FROM main.sqlite_sequence UNION ALL SELECT * FROM live.sqlite_sequence) GROUP BY name;
  DELETE FROM main.sqlite_sequence;
  INSERT INTO main.sqlite_sequence SELECT * FROM last_ids;`

const pageSizeOf = (database: Database.Database): unknown => database.pragma('page_size', { simple: true })

/** Replaces a live database's contents in one transaction, which another host that has it open sees like any other. */
export async function copyOver(path: string, live: Database.Database): Promise<void> {
  const staged = new Database(path)
  try {
    staged.pragma('temp_store = MEMORY')
    // SQLite copies into a write-ahead log only at that log's page size, which a database tool may have changed.
    if (pageSizeOf(staged) !== pageSizeOf(live)) staged.exec(`PRAGMA page_size = ${pageSizeOf(live)}; VACUUM`)
    staged.prepare('ATTACH ? AS live').run(live.name)
    staged.transaction(() => staged.exec(FOLLOW_LIVE))()
    staged.exec('DETACH live')
    await copyDatabase(staged, live.name)
  } finally {
    staged.close()
  }
  // The copy's own connection does not wait for the disk; a checkpoint does.
  live.pragma('wal_checkpoint(TRUNCATE)')
}
