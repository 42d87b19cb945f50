import { describe, expect, it } from 'vitest'
import { binomialTest, mostExpected } from '@main/solver/fitting/exact'
import {
  estimateMtbf,
  estimateReliability,
  estimateWeibull,
  leastReliability,
} from '@main/solver/fitting/laws'
import { emptySample, type Sample, type Weibull } from '@main/solver/fitting/sample'
import { fitTable, maximaOf } from '@main/solver/fitting/table'
import { rounded } from '@shared/history/life-groups'
import { lifeInUnit } from '@shared/text/estimates'
import { seeded } from '../support/random'

/** The likelihood as a textbook has it, from the survival function. */
function plainLikelihood({ survived, failedAt, failedWithin }: Sample, { shape, scale }: Weibull) {
  const lasts = (age: number) => Math.exp(-((age / scale) ** shape))
  const terms = [
    ...survived.map(({ from, to, count }) => count * Math.log(lasts(to) / lasts(from))),
    ...failedAt.map(({ age, count }) => count * Math.log((shape / scale) * (age / scale) ** (shape - 1))),
    ...failedWithin.map(({ from, to, count }) => count * Math.log(1 - lasts(to) / lasts(from))),
  ]
  const sum = terms.reduce((total, term) => total + term, 0)
  return Number.isNaN(sum) ? -Infinity : sum
}

/** The highest value within a factor of 20 of `near`, by ever finer grids. */
function highest(f: (x: number) => number, near: number) {
  let best = near
  for (let reach = 3; reach > 1e-6; reach /= 8) {
    const grid = Array.from({ length: 21 }, (_, step) => best * Math.exp(reach * (step / 10 - 1)))
    const values = grid.map(f)
    best = grid[values.indexOf(Math.max(...values))]
  }
  return f(best)
}

/** Late entry, survivors, exact failures and failures within a span, all at once. */
function mixedSample(seed: number) {
  const random = seeded(seed)
  const shape = random.between(0.8, 4)
  const sample = emptySample()
  for (let unit = 0; unit < 40; unit++) {
    const from = random.pick([0, random.between(0, 700)])
    const failure = 1000 * ((from / 1000) ** shape - Math.log(random.next())) ** (1 / shape)
    const end = from + random.between(200, 1500)
    const lastSeen = from + 100 * Math.floor((failure - from) / 100)
    const exact = random.chance(0.5)
    const to = failure > end ? end : exact ? failure : lastSeen
    if (to > from) sample.survived.push({ from, to, count: 1 })
    if (failure > end) continue
    if (exact) sample.failedAt.push({ age: failure, count: 1 })
    else sample.failedWithin.push({ from: lastSeen, to: lastSeen + 100, count: 1 })
  }
  return sample
}

const HALF_CHI_SQUARE = 1.920729

describe.each([1, 2, 3, 4, 5])('against the plain likelihood, on sample %i', (seed) => {
  const sample = mixedSample(seed)
  const at = (shape: number, scale: number) => plainLikelihood(sample, { shape, scale })

  it('the Weibull estimate is the peak, and each limit lies on the same contour', () => {
    const { figures, logLikelihood } = estimateWeibull(sample)!
    const [shape, scale, b10] = figures
    const overScales = (fixed: number) => highest((free) => at(fixed, free), scale.value)
    expect(at(shape.value, scale.value)).toBeCloseTo(logLikelihood!, 8)
    expect(highest(overScales, shape.value)).toBeCloseTo(logLikelihood!, 7)

    const failures = sample.failedAt.length + sample.failedWithin.length
    const contour = logLikelihood! - HALF_CHI_SQUARE * (1 + 2 / failures)
    const scaleOf = (tenth: number, free: number) => tenth / (-Math.log(0.9)) ** (1 / free)
    for (const side of [0, 1]) {
      expect(overScales(shape.interval![side]!)).toBeCloseTo(contour, 4)
      expect(highest((free) => at(free, scale.interval![side]!), shape.value)).toBeCloseTo(contour, 4)
      expect(highest((free) => at(free, scaleOf(b10.interval![side]!, free)), shape.value)).toBeCloseTo(
        contour,
        4,
      )
    }
  })

  it('so do the MTBF and its limits', () => {
    const [{ value, interval }] = estimateMtbf(sample).figures
    const peak = highest((mtbf) => at(1, mtbf), value)
    expect(at(1, value)).toBeCloseTo(peak, 8)
    for (const limit of interval!) expect(at(1, limit!)).toBeCloseTo(peak - HALF_CHI_SQUARE, 5)
  })
})

