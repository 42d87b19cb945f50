import { expect, test } from 'vitest'
import { localNow } from '@shared/model/clock'
import { differencesFrom } from '@shared/orders/differences'
import { sinceIssue } from '@shared/orders/since-issue'
import { scenarioSchema } from '@shared/model/scenario'
import {
  withChanges,
  withCrew,
  withCurvePoint,
  withLimit,
  withLimitLeft,
  withPin,
  withSettings,
} from '@shared/planning/break-changes'
import { componentId, jobLabel } from '@shared/planning/jobs'
import { activitiesOf } from '@shared/schedule/activities'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from '../support/service'
import { winch } from '../support/winch'

const winchWith = (index, fields) => ({
  ...winch,
  subsystems: winch.subsystems.with(index, { ...winch.subsystems[index], ...fields }),
})

/** A system at its break, on the real service and solver. */
async function atBreak(scenario = winch) {
  const { call } = testService()
  let system = await call('systems.fromScenario', { scenario })
  const { id } = system
  const idOf = (tag) =>
    system.setup.subsystems.map((_, index) => componentId(system.setup, index, tag)).find(Boolean)
  const rest = () => scenarioSchema.parse(scenarioOf(system))
  const solve = async () => ({ scenario: rest(), plan: await call('plan.solve', { scenario: rest() }) })
  async function edit(change) {
    await call('systems.setBreak', { id, revision: system.breakRevision, break: change(system) })
    system = await call('systems.get', { id })
  }
  return {
    idOf,
    rest,
    solve,
    edit,
    since: () => sinceIssue(system, system.order),
    system: () => system,
    jobs: async () =>
      activitiesOf((await solve()).plan).flatMap(({ job, subsystemName }) =>
        job ? jobLabel(job, subsystemName) : [],
      ),
    /** Ticks jobs by tag, and overhead by its subsystem's name, on an order that is first brought up to date. */
    async tick(...names) {
      const seen = () => ({ number: system.order.number, revision: system.order.revision })
      const planned = async () => ({ ...(await solve()), startsAt: localNow() })
      if (!system.order) system = await call('orders.issue', { systemId: id, ...(await planned()) })
      else if (sinceIssue(system, system.order))
        system = await call('orders.revise', { ...seen(), ...(await planned()) })
      const ids = names.map(
        (name) => idOf(name) ?? system.setup.subsystems.find((each) => each.name === name).id,
      )
      system = await call('orders.tick', { ...seen(), ids, done: true })
      return system.workThisBreak.at(-1)
    },
    undo: async (entry) => (system = await call('log.remove', { id: entry.id, revision: entry.revision })),
    tap: async (tag, failed) =>
      (system = await call('log.setFailed', {
        systemId: id,
        componentId: idOf(tag),
        failed,
        at: localNow(),
      })),
  }
}

test('the rest of a break gets only the money, hours and parts that are left', async () => {
  const it = await atBreak()
  await it.tick('F-1')
  expect(it.rest()).toMatchObject({ limits: { cost: 600, time: 4 }, stock: { Cartridge: 1 } })
  // The electrician's three hours ran beside the mechanic's two.
  await it.tick('M-1')
  expect(it.rest().limits).toEqual({ cost: 400, time: 3 })
})

test('hours left are taken as entered, and later work counts against them', async () => {
  const it = await atBreak()
  await it.tick('F-1')
  await it.edit(withLimitLeft('time', 7))
  expect(it.rest().limits.time).toBe(7)
  await it.tick('P-1')
  expect(it.rest().limits.time).toBe(3)
  await it.edit(withLimitLeft('time', undefined))
  expect(it.rest().limits.time).toBeUndefined()
})

test('undoing all work restores the question, and forgets the hours left', async () => {
  const it = await atBreak()
  const before = it.rest()
  const entry = await it.tick('F-1', 'P-1')
  await it.edit(withLimitLeft('time', 1))
  await it.undo(entry)
  expect([it.rest(), it.since()]).toEqual([before, undefined])
  await it.tick('F-1')
  expect(it.rest().limits.time).toBe(4)
})

test('an order stands as issued: a change is grounds for a revision, until it is taken back', async () => {
  const it = await atBreak()
  const { plan } = await it.solve()
  await it.tick('P-1')
  expect(it.since()).toBeUndefined()

  for (const tag of ['M-2', 'P-1']) {
    await it.tap(tag, true)
    expect(it.since()).toMatchObject({ failed: [it.idOf(tag)], inputsChanged: false })
    await it.tap(tag, false)
    expect(it.since()).toBeUndefined()
  }
  await it.edit(withLimit('cost', 900))
  expect(it.since()).toMatchObject({ failed: [], inputsChanged: true })
  await it.edit(withLimit('cost', 700))
  await it.edit(withCrew('Mechanical', { names: ['Fitter A'] }))
  expect(it.since()).toMatchObject({ inputsChanged: false, rosterChanged: true })
  expect(it.system().order).toMatchObject({ revision: 1, plan: { subsystems: plan.subsystems } })
})

