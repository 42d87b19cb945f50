import * as z from 'zod'
import { recordId, seconds } from '../model/fields'
import { redundancySchema, type BudgetCurve } from '../studies/redundancy'
import { solvedSchema, studySchema, type Solved, type StudyKind } from '../studies/study'
import { nothing, returns } from './method'

/** A study as it was at one save. A later save adds a version and never changes one. */
export interface StudyVersion {
  id: number
  studyId: number
  kind: StudyKind
  name: string
  savedAt: string
  /** Of the best design, or of the highest target. Left out when no design fits. */
  figures?: { availability: number; cost: number }
}

const id = z.strictObject({ id: recordId })

export const studiesApi = {
  'study.solve': returns<Solved>()(z.strictObject({ study: studySchema, seconds })),
  'study.curve': returns<BudgetCurve, BudgetCurve>()(z.strictObject({ study: redundancySchema, seconds })),
  /** The latest version of each study, newest first. */
  'studies.list': returns<StudyVersion[]>()(nothing),
  /** Every version of one study, newest first. */
  'studies.history': returns<StudyVersion[]>()(id),
  /** `id` is a version's. */
  'studies.version': returns<Solved>()(id),
  /** Without an `id` it starts a new study. */
  'studies.save': returns<StudyVersion>()(z.strictObject({ id: recordId.optional(), solved: solvedSchema })),
  /** With all its history. */
  'studies.delete': returns<null>()(id),
}
