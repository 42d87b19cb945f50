import type { Belonging } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import type { BreakSettings, Removed, Setup } from '@shared/model/system'
import { fromJson, type Sql } from '../sql'

export interface StoredSystem extends Belonging {
  id: number
  revision: number
  archived: boolean
  setup: Setup
  removed: Record<string, Removed>
  break: BreakSettings
  breakRevision: number
}

export interface SystemQueries {
  names(): { id: number; name: string }[]
  /** Throws `missing`. */
  get(id: number): StoredSystem
  add(setup: Setup, settings: BreakSettings): number
  /** Writes the revision as given: the caller says whether this counts as an edit. */
  setSetup(system: Pick<StoredSystem, 'id' | 'revision' | 'setup' | 'removed'>): void
  setBreak(id: number, settings: BreakSettings): void
  setArchived(id: number, archived: boolean): void
  /** Its history and scenarios go with it. */
  remove(id: number): void
}

type Row = Record<'id' | 'revision' | 'archived' | 'breakRevision', number> &
  Record<'setup' | 'removed' | 'break', string> &
  Record<keyof Belonging, string | null>

export const systemQueries = (sql: Sql): SystemQueries => ({
  names: () => sql.all('SELECT id, name FROM systems ORDER BY name COLLATE NOCASE, id'),
  get(id) {
    const row = sql.get<Row>(
      `SELECT id, systems.revision, archived, setup, removed, settings AS break, breaks.revision AS breakRevision,
        (SELECT json_object('id', id, 'name', name) FROM machine_types WHERE id = type_id) AS type,
        (SELECT json_object('id', id, 'name', name) FROM fleet_members JOIN fleets ON id = fleet_id
          WHERE system_id = systems.id) AS fleet
       FROM systems JOIN breaks ON system_id = id WHERE id = ?`,
      id,
    )
    if (!row)
      throw new AppError(
        'missing',
        'This system no longer exists. It may have been deleted in another window.',
      )
    const { fleet, type, ...own } = row
    return {
      ...own,
      ...(fleet && { fleet: fromJson<Belonging['fleet']>(fleet) }),
      ...(type && { type: fromJson<Belonging['type']>(type) }),
      archived: row.archived === 1,
      setup: fromJson(row.setup),
      removed: fromJson(row.removed),
      break: fromJson(row.break),
    }
  },
  add(setup, settings) {
    const { id } = sql.run(
      'INSERT INTO systems (name, setup) VALUES (?, ?)',
      setup.name,
      JSON.stringify(setup),
    )
    sql.run('INSERT INTO breaks (system_id, settings) VALUES (?, ?)', id, JSON.stringify(settings))
    return id
  },
  setSetup({ id, revision, setup, removed }) {
    sql.run(
      'UPDATE systems SET name = ?, revision = ?, setup = ?, removed = ? WHERE id = ?',
      setup.name,
      revision,
      JSON.stringify(setup),
      JSON.stringify(removed),
      id,
    )
  },
  setBreak(id, settings) {
    sql.run(
      'UPDATE breaks SET settings = ?, revision = revision + 1 WHERE system_id = ?',
      JSON.stringify(settings),
      id,
    )
    // A fleet's break takes in those of its machines.
    sql.run(
      'UPDATE fleets SET break_revision = break_revision + 1 WHERE id = (SELECT fleet_id FROM fleet_members WHERE system_id = ?)',
      id,
    )
  },
  setArchived(id, archived) {
    sql.run('UPDATE systems SET archived = ? WHERE id = ?', Number(archived), id)
  },
  remove(id) {
    sql.run('DELETE FROM systems WHERE id = ?', id)
  },
})