test('a component that has had work is offered again only if it fails', async () => {
  const service = { kind: 'repair', name: 'service', on: 'any', ageFactor: 0.5, cost: 10 }
  const it = await atBreak(
    winchWith(0, {
      components: [{ tag: 'M-1', age: 800 }],
      life: { shape: 3, scale: 1000 },
      actions: [service],
    }),
  )
  await it.tick('M-1')
  expect(it.rest().subsystems[0].components[0].age).toBe(400)
  expect(await it.jobs()).not.toContain('Service M-1')
  await it.tap('M-1', true)
  expect(await it.jobs()).toContain('Service M-1')
})

test('jobs done count towards the least jobs', async () => {
  const it = await atBreak({ ...winchWith(2, { minJobs: 2 }), goal: { kind: 'min-cost' } })
  await it.tick('F-1')
  expect(await it.jobs()).toEqual(['Replace F-2'])
})

const withOverhead = { ...winchWith(2, { overhead: { cost: 10, costGrowth: Math.LN2 } }), limits: {} }

test('overhead still owed has grown by the jobs done', async () => {
  const it = await atBreak(withOverhead)
  expect((await it.solve()).plan.cost).toBeCloseTo(700 + 10 * 2 ** 2)
  expect((await it.tick('F-1')).overheads).toEqual([])
  expect((await it.solve()).plan.cost).toBeCloseTo(640)
  expect((await it.tick('M-1', 'P-1', 'F-2', 'Filters')).overheads).toMatchObject([
    { cost: expect.closeTo(40) },
  ])
  expect((await it.solve()).plan.cost).toBe(0)
})

test('overhead that is ticked off is not charged again', async () => {
  const it = await atBreak(withOverhead)
  await it.tick('Filters')
  expect((await it.solve()).plan.cost).toBe(700)
  expect((await it.tick('M-1', 'P-1', 'F-1', 'F-2')).overheads).toEqual([])
})

test('stale pins and priorities never reach the scenario', async () => {
  const it = await atBreak()
  const pins = [
    { componentId: 'gone', rule: 'do' },
    { componentId: it.idOf('M-2'), rule: 'do' },
    { componentId: it.idOf('M-1'), rule: 'skip', action: 'rewind' },
    { componentId: it.idOf('P-1'), rule: 'do' },
  ]
  await it.edit(
    withSettings({
      pins,
      goal: { kind: 'balance-subsystems', method: 'priority', order: ['Brakes', 'Pumps'] },
    }),
  )
  expect(it.rest().goal.order).toEqual(['Pumps'])
  expect(it.rest().subsystems.flatMap((subsystem) => subsystem.pins ?? [])).toEqual([
    { component: 'P-1', rule: 'do' },
  ])
  await it.tick('P-1')
  expect(it.rest().subsystems[1].pins).toBeUndefined()
})

test('pinning a job lifts the ruling against it', async () => {
  const it = await atBreak()
  const job = { componentId: it.idOf('P-1'), action: 'repair' }
  await it.edit(withPin({ ...job, rule: 'skip' }))
  expect(await it.jobs()).not.toContain('Repair P-1')
  await it.edit(withPin({ ...job, rule: 'do' }))
  expect(await it.jobs()).toContain('Repair P-1')
})

test('mid-break, a remedy is meant for the rest', async () => {
  const it = await atBreak()
  await it.tick('P-1')
  await it.edit(
    withChanges([
      { of: 'cost', value: 0.3 },
      { of: 'time', value: 5 },
      { of: 'people', crew: 'Electrical', value: 2 },
    ]),
  )
  expect(it.rest()).toMatchObject({ limits: { cost: 0.3, time: 5 }, crews: { Electrical: { people: 2 } } })
})

test.each(['cost', 'time', 'front'])(
  'every point of the %s curve, once adopted, is the plan',
  async (over) => {
    const scenario = { ...winch, limits: { cost: 700, time: 8, reliability: 0.85 } }
    const { points } = await testService().call('plan.curve', { scenario, over })
    expect(points.length).toBeGreaterThan(0)
    for (const point of points) {
      const it = await atBreak(scenario)
      await it.edit(withCurvePoint(over, point))
      expect((await it.solve()).plan).toMatchObject({
        ...point,
        reliability: expect.closeTo(point.reliability, 12),
      })
    }
  },
)

test('a chance per mission is scaled to a mission of another length', async () => {
  const { edit, solve } = await atBreak()
  await edit(withSettings({ missionLength: 200 }))
  expect((await solve()).plan.before).toBeCloseTo(0.504 ** 2, 12)
})

test('a job under way that the rest would drop is kept for the hours that it still needs', async () => {
  const { edit, idOf, jobs, solve, system, tick } = await atBreak()
  await tick('F-1')
  // The mechanic began the pump at 2 h, and it is now 3 h: its four hours no longer fit.
  await edit(withLimitLeft('time', 3))
  const dropped = async () => differencesFrom(system().order, system(), (await solve()).plan).dropped
  expect(await dropped()).toMatchObject([{ componentId: idOf('P-1') }])

  await edit(withPin({ componentId: idOf('P-1'), rule: 'do', action: 'repair', hoursToGo: 3 }))
  expect([await jobs(), await dropped()]).toEqual([['Repair M-1', 'Repair P-1'], []])
  await tick('P-1')
  expect(system().workThisBreak.at(-1).jobs).toMatchObject([{ cost: 300, time: 4 }])
})
