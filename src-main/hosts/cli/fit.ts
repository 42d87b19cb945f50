import { CONFIDENCE, type Findings, type Law } from '@shared/model/estimate'
import { boundText, figuresSheet, LAW_NAMES, REMARKS, tableEvidence } from '@shared/text/estimates'
import { createFormat, type Format } from '@shared/text/format'
import { livesFromTable } from '../../exchange/tables/lives'
import { fitTable, maximaOf } from '../../solver/fitting/table'
import { titled } from './columns'
import { readInput } from './disk'
import { settingsFrom } from './options'
import { tableChoices } from './table-options'
import type { Invocation, Outcome } from './verb'

const fitLines = (findings: Findings, format: Format): string[] => [
  `${tableEvidence(findings, format)}.`,
  ...findings.estimates.flatMap((estimate) =>
    titled(LAW_NAMES[estimate.law], figuresSheet(estimate, format)),
  ),
  '',
  ...findings.remarks.map((remark) => REMARKS[remark]),
  ...(findings.bound ? [boundText(findings.bound, format)] : []),
]

/** What the data bear out of a law, beyond the peak of its likelihood. */
function detailsOf({ estimates }: Findings, law: Law): object {
  const figures = estimates.find((estimate) => estimate.law === law)?.figures
  if (!figures) return {}
  return {
    ...Object.fromEntries(figures.map(({ parameter, value }) => [parameter, value])),
    intervals: Object.fromEntries(figures.map(({ parameter, interval }) => [parameter, interval])),
  }
}

export async function run({ file, options }: Invocation): Promise<Outcome> {
  const choices = tableChoices(options)
  const { lives, unit, warnings } = await readInput(file, (bytes) => livesFromTable(bytes, choices))
  const findings = fitTable({ rows: lives })
  const { weibull, exponential } = maximaOf(lives)
  const settings = settingsFrom(options)
  return {
    result: {
      weibull: weibull && { ...detailsOf(findings, 'weibull'), ...weibull },
      exponential: exponential && { ...detailsOf(findings, 'mtbf'), ...exponential },
      atLeast: findings.bound,
      confidence: CONFIDENCE,
      failures: findings.failures,
      components: findings.trials,
      running: findings.exposure,
      unit,
      notes: findings.remarks.map((remark) => REMARKS[remark]),
    },
    lines: () => fitLines(findings, createFormat({ ...settings, usageUnit: unit ?? settings.usageUnit })),
    warnings,
  }
}
