// Past the sizes that brute force can reach, a general solver is the second opinion.
import { timeLimit } from '@main/solver/control'
import { boundsOf } from '@main/solver/goals/candidate'
import { buildTable } from '@main/solver/options/table'
import { solvePlan } from '@main/solver/plan'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { expect, test } from 'vitest'
import { FAMILIES, generate } from '../../bench/support/families'
import { leastByHighs } from '../../bench/support/general-solver'
import { HARD_CASES } from '../../bench/support/hard-cases'
import { seeds } from './support/small-scenarios'

async function expectAgreement(scenario: Scenario) {
  const goal = scenario.goal.kind === 'min-cost' ? 'cost' : 'risk'
  const table = buildTable(scenario, timeLimit())!
  const theirs = await leastByHighs(table, goal, boundsOf(table, scenario.limits), 100)
  const plan = (await solvePlan(scenario, timeLimit())) as Plan
  expect([theirs.proved, plan.status], scenario.name).toEqual([
    true,
    theirs.value < Infinity ? 'optimal' : 'infeasible',
  ])
  const ours = goal === 'cost' ? plan.cost : -Math.log(plan.reliability)
  if (theirs.value < Infinity) expect(ours / theirs.value, scenario.name).toBeCloseTo(1, 8)
  return plan
}

test.each(FAMILIES)('%s: the most reliable, the cheapest and the quickest plan', async (family) => {
  for (const seed of seeds(2)) {
    const scenario = generate(family, 25, seed)
    const reliability = (await expectAgreement(scenario)).reliability ** 1.15
    const { cost, time } = scenario.limits
    await expectAgreement({ ...scenario, goal: { kind: 'min-cost' }, limits: { time, reliability } })

    const quickest = (await solvePlan(
      { ...scenario, goal: { kind: 'min-time' }, limits: { cost, reliability } },
      timeLimit(),
    )) as Plan
    const asQuick = await expectAgreement({ ...scenario, limits: { cost, time: quickest.time } })
    const quicker = await expectAgreement({ ...scenario, limits: { cost, time: quickest.time - 0.001 } })
    expect(quickest.reliability).toBeCloseTo(asQuick.reliability, 12)
    expect(quicker.reliability).toBeLessThan(reliability)
  }
})

test.each(Object.keys(HARD_CASES))('%s', async (name) => {
  for (const seed of seeds(2)) await expectAgreement(HARD_CASES[name](16, seed))
})

test('a workshop with few hours, where the engine has to branch', async () => {
  for (const seed of seeds(3)) {
    const scenario = generate('workshop', 60, seed)
    await expectAgreement({ ...scenario, limits: { ...scenario.limits, time: 30 } })
  }
})

test('more crews than the engine prices', async () => {
  for (const seed of seeds(1)) {
    const scenario = generate('plain', 270, seed)
    const subsystems = scenario.subsystems.map((subsystem, i) => ({ ...subsystem, crew: `Crew ${i % 30}` }))
    await expectAgreement({ ...scenario, subsystems, limits: { time: 70 } })
  }
})
