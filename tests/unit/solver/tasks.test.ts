import { compile } from '@main/solver/compile/compile'
import { timeLimit } from '@main/solver/control'
import { traceCurve } from '@main/solver/curve'
import { solveWithHighs } from '@main/solver/knapsack/highs/solve'
import { Incumbent } from '@main/solver/knapsack/incumbent'
import { solvePlan } from '@main/solver/plan'
import { EVERYWHERE, knapsackFor } from '@main/solver/search/region'
import { Search } from '@main/solver/search/search'
import { applyChange } from '@shared/model/change'
import { MOST_RELIABLE } from '@shared/model/goal'
import type { NoPlan } from '@shared/model/plan'
import { scenarioSchema } from '@shared/model/scenario'
import { check } from '@shared/model/validate'
import { describe, expect, test } from 'vitest'
import { shift, shutdown } from '../../bench/support/shutdowns'
import { withinLimits } from './support/brute-force'
import { expectOrderKept } from './support/brute-schedule'
import { jobCounts, pair, planOf, scenarioOf } from './support/plans'
import { seeds, smallScenario } from './support/small-scenarios'

const isolate = { name: 'Isolate', crew: 'Electrical', cost: 200, time: 2, closeTime: 1 }
const drain = { name: 'Drain', cost: 50, time: 1.5, closeTime: 0.5, needs: ['Isolate'] }
const under = (needs: string, subsystem = pair(0.9, 100, 2)) => ({ ...subsystem, needs: [needs] })
const twoPeople = { main: { people: 2 } }

describe('a task', () => {
  test('is paid once, opened before its jobs and closed after them', async () => {
    const plan = await planOf(
      scenarioOf([under('Isolate'), under('Drain')], { tasks: [drain, isolate], crews: twoPeople }),
    )
    expect(plan).toMatchObject({ status: 'optimal', cost: 450, time: 7 })
    expect(plan.tasks).toMatchObject([
      { name: 'Isolate', start: 0, persons: [1], close: { start: 6, persons: [1] } },
      { name: 'Drain', start: 2, close: { start: 5.5 } },
    ])
    expect(plan.subsystems[1].jobs[0]).toMatchObject({ start: 3.5, needs: ['Drain'] })
  })

  test('is not done for nothing, even if it is free', async () => {
    const tasks = [{ ...isolate, cost: 0 }]
    const plan = await planOf(
      scenarioOf([under('Isolate'), pair(0.9, 10, 8)], { tasks, limits: { cost: 50 } }),
    )
    expect(plan).toMatchObject({ cost: 10, tasks: [] })
  })

  test('makes a second job near the first the better buy', async () => {
    const subsystems = [
      under('Isolate', pair(0.6, 100, 1)),
      under('Isolate', pair(0.9, 100, 1)),
      under('Scaffold', pair(0.8, 100, 1)),
    ]
    const tasks = [isolate, { name: 'Scaffold', cost: 150 }]
    expect(jobCounts(await planOf(scenarioOf(subsystems, { tasks, limits: { cost: 500 } })))).toEqual([
      1, 1, 0,
    ])
  })

  test('that is open is closed, but not opened or paid again', async () => {
    const scenario = scenarioOf([under('Isolate')], { tasks: [{ ...isolate, open: true }] })
    expect(await planOf(scenario)).toMatchObject({
      cost: 100,
      time: 3,
      tasks: [{ open: true, cost: 0, time: 0 }],
    })
    expect(await planOf({ ...scenario, limits: { cost: 0 } })).toMatchObject({
      time: 1,
      tasks: [{ close: { start: 0 } }],
    })
  })

  test('that is open with nothing to close is listed only while a job needs it', async () => {
    const scenario = scenarioOf([under('Drain')], {
      tasks: [{ name: 'Drain', cost: 50, time: 2, open: true }],
    })
    expect(await planOf(scenario)).toMatchObject({ cost: 100, time: 2, tasks: [{ open: true }] })
    expect(await planOf({ ...scenario, limits: { cost: 0 } })).toMatchObject({ tasks: [] })
  })

  test('whose hours would be lost in rounding is refused by name', async () => {
    const tasks = [{ ...isolate, closeTime: 0.1 + 0.2 - 0.3 }]
    await expect(planOf(scenarioOf([under('Isolate')], { tasks }))).rejects.toThrow(
      /"Isolate" takes 5.55e-17 hours/,
    )
  })

  test('that over a thousand subsystems need is still paid just when one has a job', async () => {
    const subsystems = Array.from({ length: 1100 }, (_, index) =>
      under('Isolate', pair(0.9999 - index / 1e7, 10, 0)),
    )
    const spending = async (cost: number) =>
      (await planOf(scenarioOf(subsystems, { tasks: [isolate], limits: { cost } }))).cost
    expect([await spending(209), await spending(235)]).toEqual([0, 230])
  })
})

