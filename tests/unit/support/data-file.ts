// What can befall a data file while the app is closed.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'

export const dataFileIn = (folder: string) => join(folder, 'turnaround.sqlite')

export function withDatabase<Result>(file: string, work: (database: Database.Database) => Result) {
  const database = new Database(file)
  try {
    return work(database)
  } finally {
    database.close()
  }
}

export const runSql = (file: string, sql: string) => void withDatabase(file, (database) => database.exec(sql))

const PAGE = 4096

const rewriting = (change: (bytes: Buffer) => Buffer) => (file: string) =>
  writeFileSync(file, change(readFileSync(file)))

export const DAMAGE = {
  'cut short': rewriting((bytes) => bytes.subarray(0, bytes.length / 2)),
  'with no header': rewriting((bytes) => bytes.fill(0, 0, 100)),
  'with pages of garbage': rewriting((bytes) => bytes.fill('garbage', 2 * PAGE, 8 * PAGE)),
  'with garbage inside a set-up': (file: string) =>
    runSql(file, 'UPDATE systems SET setup = substr(setup, 9)'),
  'with a table gone': (file: string) => runSql(file, 'DROP TABLE scenarios'),
  'of text': rewriting(() => Buffer.from('Part,Quantity\nBasket,2\n'.repeat(50))),
  'of another program': (file: string) => runSql(file, 'PRAGMA application_id = 7'),
}

export const makeNewer = (file: string) => runSql(file, 'PRAGMA user_version = 999')
