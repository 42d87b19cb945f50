import type { Owner, SavedScenario, ScenarioSummary } from '@shared/api/scenarios'
import { AppError } from '@shared/errors'
import { figuresIn, isPlan } from '@shared/model/plan'
import { fromJson, type Sql } from '../sql'

export interface ScenarioQueries {
  /** Newest first. */
  list(owner: Owner): ScenarioSummary[]
  /** Throws `missing`, as does `get`. */
  summary(id: number): ScenarioSummary
  get(id: number): SavedScenario
  add(saved: Omit<SavedScenario, 'id'>): number
  rename(id: number, name: string): void
  remove(id: number): void
}

type Saved = Omit<SavedScenario, 'scenario' | 'result'>
type Headline = Omit<ScenarioSummary, keyof Saved>
type Row = Omit<Saved, keyof Owner> & Record<keyof Owner, number | null>
type SummaryRow = Row & { headline: string }

const SELECT = 'SELECT id, system_id AS systemId, fleet_id AS fleetId, name, saved_at AS savedAt'

const toSaved = ({ id, systemId, fleetId, name, savedAt }: Row): Saved => ({
  id,
  ...(systemId !== null && { systemId }),
  ...(fleetId !== null && { fleetId }),
  name,
  savedAt,
})

const toSummary = ({ headline, ...saved }: SummaryRow): ScenarioSummary => ({
  ...toSaved(saved),
  ...fromJson<Headline>(headline),
})

/** What a list shows, stored apart so that listing reads no whole scenario. */
function headlineOf({ scenario: { goal }, result }: Pick<SavedScenario, 'scenario' | 'result'>): Headline {
  if (!isPlan(result)) return { goal, status: result.status }
  return { goal, status: result.status, figures: figuresIn(result) }
}

function found<Found>(row: Found | undefined): Found {
  if (!row)
    throw new AppError(
      'missing',
      'This scenario no longer exists. It may have been deleted in another window.',
    )
  return row
}

export const scenarioQueries = (sql: Sql): ScenarioQueries => ({
  list: ({ systemId = null, fleetId = null }) =>
    sql
      .all<SummaryRow>(
        `${SELECT}, headline FROM scenarios WHERE system_id = ? OR fleet_id = ? ORDER BY id DESC`,
        systemId,
        fleetId,
      )
      .map(toSummary),
  summary: (id) =>
    toSummary(found(sql.get<SummaryRow>(`${SELECT}, headline FROM scenarios WHERE id = ?`, id))),
  get(id) {
    const row = found(
      sql.get<Row & { scenario: string; result: string }>(
        `${SELECT}, scenario, result FROM scenarios WHERE id = ?`,
        id,
      ),
    )
    return { ...toSaved(row), scenario: fromJson(row.scenario), result: fromJson(row.result) }
  },
  add: (saved) =>
    sql.run(
      'INSERT INTO scenarios (system_id, fleet_id, name, saved_at, headline, scenario, result) VALUES (?, ?, ?, ?, ?, ?, ?)',
      saved.systemId ?? null,
      saved.fleetId ?? null,
      saved.name,
      saved.savedAt,
      JSON.stringify(headlineOf(saved)),
      JSON.stringify(saved.scenario),
      JSON.stringify(saved.result),
    ).id,
  rename(id, name) {
    sql.run('UPDATE scenarios SET name = ? WHERE id = ?', name, id)
  },
  remove(id) {
    sql.run('DELETE FROM scenarios WHERE id = ?', id)
  },
})
