import { describe, expect, it } from 'vitest'
import type { Law, LifeReview, Parameter } from '@shared/model/estimate'
import { seeded } from '../support/random'
import { testService } from '../support/service'
import { simulate, type Plant } from './simulate'

/** Logs a simulated history entry by entry, as a workshop would, and asks what it shows. */
async function learnFrom(plant: Plant, seed: number) {
  const { call } = testService()
  const { setup, log } = simulate(plant, seeded(seed))
  const { id: systemId } = await call('systems.create', { setup })
  for (const entry of log) await call('log.add', { systemId, entry })
  return { reviews: await call('lives.review', { systemId }), call, systemId }
}

const figureOf = ({ estimates }: LifeReview, law: Law, parameter: Parameter) =>
  estimates
    .find((estimate) => estimate.law === law)!
    .figures.find((figure) => figure.parameter === parameter)!

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]

const WEARING = { shape: 2.5, scale: 900 }
const TENTH_FAILED_BY = 900 * (-Math.log(0.9)) ** (1 / 2.5)

describe('histories simulated from known lives', { timeout: 60_000 }, () => {
  const cases: [
    string,
    Law,
    Partial<Record<Parameter, number>>,
    Pick<Plant, 'truth' | 'timed' | 'lengthsVary'>,
  ][] = [
    ['a chance per mission', 'reliability', { reliability: 0.85 }, { truth: { reliability: 0.85 } }],
    [
      'an MTBF, from missions of any length',
      'mtbf',
      { mtbf: 500 },
      { truth: { mtbf: 500 }, lengthsVary: true },
    ],
    ['a Weibull life', 'weibull', { ...WEARING, b10: TENTH_FAILED_BY }, { truth: WEARING, timed: 0.3 }],
  ]

  it.each(cases)('recover %s, with intervals that cover 19 times in 20', async (_, law, truths, kind) => {
    const { reviews } = await learnFrom({ ...kind, subsystems: 300, components: 5, missions: 40 }, 1)
    for (const [parameter, truth] of Object.entries(truths)) {
      const figures = reviews.map((review) => figureOf(review, law, parameter as Parameter))
      const covered = figures.filter(({ interval }) => interval![0]! <= truth && truth <= interval![1]!)
      // 300 trials at 95 % have a standard error of 1.26 points, and this allows three.
      expect(covered.length / figures.length, parameter).toBeGreaterThan(0.912)
      expect(covered.length / figures.length, parameter).toBeLessThan(0.988)
      expect(median(figures.map(({ value }) => value)) / truth, parameter).toBeCloseTo(1, 1)
    }
    // The lives in use are the true ones, so a warning is a false alarm.
    expect(reviews.filter(({ contradiction }) => contradiction)).toEqual([])
  })

  it('close in on a Weibull life over a long history, and plot it where it lies', async () => {
    const plant = { truth: WEARING, inUse: { mtbf: 5000 }, subsystems: 1, components: 40, missions: 300 }
    const { reviews, call, systemId } = await learnFrom(plant, 2)
    const [review] = reviews
    expect(review.estimates[0].law).toBe('weibull')
    expect(figureOf(review, 'weibull', 'shape').value / WEARING.shape).toBeCloseTo(1, 1)
    expect(figureOf(review, 'weibull', 'scale').value / WEARING.scale).toBeCloseTo(1, 1)
    expect(review.remarks).toEqual(['wears-out'])
    expect(review.contradiction).toMatchObject({ kind: 'count', failures: review.failures })

    const { data } = await call('lives.plot', { systemId, componentId: 's0c0' })
    const wellSeen = data.filter(({ age }) => age > 500 && age < 1500)
    expect(wellSeen.length).toBeGreaterThan(10)
    for (const { age, hazard } of wellSeen)
      expect(Math.abs(hazard / (age / WEARING.scale) ** WEARING.shape - 1)).toBeLessThan(0.15)
  })

  it('warn of a life that has the number of failures right and their ages wrong', async () => {
    const plant = { truth: WEARING, subsystems: 1, components: 10, missions: 60 }
    const [{ estimates }] = (await learnFrom(plant, 3)).reviews
    const inUse = estimates.find(({ law }) => law === 'mtbf')!.life
    const { call, systemId } = await learnFrom({ ...plant, inUse }, 3)
    expect(await call('lives.warnings', { systemId })).toMatchObject([{ contradiction: { kind: 'ages' } }])
  })

  it('give bounds that hold, where failures are too few for an estimate', async () => {
    const { reviews } = await learnFrom(
      { truth: { mtbf: 1500 }, subsystems: 300, components: 3, missions: 16 },
      4,
    )
    const bounds = reviews.flatMap(({ bound }) => (bound && 'mtbf' in bound ? [bound.mtbf] : []))
    expect(bounds.length).toBeGreaterThan(75)
    expect(bounds.filter((mtbf) => mtbf > 1500).length / reviews.length).toBeLessThan(0.075)
  })
})
