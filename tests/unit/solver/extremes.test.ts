import { traceCurve } from '@main/solver/curve'
import { solvePlan } from '@main/solver/plan'
import { ALL_GOALS } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import { expect, test } from 'vitest'
import { generate } from '../../bench/support/families'
import { HARD_CASES } from '../../bench/support/hard-cases'
import { seeded } from '../support/random'
import { jobCounts, pair, planOf, scenarioOf } from './support/plans'

const stoppedAfter = (asks: number) => ({ stopped: () => asks-- <= 0, deadline: Infinity })

test('a stopped search gives its best plan, and a gap that covers the optimum', async () => {
  const scenario = HARD_CASES['cost exactly proportional to benefit'](30, 1)
  const stopped = (await solvePlan(scenario, stoppedAfter(0))) as Plan
  const [risk, least] = [stopped, await planOf(scenario)].map(({ reliability }) => -Math.log(reliability))
  expect(stopped.status).toBe('feasible')
  expect(stopped.cost).toBeLessThanOrEqual(scenario.limits.cost! * (1 + 1e-9))
  expect(least).toBeLessThanOrEqual(risk)
  expect(least).toBeGreaterThanOrEqual(risk * (1 - stopped.gap!) - 1e-12)
})

test.each(ALL_GOALS)('stopped at any point, %j never claims what it has not proved', async (goal) => {
  const whole = generate('workshop', 30, 1)
  const reliability = (await planOf(whole)).reliability ** 1.2
  const scenario = { ...whole, goal, limits: { ...whole.limits, reliability } }
  const best = await planOf(scenario)
  const figure =
    { 'max-reliability': 'reliability', 'min-cost': 'cost', 'min-time': 'time' }[goal.kind] ??
    {
      goal: 'shortfall',
      fuzzy: 'satisfaction',
      priority: goal.kind === 'balance-cost-time' ? 'time' : 'reliability',
    }[goal.method]
  for (const asks of [0, 1, 2, 4, 8, 16, 32, 64]) {
    const result = await solvePlan(scenario, stoppedAfter(asks))
    expect(result.status).not.toBe('infeasible')
    if (result.status === 'optimal') expect(result[figure], `after ${asks}`).toBeCloseTo(best[figure], 9)
    if (result.status === 'feasible') expect(result.reliability).toBeGreaterThanOrEqual(reliability - 1e-12)
  }
})

test('a stopped curve says that it is not whole', async () => {
  const curve = await traceCurve(generate('plain', 60, 1), 'cost', stoppedAfter(20))
  expect(curve).toMatchObject({ status: 'feasible', thinned: true })
  expect(curve.points.length).toBeGreaterThan(1)
})

test('risks of 1e-9 are told apart', async () => {
  const plan = await planOf(
    scenarioOf([pair(1 - 1e-9, 1, 1), pair(1 - 2e-9, 1, 1), pair(1 - 1.5e-9, 1, 1)], { limits: { cost: 1 } }),
  )
  expect(jobCounts(plan)).toEqual([0, 1, 0])
})

test('0.1 + 0.2 fits 0.3', async () => {
  const plan = await planOf(
    scenarioOf([pair(0.8, 0.1, 0.2), pair(0.8, 0.2, 0.1)], { limits: { cost: 0.3, time: 0.3 } }),
  )
  expect(jobCounts(plan)).toEqual([1, 1])
})

test('a thousand equal subsystems get as many repairs as the budget buys, the same ones every time', async () => {
  const scenario = scenarioOf(new Array(1000).fill(pair(0.999, 7, 1)), { limits: { cost: 2805 } })
  const plan = await planOf(scenario)
  expect(plan).toMatchObject({ status: 'optimal', cost: 2800, time: 400 })
  expect(jobCounts(await planOf(scenario))).toEqual(jobCounts(plan))
})

test('200 identical components are counted, not listed one by one', async () => {
  const bank = { ...pair(0.95, 10, 1), components: 200, failed: 120, needed: 100 }
  expect(jobCounts(await planOf(scenarioOf([bank], { limits: { cost: 305 } })))).toEqual([30])
})

test('a subsystem with too many options is refused by name', async () => {
  const random = seeded(1)
  const action = (ageFactor: number) => ({
    kind: 'repair',
    name: `to ${ageFactor}`,
    on: 'any',
    ageFactor,
    cost: random.between(100, 200) * (1 - ageFactor),
    time: random.between(1, 7),
  })
  const components = Array.from({ length: 80 }, (_, i) => ({
    tag: `C${i}`,
    age: random.int(100, 1100),
    actions: [0.8, 0.6, 0.4, 0].map(action),
  }))
  const bank = { name: 'Bank', needed: 60, components, life: { shape: 2.2, scale: 900 } }
  const scenario = scenarioOf([bank], { missionLength: 100, limits: { cost: 9000, time: 200 } })
  await expect(planOf(scenario).then(({ status }) => status)).rejects.toMatchObject({
    kind: 'too-large',
    message: expect.stringContaining('"Bank"'),
  })
})
