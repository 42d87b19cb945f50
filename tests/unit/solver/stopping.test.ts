// A search ends only when it is proved, stopped or out of time, and says truly which.
import { Pace, timeLimit } from '@main/solver/control'
import { traceCurve } from '@main/solver/curve'
import { solvePlan } from '@main/solver/plan'
import { ALL_GOALS } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import { scenarioSchema } from '@shared/model/scenario'
import { expect, onTestFinished, test, vi } from 'vitest'
import { generate } from '../../bench/support/families'
import { HARD_CASES } from '../../bench/support/hard-cases'
import { manyCrews } from '../../e2e/support/many-crews'
import { pair, planOf, scenarioOf } from './support/plans'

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
  const scenario = {
    ...whole,
    goal,
    failureCost: 50 * whole.limits.cost!,
    limits: { ...whole.limits, reliability },
  }
  const best = await planOf(scenario)
  const figure =
    {
      'max-reliability': 'reliability',
      'min-cost': 'cost',
      'min-time': 'time',
      'min-expected-cost': 'expectedCost',
    }[goal.kind] ??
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

test.each(ALL_GOALS)(
  'stopped at any point on a plant, %j is optimal only with its ties settled',
  async (goal) => {
    const whole = generate('plant', 200, 2)
    const reliability = (await planOf(whole)).reliability ** 1.02
    const scenario = {
      ...whole,
      goal,
      failureCost: 50 * whole.limits.cost!,
      limits: { ...whole.limits, reliability },
    }
    const { status, cost, time, reliability: chance } = await planOf(scenario)
    expect(status).toBe('optimal')
    for (const asks of [0, 3, 10, 30, 100, 300]) {
      const result = await solvePlan(scenario, stoppedAfter(asks))
      if (result.status === 'optimal')
        expect(result, `after ${asks}`).toMatchObject({ cost, time, reliability: chance })
      else expect(result.status, `after ${asks}`).toBe('feasible')
    }
  },
)

test('hours just short of the only way to share the work out are proved too few', async () => {
  // Two people need 1.9 h for these: 1.3 + 0.6 beside 1.1 + 0.7. In sum they would fit 1.85 h.
  const down = [1.3, 1.1, 0.7, 0.6].map((time) => ({ ...pair(0.9, 1, time), components: 1 }))
  const withHours = (time: number) =>
    scenarioOf([...down, pair(0.8, 0, 0)], { crews: { main: { people: 2 } }, limits: { time } })
  expect(await solvePlan(withHours(1.9), timeLimit())).toMatchObject({
    status: 'optimal',
    time: expect.closeTo(1.9, 9),
  })
  expect(await solvePlan(withHours(1.9 - 2e-6), timeLimit())).toMatchObject({ status: 'infeasible' })
})

test('a search that only HiGHS could take further still ends when it is stopped', async () => {
  const result = await solvePlan(scenarioSchema.parse(manyCrews), stoppedAfter(0))
  expect(['feasible', 'unknown']).toContain(result.status)
})

test('a report that came too soon is made once it is due, and only once', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => void vi.useRealTimers())
  const [pace, made] = [new Pace(), []]
  for (const plan of ['first', 'second']) pace.whenDue(() => made.push(plan))
  pace.catchUp()
  expect(made).toEqual([])
  for (let pause = 0; pause < 2; pause++) {
    vi.advanceTimersByTime(200)
    pace.catchUp()
  }
  expect(made).toEqual(['second'])
})
