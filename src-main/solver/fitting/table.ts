import type { TableFit } from '@shared/model/estimate'
import type { LifeRow } from '@shared/model/life-data'
import { findingsOf } from './findings'
import { plotOf } from './plot'
import { countOf, sampleOfRows } from './sample'

/** Fits life data from outside a system's history. */
export function fitTable({ rows }: { rows: LifeRow[] }): TableFit {
  const sample = sampleOfRows(rows)
  const findings = findingsOf({ sample, trials: countOf(rows) })
  const curves = findings.estimates.map(({ law, life }) => ({ source: law, life }))
  return { ...findings, plot: plotOf(sample, curves) }
}
