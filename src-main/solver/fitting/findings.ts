// Which laws the records can bear, which of them to suggest, and what to say about it.
import type { Life } from '@shared/model/equipment'
import {
  FEWEST_FAILURES,
  SOUND_FAILURES,
  type Estimate,
  type Findings,
  type Law,
  type Remark,
} from '@shared/model/estimate'
import {
  estimateMtbf,
  estimateReliability,
  estimateScale,
  estimateWeibull,
  leastReliability,
  leastScale,
  reliabilityOver,
} from './laws'
import { exposureIn, failsAtZero, failuresIn, oldestIn, type Sample } from './sample'

export interface Records {
  sample: Sample
  trials: number
  /** Only for a system's history. */
  setting?: {
    inUse: Life
    /** The set-up's, to which a chance per mission refers. */
    missionLength: number
    /** Whether every mission in the sample had that length. */
    sameLength: boolean
  }
}

/** A scale this many times the oldest age seen is an extrapolation. */
const FAR = 10

/** Shapes this close give the same estimate twice, as just after one was adopted. */
const SAME_SHAPE = 1e-3

/** A history's Weibull life is not offered for use while an interval of it spans more than this factor. */
const WIDEST = 100

const isWild = ({ figures }: Estimate): boolean =>
  figures.slice(0, 2).some(({ interval }) => !((interval?.[1] ?? Infinity) <= WIDEST * (interval?.[0] ?? 0)))

function boundOf({ sample, trials, setting }: Records): Life | undefined {
  if (sample.survived.length === 0) return undefined
  const inUse = setting?.inUse ?? { mtbf: 1 }
  const perMission = 'reliability' in inUse ? setting : undefined
  if (perMission?.sameLength) return { reliability: leastReliability(failuresIn(sample), trials) }
  const scale = leastScale(sample, 'shape' in inUse ? inUse.shape : 1)
  if (!scale) return undefined
  if (perMission) return { reliability: Math.exp(-perMission.missionLength / scale) }
  return 'shape' in inUse ? { shape: inUse.shape, scale } : { mtbf: scale }
}

function perMissionEstimate({ sample, trials, setting }: Records, mtbf: Estimate): Estimate | undefined {
  if (setting?.sameLength) return estimateReliability(failuresIn(sample), trials)
  return setting && reliabilityOver(setting.missionLength, mtbf)
}

/** Whether the interval for the shape leaves out 1, the shape of failures that come at random. */
function showsAgeMatters({ figures: [{ interval }] }: Estimate): boolean {
  const [low, high] = interval ?? []
  return (low ?? 0) > 1 || (high ?? Infinity) < 1
}

/** The shape in use is kept until the history has enough failures to replace it. */
function keptShapeEstimate({ sample, setting }: Records, weibull?: Estimate): Estimate | undefined {
  if (!setting || !('shape' in setting.inUse) || failsAtZero(sample)) return undefined
  const { shape } = setting.inUse
  const replaced =
    weibull &&
    (failuresIn(sample) >= SOUND_FAILURES || Math.abs(weibull.figures[0].value / shape - 1) < SAME_SHAPE)
  return replaced ? undefined : estimateScale(sample, shape)
}

/** The kind of life in use, unless enough failures show that age matters. A few can give a wild shape. */
function suggestedLaws({ sample, setting }: Records, weibull?: Estimate): Law[] {
  if (!setting || 'shape' in setting.inUse) return ['scale', 'weibull', 'mtbf', 'reliability']
  const steady: Law[] = 'reliability' in setting.inUse ? ['reliability', 'mtbf'] : ['mtbf', 'reliability']
  const shown = weibull && failuresIn(sample) >= SOUND_FAILURES && showsAgeMatters(weibull)
  return shown ? ['weibull', ...steady] : [...steady, 'weibull']
}

function remarksOnAge(sample: Sample, weibull?: Estimate): Remark[] {
  if (!weibull) return [failsAtZero(sample) ? 'failure-at-zero' : 'no-shape']
  const [shape, scale] = weibull.figures
  const trend = shape.value > 1 ? 'wears-out' : 'fails-young'
  const far: Remark[] = scale.value > FAR * oldestIn(sample.survived) ? ['far-scale'] : []
  return [showsAgeMatters(weibull) ? trend : 'steady', ...far]
}

export function findingsOf(records: Records): Findings {
  const { sample, trials, setting } = records
  const failures = failuresIn(sample)
  const evidence = { failures, trials, exposure: exposureIn(sample) }
  if (evidence.exposure === 0) return { ...evidence, estimates: [], remarks: ['no-exposure'] }
  const ofLengths: Remark[] = setting && !setting.sameLength ? ['lengths-differ'] : []
  if (failures < FEWEST_FAILURES) {
    const scaled = setting && 'reliability' in setting.inUse ? ofLengths : []
    const remarks: Remark[] = [failures === 0 ? 'no-failures' : 'too-few', ...scaled]
    return { ...evidence, estimates: [], bound: boundOf(records), remarks }
  }
  if (sample.survived.length === 0) return { ...evidence, estimates: [], remarks: ['no-survival'] }

  const [mtbf, fitted] = [estimateMtbf(sample), estimateWeibull(sample)]
  const weibull = setting && fitted && isWild(fitted) ? undefined : fitted
  const order = suggestedLaws(records, weibull)
  const estimates = [perMissionEstimate(records, mtbf), mtbf, weibull, keptShapeEstimate(records, weibull)]
    .filter((estimate) => estimate !== undefined)
    .sort((a, b) => order.indexOf(a.law) - order.indexOf(b.law))
  const rough: Remark[] = failures < SOUND_FAILURES ? ['rough'] : []
  return { ...evidence, estimates, remarks: [...rough, ...remarksOnAge(sample, weibull), ...ofLengths] }
}
