import type { FleetDetail } from '@shared/api/fleets'
import { AppError } from '@shared/errors'
import type { BreakSettings } from '@shared/model/system'
import { fromJson, type Sql } from '../sql'

export type StoredFleet = Pick<
  FleetDetail,
  'id' | 'revision' | 'name' | 'description' | 'crews' | 'break' | 'breakRevision'
>

export interface Membership {
  id: number
  name: string
  archived: boolean
}

export interface FleetQueries {
  /** By name. */
  ids(): number[]
  /** Throws `missing`. */
  get(id: number): StoredFleet
  add(fleet: Pick<StoredFleet, 'name' | 'description' | 'crews' | 'break'>): number
  /** Counts as an edit, as does `setMembers`. */
  update(fleet: Pick<StoredFleet, 'id' | 'name' | 'description' | 'crews'>): void
  setBreak(id: number, settings: BreakSettings): void
  /** In order. */
  members(id: number): Membership[]
  /** In place of all that it had. None of them may be in another fleet. */
  setMembers(id: number, systemIds: readonly number[]): void
  /** Its fleet orders and scenarios go with it. Its machines and their work orders stay. */
  remove(id: number): void
}

type Row = Omit<StoredFleet, 'crews' | 'break'> & Record<'crews' | 'break', string>

export const fleetQueries = (sql: Sql): FleetQueries => ({
  ids: () =>
    sql.all<{ id: number }>('SELECT id FROM fleets ORDER BY name COLLATE NOCASE, id').map(({ id }) => id),
  get(id) {
    const row = sql.get<Row>(
      'SELECT id, revision, name, description, crews, break, break_revision AS breakRevision FROM fleets WHERE id = ?',
      id,
    )
    if (!row)
      throw new AppError(
        'missing',
        'This fleet no longer exists. It may have been deleted in another window.',
      )
    return { ...row, crews: fromJson(row.crews), break: fromJson(row.break) }
  },
  add: (fleet) =>
    sql.run(
      'INSERT INTO fleets (name, description, crews, break) VALUES (?, ?, ?, ?)',
      fleet.name,
      fleet.description,
      JSON.stringify(fleet.crews),
      JSON.stringify(fleet.break),
    ).id,
  update({ id, name, description, crews }) {
    sql.run(
      'UPDATE fleets SET revision = revision + 1, name = ?, description = ?, crews = ? WHERE id = ?',
      name,
      description,
      JSON.stringify(crews),
      id,
    )
  },
  setBreak(id, settings) {
    sql.run(
      'UPDATE fleets SET break = ?, break_revision = break_revision + 1 WHERE id = ?',
      JSON.stringify(settings),
      id,
    )
  },
  members: (id) =>
    sql
      .all<Omit<Membership, 'archived'> & { archived: number }>(
        'SELECT id, name, archived FROM fleet_members JOIN systems ON id = system_id WHERE fleet_id = ? ORDER BY place',
        id,
      )
      .map((row) => ({ ...row, archived: row.archived === 1 })),
  setMembers(id, systemIds) {
    sql.run('UPDATE fleets SET revision = revision + 1, break_revision = break_revision + 1 WHERE id = ?', id)
    sql.run('DELETE FROM fleet_members WHERE fleet_id = ?', id)
    systemIds.forEach((systemId, place) =>
      sql.run('INSERT INTO fleet_members (system_id, fleet_id, place) VALUES (?, ?, ?)', systemId, id, place),
    )
  },
  remove(id) {
    sql.run('DELETE FROM fleets WHERE id = ?', id)
  },
})
