import { describe, expect, test } from 'vitest'
import { standingsOf } from '@shared/history/due'
import type { SetupInput } from '@shared/model/system'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from '../support/service'
import { day, mission, stationSetup } from '../support/station'
import { fileOf, WITH_TASKS } from '../support/tables'

/** The station with every field that tasks bring. */
function withTasks(drain = 'Drain', gasket = 'Gasket'): SetupInput {
  const setup = stationSetup()
  const [pumps, strainers] = setup.subsystems
  pumps.needs = [drain]
  Object.assign(pumps.actions![1], {
    parts: { [gasket]: 2, Seal: 1 },
    people: 2,
    crew: 'Riggers',
    needs: ['Scaffold', 'Isolate'],
    timeSpread: 1.25,
  })
  strainers.components[1].actions = [{ ...strainers.actions![0], needs: ['Isolate'] }]
  return {
    ...setup,
    timeSpread: 0.2,
    crews: { ...setup.crews, Riggers: { people: 3, names: ['Ann', 'Bo', 'Cy'] }, Electrical: { people: 2 } },
    tasks: [
      { id: 'iso', name: 'Isolate', crew: 'Electrical', cost: 120.5, time: 1, closeTime: 0.5, people: 2 },
      {
        id: 'drain',
        name: drain,
        needs: ['Isolate'],
        time: 1.5,
        instructions: 'To the sump,\nnot the drain',
      },
      { id: 'scaffold', name: 'Scaffold', time: 2, timeSpread: 0.35, due: true },
      {
        id: 'service',
        name: 'Service',
        time: 2,
        every: { hours: 1250, days: 90 },
        lastDone: { at: '2026-01-05T00:00', hoursAgo: 210.5 },
      },
    ],
  }
}

const work = (drain = 'Drain', gasket = 'Gasket') => ({
  kind: 'work' as const,
  at: day(2),
  note: '',
  overheads: [],
  jobs: [
    {
      componentId: 'a',
      action: 'replace',
      kind: 'replace' as const,
      ageFactor: 1,
      cost: 2000,
      time: 3,
      part: 'Pump',
      parts: { [gasket]: 3 },
      people: 2,
      crew: 'Riggers',
    },
  ],
  tasks: [
    { taskId: 'iso', name: 'Isolate', cost: 120.5, time: 1, people: 2, by: 'Di' },
    { taskId: 'drain', name: drain, cost: 0, time: 2 },
    { taskId: 'iso', name: 'Isolate', closing: true, cost: 0, time: 0.5 },
  ],
})

const anonymous = (thing: unknown) =>
  JSON.parse(
    JSON.stringify(thing, (key, value) => (/^(id|revision|\w+Id|predicted)$/.test(key) ? undefined : value)),
  )

async function station(drain?: string, gasket = 'Gasket') {
  const app = testService()
  const { id } = await app.call('systems.create', { setup: withTasks(drain, gasket) })
  for (const name of ['Pump', gasket, 'Seal']) await app.call('stock.set', { name, quantity: 6, was: 0 })
  const into =
    (kind: 'system' | 'log') =>
    (file, choices = {}) =>
      app.call('import.apply', {
        file: typeof file === 'string' ? fileOf(file) : file,
        choices,
        target: { kind, systemId: id },
      })
  return {
    ...app,
    id,
    get: () => app.call('systems.get', { id }),
    entries: async () => (await app.call('log.list', { systemId: id })).entries,
    exported: async (kind: 'system' | 'log', locale = 'en-GB') =>
      (await app.call('export.table', { kind, systemId: id, locale })).file,
    update: into('system'),
    log: into('log'),
  }
}

test.each([
  ['en-GB', 'Drain', 'Gasket'],
  ['de-DE', 'Drain; flush, "dry"', '6 x 4; "ring", 2 x thick'],
  ['en-US', '=1+1', '007'],
  ['en-GB', 'none', 'Total'],
])('in %s, a set-up and a log with %s and %s come back the same', async (locale, drain, gasket) => {
  const from = await station(drain, gasket)
  const scaffold = { taskId: 'scaffold', name: 'Scaffold', leftOpen: true, cost: 0, time: 2 }
  for (const entry of [
    mission(1, 'a'),
    work(drain, gasket),
    { ...work(), at: day(3), jobs: [], tasks: [scaffold] },
  ])
    await from.call('log.add', { systemId: from.id, entry })
  const [setupFile, logFile] = [await from.exported('system', locale), await from.exported('log', locale)]

  const to = testService()
  const { systemId } = await to.call('import.apply', { file: setupFile, target: { kind: 'system' } })
  await to.call('import.apply', { file: logFile, target: { kind: 'log', systemId } })
  const [copy, original] = [await to.call('systems.get', { id: systemId }), await from.get()]
  expect(anonymous([copy.setup, copy.stock, copy.recurring])).toEqual(
    anonymous([original.setup, original.stock, original.recurring]),
  )
  expect(anonymous((await to.call('log.list', { systemId })).entries)).toEqual(
    anonymous(await from.entries()),
  )

  expect((await from.update(setupFile)).outcome).toEqual(['Station already matches this table.'])
  expect((await from.log(logFile)).outcome).toEqual(['The history already holds all of this.'])
})

