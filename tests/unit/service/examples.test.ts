import { expect, it, onTestFinished, vi } from 'vitest'
import { EXAMPLES } from '@main/service/examples/catalogue'
import { chanceInCondition } from '@shared/history/chance'
import { entryChecker } from '@shared/history/check-entry'
import { conditionOf } from '@shared/history/condition'
import { failedIdle } from '@shared/history/course'
import { localNow } from '@shared/model/clock'
import type { Plan } from '@shared/model/plan'
import { scenarioSchema } from '@shared/model/scenario'
import { sinceIssue } from '@shared/orders/since-issue'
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
    conditionOf(system.setup, log, (entry, before, courses) => {
      if (entry.kind !== 'mission') return
      expect(entry.predicted).toBeGreaterThan(0.4)
      for (const { componentId } of entry.failures) expect(before(componentId)?.failed).toBe(false)
      expect([...courses.values()].flatMap(({ stints }) => stints).filter(failedIdle)).toEqual([])
    })
    const now = scenarioOf(system)
    for (const { components } of now.subsystems)
      for (const each of components) each.age = Math.round(each.age)
    expect(now).toEqual(scenarioSchema.parse(scenario))
  },
)

it('the histories bear out every life but that of the level transmitters, which shows the warning', async () => {
  const { call } = testService()
  const warned = []
  for (const { key } of PLANTS) {
    const { id: systemId } = await call('examples.add', { key })
    warned.push(...(await call('lives.warnings', { systemId })).map(({ subsystem }) => subsystem))
  }
  expect(warned).toEqual(['Level transmitters'])
})

it('the pump station cannot run with a drive and a valve down in different trains', async () => {
  const { call } = testService()
  const { id: systemId, setup, lastMission } = await call('examples.add', { key: 'pump-station' })
  for (const { id, tag } of setup.subsystems.flatMap(({ components }) => components))
    if (['VFD-101A', 'NRV-101C'].includes(tag))
      await call('log.setFailed', { systemId, componentId: id, failed: true, at: lastMission.at })
  const scenario = scenarioOf(await call('systems.get', { id: systemId }))
  expect(await call('systems.list', {})).toMatchObject([{ reliability: 0 }])
  // No one job makes two trains whole, and the cheapest two cost 770, and 100 to isolate and drain.
  const planWith = (cost: number) => call('plan.solve', { scenario: { ...scenario, limits: { cost } } })
  expect([(await planWith(869)).status, (await planWith(870)).status]).toEqual(['infeasible', 'optimal'])
})

it('the pump station’s first plan shares an isolation, and its inspection is not yet due', async () => {
  const { call } = testService()
  const system = await call('examples.add', { key: 'pump-station' })
  const plan = (await call('plan.solve', { scenario: scenarioOf(system) })) as Plan
  expect(plan.tasks.map(({ name }) => name)).toEqual(['Isolate the pumps', 'Drain the header'])
  expect(plan.subsystems[0].jobs).toMatchObject([{ persons: [1, 2] }])
  expect(await call('systems.list', {})).toMatchObject([
    {
      due: [{ name: 'Inspect the surge vessel', urgency: 'soon', next: { left: expect.closeTo(50, -0.5) } }],
    },
  ])
  const steps = (await call('log.list', { systemId: system.id, kind: 'work', limit: 1000 })).entries
    .flatMap((entry) => (entry.kind === 'work' && entry.tasks) || [])
    .filter(({ name }) => name === 'Isolate the pumps')
  expect(steps.length).toBeGreaterThan(50)
  expect(steps.filter(({ closing }) => closing)).toHaveLength(steps.length / 2)
})

it.each(PLANTS)(
  'an order for $key stands until the duty changes, where there is standby',
  async ({ key }) => {
    const { call } = testService()
    const added = await call('examples.add', { key })
    const scenario = scenarioOf(added)
    const plan = (await call('plan.solve', { scenario })) as Plan
    expect((await call('systems.list', {}))[0].reliability).toBeCloseTo(plan.before, 12)
    const system = await call('orders.issue', { systemId: added.id, scenario, plan, startsAt: localNow() })
    expect(sinceIssue(system, system.order)).toBeUndefined()

    const duty = system.setup.subsystems.map(({ components }) => components.at(-1).id)
    const changed = { ...system, break: { ...system.break, duty } }
    expect(sinceIssue(changed, system.order)?.inputsChanged).toBe(key === 'haul-truck' ? undefined : true)
    const { before } = (await call('plan.solve', { scenario: scenarioOf(changed) })) as Plan
    expect(
      chanceInCondition(system.setup, (id) => system.condition[id], scenario.missionLength, duty),
    ).toBeCloseTo(before, 12)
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
