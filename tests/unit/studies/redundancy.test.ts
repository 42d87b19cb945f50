import { timeLimit } from '@main/solver/control'
import { budgetCurve, solveRedundancy } from '@main/solver/studies/redundancy'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { validate } from '@shared/model/validate'
import { castroCavalca, fyffe } from '@shared/studies/examples'
import { MEASURES, redundancySchema, type BestDesign, type NoDesign } from '@shared/studies/redundancy'
import { ownDesign } from '@shared/studies/score-design'
import { isDesign } from '@shared/studies/study'
import { ownVerdict } from '@shared/studies/wording'
import { createFormat } from '@shared/text/format'
import { describe, expect, test } from 'vitest'
import { everyDesign, fits, scored, smallStudy } from './support/brute-force'

const format = createFormat({ ...DEFAULT_SETTINGS, locale: 'en-GB' })
const checked = (input: unknown) => validate(redundancySchema, input)
const solve = (input: unknown) => solveRedundancy(checked(input), timeLimit())
const best = (input: unknown) => solve(input) as Promise<BestDesign>

/** Two pumps and two valves give 0.99 × 0.96 = 0.9504 for 260, and weigh 30. */
const skid = (limits: object, own: number[] = []) => ({
  format: 'turnaround/1',
  study: 'redundancy',
  limits,
  subsystems: [
    { name: 'Pumps', models: [{ reliability: 0.9, cost: 100, weight: 10, ownUnits: own[0] }] },
    { name: 'Valves', models: [{ reliability: 0.8, cost: 30, weight: 5, ownUnits: own[1] }] },
  ],
})

describe('published studies', () => {
  test("Castro and Cavalca's optimum beats their genetic algorithm", async () => {
    const design = await best(castroCavalca)
    expect(design.status).toBe('optimal')
    expect(design.availability).toBeCloseTo(0.99989891, 8)
    expect(design.subsystems.map(({ units }) => units[0])).toEqual([4, 3, 3, 4, 4])
    expect(design.subsystems.map(({ resources }) => resources)).toEqual([11, 41, 41, 0, 0])

    const study = checked(castroCavalca)
    const theirs = ownDesign(study)!
    expect(theirs.availability).toBeCloseTo(0.99988997, 8)
    expect(ownVerdict(study, theirs, design, format)).toMatch(/has 8\s% less downtime than yours/)
  })

  test.each([
    [159, true, 0.954565],
    [189, true, 0.985922],
    [190, true, 0.986416],
    [191, true, 0.986811],
    [170, false, 0.970015],
  ])('Fyffe at weight %i, mixed %s, reaches %f', async (weight, mix, availability) => {
    const design = await best(fyffe(weight, mix))
    expect(design.status).toBe('optimal')
    expect(design.availability).toBeCloseTo(availability, 6)
  })
})

describe.each([
  ['one make a subsystem', { mix: false, resources: false }],
  ['mixed makes', { mix: true, resources: false }],
  ['maintenance resources', { mix: false, resources: true }],
  ['mixed makes and resources', { mix: true, resources: true }],
])('against brute force, with %s', (_, traits) => {
  test('the design is the best, and the cheapest such; or each remedy gives one', async () => {
    const statuses = new Set<string>()
    for (let seed = 0; seed < (traits.resources ? 25 : 120); seed++) {
      const study = smallStudy(seed, traits)
      const designs = everyDesign(study).filter((design) => fits(design, study.limits))
      const result = await solve(study)
      statuses.add(result.status)
      expect(result.status, `seed ${seed}`).toBe(designs.length > 0 ? 'optimal' : 'infeasible')
      if (!isDesign(result)) {
        expect(result.remedies).not.toEqual([])
        for (const remedy of result.remedies) {
          const eased = await solve({ ...study, limits: { ...study.limits, ...remedy } })
          expect(eased.status, `seed ${seed}`).toBe('optimal')
        }
        continue
      }
      const found = scored(study, result.subsystems)
      const most = designs.reduce((top, { availability }) => Math.max(top, availability), 0)
      const asGood = designs.filter(({ availability }) => availability >= most - 1e-14)
      expect(fits(found, study.limits), `seed ${seed}`).toBe(true)
      expect(found.availability, `seed ${seed}`).toBeCloseTo(most, 9)
      expect(found.cost, `seed ${seed}`).toBeLessThanOrEqual(Math.min(...asGood.map(({ cost }) => cost)))
      for (const figure of ['availability', ...MEASURES] as const) {
        expect(result[figure]).toBeCloseTo(found[figure], 10)
      }
    }
    expect([...statuses].sort()).toEqual(['infeasible', 'optimal'])
  })

  test('each point of the curve is the best that its budget buys', async () => {
    let pointsSeen = 0
    for (let seed = 0; seed < (traits.resources ? 5 : 25); seed++) {
      const study = smallStudy(seed, traits)
      const designs = everyDesign(study)
      const points = await budgetCurve(study, timeLimit())
      pointsSeen += points.length
      points.forEach(({ cost, availability }, index) => {
        const within = designs.filter((design) => fits(design, { ...study.limits, cost }))
        expect(availability).toBeCloseTo(
          within.reduce((top, design) => Math.max(top, design.availability), 0),
          9,
        )
        expect(availability).toBeGreaterThan(points[index - 1]?.availability ?? 0)
      })
    }
    expect(pointsSeen).toBeGreaterThan(5)
  })
})

