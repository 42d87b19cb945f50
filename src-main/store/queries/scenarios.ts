import type { SavedScenario, ScenarioSummary } from '@shared/api/scenarios'
import { AppError } from '@shared/errors'
import { isPlan } from '@shared/model/plan'
import { fromJson, type Sql } from '../sql'

export interface ScenarioQueries {
  /** Newest first. */
  list(systemId: number): ScenarioSummary[]
  /** Throws `missing`, as does `get`. */
  summary(id: number): ScenarioSummary
  get(id: number): SavedScenario
  add(saved: Omit<SavedScenario, 'id'>): number
  rename(id: number, name: string): void
  remove(id: number): void
}

type Saved = Omit<SavedScenario, 'scenario' | 'result'>
type Headline = Omit<ScenarioSummary, keyof Saved>
type SummaryRow = Saved & { headline: string }

const SELECT = 'SELECT id, system_id AS systemId, name, saved_at AS savedAt'

const toSummary = ({ headline, ...saved }: SummaryRow): ScenarioSummary => ({
  ...saved,
  ...fromJson<Headline>(headline),
})

/** What a list shows, stored apart so that listing reads no whole scenario. */
function headlineOf({ scenario: { goal }, result }: Pick<SavedScenario, 'scenario' | 'result'>): Headline {
  if (!isPlan(result)) return { goal, status: result.status }
  const { status, reliability, cost, time } = result
  return { goal, status, figures: { reliability, cost, time } }
}

function found<Row>(row: Row | undefined): Row {
  if (!row)
    throw new AppError(
      'missing',
      'This scenario no longer exists. It may have been deleted in another window.',
    )
  return row
}

export const scenarioQueries = (sql: Sql): ScenarioQueries => ({
  list: (systemId) =>
    sql
      .all<SummaryRow>(`${SELECT}, headline FROM scenarios WHERE system_id = ? ORDER BY id DESC`, systemId)
      .map(toSummary),
  summary: (id) =>
    toSummary(found(sql.get<SummaryRow>(`${SELECT}, headline FROM scenarios WHERE id = ?`, id))),
  get(id) {
    const row = found(
      sql.get<Saved & { scenario: string; result: string }>(
        `${SELECT}, scenario, result FROM scenarios WHERE id = ?`,
        id,
      ),
    )
    return { ...row, scenario: fromJson(row.scenario), result: fromJson(row.result) }
  },
  add: (saved) =>
    sql.run(
      'INSERT INTO scenarios (system_id, name, saved_at, headline, scenario, result) VALUES (?, ?, ?, ?, ?, ?)',
      saved.systemId,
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
