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

test('a job keeps its people and needs where it goes, and a threat follows it', async () => {
  const scenario = scenarioOf([fans], { missionLength: 100, limits: { cost: 10 } })
  const plan = await planOf(scenario)
  const job = Object.assign(plan.subsystems[0].jobs[0], { persons: [1, 2], needs: ['Isolate'] })
  const others = [
    { subsystem: 0, onTime: 0.7 },
    { task: 'Isolate', onTime: 0.6 },
  ]
  const threats = [{ subsystem: 0, component: job.component, onTime: 0.8 }, ...others]
  const kept = keepingJobs(scenario, { ...plan, threats }, [
    { subsystem: 0, component: 'C', action: 'repair' },
  ])
  expect(job.component).not.toBe('C')
  expect(kept.subsystems[0].jobs).toEqual([{ ...job, component: 'C' }])
  expect(kept.threats).toEqual([{ subsystem: 0, component: 'C', onTime: 0.8 }, ...others])
})
