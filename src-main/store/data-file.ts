import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { migrate } from './migrations'
import { createSql, type Sql } from './sql'

export class DataFile {
  private database!: Database.Database
  readonly sql: Sql = createSql(() => this.database)

  constructor(readonly folder: string) {}

  async open(): Promise<void> {
    mkdirSync(this.folder, { recursive: true })
    this.database = new Database(join(this.folder, 'turnaround.sqlite'))
    this.database.pragma('journal_mode = WAL')
    this.database.pragma('synchronous = FULL')
    migrate(this.database)
  }

  async close(): Promise<void> {
    this.database.close()
  }
}