describe('limits that nothing fits', () => {
  test('the reason names the limit in the way, and the value that would do', async () => {
    const result = (await solve(skid({ cost: 100, weight: 50 }))) as NoDesign
    expect(result).toMatchObject({ status: 'infeasible', remedies: [{ cost: 130 }] })
    expect(result.reason).toContain('Raise the budget from 100 to 130.')
  })

  test('two limits in the way are raised together', async () => {
    expect(await solve(skid({ cost: 100, weight: 1 }))).toMatchObject({
      remedies: [{ cost: 130, weight: 15 }],
    })
  })

  test('a limit holds to the cent, whatever the rounding of sums', async () => {
    const study = skid({ cost: 0.3 })
    study.subsystems[0].models[0].cost = 0.1
    study.subsystems[1].models[0].cost = 0.2
    expect((await best(study)).availability).toBeCloseTo(0.72, 12)
  })
})

describe("the user's own design", () => {
  test.each([
    [[2, 2], 'Your design is as available as the best.'],
    [[1, 2], 'The best design has 64\u00a0% less downtime than yours, within the same limits.'],
    [[3, 1], 'Your design does not fit the study. It is 70 over the budget.'],
    [[2, 0], 'Your design does not fit the study. Valves has too few units to run.'],
  ])('of %j units is judged', async (own, verdict) => {
    const study = checked(skid({ cost: 260 }, own))
    expect(ownVerdict(study, ownDesign(study)!, await best(study), format)).toBe(verdict)
  })

  test('is not there until it has a unit', () => {
    expect(ownDesign(checked(skid({})))).toBeUndefined()
  })
})

test('a search that is stopped at any point claims no more than it has shown', async () => {
  const optimum = Math.log((await best(castroCavalca)).availability)
  const statuses = new Set<string>()
  for (const patience of [0, 1, 3, 10, 30]) {
    let asked = 0
    const result = await solveRedundancy(checked(castroCavalca), {
      ...timeLimit(),
      stopped: () => asked++ >= patience,
    })
    statuses.add(result.status)
    if (!isDesign(result)) continue
    const bound = Math.log(result.availability) * (1 - (result.gap ?? 0))
    expect(bound).toBeGreaterThanOrEqual(optimum * (1 + 1e-9))
  }
  expect(statuses).not.toContain('infeasible')
  expect(statuses).toContain('feasible')
})

test('a study with too many ways to fit it out is refused, and says what to do', async () => {
  const models = Array.from({ length: 16 }, (_, make) => ({ reliability: 0.5 + make / 100, cost: 1 + make }))
  const study = { ...skid({}), mix: true, subsystems: [{ name: 'Fans', maxUnits: 100, models }] }
  await expect(solve(study)).rejects.toMatchObject({
    kind: 'too-large',
    message: expect.stringMatching(/"Fans".*fewer units/),
  })
})
