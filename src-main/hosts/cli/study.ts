import { proofLabel } from '@shared/planning/wording'
import { ownDesign } from '@shared/studies/score-design'
import { designSheet, figuresSheet, ratesSheet } from '@shared/studies/sheets'
import { isDesign, studyTitle, type Solved } from '@shared/studies/study'
import { designHeadline, noDesignReason, ownVerdict, ratesFacts, ratesNotes } from '@shared/studies/wording'
import type { Format } from '@shared/text/format'
import { readStudy } from '../../exchange/json/files'
import { titled } from './columns'
import { readInput } from './disk'
import { secondsFrom } from './options'
import { checkOutputs, writeOutputs } from './outputs'
import { search } from './search'
import { exitFor, type Invocation, type Outcome } from './verb'

function studyLines({ kind, study, result }: Solved, format: Format): string[] {
  if (kind === 'rates') {
    return [
      ...ratesFacts(study, format),
      ...titled('Best rates for each target', ratesSheet(result, format)),
      ...ratesNotes(result, format).flatMap((note) => ['', note]),
    ]
  }
  if (!isDesign(result)) return [noDesignReason(result, study.limits, format)]
  const own = ownDesign(study)
  return [
    `${designHeadline(result, format)} ${proofLabel(result, format)}.`,
    ...titled('Best design', designSheet(study, result, format)),
    ...titled('Against the limits', figuresSheet(study, result, format)),
    ...(own ? ['', ownVerdict(study, own, result, format)] : []),
  ]
}

export async function run(invocation: Invocation): Promise<Outcome> {
  const { file, options, format } = invocation
  const seconds = secondsFrom(options)
  checkOutputs(invocation)
  const study = await readInput(file, readStudy)
  const solved = await search('study', { study, seconds })
  const warnings = await writeOutputs(
    invocation,
    (solved.kind === 'rates' || isDesign(solved.result)) &&
      (async (as, printing) => {
        const { printStudy } = await import('../../exchange/printouts')
        return printStudy(as, solved, printing, (input) => search('studyCurve', input))
      }),
  )
  return {
    result: solved.result,
    lines: () => [studyTitle(study), ...studyLines(solved, format)],
    warnings,
    exit: exitFor(solved.result.status),
  }
}
