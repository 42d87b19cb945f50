import { jobRefsOf, keepingJobs } from '@shared/planning/like-components'
import { expect, test } from 'vitest'
import { planOf, scenarioOf } from '../solver/support/plans'

const fans = {
  components: ['A', 'B', 'C'].map((tag, i) => ({ tag, failed: true, age: 100 * i })),
  life: { reliability: 0.8 },
  actions: [{ kind: 'repair', cost: 10, time: 1 }],
}

/** Which fans get the budget's repairs, and which stay failed, after an earlier plan did this to C. */
async function after(action: string, cost: number, more = {}) {
  const scenario = scenarioOf([{ ...fans, ...more }], { missionLength: 100, limits: { cost } })
  const kept = keepingJobs(scenario, await planOf(scenario), [{ subsystem: 0, component: 'C', action }])
  return [
    jobRefsOf(kept)
      .map(({ component }) => component)
      .sort(),
    kept.subsystems[0].leftFailed,
  ]
}

test('a job goes to the like component that had it, or else had any job', async () => {
  expect(await after('repair', 10)).toEqual([['C'], ['A', 'B']])
  expect(await after('replace', 10)).toEqual([['C'], ['A', 'B']])
  expect(await after('repair', 20)).toEqual([['B', 'C'], ['A']])
})

test('it stays where age or a pin tells the components apart', async () => {
  expect(await after('repair', 10, { life: { shape: 2, scale: 500 } })).toEqual([['A'], ['B', 'C']])
  expect(await after('repair', 10, { pins: [{ component: 'A', rule: 'do' }] })).toEqual([['A'], ['B', 'C']])
  expect(await after('repair', 10, { pins: [{ component: 'C', rule: 'skip' }] })).toEqual([['A'], ['B', 'C']])
})
