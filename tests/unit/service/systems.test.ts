import { describe, expect, it } from 'vitest'
import { scenarioSchema } from '@shared/model/scenario'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from '../support/service'
import { day, mission, stationSetup } from '../support/station'
import { everything, station } from '../support/station-service'

it('lists systems by name, with their state and their chance over the break’s own mission', async () => {
  const { call, add, id } = await station()
  await call('systems.create', { setup: { ...stationSetup(), name: 'boiler' } })
  await add(mission(1, 'a', 'x'))
  await call('systems.setBreak', { id, revision: 1, break: { missionLength: 200 } })
  expect(await call('systems.list', {})).toMatchObject([
    { name: 'boiler', failed: 0, lastMissionAt: undefined },
    {
      name: 'Station',
      subsystems: 2,
      components: 4,
      failed: 2,
      // One pump from age 100 to 300 has a hazard of 0.3² − 0.1², and one strainer runs two usual missions.
      reliability: expect.closeTo(Math.exp(-0.08) * 0.9 ** 2, 12),
      lastMissionAt: day(1),
    },
  ])
})

it('has everything again after a restart, whatever its text', async () => {
  const first = await station()
  const name = `'); DROP TABLE systems; -- <b>Łódź</b> 泵`
  await first.call('systems.update', { id: first.id, revision: 1, setup: { ...stationSetup(), name } })
  await first.add({ ...mission(1, 'x'), note: name })
  await first.savePlan(name)
  const before = await everything(first)
  await first.close()
  expect(before.systems).toMatchObject([{ setup: { name }, log: [{ note: name }], scenarios: [{ name }] }])
  expect(await everything(testService(first.dataFolder))).toEqual(before)
})

it.each([
  [{ life: { reliability: 1.2 } }, ['life', 'reliability'], 'must be between 0 and 1, not 1.2'],
  [{ needed: 3 }, ['needed'], 'only 2 components are fitted'],
  [{ neded: 1 }, ['neded'], 'check its spelling'],
  [{ name: 'Pumps' }, ['name'], 'two subsystems are called "Pumps"'],
  [{ components: ['x', 'y'].map((id) => ({ id, tag: 'S' })) }, ['components', 1, 'tag'], 'duplicate tag "S"'],
])('names the fault in a set-up with %j, and stores nothing', async (change, path, words) => {
  const { refusal, call } = testService()
  const setup = stationSetup()
  Object.assign(setup.subsystems[1], change)
  expect(await refusal('systems.create', { setup })).toMatchObject({
    kind: 'invalid',
    faults: [{ path: ['setup', 'subsystems', 1, ...path], cause: expect.stringContaining(words) }],
  })
  expect([await call('systems.list', {}), await call('stock.list', {})]).toEqual([[], []])
})

it('keeps the break and the history in step with an edit', async () => {
  const { call, add, id } = await station()
  await add(mission(1, 'a'))
  const settings = {
    goal: { kind: 'balance-subsystems', method: 'priority', order: ['Strainers', 'Pumps'] },
    pins: ['a', 'x'].map((componentId) => ({ componentId, rule: 'skip' })),
    crews: { Mechanical: { people: 2 }, main: { people: 5 } },
  }
  await call('systems.setBreak', { id, revision: 1, break: settings as never })

  const [pumps] = stationSetup().subsystems
  pumps.components[0].tag = 'P-9'
  const subsystems = [{ ...pumps, name: 'Feed pumps' }]
  const setup = { ...stationSetup(), subsystems, crews: { Mechanical: { people: 3 } } }
  const edited = await call('systems.update', { id, revision: 1, setup })
  expect(edited.condition.a).toEqual({ failed: true, age: 300 })
  expect(edited.break).toMatchObject({ goal: { order: ['Feed pumps'] }, pins: [{ componentId: 'a' }] })
  expect(edited.break.crews).toEqual({ Mechanical: { people: 3 } })
  expect(edited.stock).toEqual({ Pump: 0 })
})

it('copies a system as it stands, without its history, and the two then go their own ways', async () => {
  const { call, add, get, id } = await station()
  await add(mission(1, 'x'))
  await call('systems.setBreak', { id, revision: 1, break: { limits: { cost: 500 } } })
  const original = await get()
  const copy = await call('systems.copy', { id })
  expect(copy).toMatchObject({
    setup: { name: 'Station (copy)' },
    condition: original.condition,
    break: { limits: { cost: 500 } },
    lastMission: undefined,
  })
  expect((await call('systems.copy', { id })).setup.name).toBe('Station (copy) (2)')
  await call('log.add', { systemId: copy.id, entry: mission(2, 'y') })
  expect(await get()).toEqual(original)
})

it('deletes only an archived system, with its history and scenarios, and never reuses its id', async () => {
  const { call, refusal, add, savePlan, id } = await station()
  const { entry } = await add(mission(1, 'x'))
  const saved = await savePlan('March')
  await call('systems.archive', { id, archived: true })
  expect(await call('systems.archive', { id, archived: false })).toMatchObject({ lastMission: entry })
  expect((await refusal('systems.delete', { id })).message).toBe('Archive Station before deleting it.')

  await call('systems.archive', { id, archived: true })
  await call('systems.delete', { id })
  expect((await call('systems.create', { setup: stationSetup() })).id).not.toBe(id)
  for (const [method, input] of [
    ['systems.get', { id }],
    ['systems.copy', { id }],
    ['systems.archive', { id, archived: false }],
    ['log.add', { systemId: id, entry: mission(2) }],
    ['log.remove', { id: entry.id, revision: 1 }],
    ['scenarios.get', { id: saved.id }],
  ] as const)
    expect((await refusal(method, input)).kind).toBe('missing')
})

describe('a system made from a scenario', () => {
  const valves = {
    name: 'Valves',
    components: 3,
    failed: 2,
    life: { reliability: 0.8 },
    actions: [{ kind: 'replace', cost: 10, part: 'Basket' }],
    pins: [{ component: '2', rule: 'do' }],
  }
  const scenario = scenarioSchema.parse({
    format: 'turnaround/1',
    name: 'Station',
    subsystems: [valves, valves],
    stock: { Basket: 3, Gasket: 7 },
    limits: { cost: 30 },
  })

  it('gets the same plan as the scenario', async () => {
    const { call } = testService()
    const system = await call('systems.fromScenario', { scenario })
    const direct = await call('plan.solve', { scenario })
    const { status, cost, reliability } = direct as never
    expect(await call('plan.solve', { scenario: scenarioOf(system) })).toMatchObject({
      status,
      cost,
      reliability,
    })
    expect(system.break.pins).toMatchObject([{ componentId: 's1c2' }, { componentId: 's2c2' }])
  })

  it('takes free names, leaves the workshop’s stock alone, and says so', async () => {
    const { call } = await station()
    const { setup, notes } = await call('systems.fromScenario', { scenario })
    expect(setup.name).toBe('Station (2)')
    expect(notes).toEqual([
      'Another subsystem called "Valves" is now "Valves (2)".',
      'The stock of "Basket" stays at 2; the scenario had 3.',
    ])
    expect(await call('stock.list', {})).toMatchObject([{ quantity: 2 }, { name: 'Gasket', quantity: 7 }, {}])
  })
})
