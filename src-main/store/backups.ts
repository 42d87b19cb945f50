import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { BACKUP_REASONS, type Backup } from '@shared/api/data'
import Database from 'better-sqlite3'
import { copyDatabase, namesIn, putInPlace, removeDatabase, stampOf } from './files'
import { inspect } from './inspect'
import type { Migration } from './migrations'
import { StorageError } from './problems'
import { expired, type StoredBackup } from './rotation'

const BACKUP_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(.+)\.sqlite$/
const SCRATCH_PREFIX = 'unfinished-'
const ABANDONED_AFTER_MS = 3_600_000

/** The backups folder. Each backup is one file that has been checked, named for its time and its reason. */
export class Backups {
  constructor(
    private readonly folder: string,
    private readonly migrations: readonly Migration[],
  ) {}

  pathOf({ name }: StoredBackup): string {
    return join(this.folder, name)
  }

  /** Newest first. */
  list(): StoredBackup[] {
    return namesIn(this.folder)
      .sort()
      .reverse()
      .flatMap((name) => {
        const [, hour, minute, second, why] = BACKUP_NAME.exec(name) ?? []
        const reason = BACKUP_REASONS.find((known) => known === why)
        const madeAt = new Date(`${hour}:${minute}:${second}`)
        const file = reason && statSync(join(this.folder, name), { throwIfNoEntry: false })
        return file && !Number.isNaN(madeAt.getTime()) ? { name, reason, madeAt, bytes: file.size } : []
      })
  }

  /** Lends `work` a path for a database that is still being made, and clears up after it. */
  async withScratch(work: (path: string) => Promise<void>): Promise<void> {
    mkdirSync(this.folder, { recursive: true })
    const path = join(this.folder, SCRATCH_PREFIX + randomUUID())
    try {
      await work(path)
    } finally {
      removeDatabase(path)
    }
  }

  /** Older backups go only once the new one has passed its check, so damaged data never pushes out sound data. */
  async add(source: Database.Database, reason: Backup['reason']): Promise<void> {
    const name = `${stampOf(new Date())}-${reason}.sqlite`
    await this.withScratch(async (path) => {
      await copyDatabase(source, path)
      const copy = new Database(path)
      try {
        copy.pragma('journal_mode = DELETE')
      } finally {
        copy.close()
      }
      const verdict = inspect(path, this.migrations)
      if (verdict !== 'sound') throw new StorageError(verdict === 'newer' ? 'newer' : 'damaged')
      putInPlace(path, join(this.folder, name))
    })
    this.prune(name)
  }

  /** The one just made stays, even if the clock has been set back and it looks like the oldest. */
  private prune(justMade: string): void {
    for (const old of expired(this.list())) if (old.name !== justMade) removeDatabase(this.pathOf(old))
    for (const name of namesIn(this.folder).filter((name) => name.startsWith(SCRATCH_PREFIX))) {
      const path = join(this.folder, name)
      const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity
      if (Date.now() - changedAt > ABANDONED_AFTER_MS) rmSync(path, { force: true })
    }
  }
}
