import { timeLimit } from '@main/solver/control'
import { traceCurve } from '@main/solver/curve'
import { solvePlan } from '@main/solver/plan'
import { fleetFileOf, joinFleet, machinePlan } from '@shared/fleets/joining'
import { applyChange } from '@shared/model/change'
import { FLEET_GOALS, MOST_FINISHING } from '@shared/model/goal'
import { isPlan, type Plan } from '@shared/model/plan'
import { resultSchema } from '@shared/model/result-schema'
import { scenarioSchema } from '@shared/model/scenario'
import { describe, expect, test } from 'vitest'
import { demanding, fleet, twins } from '../../bench/support/fleets'
import { allFleetPlans, allowedIn, bestForFleet, chanceOfEnough } from './support/brute-fleet'
import { same, sum } from './support/brute-force'
import { listingAtMost } from './support/listing'
import { withMethods } from './support/methods'
import { planOf } from './support/plans'
import { smallFleet } from './support/small-fleets'
import { seeds } from './support/small-scenarios'

const KINDS = {
  'like components': {},
  'ages and pins': { aged: true, pins: true },
  'crews of several people': { aged: true, people: true },
  'blocks and standby': { aged: true, people: true, blocks: 'divided' },
  'tasks and crews of one': { aged: true, tasks: true },
  'tasks and teams': { aged: true, tasks: true, people: true, pins: true },
  'lists that start with one plan': { aged: true, people: true, short: true },
  'tasks that are no modes': { aged: true, tasks: true, people: true, short: true },
  'chords alone': { aged: true, people: true, chords: true },
  networks: { aged: true, blocks: 'apart', networks: true },
} as const

describe.each(Object.entries(KINDS))('a fleet with %s', (_, traits) => {
  test.each(FLEET_GOALS.map((goal, index) => [goal.kind, goal, index] as const))(
    '%s agrees with brute force',
    async (_, goal, index) => {
      if ('chords' in traits) withMethods({ decomposition: false })
      if ('short' in traits) withMethods({ firstListed: 1, turnsBeforeBranching: 1, mostSwitches: 1 })
      if ('networks' in traits) listingAtMost(1)
      for (const seed of seeds(12).map((each) => 10 * each + index)) {
        const { file, plans } = smallFleet(seed, goal, traits)
        const scenario = joinFleet(file)
        const expected = bestForFleet(file, plans)
        const result = await solvePlan(scenario, timeLimit())
        const where = `seed ${seed}`
        expect(resultSchema.safeParse(result).error, where).toBeUndefined()
        expect(result.status, where).toBe(expected ? 'optimal' : 'infeasible')
        if (isPlan(result)) {
          for (const figure of [
            'finishing',
            'cost',
            'time',
            ...(goal.kind === 'min-expected-cost' ? ['expectedCost'] : []),
          ])
            expect(result[figure], `${figure}, ${where}`).toBeCloseTo(expected![figure], 8)
          expect(result.fleet!.enough, where).toBeCloseTo(
            chanceOfEnough(file.needed, result.fleet!.machines),
            12,
          )
          const shares = file.systems.map((_, machine) => machinePlan(scenario, result, machine))
          expect(sum(shares.map(({ cost }) => cost)), where).toBeCloseTo(result.cost, 9)
          expect(Math.max(...shares.map(({ time }) => time)), where).toBeCloseTo(result.time, 9)
          continue
        }
        expect(result.remedies.length, where).toBeGreaterThan(0)
        for (const { changes } of result.remedies) {
          const eased = fleetFileOf(changes.reduce(applyChange, scenario))
          const isOrdered = file.systems.some(({ tasks }) => tasks)
          const systems = eased.systems.map((system) => (isOrdered ? { tasks: [], ...system } : system))
          expect(bestForFleet(eased, allFleetPlans({ ...eased, systems })), `remedy, ${where}`).toBeDefined()
        }
      }
    },
  )
})

test.each(['cost', 'time'] as const)(
  'a fleet’s curve over %s has every plan that no other beats',
  async (axis) => {
    for (const seed of seeds(20)) {
      const { file, plans } = smallFleet(seed, MOST_FINISHING, { aged: true, people: seed % 2 === 0 })
      const allowed = allowedIn({ ...file, limits: { ...file.limits, [axis]: undefined } }, plans)
      const front = []
      for (const plan of allowed.sort((a, b) =>
        same(a[axis], b[axis]) ? a.lost - b.lost : a[axis] - b[axis],
      ))
        if (front.length === 0 || (plan.lost < front.at(-1).lost && !same(plan.lost, front.at(-1).lost)))
          front.push(plan)
      const { points } = await traceCurve(joinFleet(file), axis, timeLimit())
      expect(
        points.map((point) => [point[axis], point.finishing]),
        `seed ${seed}`,
      ).toEqual(front.map((plan) => [expect.closeTo(plan[axis], 8), expect.closeTo(plan.finishing, 8)]))
    }
  },
)

test('a fleet’s scenario is sound, and gives its file back', () => {
  for (const seed of seeds(10)) {
    const { file } = smallFleet(seed, MOST_FINISHING, seed % 2 ? { blocks: 'divided' } : { tasks: true })
    const systems = file.systems.map((system) => ({
      ...system,
      tasks: system.tasks?.length ? system.tasks : undefined,
      blocks: system.blocks?.length ? system.blocks : undefined,
    }))
    const scenario = joinFleet(file)
    expect(scenarioSchema.parse(scenario)).toEqual(scenario)
    expect(fleetFileOf(scenario)).toEqual({ ...file, systems })
  }
})

// Too large for brute force, and large enough that lists are cut short. The two methods share only the knapsack solver.
test.each(FLEET_GOALS)('machine by machine, %j gets the plan that it gets by chords', async (goal) => {
  for (const seed of seeds(3)) {
    const scenario = { ...(seed % 2 ? demanding : fleet)(3, seed, 4), goal }
    withMethods({ decomposition: false })
    const { status, finishing, cost, time } = await planOf(scenario)
    for (const changes of [{}, { firstListed: 1, turnsBeforeBranching: 1 }]) {
      withMethods(changes)
      expect(await planOf(scenario), `seed ${seed}`).toMatchObject(
        status === 'optimal' ? { status, finishing: expect.closeTo(finishing!, 10), cost, time } : { status },
      )
    }
  }
})

test('stopped at any point, a fleet’s plan has a gap that covers the best, and is optimal only if it is', async () => {
  for (const scenario of [fleet(6, 1), twins('pump-station', 4)]) {
    const best = await planOf(scenario)
    for (const after of [0, 3, 10, 30, 100]) {
      let asks = after
      const plan = (await solvePlan(scenario, { stopped: () => asks-- <= 0, deadline: Infinity })) as Plan
      expect(plan.finishing! / (1 - (plan.gap ?? 0)), `after ${after}`).toBeGreaterThan(
        best.finishing! - 1e-9,
      )
      if (plan.status === 'optimal') expect([plan.cost, plan.time]).toEqual([best.cost, best.time])
    }
  }
})
