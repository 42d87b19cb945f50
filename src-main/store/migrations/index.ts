import type Database from 'better-sqlite3'
import { systems } from './001-systems'
import { studies } from './002-studies'
import { workOrders } from './003-work-orders'
import { layouts } from './004-layouts'
import { fleets } from './005-fleets'

/** SQL, or code where stored documents must change too. Code imports no model, since models move on and it must not. */
export type Migration = string | ((database: Database.Database) => void)

/** Entry n takes the schema to version n + 1. Add to the end, and never change one that has been released. */
export const MIGRATIONS: readonly Migration[] = [systems, studies, workOrders, layouts, fleets]

/** Marks a SQLite file as ours: "Turn" in ASCII. */
export const APPLICATION_ID = 0x5475726e

export const versionOf = (database: Database.Database): number =>
  database.pragma('user_version', { simple: true }) as number

/** Each step is a transaction that reads the version again, since another host may be starting too. */
export function migrate(database: Database.Database, migrations = MIGRATIONS): void {
  const step = database.transaction(() => {
    const version = versionOf(database)
    if (version >= migrations.length) return
    const migration = migrations[version]
    if (typeof migration === 'string') database.exec(migration)
    else migration(database)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${version + 1}`)
  })
  while (versionOf(database) < migrations.length) step.immediate()
}