describe('the order of work', () => {
  const overhead = { time: 1 }
  test.each([{}, { tasks: [{ name: 'Inspect', time: 1, due: true }] }])(
    'has an overhead before its jobs, and the best job first',
    async (more) => {
      const plan = await planOf(scenarioOf([pair(0.95, 1, 2), { ...pair(0.7, 1, 2), overhead }], more))
      const [lesser, best] = plan.subsystems
      expect([best.overhead.start, best.jobs[0].start, lesser.jobs[0].start]).toEqual([0, 1, 3])
    },
  )

  test('has three people do two jobs for two in turn', async () => {
    const lift = { ...pair(0.9, 1, 3), actions: [{ kind: 'repair', time: 3, people: 2 }] }
    const plan = await planOf(scenarioOf([lift, lift, pair(0.9, 1, 3)], { crews: { main: { people: 3 } } }))
    expect(plan.time).toBe(6)
    expect(plan.subsystems[0].jobs[0].persons).toHaveLength(2)
  })
})

describe('bad tasks are named', () => {
  const faultsOf = (tasks, needs = []) => {
    const checked = check(scenarioSchema, {
      format: 'turnaround/1',
      subsystems: [{ name: 'Pumps', ...pair(0.9, 1, 1), needs }],
      tasks,
    })
    return checked.ok ? [] : checked.faults.map(({ place, cause }) => `${place}: ${cause}`)
  }

  test('a circle of needs', () => {
    expect(faultsOf([{ name: 'Vent', needs: ['Drain'] }, drain, { ...isolate, needs: ['Drain'] }])).toEqual([
      'tasks[1] ("Drain").needs: these go in a circle: "Drain" needs "Isolate", which needs "Drain". Take one of those needs out',
    ])
    expect(faultsOf([{ name: 'Vent', needs: ['Vent'] }])[0]).toContain('"Vent" needs itself')
  })

  test('an unknown task, and a name that is used twice', () => {
    expect(faultsOf([isolate], ['isolate '])).toEqual([
      'subsystems[0] ("Pumps").needs[0]: unknown task "isolate ": did you mean "Isolate"?',
    ])
    expect(faultsOf([drain])[0]).toContain('unknown task "Isolate": add it to the tasks')
    expect(faultsOf([isolate, isolate])[0]).toContain('two tasks are called "Isolate"')
  })
})

