// The figures are those of Khan and Ali (2012), Ali, Raghav and Bari (2011), and Ali and Hasan. See docs/models.md.
import { describe, expect, test } from 'vitest'
import { jobCounts, planOf, scenarioOf } from './support/plans'

const near = (value: number, digits = 2) => expect.closeTo(value, digits)

describe('Khan and Ali', () => {
  const system = (goal: string, limits, teams: boolean) =>
    scenarioOf(
      [
        [3, 0.8, 120, 0],
        [2, 0.75, 105, 0],
        [2, 0.8, 120, 0],
        [3, 0.8, 50, 4],
        [2, 0.75, 40, 5],
        [3, 0.8, 50, 3],
      ].map(([failed, reliability, cost, time], i) => ({
        components: 4,
        failed,
        life: { reliability },
        actions: [i < 3 ? { kind: 'replace', cost, part: `Spare ${i + 1}` } : { kind: 'repair', cost, time }],
        crew: teams ? `Team ${i + 1}` : 'main',
      })),
      { stock: { 'Spare 1': 2, 'Spare 2': 3, 'Spare 3': 1 }, limits, goal: { kind: goal } },
    )

  test('model 1 reaches 0.9248, by either of two equal plans', async () => {
    const plan = await planOf(system('max-reliability', { cost: 680, time: 10 }, true))
    expect(plan).toMatchObject({ reliability: near(0.9248, 4), cost: 675, time: 10 })
    expect([
      [2, 1, 0, 2, 2, 3],
      [1, 1, 1, 2, 2, 3],
    ]).toContainEqual(jobCounts(plan))
  })

  test('model 2 costs 850 and model 3 takes 24', async () => {
    const cheapest = await planOf(system('min-cost', { time: 10, reliability: 0.96 }, true))
    const quickest = await planOf(system('min-time', { cost: 850, reliability: 0.96 }, false))
    expect([cheapest.cost, quickest.time]).toEqual([850, 24])
    for (const plan of [cheapest, quickest]) expect(jobCounts(plan)).toEqual([2, 2, 1, 2, 2, 2])
  })

  test('a floor out of reach names the budget that would do', async () => {
    expect(await planOf(system('min-cost', { cost: 680, time: 10, reliability: 0.96 }, true))).toMatchObject({
      status: 'infeasible',
      reason: 'Reliability 0.96 needs a budget of 850, not 680. The present limits and stock reach 0.9248.',
    })
  })
})

const withOverhead = (minJobs: number, rows: number[][]) =>
  rows.map(([components, failed, reliability, cost, time]) => ({
    components,
    failed,
    minJobs,
    life: { reliability },
    actions: [{ kind: 'repair', cost, time }],
    overhead: { cost, costGrowth: 0.25, time, timeGrowth: 0.25 },
  }))

const ALI_RAGHAV_BARI = withOverhead(0, [
  [4, 3, 0.9, 8, 3],
  [4, 2, 0.85, 7, 4],
  [4, 2, 0.85, 8, 3],
  [4, 2, 0.8, 4, 5],
  [4, 3, 0.85, 6, 4],
])
const ALI_HASAN = withOverhead(1, [
  [10, 7, 0.55, 8, 3],
  [8, 5, 0.45, 7, 4],
  [12, 8, 0.5, 8, 3],
])
const subsystems = (method: string) => ({ kind: 'balance-subsystems', method })
const costTime = (method: string, ranges?) => ({ kind: 'balance-cost-time', method, ranges })
const PRINTED_RANGES = { cost: [141.3, 141.72], time: [62.38, 64.66] }

test.each([
  [
    'Ali, Raghav and Bari 1, goal',
    ALI_RAGHAV_BARI,
    subsystems('goal'),
    { cost: 90, time: 60 },
    [1, 1, 1, 2, 2],
    { shortfall: near(0.0185, 4) },
  ],
  [
    'Ali, Raghav and Bari 1, priority',
    ALI_RAGHAV_BARI,
    subsystems('priority'),
    { cost: 90, time: 60 },
    [3, 0, 0, 1, 2],
    { reliability: near(0.9446, 4) },
  ],
  [
    'Ali, Raghav and Bari 2, goal',
    ALI_RAGHAV_BARI,
    costTime('goal'),
    { reliability: 0.99 },
    [2, 1, 1, 2, 3],
    { cost: near(108.75), shortfall: near(1.779, 3) },
  ],
  [
    'Ali, Raghav and Bari 2, priority',
    ALI_RAGHAV_BARI,
    costTime('priority'),
    { reliability: 0.99 },
    [2, 1, 2, 2, 2],
    { cost: near(110.85), time: near(63.867, 3) },
  ],
  [
    'Ali and Hasan 1',
    ALI_HASAN,
    subsystems('fuzzy'),
    { cost: 130, time: 60 },
    [3, 4, 3],
    { satisfaction: near(0.77419, 5) },
  ],
  [
    'Ali and Hasan 2, exact ranges',
    ALI_HASAN,
    costTime('fuzzy'),
    { reliability: 0.97 },
    [3, 5, 3],
    { satisfaction: near(0, 9) },
  ],
  [
    'Ali and Hasan 2, printed ranges',
    ALI_HASAN,
    costTime('fuzzy', PRINTED_RANGES),
    { reliability: 0.97 },
    [4, 4, 3],
    { satisfaction: near(0.0233, 4) },
  ],
])('%s', async (_, system, goal, limits, jobs, figures) => {
  const plan = await planOf(scenarioOf(system, { goal, limits }))
  expect(jobCounts(plan)).toEqual(jobs)
  expect(plan).toMatchObject({ status: 'optimal', ...figures })
})
