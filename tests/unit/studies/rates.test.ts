import { solveRates } from '@main/solver/studies/rates'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { check, validate } from '@shared/model/validate'
import { hajeeh } from '@shared/studies/examples'
import { costCurve } from '@shared/studies/operating-point'
import { cycleOf, ratesResultSchema, ratesSchema, type RatesStudy } from '@shared/studies/rates'
import { ratesNotes } from '@shared/studies/wording'
import { createFormat } from '@shared/text/format'
import { expect, test } from 'vitest'
import { seeded } from '../support/random'

const format = createFormat({ ...DEFAULT_SETTINGS, locale: 'en-GB' })
const studyWith = (changes: object) => validate(ratesSchema, { ...hajeeh, ...changes })
const PERFECT = { alpha: undefined, beta: undefined }

/** The model in its own variables, the two rates. */
function runAt(study: RatesStudy, failureRate: number, repairRate: number) {
  const { alpha, beta } = cycleOf(study)
  const availability = (1 + (beta * failureRate) / (alpha * repairRate)) ** -study.units
  const machine = study.purchaseCost / failureRate + study.repairCost * repairRate
  return { availability, cost: study.units * machine + study.downtimeCost * (1 - availability) }
}

/** The least on a logarithmic grid, which is then laid again around that point. It assumes no convexity at first. */
function leastOver(cost: (at: number) => number, from: number, to: number, steps: number) {
  let [low, high, least] = [Math.log(from), Math.log(to), Infinity]
  for (let round = 0, count = steps; round < 9; round++, count = 10) {
    const step = (high - low) / count
    const costs = Array.from({ length: count + 1 }, (_, index) => cost(Math.exp(low + index * step)))
    least = Math.min(...costs)
    const at = low + costs.indexOf(least) * step
    ;[low, high] = [Math.max(low, at - step), Math.min(high, at + step)]
  }
  return least
}

function searchNumerically(study: RatesStudy, target: number) {
  const { alpha, beta } = cycleOf(study)
  const each = target ** (1 / study.units)
  const leastQuotient = Math.max(1, (beta / alpha) * (each / (1 - each)))
  const atQuotient = (quotient: number) =>
    leastOver((failureRate) => runAt(study, failureRate, failureRate * quotient).cost, 1e-9, 1e6, 20)
  return leastOver(atQuotient, leastQuotient, leastQuotient * 1e7, 200)
}

test("gives Hajeeh's table to every printed digit", () => {
  const { rows } = solveRates(studyWith({}))
  expect(rows.map(({ cost }) => cost.toPrecision(7)).join(' ')).toBe(
    '2953.427 3365.986 3962.301 4948.979 7143.052 16253.08 51614.45',
  )
  expect(rows.map(({ failureRate }) => failureRate.toFixed(6)).join(' ')).toBe(
    '7.071068 6.123724 5.144958 4.082483 2.809757 1.230915 0.387492',
  )
  expect(rows.map(({ repairRate }) => repairRate.toPrecision(7)).join(' ')).toBe(
    '7.071068 8.164966 9.718253 12.24745 17.79513 40.62019 129.0349',
  )
})

test('no numerical search finds cheaper rates, and the rates given are what they claim', () => {
  const setBy = new Set<string>()
  for (let seed = 0; seed < 150; seed++) {
    const random = seeded(seed)
    const size = (from: number, to: number) => 10 ** random.between(from, to)
    const study = studyWith({
      purchaseCost: size(1, 5),
      repairCost: size(0, 3),
      downtimeCost: size(2, 7),
      units: random.pick([1, 1, 2, 5, 30]),
      alpha: size(0, 1),
      beta: size(0, 1),
      targets: [random.between(0.001, 0.6), 1 - size(-4, -0.5)],
    })
    for (const row of solveRates(study).rows) {
      setBy.add(row.setBy)
      const again = runAt(study, row.failureRate, row.repairRate)
      expect(row.availability).toBeCloseTo(again.availability, 10)
      expect(row.availability).toBeGreaterThanOrEqual(row.target)
      expect(row.repairRate / row.failureRate).toBeGreaterThan(1 - 1e-9)
      expect(row.cost / again.cost).toBeCloseTo(1, 9)
      expect(row.cost / searchNumerically(study, row.target), `seed ${seed}`).toBeCloseTo(1, 7)
    }
  }
  expect([...setBy].sort()).toEqual(['downtime', 'repair-rate', 'target'])
})

test('where downtime is dear, a higher availability than the target is cheaper, and it says so', () => {
  const result = solveRates(studyWith({ ...PERFECT, downtimeCost: 400_000, targets: [0.9, 0.99] }))
  expect(result.rows.map(({ setBy }) => setBy)).toEqual(['downtime', 'target'])
  expect(result.rows[0].availability).toBeCloseTo(0.976608, 6)
  // Just meeting 90 % costs 2√(10,000 × 200 × 9) + 40,000.
  expect(result.rows[0].cost + result.rows[0].saving!).toBeCloseTo(48_485.28, 2)
  expect(ratesNotes(result, format)).toEqual([
    expect.stringMatching(/^A higher availability is cheaper.*97\.66/),
  ])
})

test('imperfect repairs add up to alpha and beta', () => {
  // 1 + 0.5 + 0.25, and 1 + 2 + 4.
  expect(cycleOf({ repairs: { count: 2, lifeFactor: 0.5, repairFactor: 2 } })).toEqual({
    alpha: 1.75,
    beta: 7,
  })
  expect(cycleOf({ repairs: { count: 0, lifeFactor: 0.5, repairFactor: 2 } })).toEqual(cycleOf({}))
})

test('the most extreme figures allowed still give finite answers and a finite curve', () => {
  const random = seeded(1)
  const extreme = () => random.pick([1e-15, 1, 1e15])
  for (let round = 0; round < 300; round++) {
    const study = studyWith({
      ...Object.fromEntries(
        ['purchaseCost', 'repairCost', 'alpha', 'beta'].map((field) => [field, extreme()]),
      ),
      downtimeCost: random.pick([0, 1, 1e15]),
      units: random.pick([1, 20_000]),
      targets: [random.pick([0, 1e-300, 0.5, 1 - 1e-15])],
    })
    const result = validate(ratesResultSchema, solveRates(study))
    const faulty = costCurve(study, result).filter(
      ({ cost, failureRate }) => !Number.isFinite(cost + failureRate),
    )
    expect(faulty, JSON.stringify(study)).toEqual([])
  }
})

test.each([
  [{ targets: [0.9, 1] }, 'targets[1]', 'no machine is always up'],
  [{ purchaseCost: 0 }, 'purchaseCost', 'more than 0'],
  [{ repairs: { count: 1, lifeFactor: 0.9, repairFactor: 1.1 } }, 'repairs', 'not both'],
  [
    { ...PERFECT, repairs: { count: 900, lifeFactor: 0.9, repairFactor: 9 } },
    'repairs.repairFactor',
    'endless',
  ],
])('%j is named', (changes, place, cause) => {
  expect(check(ratesSchema, { ...hajeeh, ...changes })).toMatchObject({
    faults: [{ place, cause: expect.stringContaining(cause) }],
  })
})
