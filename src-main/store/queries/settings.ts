import { fromJson, type Sql } from '../sql'

export interface SettingsQueries {
  /** Only those that have been set. */
  all(): Record<string, unknown>
  set(key: string, value: unknown): void
}

export const settingsQueries = (sql: Sql): SettingsQueries => ({
  all: () =>
    Object.fromEntries(
      sql
        .all<{ key: string; value: string }>('SELECT key, value FROM settings')
        .map(({ key, value }) => [key, fromJson(value)]),
    ),
  set(key, value) {
    sql.run('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)', key, JSON.stringify(value))
  },
})
