// Which study an address stands for.
import { call } from '@renderer/core'
import type { StudyVersion } from '@shared/api/studies'
import { STUDY_EXAMPLES } from '@shared/studies/examples'
import { studyFromSystem } from '@shared/studies/from-system'
import type { Solved, StudyInput, StudyKind } from '@shared/studies/study'
import type { RouteLocationNormalizedLoaded } from 'vue-router'

export interface Opened {
  kind: StudyKind
  /** None for a blank study. It may lack figures. */
  input?: StudyInput
  /** The answer that was saved with it. */
  solved?: Solved
  /** Newest first; empty until the study is saved. */
  history: StudyVersion[]
  version?: StudyVersion
}

export const addressOf = ({ studyId }: StudyVersion): string => `/studies/${studyId}`

const fresh = (input: StudyInput): Opened => ({ kind: input.study, input, history: [] })

/** `/studies/7?version=12`, or `/studies/new` with a `kind`, an `example`, or a `system` and a `basis`. */
export async function openStudy(
  { params, query }: RouteLocationNormalizedLoaded,
  usageUnit: string,
): Promise<Opened> {
  if (params.study !== 'new') {
    const history = await call('studies.history', { id: Number(params.study) })
    const version = history.find(({ id }) => String(id) === query.version) ?? history[0]
    const solved = await call('studies.version', { id: version.id })
    return { kind: solved.kind, input: solved.study, solved, history, version }
  }
  if (query.system) {
    const { setup } = await call('systems.get', { id: Number(query.system) })
    return fresh(studyFromSystem(setup, query.basis === 'mtbf' ? 'mtbf' : 'reliability', usageUnit))
  }
  const example = STUDY_EXAMPLES.find(({ key }) => key === query.example)
  if (example) return fresh(example.study)
  return { kind: query.kind === 'rates' ? 'rates' : 'redundancy', history: [] }
}
