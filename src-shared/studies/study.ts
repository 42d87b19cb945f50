import * as z from 'zod'
import { ratesResultSchema, ratesSchema, type RatesResult, type RatesStudy } from './rates'
import {
  bestDesignSchema,
  noDesignSchema,
  redundancySchema,
  type BestDesign,
  type RedundancyResult,
  type RedundancyStudy,
} from './redundancy'

export const studySchema = z.discriminatedUnion('study', [redundancySchema, ratesSchema])
export type Study = z.output<typeof studySchema>
export type StudyInput = z.input<typeof studySchema>
export type RedundancyInput = z.input<typeof redundancySchema>
export type RatesInput = z.input<typeof ratesSchema>
export type StudyKind = Study['study']

export const isDesign = (result: RedundancyResult): result is BestDesign => 'subsystems' in result

const fits = (study: RedundancyStudy, result: RedundancyResult): boolean =>
  !isDesign(result) ||
  (result.subsystems.length === study.subsystems.length &&
    result.subsystems.every(({ units }, index) => units.length === study.subsystems[index].models.length))

/** A study with its answer, as it comes back from the screen to be saved or printed. */
export const solvedSchema = z.discriminatedUnion('kind', [
  z
    .strictObject({
      kind: z.literal('redundancy'),
      study: redundancySchema,
      result: z.discriminatedUnion('status', [bestDesignSchema, noDesignSchema]),
    })
    .refine(({ study, result }) => fits(study, result), { message: 'is of another study', path: ['result'] }),
  z.strictObject({ kind: z.literal('rates'), study: ratesSchema, result: ratesResultSchema }),
])
export type Solved =
  | { kind: 'redundancy'; study: RedundancyStudy; result: RedundancyResult }
  | { kind: 'rates'; study: RatesStudy; result: RatesResult }

export const STUDY_NAMES: Record<StudyKind, string> = { redundancy: 'Redundancy study', rates: 'Rates study' }

export const studyTitle = ({ name, study }: Pick<Study, 'name' | 'study'>): string =>
  name.trim() || STUDY_NAMES[study]
