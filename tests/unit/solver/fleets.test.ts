import { timeLimit } from '@main/solver/control'
import { traceCurve } from '@main/solver/curve'
import { METHODS } from '@main/solver/machines/methods'
import { solvePlan } from '@main/solver/plan'
import { fleetFileOf, joinFleet, machinePlan } from '@shared/fleets/joining'
import { applyChange } from '@shared/model/change'
import { FLEET_GOALS, MOST_FINISHING } from '@shared/model/goal'
import { isPlan } from '@shared/model/plan'
import { resultSchema } from '@shared/model/result-schema'
import { scenarioSchema } from '@shared/model/scenario'
import { describe, expect, onTestFinished, test } from 'vitest'
import { allFleetPlans, allowedIn, bestForFleet, chanceOfEnough } from './support/brute-fleet'
import { same, sum } from './support/brute-force'
import { listingAtMost } from './support/listing'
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

function withMethods(changes: Partial<typeof METHODS>) {
  const usual = { ...METHODS }
  Object.assign(METHODS, changes)
  onTestFinished(() => void Object.assign(METHODS, usual))
}

describe.each(Object.entries(KINDS))('a fleet with %s', (_, traits) => {
  test.each(FLEET_GOALS.map((goal, index) => [goal.kind, goal, index] as const))(
    '%s agrees with brute force',
    async (_, goal, index) => {
      if ('chords' in traits) withMethods({ decomposition: false })
      if ('short' in traits) withMethods({ firstListed: 1, turnsBeforeBranching: 1, mostSwitches: 1 })
      if ('networks' in traits) listingAtMost(1)
      for (const seed of seeds(15).map((each) => 10 * each + index)) {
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
