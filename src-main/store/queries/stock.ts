import type { Part, Reservation } from '@shared/api/stock'
import type { Sql } from '../sql'

/** Quantities change through the ledger. */
export interface StockQueries {
  list(): Part[]
  /** On hand. Nothing for a part that the stock does not list. */
  quantity(part: string): number | undefined
  /** By part, in the order that they were made. An archived system holds nothing. */
  reservations(): Map<string, Reservation[]>
  describe(part: string, details: Pick<Part, 'partNumber' | 'reorderLevel'>): void
  /** With no `systemId`, the part is a real one. */
  setExample(part: string, systemId?: number): void
  /** An example's part becomes a real one if any other system names it, but for those of its fleet. */
  adoptIfShared(part: string): void
  /** The parts that came with an example, and that this system alone keeps in the stock. */
  examplePartsOf(systemId: number): string[]
  remove(part: string): void
  /** The names of the systems that use a part. */
  usersOf(part: string): string[]
  /** Records the parts that a system names. Those that are new join the stock with none in hand. */
  setUses(systemId: number, parts: Iterable<string>): void
}

interface Row extends Pick<Part, 'name' | 'quantity'> {
  partNumber: string | null
  reorderLevel: number | null
  exampleId: number | null
  usedBy: string
}

function toPart(
  { name, quantity, partNumber, reorderLevel, exampleId, usedBy }: Row,
  reservations: Reservation[] = [],
): Part {
  const reserved = reservations.reduce((sum, each) => sum + each.quantity, 0)
  return {
    name,
    quantity,
    reserved,
    free: Math.max(0, quantity - reserved),
    reservations,
    ...(partNumber !== null && { partNumber }),
    ...(reorderLevel !== null && { reorderLevel }),
    ...(exampleId !== null && { example: true }),
    usedBy: JSON.parse(usedBy),
  }
}

function reservationsIn(sql: Sql): Map<string, Reservation[]> {
  const byPart = new Map<string, Reservation[]>()
  const rows = sql.all<Reservation & { part: string }>(
    `SELECT part, number AS "order", system_id AS systemId, name AS system, quantity
     FROM reservations JOIN work_orders USING (number) JOIN systems ON id = system_id
     WHERE NOT archived ORDER BY turn, number`,
  )
  for (const { part, ...reservation } of rows)
    if (!byPart.get(part)?.push(reservation)) byPart.set(part, [reservation])
  return byPart
}

export const stockQueries = (sql: Sql): StockQueries => ({
  list() {
    const reservations = reservationsIn(sql)
    return sql
      .all<Row>(
        `SELECT part AS name, quantity, part_number AS partNumber, reorder_level AS reorderLevel, example_id AS exampleId,
           (SELECT json_group_array(json_object('id', id, 'name', systems.name))
            FROM part_uses JOIN systems ON id = system_id WHERE part_uses.part = stock.part) AS usedBy
         FROM stock ORDER BY part COLLATE NOCASE`,
      )
      .map((row) => toPart(row, reservations.get(row.name)))
  },
  quantity: (part) =>
    sql.get<{ quantity: number }>('SELECT quantity FROM stock WHERE part = ?', part)?.quantity,
  reservations: () => reservationsIn(sql),
  describe(part, { partNumber, reorderLevel }) {
    sql.run(
      'UPDATE stock SET part_number = ?, reorder_level = ? WHERE part = ?',
      partNumber ?? null,
      reorderLevel ?? null,
      part,
    )
  },
  setExample(part, systemId) {
    sql.run('UPDATE stock SET example_id = ? WHERE part = ?', systemId ?? null, part)
  },
  adoptIfShared(part) {
    sql.run(
      `UPDATE stock SET example_id = NULL
       WHERE part = ? AND EXISTS (SELECT 1 FROM part_uses WHERE part = stock.part AND system_id <> example_id
        AND system_id NOT IN (SELECT system_id FROM fleet_members
          WHERE fleet_id = (SELECT fleet_id FROM fleet_members WHERE system_id = example_id)))`,
      part,
    )
  },
  examplePartsOf: (systemId) =>
    sql
      .all<{ part: string }>(
        `SELECT part FROM stock WHERE example_id IS NOT NULL
           AND (example_id = ? OR part IN (SELECT part FROM part_uses WHERE system_id = ?))
           AND part NOT IN (SELECT part FROM part_uses WHERE system_id <> ?)`,
        systemId,
        systemId,
        systemId,
      )
      .map(({ part }) => part),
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
