import { SOUND_FAILURES, type Contradiction } from '@shared/model/estimate'
import type { Life } from '@shared/model/equipment'
import { binomialTest } from './exact'
import { bestWeibull } from './laws'
import { likelihoodOf } from './likelihood'
import { asWeibull, failuresIn, type Sample } from './sample'
import type { GroupRecords } from './records'

/** The chance of a false warning: for one life, and for a whole system however many lives it has. */
const FALSE_ALARM = { life: 0.01, system: 0.05 }

/** The p-value of the likelihood ratio between the best Weibull life and this one (two degrees of freedom). */
function agesTest(sample: Sample, life: Life, missionLength: number): number {
  const inUse = asWeibull(life, missionLength)
  const best = inUse && failuresIn(sample) >= SOUND_FAILURES && bestWeibull(sample)
  if (!best) return 1
  const slice = likelihoodOf(sample)(inUse.shape)
  return Math.exp(slice.logLikelihood(slice.levelOf(inUse.scale)) - best.logLikelihood)
}

/** Whether the records are too unlikely under the life in use, given that `lives` of them are being judged. */
export function contradictionIn(records: GroupRecords, lives: number): Contradiction | undefined {
  const { sample, trials, expected, setting } = records
  if (trials === 0) return undefined
  // Each of the two tests takes half.
  const level = Math.min(FALSE_ALARM.life, FALSE_ALARM.system / lives) / 2
  const failures = failuresIn(sample)
  // Trials of unequal chance spread less than a binomial of their mean chance, so this errs towards silence.
  if (binomialTest(failures, trials, Math.min(1, expected / trials)) < level)
    return { kind: 'count', failures, expected }
  if (agesTest(sample, setting.inUse, setting.missionLength) < level)
    return { kind: 'ages', failures, expected }
  return undefined
}