describe('with no plan, the work in the way is named, and each remedy works', () => {
  const inspect = { name: 'Inspect the vessel', due: true, needs: ['Drain'], people: 2, time: 3, cost: 400 }
  const tasks = [isolate, drain, inspect]
  const mustLift = {
    ...pair(0.9, 1, 1),
    needed: 2,
    actions: [{ kind: 'replace', time: 2, people: 3, crew: 'Riggers' }],
  }
  test.each([
    [
      { tasks },
      '"Inspect the vessel" must be done, but it takes 2 people, and the crew "main" has 1. A plan needs 2 people in the crew "main"; or "Inspect the vessel" to be put off.',
    ],
    [
      { tasks, crews: twoPeople, limits: { time: 6 } },
      '"Inspect the vessel" is due, and takes at least 8 hours with what it needs. A plan needs 8 hours, not 6; or "Inspect the vessel" to be put off.',
    ],
    [
      { tasks, crews: twoPeople, limits: { cost: 500 } },
      'The work that is due costs 650: "Isolate", "Drain" and "Inspect the vessel". A plan needs a budget of 650, not 500; or "Inspect the vessel" to be put off.',
    ],
    [
      { tasks, limits: { time: 6 } },
      /takes 2 people.* A plan needs 2 people in the crew "main", and 8 hours, not 6; or "Inspect the vessel" to be put off\.$/,
    ],
    [
      { tasks, crews: twoPeople, limits: { time: 9 }, margin: 2 },
      /A plan needs 10 hours, not 9; or the margin to be given up; or "Inspect the vessel" to be put off\.$/,
    ],
    [
      {
        tasks: [
          { name: 'A', due: true, time: 3 },
          { name: 'B', due: true, time: 3 },
        ],
        limits: { time: 4 },
      },
      /^"A" and "B" must be done in any case\. A plan needs 6 hours, not 4; or 2 people.*; or "B" to be put off\.$/,
    ],
    [
      { subsystems: [{ name: 'Pumps', ...mustLift }] },
      '"replace" in "Pumps" takes 3 people, and the crew "Riggers" has 1. A plan needs 3 people in the crew "Riggers".',
    ],
  ])('case %#', async (more, reason) => {
    const scenario = scenarioOf([pair(0.9, 100, 2)], more)
    const result = (await solvePlan(scenario, timeLimit())) as NoPlan
    expect(result.reason).toMatch(reason)
    for (const { changes } of result.remedies)
      expect((await planOf(changes.reduce(applyChange, scenario))).status).toBe('optimal')
  })
})

test('a curve over time has every plan that no other beats', async () => {
  for (const seed of seeds(15)) {
    const { scenario, plans } = smallScenario(seed, MOST_RELIABLE, { tasks: true, aged: true, people: true })
    const allowed = withinLimits(plans, { cost: scenario.limits.cost }).sort((a, b) => a.time - b.time)
    const { points } = await traceCurve(scenario, 'time', timeLimit())
    for (const { time, reliability } of allowed)
      expect(points.findLast((point) => point.time <= time + 1e-9)!.reliability).toBeGreaterThan(
        reliability - 1e-9,
      )
    for (const point of points)
      expect(
        allowed.some(
          ({ time, reliability }) =>
            Math.abs(time - point.time) + Math.abs(reliability - point.reliability) < 1e-8,
        ),
      ).toBe(true)
  }
})

test('a plan with too many needs for the core is as good as HiGHS finds, where the hours do not bind', async () => {
  const scenario = { ...shutdown(40, 1), limits: { cost: 4000 } }
  const programme = compile(scenario, timeLimit())!
  const { problem } = knapsackFor(programme, EVERYWHERE, programme.measures.hazard)
  const incumbent = new Incumbent(problem, {})
  await solveWithHighs(problem, incumbent, timeLimit(), 1e6)
  const { plan, proved } = await new Search(programme, timeLimit()).minimise(
    programme.measures.hazard,
    EVERYWHERE,
  )
  expect([proved, plan!.hazard / incumbent.value]).toEqual([true, expect.closeTo(1, 8)])
})

test.each([shutdown(60, 1), shift(16, 2), shift(30, 4)])(
  '$name has a proved plan that can be followed, and always the same',
  async (scenario) => {
    const plan = await planOf(scenario)
    expect(plan.status).toBe('optimal')
    expectOrderKept(scenario, plan)
    expect({ ...(await planOf(scenario)), solveMs: 0 }).toEqual({ ...plan, solveMs: 0 })
  },
)