describe('over a system with tasks', () => {
  const HEADER =
    'Subsystem,Tag,Age,Shape,Scale,Reliability,Repair cost,Repair time,Replace cost,Replace time,Replace on,Part,Crew'
  const ROWS = [
    'Pumps,P-1A,200,2,1000,,350,4,2000,3,any,Pump,Mechanical',
    'Pumps,P-1B,0,2,1000,,350,4,2000,3,any,Pump,Mechanical',
    'Strainers,S-1,0,,,0.9,,,100,0.5,,Basket,',
    'Strainers,S-2,0,,,0.9,,,100,0.5,,Basket,',
  ]

  test('a table without their columns changes only what it says', async () => {
    const app = await station()
    const { setup } = await app.get()
    expect((await app.update([HEADER, ...ROWS].join('\n'))).outcome).toEqual([
      'Changes 1 subsystem: Pumps.',
      'The history and the tasks are kept.',
    ])
    setup.subsystems[0].actions[0].cost = 350
    expect((await app.get()).setup).toEqual(setup)
  })

  test('a table may name the stored tasks', async () => {
    const app = await station()
    await app.update([`${HEADER},Isolation`, ...ROWS.map((row) => `${row},isolate`)].join('\n'))
    const { setup } = await app.get()
    expect(setup.subsystems.map(({ needs }) => needs)).toEqual([['Isolate'], ['Isolate']])
    expect(setup.tasks).toHaveLength(4)
  })

  test('a table’s tasks replace them, and each keeps its history and what has no column', async () => {
    const app = await station()
    const tasks = ['isolate,2', 'Service,2', 'Purge,1'].map((cells) => `,,,,,,,,,,,,,${cells}`)
    const { outcome } = await app.update([`${HEADER},Task,Task time`, ...ROWS, ...tasks].join('\n'))
    expect(outcome).toEqual(
      expect.arrayContaining([
        'Adds 1 task: Purge.',
        'Changes 1 task: isolate.',
        'Removes 2 tasks: Drain, Scaffold.',
      ]),
    )
    const { setup, revision } = await app.get()
    expect(setup.tasks).toMatchObject([
      { id: 'iso', time: 2, closeTime: 0.5 },
      { id: 'service', every: { hours: 1250, days: 90 } },
      { name: 'Purge' },
    ])
    expect(setup.subsystems[0].actions[1].needs).toEqual(['isolate'])
    await app.call('systems.update', { id: app.id, revision, setup })
  })
})

describe('a log', () => {
  test('of dates and tasks alone says when each was last done', async () => {
    const app = await station()
    const { outcome } = await app.log('Date,Task\n2026-02-14,service\n2026-03-14,Service')
    expect(outcome[0]).toMatch(/^Adds 2 tasks, from/)
    expect(standingsOf(await app.get())).toMatchObject([{ lastDoneAt: '2026-03-14T00:00' }])
  })

  test('with two tasks on one day takes the second though it holds the first', async () => {
    const app = await station()
    await app.log('Date,Task\n2026-02-14,Service')
    await app.log('Date,Task\n2026-02-14,Scaffold')
    expect(await app.entries()).toHaveLength(2)
  })

  test('names the row of a task that the system does not have', async () => {
    const app = await station()
    await expect(app.log('Date,Kind,Action\n2026-02-14,task,Purge')).rejects.toThrow(
      /Row 2, column C.*no task called "Purge"/,
    )
  })

  test('that is the first does not count twice the hours since a task', async () => {
    const app = await station()
    const { setup, revision } = await app.get()
    Object.assign(setup.tasks![3], { every: { hours: 250 }, lastDone: { hoursAgo: 200 } })
    await app.call('systems.update', { id: app.id, revision, setup })
    await app.log('Date,Hours\n2026-03-01,100\n2026-03-08,100\n2026-03-15,100', { setupState: 'after' })
    expect(standingsOf(await app.get())).toMatchObject([{ next: { left: 50 } }])
  })

  test('with no dates draws every part of its jobs, or says which is short', async () => {
    const app = await station()
    await expect(app.log('Component,Action,Parts used\nP-1A,replace,1 x Pump; 7 x gasket')).rejects.toThrow(
      'takes 7 of "Gasket", and the stock has 6',
    )
    await app.log('Component,Action\nP-1A,replace')
    expect((await app.get()).stock).toMatchObject({ Pump: 5, Gasket: 4, Seal: 5 })
  })
})

test('a plan’s CSV comes back as the work done, with its tasks and parts', async () => {
  const { call } = testService()
  for (const name of ['Seal', 'Gasket']) await call('stock.set', { name, quantity: 5 })
  const { systemId: id } = await call('import.apply', {
    file: fileOf(WITH_TASKS),
    target: { kind: 'system' },
  })
  const scenario = scenarioOf(await call('systems.get', { id }))
  const plan = await call('plan.solve', { scenario })
  const { file } = await call('export.plan', { as: 'csv', scenario, plan, locale: 'en-GB' })
  const { outcome } = await call('import.apply', { file, target: { kind: 'log', systemId: id } })
  expect(outcome[0]).toBe('Adds 2 jobs, 2 tasks and 1 closing of a task as work done just now.')
  const after = await call('systems.get', { id })
  expect(after.stock).toEqual({ Seal: 4, Gasket: 3 })
  expect(await call('plan.solve', { scenario: scenarioOf(after) })).toMatchObject({ cost: 0, time: 0 })
})
