import { compareGoals } from '@main/solver/advice/compare'
import { explainPlan } from '@main/solver/advice/steps'
import { whatIfFixed } from '@main/solver/advice/what-if'
import { timeLimit } from '@main/solver/control'
import { applyChange } from '@shared/model/change'
import { ALL_GOALS, MOST_RELIABLE } from '@shared/model/goal'
import { expect, test } from 'vitest'
import { bruteForce, by, same, withinLimits } from './support/brute-force'
import { pair, planOf, scenarioOf } from './support/plans'
import { seeds, smallScenario } from './support/small-scenarios'

// With 100 to spend and no kit, the plan repairs S1 alone: 0.84 × 0.8 × 0.5 = 0.336.
const station = scenarioOf([pair(0.6, 100, 2), pair(0.8, 25, 1), pair(0.5, 0, 1, 'Kit')], {
  limits: { cost: 100, time: 8 },
  stock: { Kit: 0 },
})

test('says what 25 more and one more kit buy, and has no step for the hours, which are slack', async () => {
  expect(await explainPlan(station, timeLimit())).toMatchObject({
    complete: true,
    steps: [
      {
        change: { of: 'cost', value: 125 },
        from: 100,
        plan: { reliability: expect.closeTo(0.84 * 0.96 * 0.5, 12) },
        proved: true,
      },
      {
        change: { of: 'stock', part: 'Kit', value: 1 },
        from: 0,
        plan: { reliability: expect.closeTo(0.84 * 0.8 * 0.75, 12) },
      },
    ],
  })
})

test('one more person counts when the break only ends sooner', async () => {
  const { steps } = await explainPlan(scenarioOf([pair(0.6, 1, 2), pair(0.8, 1, 3)]), timeLimit())
  expect(steps).toMatchObject([{ change: { of: 'people', crew: 'main', value: 2 }, plan: { time: 3 } }])
})

test('each step is the least that buys something, and gives the plan that brute force does', async () => {
  for (const seed of seeds(60)) {
    const { scenario, plans } = smallScenario(seed, MOST_RELIABLE, {
      aged: seed % 2 === 0,
      people: seed % 3 === 0,
      blocks: seed % 5 > 2 ? 'divided' : undefined,
    })
    const present = bruteForce(scenario, plans)
    if (!present) continue
    const { steps } = await explainPlan(scenario, timeLimit())
    for (const { change, plan } of steps)
      expect(plan.reliability, `seed ${seed}`).toBeCloseTo(
        bruteForce(applyChange(scenario, change))!.reliability,
        10,
      )
    for (const axis of ['cost', 'time'] as const) {
      const better = withinLimits(plans, { ...scenario.limits, [axis]: undefined }).filter(
        (plan) => by.risk(plan) < by.risk(present) && !same(by.risk(plan), by.risk(present)),
      )
      const least = Math.min(...better.map((plan) => plan[axis]))
      const offered = steps.find(({ change }) => change.of === axis)?.change.value ?? Infinity
      expect(offered, `${axis}, seed ${seed}`).toBeGreaterThanOrEqual(least - 1e-9)
      expect(offered, `${axis}, seed ${seed}`).toBeLessThanOrEqual(least + 0.01)
    }
  }
})

test('fixing a component that is left failed names what it displaces', async () => {
  expect(await whatIfFixed(station, 1, '1', timeLimit())).toEqual({
    result: { status: 'optimal', reliability: expect.closeTo(0.6 * 0.96 * 0.5, 12), cost: 25, time: 1 },
    added: [{ subsystem: 1, component: '1', action: 'repair' }],
    displaced: [{ subsystem: 0, component: '1', action: 'repair' }],
  })
  expect((await whatIfFixed(station, 2, '1', timeLimit())).result).toMatchObject({
    status: 'infeasible',
    remedies: expect.arrayContaining([{ changes: [{ of: 'stock', part: 'Kit', value: 1 }] }]),
  })
  await expect(whatIfFixed(station, 0, 'nobody', timeLimit())).rejects.toMatchObject({ kind: 'invalid' })
})

test('a component like one that the plan mends is tried as well as that one, not in its place', async () => {
  const twins = { ...pair(0.5, 10, 1), components: 3, failed: 2 }
  const scenario = scenarioOf([twins, pair(0.5, 10, 1)], { limits: { cost: 20 } })
  // One repair each gives 0.75 × 0.75. Both twins give 0.875 × 0.5.
  expect(await whatIfFixed(scenario, 0, '2', timeLimit())).toEqual({
    result: { status: 'optimal', reliability: expect.closeTo(0.4375, 12), cost: 20, time: 2 },
    added: [{ subsystem: 0, component: '2', action: 'repair' }],
    displaced: [{ subsystem: 1, component: '1', action: 'repair' }],
    besides: ['1'],
  })
  // Mid-break, the screen may have the job on the second twin.
  const shown = [{ subsystem: 0, component: '2', action: 'repair' }]
  expect(await whatIfFixed(scenario, 0, '1', timeLimit(), shown)).toMatchObject({
    added: [{ subsystem: 0, component: '1' }],
    besides: ['2'],
  })
  expect(await whatIfFixed(scenarioOf([twins], { limits: { cost: 10 } }), 0, '2', timeLimit())).toMatchObject(
    {
      result: { status: 'infeasible', reason: 'A plan needs a budget of 20, not 10.' },
    },
  )
})

test('comparing gives every goal the plan that it has alone', async () => {
  const scenario = { ...station, failureCost: 900, limits: { cost: 125, reliability: 0.28 } }
  const results = await compareGoals(scenario, timeLimit())
  expect(results.map(({ goal }) => goal)).toEqual(ALL_GOALS)
  for (const { goal, result } of results)
    expect(result).toEqual({ ...(await planOf({ ...scenario, goal })), solveMs: expect.any(Number) })
})

test('a subsystem that no action mends is named', async () => {
  const dead = { name: 'Boiler', components: 1, failed: 1, life: { reliability: 0.9 }, actions: [] }
  expect(await planOf(scenarioOf([dead]))).toMatchObject({
    status: 'infeasible',
    remedies: [],
    reason: expect.stringContaining('"Boiler" cannot run'),
  })
})

test.each([{ reliability: 0 }, { shape: 50, scale: 1 }])(
  'a subsystem with the life %j is named',
  async (life) => {
    const scenario = scenarioOf([pair(0.9, 1, 1), { ...pair(0.9, 1, 1), life }], { missionLength: 100 })
    expect(await planOf(scenario)).toMatchObject({
      status: 'infeasible',
      reason: expect.stringMatching(/^"S2" has no chance of lasting the mission/),
    })
  },
)

test('a floor that needs both more money and more hours says so', async () => {
  const limits = { cost: 5, time: 1, reliability: 0.9 }
  expect(await planOf(scenarioOf([pair(0.8, 10, 2)], { limits }))).toMatchObject({
    reason:
      'Reliability 0.9 needs 2 hours, not 1, and a budget of 10, not 5. The present limits and stock reach 0.8.',
  })
})
