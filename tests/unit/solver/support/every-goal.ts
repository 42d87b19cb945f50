// Holds every goal, and every remedy where there is no plan, to brute force.
import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import { applyChange } from '@shared/model/change'
import { ALL_GOALS, goalKey } from '@shared/model/goal'
import { isPlan, type Plan } from '@shared/model/plan'
import { resultSchema } from '@shared/model/result-schema'
import { peopleIn, type Scenario } from '@shared/model/scenario'
import { describe, expect, test } from 'vitest'
import { bruteForce } from './brute-force'
import { expectOrderKept } from './brute-schedule'
import { listingAtMost } from './listing'
import { seeds, smallScenario, type Traits } from './small-scenarios'

function expectWorkableSchedule(scenario: Scenario, plan: Plan) {
  const ends = new Map<string, number>()
  const tasks = plan.subsystems.flatMap(({ crew, jobs, overhead }) =>
    [...jobs, overhead].map((task) => ({ crew, ...task })),
  )
  for (const { crew, person, start, time } of tasks
    .filter((task) => task.time > 0)
    .sort((a, b) => a.start - b.start)) {
    expect(person).toBeLessThanOrEqual(peopleIn(scenario, crew))
    expect(start).toBeCloseTo(ends.get(`${crew} ${person}`) ?? 0, 9)
    ends.set(`${crew} ${person}`, start + time)
  }
  expect(Math.max(0, ...ends.values())).toBeCloseTo(plan.time, 9)
}

export const holdToBruteForce = (kinds: Record<string, Traits & { networks?: boolean }>, count: number) =>
  describe.each(Object.entries(kinds))('with %s', (_, traits) => {
    test.each(ALL_GOALS.map((goal, index) => [goalKey(goal), goal, index] as const))(
      '%s agrees with brute force',
      async (_, goal, index) => {
        for (const seed of seeds(count)) {
          // The brute force knows the cheapest choice only of whole subsystems.
          const isFuzzy = goalKey(goal) === 'balance-subsystems:fuzzy'
          const blocks = traits.blocks && isFuzzy ? 'apart' : traits.blocks
          const { scenario, plans } = smallScenario(seed * 10 + index, goal, { ...traits, blocks })
          if (traits.networks) listingAtMost([1, 1, 8, 20][seed % 4])
          const expected = bruteForce(scenario, plans)
          const result = await solvePlan(scenario, timeLimit())
          const where = `seed ${seed * 10 + index}`
          expect(resultSchema.safeParse(result).error, where).toBeUndefined()
          expect(result.status, where).toBe(expected ? 'optimal' : 'infeasible')
          if (isPlan(result)) {
            for (const figure of [
              'reliability',
              'cost',
              'time',
              'expectedCost',
              'shortfall',
              'satisfaction',
            ]) {
              expect(result[figure] ?? -1, `${figure}, ${where}`).toBeCloseTo(expected![figure] ?? -1, 8)
            }
            if (traits.tasks) expectOrderKept(scenario, result)
            else expectWorkableSchedule(scenario, result)
            continue
          }
          expect(result.remedies.length, where).toBeGreaterThan(0)
          for (const { changes } of result.remedies)
            expect(bruteForce(changes.reduce(applyChange, scenario)), `remedy, ${where}`).toBeDefined()
        }
      },
    )
  })
