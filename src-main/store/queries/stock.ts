import type { Part } from '@shared/api/stock'
import type { Sql } from '../sql'

export interface StockQueries {
  list(): Part[]
  /** Nothing for a part that the stock does not list. */
  quantity(part: string): number | undefined
  /** Adds the part if it is new. */
  set(part: string, quantity: number): void
  remove(part: string): void
  /** The names of the systems that use a part. */
  usersOf(part: string): string[]
  /** Records the parts that a system names. Those that are new join the stock with none in hand. */
  setUses(systemId: number, parts: Iterable<string>): void
}

export const stockQueries = (sql: Sql): StockQueries => ({
  list: () =>
    sql
      .all<{ name: string; quantity: number; usedBy: string }>(
        `SELECT part AS name, quantity,
           (SELECT json_group_array(json_object('id', id, 'name', systems.name))
            FROM part_uses JOIN systems ON id = system_id WHERE part_uses.part = stock.part) AS usedBy
         FROM stock ORDER BY part COLLATE NOCASE`,
      )
      .map((row) => ({ ...row, usedBy: JSON.parse(row.usedBy) })),
  quantity: (part) =>
    sql.get<{ quantity: number }>('SELECT quantity FROM stock WHERE part = ?', part)?.quantity,
  set(part, quantity) {
    sql.run(
      'INSERT INTO stock (part, quantity) VALUES (?, ?) ON CONFLICT DO UPDATE SET quantity = excluded.quantity',
      part,
      quantity,
    )
  },
  remove(part) {
    sql.run('DELETE FROM stock WHERE part = ?', part)
  },
  usersOf: (part) =>
    sql
      .all<{ name: string }>('SELECT name FROM part_uses JOIN systems ON id = system_id WHERE part = ?', part)
      .map(({ name }) => name),
  setUses(systemId, parts) {
    sql.run('DELETE FROM part_uses WHERE system_id = ?', systemId)
    for (const part of parts) {
      sql.run('INSERT OR IGNORE INTO stock (part, quantity) VALUES (?, 0)', part)
      sql.run('INSERT OR IGNORE INTO part_uses (system_id, part) VALUES (?, ?)', systemId, part)
    }
  },
})
