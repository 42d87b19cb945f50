import type { StudyVersion } from '@shared/api/studies'
import { AppError } from '@shared/errors'
import { isDesign, studyTitle, type Solved } from '@shared/studies/study'
import { fromJson, type Sql } from '../sql'

export interface StudyQueries {
  /** The latest version of each study, newest first. */
  latest(): StudyVersion[]
  /** Newest first. Throws `missing`, as does `solved`. */
  history(studyId: number): StudyVersion[]
  solved(versionId: number): Solved
  /** Starts a new study if there is none with this id, so that a deletion elsewhere loses nothing typed here. */
  save(studyId: number | undefined, solved: Solved, savedAt: string): StudyVersion
  remove(studyId: number): void
}

type Headline = Pick<StudyVersion, 'kind' | 'name' | 'figures'>
type Row = Omit<StudyVersion, keyof Headline> & { headline: string }

const SELECT = 'SELECT id, study_id AS studyId, saved_at AS savedAt, headline FROM study_versions'

const toVersion = ({ headline, ...row }: Row): StudyVersion => ({ ...row, ...fromJson<Headline>(headline) })

const gone = (): AppError =>
  new AppError('missing', 'This study no longer exists. It may have been deleted in another window.')

function figuresOf(solved: Solved): Headline['figures'] {
  if (solved.kind === 'rates') return solved.result.rows.reduce((a, b) => (b.target > a.target ? b : a))
  return isDesign(solved.result) ? solved.result : undefined
}

/** What a list shows, stored apart so that listing reads no whole study. */
function headlineOf(solved: Solved): Headline {
  const figures = figuresOf(solved)
  return {
    kind: solved.kind,
    name: studyTitle(solved.study),
    figures: figures && { availability: figures.availability, cost: figures.cost },
  }
}

export const studyQueries = (sql: Sql): StudyQueries => ({
  latest: () =>
    sql
      .all<Row>(
        `${SELECT} WHERE id IN (SELECT max(id) FROM study_versions GROUP BY study_id) ORDER BY id DESC`,
      )
      .map(toVersion),
  history(studyId) {
    const rows = sql.all<Row>(`${SELECT} WHERE study_id = ? ORDER BY id DESC`, studyId)
    if (rows.length === 0) throw gone()
    return rows.map(toVersion)
  },
  solved(versionId) {
    const row = sql.get<{ solved: string }>('SELECT solved FROM study_versions WHERE id = ?', versionId)
    if (!row) throw gone()
    return fromJson<Solved>(row.solved)
  },
  save(wanted, solved, savedAt) {
    const study = sql.get<{ id: number }>('SELECT id FROM studies WHERE id = ?', wanted ?? null)
    const studyId = study?.id ?? sql.run('INSERT INTO studies DEFAULT VALUES').id
    const headline = JSON.stringify(headlineOf(solved))
    const { id } = sql.run(
      'INSERT INTO study_versions (study_id, saved_at, headline, solved) VALUES (?, ?, ?, ?)',
      studyId,
      savedAt,
      headline,
      JSON.stringify(solved),
    )
    return toVersion({ id, studyId, savedAt, headline })
  },
  remove(studyId) {
    sql.run('DELETE FROM studies WHERE id = ?', studyId)
  },
})
