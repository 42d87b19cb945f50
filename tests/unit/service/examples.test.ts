import { expect, it, onTestFinished, vi } from 'vitest'
import { EXAMPLES } from '@main/service/examples/catalogue'
import { entryChecker } from '@shared/history/check-entry'
import { conditionOf } from '@shared/history/condition'
import type { Plan } from '@shared/model/plan'
import { scenarioSchema } from '@shared/model/scenario'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from '../support/service'
import { replacement } from '../support/station'

const PLANTS = EXAMPLES.filter(({ history }) => history)

it.each([
  ['khan-ali-1', { reliability: expect.closeTo(0.9248, 4), cost: 675, time: 10 }],
  ['khan-ali-2', { cost: 850 }],
  ['khan-ali-3', { time: 24 }],
  ['ali-raghav-bari', { shortfall: expect.closeTo(0.0185, 4) }],
  ['ali-hasan', { satisfaction: expect.closeTo(0.77419, 5) }],
])(
  '%s gives the figure of its paper, even after another example has used its parts',
  async (key, figures) => {
    const { call } = testService()
    const used = await call('examples.add', { key: 'khan-ali-1' })
    await call('log.add', { systemId: used.id, entry: replacement(1, 'Spare 1', 's1c1', 's1c2') })
    const scenario = scenarioOf(await call('examples.add', { key }))
    expect(await call('plan.solve', { scenario })).toMatchObject({ status: 'optimal', ...figures })
    expect((await call('systems.get', { id: used.id })).stock['Spare 1']).toBe(0)
  },
)

it.each(PLANTS)(
  'the history of $key is sound, and leads to its scenario file',
  async ({ key, scenario, history }) => {
    const { call } = testService()
    const system = await call('examples.add', { key })
    const log = (await call('log.list', { systemId: system.id, limit: 1000 })).entries.toReversed()
    expect(log.flatMap((entry) => entryChecker(system.setup)(entry))).toEqual([])
    expect(log.flatMap((entry) => (entry.kind === 'work' ? entry.jobs : []))).toHaveLength(
      history!.missions.flatMap(({ work = {} }) => Object.keys(work)).length,
    )
    conditionOf(system.setup, log, (entry, before) => {
      if (entry.kind !== 'mission') return
      expect(entry.predicted).toBeGreaterThan(0.4)
      for (const { componentId } of entry.failures) expect(before(componentId)?.failed).toBe(false)
    })
    const now = scenarioOf(system)
    for (const { components } of now.subsystems)
      for (const each of components) each.age = Math.round(each.age)
    expect(now).toEqual(scenarioSchema.parse(scenario))
  },
)

it.each(PLANTS)('the first plan of $key gains much, and its limits bind', async ({ key }) => {
  const { call } = testService()
  const scenario = scenarioOf(await call('examples.add', { key }))
  const plan = (await call('plan.solve', { scenario })) as Plan
  const unlimited = (await call('plan.solve', { scenario: { ...scenario, limits: {} } })) as Plan
  expect(plan.before).toBeGreaterThan(0.1)
  expect(plan.reliability).toBeGreaterThan(plan.before + 0.2)
  expect(1 - unlimited.reliability).toBeLessThan(0.9 * (1 - plan.reliability))
})

it.each([
  [9, '2031-03-01T06:00'],
  [2, '2031-02-28T06:00'],
])('added at %i o’clock, the last mission ended at %s', async (hour, at) => {
  vi.setSystemTime(new Date(2031, 2, 1, hour))
  onTestFinished(() => void vi.useRealTimers())
  const system = await testService().call('examples.add', { key: 'pump-station' })
  expect(system).toMatchObject({ lastMission: { at }, workThisBreak: [] })
})
