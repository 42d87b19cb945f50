import type { TableFit } from '@shared/model/estimate'
import type { LifeRow } from '@shared/model/life-data'
import { findingsOf } from './findings'
import { bestWeibull } from './laws'
import { plotOf } from './plot'
import { countOf, exposureIn, failuresIn, sampleOfRows } from './sample'

/** Fits life data from outside a system's history. */
export function fitTable({ rows }: { rows: LifeRow[] }): TableFit {
  const sample = sampleOfRows(rows)
  const findings = findingsOf({ sample, trials: countOf(rows) })
  const curves = findings.estimates.map(({ law, life }) => ({ source: law, life }))
  return { ...findings, plot: plotOf(sample, curves) }
}

export interface Maxima {
  weibull: { shape: number; scale: number; logLikelihood: number } | null
  exponential: { mtbf: number } | null
}

/** The peak of each likelihood, however loosely the data hold it. A law needs a failure for each parameter. */
export function maximaOf(rows: LifeRow[]): Maxima {
  const sample = sampleOfRows(rows)
  const [failures, exposure] = [failuresIn(sample), exposureIn(sample)]
  const best = failures >= 2 ? bestWeibull(sample) : undefined
  return {
    weibull: best ? { ...best.life, logLikelihood: best.logLikelihood } : null,
    exponential: failures >= 1 && exposure > 0 ? { mtbf: exposure / failures } : null,
  }
}
