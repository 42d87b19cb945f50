import type { Sql } from '../sql'

export interface StoredType {
  id: number
  name: string
}

export interface MachineTypeQueries {
  /** By name. */
  list(): StoredType[]
  of(systemId: number): StoredType | undefined
  /** By name, archived ones included. */
  machines(id: number): { id: number; name: string; archived: boolean }[]
  /** The ids of the other systems of this one's type. */
  siblingsOf(systemId: number): number[]
  add(name: string): number
  rename(id: number, name: string): void
  /** With no `id`, the system has no type. */
  assign(systemId: number, id?: number): void
  /** Its machines stay, with no type. */
  remove(id: number): void
}

export const machineTypeQueries = (sql: Sql): MachineTypeQueries => ({
  list: () => sql.all('SELECT id, name FROM machine_types ORDER BY name COLLATE NOCASE, id'),
  of: (systemId) =>
    sql.get(
      'SELECT id, name FROM machine_types WHERE id = (SELECT type_id FROM systems WHERE id = ?)',
      systemId,
    ),
  machines: (id) =>
    sql
      .all<{ id: number; name: string; archived: number }>(
        'SELECT id, name, archived FROM systems WHERE type_id = ? ORDER BY name COLLATE NOCASE, id',
        id,
      )
      .map((row) => ({ ...row, archived: row.archived === 1 })),
  siblingsOf: (systemId) =>
    sql
      .all<{ id: number }>(
        'SELECT id FROM systems WHERE id <> ? AND type_id = (SELECT type_id FROM systems WHERE id = ?) ORDER BY id',
        systemId,
        systemId,
      )
      .map(({ id }) => id),
  add: (name) => sql.run('INSERT INTO machine_types (name) VALUES (?)', name).id,
  rename(id, name) {
    sql.run('UPDATE machine_types SET name = ? WHERE id = ?', name, id)
  },
  assign(systemId, id) {
    sql.run('UPDATE systems SET type_id = ? WHERE id = ?', id ?? null, systemId)
  },
  remove(id) {
    sql.run('UPDATE systems SET type_id = NULL WHERE type_id = ?', id)
    sql.run('DELETE FROM machine_types WHERE id = ?', id)
  },
})