describe('exact limits, against the beta, binomial and chi-square functions of SciPy', () => {
  it('gives the interval of Clopper and Pearson, for millions of trials too', () => {
    const [few] = estimateReliability(7, 212).figures
    expect(few).toMatchObject({
      value: 1 - 7 / 212,
      interval: [expect.closeTo(0.933154612729, 7), expect.closeTo(0.986623584664, 7)],
    })
    const [many] = estimateReliability(100, 2_000_000).figures
    expect(many.interval).toEqual([expect.closeTo(0.999939186932, 10), expect.closeTo(0.999959317825, 10)])
  })

  it('gives one-sided bounds', () => {
    expect(leastReliability(0, 59)).toBeCloseTo(0.05 ** (1 / 59), 10)
    expect(leastReliability(2, 50)).toBeCloseTo(0.879385844578, 7)
    expect([mostExpected(0), mostExpected(2)]).toEqual([
      expect.closeTo(2.99573227355, 7),
      expect.closeTo(6.29579362187, 7),
    ])
  })

  it('tests a count on both sides', () => {
    expect(binomialTest(17, 312, 0.02) / 0.000455461036195).toBeCloseTo(1, 6)
    expect(binomialTest(1, 200, 0.1) / 3.27669229713e-8).toBeCloseTo(1, 6)
    expect([binomialTest(1, 10, 0), binomialTest(0, 10, 0), binomialTest(9, 10, 1)]).toEqual([0, 1, 0])
  })
})

describe('a table of lives', () => {
  const failed = (...times: number[]) => times.map((time) => ({ time, failed: true, count: 1, entry: 0 }))
  const running = (time: number, count: number, entry = 0) => ({ time, failed: false, count, entry })

  it('counts running only from entry', () => {
    const { exposure, estimates } = fitTable({ rows: [...failed(100, 200, 300), running(1000, 2, 700)] })
    expect(exposure).toBe(1200)
    expect(estimates.find(({ law }) => law === 'mtbf')!.life).toEqual({ mtbf: expect.closeTo(400, 8) })
  })

  it('plots the estimate of Nelson and Aalen', () => {
    const { data } = fitTable({ rows: [...failed(100, 200, 300), running(400, 1)] }).plot
    const steps = [1 / 4, 1 / 4 + 1 / 3, 1 / 4 + 1 / 3 + 1 / 2]
    expect(data).toEqual(
      [...steps, steps[2]].map((hazard, at) => ({ age: 100 * (at + 1), hazard: expect.closeTo(hazard, 10) })),
    )
  })

  it('gives a bound and no estimate with no failures, or too few', () => {
    const none = [running(1000, 3)]
    expect(fitTable({ rows: none })).toMatchObject({
      estimates: [],
      remarks: ['no-failures'],
      bound: { mtbf: expect.closeTo(3000 / -Math.log(0.05), 6) },
    })
    expect(maximaOf(none)).toEqual({ weibull: null, exponential: null })
    const one = [...none, ...failed(990)]
    expect(fitTable({ rows: one })).toMatchObject({ estimates: [], remarks: ['too-few'] })
    expect(maximaOf(one)).toEqual({ weibull: null, exponential: { mtbf: 3990 } })
  })

  it('fits no shape to failures that all come at one age', () => {
    const rows = failed(500, 500, 500, 500)
    expect(fitTable({ rows })).toMatchObject({ estimates: [{ law: 'mtbf' }], remarks: ['rough', 'no-shape'] })
    expect(maximaOf(rows).weibull).toBeNull()
  })

  it.each([1e-9, 1e9])('finds the same shape in units %d times as large', (factor) => {
    const rows = [...failed(3, 40, 90, 95, 200), running(60_000, 5000)]
    const plain = maximaOf(rows).weibull!
    const scaled = maximaOf(rows.map((row) => ({ ...row, time: row.time * factor }))).weibull!
    expect(plain.scale).toBeGreaterThan(1e20)
    expect(scaled.shape / plain.shape).toBeCloseTo(1, 6)
    expect(scaled.scale / plain.scale / factor).toBeCloseTo(1, 4)
  })
})

describe('an estimate on its way to a set-up', () => {
  it('loses its spare digits, but never its risk', () => {
    expect(rounded({ shape: 2.34567, scale: 134651.04 })).toEqual({ shape: 2.346, scale: 134651 })
    expect(rounded({ mtbf: 0.0123456 })).toEqual({ mtbf: 0.01235 })
    expect(rounded({ reliability: 1 - 7 / 212 })).toEqual({ reliability: 0.96698 })
    expect(rounded({ reliability: 1 - 1.23456e-7 })).toEqual({ reliability: 0.9999998765 })
  })

  it('changes unit only where that has a meaning', () => {
    expect(lifeInUnit({ shape: 2, scale: 10 }, 'days', 'h')).toEqual({ shape: 2, scale: 240 })
    expect(lifeInUnit({ mtbf: 5 }, 'Batches', 'batches')).toEqual({ mtbf: 5 })
    expect(lifeInUnit({ mtbf: 5 }, 'km', 'h')).toBeUndefined()
  })
})
