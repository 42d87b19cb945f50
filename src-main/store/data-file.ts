import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isInTheFile, type DataProblem } from '@shared/api/data'
import { toErrorData } from '@shared/errors'
import Database from 'better-sqlite3'
import { Backups } from './backups'
import { connect, hasContent } from './connect'
import { filesOf, moveDatabase, namesIn, putInPlace, stampOf } from './files'
import { MIGRATIONS, versionOf } from './migrations'
import { asStorageError, StorageError } from './problems'
import { copyOver, stage } from './restore'
import { createSql } from './sql'

const HOUR_MS = 3_600_000

const identityOf = (file: string): bigint | undefined =>
  statSync(file, { bigint: true, throwIfNoEntry: false })?.ino

/** The database's life on disk. It is either open, or has a `problem` and is left untouched. */
export class DataFile {
  readonly path: string
  readonly backups: Backups
  readonly sql = createSql(() => this.connection())
  backupProblem?: DataProblem

  private readonly asideFolder: string
  private open?: { database: Database.Database; identity?: bigint; changesBackedUp: number }
  private failure = new StorageError('unreachable')
  private hasBeenOpen = false
  private turn: Promise<unknown> = Promise.resolve()
  private backingUp: Promise<void> = Promise.resolve()
  private readonly timer = setInterval(() => this.backUpIfChanged(), HOUR_MS).unref()

  /** Starts to open the file: wait for `ready`. */
  constructor(
    private readonly folder: string,
    private readonly migrations = MIGRATIONS,
  ) {
    this.path = join(folder, 'turnaround.sqlite')
    this.asideFolder = join(folder, 'set-aside')
    this.backups = new Backups(join(folder, 'backups'), migrations)
    void this.retry()
  }

  get problem(): DataProblem | undefined {
    return this.open ? undefined : this.failure.problem
  }

  get setAside(): string[] {
    return namesIn(this.asideFolder)
      .filter((name) => name.endsWith('.sqlite'))
      .map((name) => join(this.asideFolder, name))
  }

  /** Waits for any opening or restore, and notices when another host has upgraded or replaced the file. */
  async ready(): Promise<void> {
    await this.turn
    if (!this.open) return
    const { database, identity } = this.open
    const found = identityOf(this.path)
    if (found === identity && versionOf(database) === this.migrations.length) return
    // A file that was deleted under us can still be read, for as long as it stays open.
    if (found === undefined) this.backUp()
    await this.inTurn(() => this.reopen())
  }

  /** Puts a fault of storage in the user's words. After damage, nothing more is written to the file. */
  explain(error: unknown): unknown {
    const failure = asStorageError(error, this.folder)
    if (failure && isInTheFile(failure.problem) && this.open) {
      this.disconnect()
      this.failure = failure
    }
    return failure ?? error
  }

  retry(): Promise<void> {
    return this.inTurn(() => this.openIfClosed())
  }

  /** All the data as the bytes of one file, even while the folder is full or read-only. */
  snapshot(): Buffer {
    if (this.open) return this.open.database.serialize()
    if (!hasContent(this.path) || isInTheFile(this.failure.problem)) throw this.failure
    if (!hasContent(`${this.path}-wal`)) return readFileSync(this.path)
    const database = new Database(this.path, { readonly: true })
    try {
      database.exec('BEGIN')
      // Reading first reports why a file cannot be read; serialising would only say "out of memory".
      versionOf(database)
      return database.serialize()
    } finally {
      database.close()
    }
  }

  restore(bytes: Uint8Array): Promise<void> {
    return this.inTurn(() =>
      this.backups.withScratch(async (staged) => {
        stage(bytes, staged, this.migrations)
        await this.openIfClosed()
        if (this.open) {
          await this.backups.add(this.open.database, 'before-restore')
          return copyOver(staged, this.connection())
        }
        this.putAside()
        putInPlace(staged, this.path)
        await this.reopen()
      }),
    )
  }

  startEmpty(): Promise<void> {
    return this.inTurn(async () => {
      await this.openIfClosed()
      if (this.open) return
      this.putAside()
      await this.reopen(true)
    })
  }

  close(): Promise<void> {
    clearInterval(this.timer)
    return this.inTurn(async () => {
      this.backUpIfChanged()
      await this.backingUp
      this.disconnect()
    })
  }

  private connection(): Database.Database {
    if (!this.open) throw this.failure
    return this.open.database
  }

  /** Whatever opens, closes or replaces the file runs alone. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(() => this.backingUp).then(work)
    this.turn = done.catch(() => undefined)
    return done
  }

  private disconnect(): void {
    this.open?.database.close()
    this.open = undefined
  }

  private async openIfClosed(): Promise<void> {
    if (!this.open) await this.reopen()
  }

  private async reopen(startingEmpty = false): Promise<void> {
    try {
      this.disconnect()
      const { backups, migrations } = this
      const hadData = hasContent(this.path)
      const mayBeNew = startingEmpty || (!this.hasBeenOpen && backups.list().length === 0)
      const database = await connect(this.path, { backups, migrations, mayBeNew })
      this.open = { database, identity: identityOf(this.path), changesBackedUp: 0 }
      this.hasBeenOpen = true
      // A laptop that is always switched off with the app open would otherwise never reach its hourly backup.
      const age = Date.now() - (backups.list()[0]?.madeAt.getTime() ?? 0)
      if (hadData && age > 24 * HOUR_MS) this.backUp()
    } catch (error) {
      this.failure = this.failureOf(error)
    }
  }

  /** A fault that we do not know is no proof of damage, and must not lead anyone to replace a sound file. */
  private failureOf(error: unknown): StorageError {
    return asStorageError(error, this.folder) ?? new StorageError('unreachable', toErrorData(error).message)
  }

  private putAside(): void {
    const { problem } = this.failure
    if (!isInTheFile(problem)) throw this.failure
    if (!filesOf(this.path).some(existsSync)) return
    mkdirSync(this.asideFolder, { recursive: true })
    moveDatabase(this.path, join(this.asideFolder, `${stampOf(new Date())}-${problem.kind}.sqlite`))
  }

  private changes(): number {
    return this.sql.all<{ changes: number }>('SELECT total_changes() AS changes')[0].changes
  }

  private backUpIfChanged(): void {
    if (this.open && (this.backupProblem || this.changes() !== this.open.changesBackedUp)) this.backUp()
  }

  /** Runs beside the user's work, and never fails it: Settings shows why a backup could not be made. */
  private backUp(): void {
    this.backingUp = this.backingUp.then(async () => {
      if (!this.open) return
      try {
        this.open.changesBackedUp = this.changes()
        await this.backups.add(this.open.database, 'automatic')
        this.backupProblem = undefined
      } catch (error) {
        this.backupProblem = this.failureOf(this.explain(error)).problem
      }
    })
  }
}
