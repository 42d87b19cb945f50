import type { Setup } from '@shared/model/system'
import { scenarioOf } from '@shared/planning/scenario-of'
import { describe, expect, test } from 'vitest'
import { testService } from '../support/service'
import { mission, replacement, stationSetup } from '../support/station'
import { everything, station } from '../support/station-service'
import { CLEAN, fileOf } from '../support/tables'
import { workbook } from '../support/workbook'

async function logImports() {
  const app = await station()
  const input = (file, choices = {}) => ({
    file: fileOf(file),
    choices: { setupState: 'before' as const, ...choices },
    target: { kind: 'log' as const, systemId: app.id },
  })
  return {
    ...app,
    input,
    preview: (file, choices?) => app.call('import.preview', input(file, choices)),
    apply: (file, choices?) => app.call('import.apply', input(file, choices)),
    days: async () => (await app.entries()).map(({ at }) => at.slice(0, 10)).toReversed(),
  }
}

const missionsOn = (...dates: string[]) => ['Date;Hours', ...dates.map((date) => `${date};10`)].join('\n')

describe('a log', () => {
  test.each([
    ['2026-03-14', '2026-03-04'],
    ['14/03/2026', '04/03/2026'],
    ['3/14/26', '3/4/26'],
    ['14.03.2026 06:00', '04.03.2026 06:00'],
    ['14 Mar 2026', '4-Mar-26'],
    ['March 14, 2026', 'March 4, 2026'],
    ['46095', '46085'],
  ])('with %s before %s is put in order', async (...dates) => {
    const app = await logImports()
    await app.apply(missionsOn(...dates))
    expect(await app.days()).toEqual(['2026-03-04', '2026-03-14'])
  })

  test('in a workbook has its dates and times', async () => {
    const app = await logImports()
    await app.apply(
      workbook({
        Log: [
          ['Date', 'Hours'],
          [{ value: 46085.25, format: 22 }, 10],
        ],
      }),
    )
    expect(await app.entries()).toMatchObject([{ at: '2026-03-04T06:00', length: 10 }])
  })

  test('with 03/04/2026 throughout is not imported until the user says which comes first', async () => {
    const app = await logImports()
    const file = missionsOn('03/04/2026', '05/04/2026')
    const { ready, table } = await app.preview(file)
    expect([ready, table.questions[0].answers.map(({ label }) => label)]).toEqual([
      false,
      ['3 Apr 2026 (day first)', '4 Mar 2026 (month first)'],
    ])
    expect((await app.refusal('import.apply', app.input(file))).message).toContain(
      'which date is "03/04/2026"',
    )
    await app.apply(file, table.questions[0].answers[1].choice)
    expect(await app.days()).toEqual(['2026-03-04', '2026-05-04'])
  })

  test('adds nothing the second time, and only what is new when it has grown', async () => {
    const app = await logImports()
    const file = 'Date,Hours,Failed\n2026-03-01,100,\n2026-03-01,100,\n2026-03-08,100,"P-1A, S-2"'
    await app.apply(file)
    const once = await everything(app)
    expect(once.systems[0].log).toMatchObject([
      { failures: [{ componentId: 'a' }, { componentId: 'y' }] },
      {},
      {},
    ])
    expect(await app.apply(file)).toEqual({ outcome: ['The history already holds all of this.'] })
    expect(await everything(app)).toEqual(once)

    await app.apply(`${file}\n2026-03-15,100,`, { mended: 'left' })
    expect(await app.days()).toEqual(['2026-03-01', '2026-03-01', '2026-03-08', '2026-03-15'])
  })

  test('of failures alone goes into the missions that they fell in', async () => {
    const app = await logImports()
    await app.add(mission(5))
    await app.add(mission(10))
    await app.apply('Failure date,Tag\n2026-03-08,p 1b')
    expect(await app.entries()).toMatchObject([{ failures: [{ componentId: 'b' }] }, { failures: [] }])
  })

  test('says so when it takes a row with no length for a failure, and not a mission', async () => {
    const { table } = await (
      await logImports()
    ).preview('Date,Hours,Failed\n2026-03-01,,P-1A\n2026-03-08,200,')
    expect(table.notes).toContain('With no mission length, taken as a failure within another mission: row 2.')
  })

  test.each([
    ['repaired', { failed: false, age: 400 }],
    ['replaced', { failed: false, age: 100 }],
    ['left', { failed: true }],
  ])('with failures and no work asks what became of them: %s', async (mended, state) => {
    const app = await logImports()
    const file = 'Date,Hours,Failed\n2026-03-01,100,P-1A\n2026-03-08,100,'
    expect((await app.preview(file)).table.questions).toMatchObject([
      { text: expect.stringContaining('no work') },
    ])
    await app.apply(file, { mended })
    expect(scenarioOf(await app.get()).subsystems[0].components[0]).toMatchObject(state)
  })

  test.each(['Failed components', 'Failed'])(
    'may list failures under "%s", and name each job’s component apart',
    async (header) => {
      const app = await logImports()
      await app.apply(
        `Date,Mission length,${header},Component,Action\n2026-03-01,100,P-1A; S-1,,\n2026-03-02,,,S-1,Changed`,
      )
      expect(await app.entries()).toMatchObject([
        { jobs: [{ componentId: 'x', kind: 'replace' }] },
        { failures: [{ componentId: 'a' }, { componentId: 'x' }] },
      ])
    },
  )

  test('that is a system’s first asks whether the set-up shows the state before it, or now', async () => {
    const app = await logImports()
    const { setup, revision } = await app.get()
    setup.subsystems[1].components[0].failed = true
    await app.call('systems.update', { id: app.id, revision, setup })
    const file = 'Date,Hours,Failed\n2026-03-01,70,\n2026-03-08,80,S-2'
    const { questions } = (await app.preview(file, { setupState: undefined })).table
    await app.apply(file, questions[0].answers[0].choice)

    const now = await app.get()
    expect(now.condition).toMatchObject({
      a: { age: 200 },
      b: { age: 150 },
      x: { failed: true },
      y: { failed: false },
    })
    expect(now.setup.subsystems.map(({ components: [first] }) => first)).toMatchObject([
      { age: 50 },
      { failed: false },
    ])
    expect((await app.apply(file)).outcome).toEqual(['The history already holds all of this.'])
  })

  test('with one bad row changes nothing, and lists each bad cell', async () => {
    const app = await logImports()
    const before = await everything(app)
    const file = 'Date,Hours,Failed\n2026-03-01,100,\n2026-02-30,100,\n2026-03-15,-1,\n2026-03-22,100,P-9'
    expect((await app.preview(file)).table.faults.map(({ column, row }) => `${column}${row}`)).toEqual([
      'A3',
      'B4',
      'C5',
    ])
    expect((await app.refusal('import.apply', app.input(file))).kind).toBe('invalid')
    expect(await everything(app)).toEqual(before)
  })

  test('of 100,000 rows is imported whole', async () => {
    const app = await logImports()
    const hours = Array.from({ length: 100_000 }, (_, hour) => new Date(Date.UTC(2000, 0, 1, hour)))
    await app.apply(['Date,Hours', ...hours.map((hour) => `${hour.toISOString().slice(0, 16)},1`)].join('\n'))
    expect((await app.call('log.list', { systemId: app.id })).total).toBe(100_000)
  })
})

test('stock sets the parts that it lists, whatever their case, and leaves the rest', async () => {
  const app = await station()
  await app.call('import.apply', { file: fileOf('Item;On hand\nPUMP;3\nSeal;12'), target: { kind: 'stock' } })
  expect(await app.call('stock.list', {})).toMatchObject([
    { name: 'Basket', quantity: 2 },
    { name: 'Pump', quantity: 3 },
    { name: 'Seal', quantity: 12 },
  ])
})

test('an import that would now do other than its preview said is refused', async () => {
  const app = await station()
  const input = { file: fileOf('Part,Quantity\nBasket,9'), target: { kind: 'stock' as const } }
  const { outcome } = await app.call('import.preview', input)
  await app.call('stock.set', { name: 'Basket', quantity: 5, was: 2 })
  expect((await app.refusal('import.apply', { ...input, expected: outcome })).kind).toBe('conflict')
})

test('a table that takes the place of a set-up keeps its history', async () => {
  const { call } = testService()
  const { systemId } = await call('import.apply', {
    file: fileOf(CLEAN, 'cooling-water.csv'),
    target: { kind: 'system', missionLength: 100 },
  })
  const { setup } = await call('systems.get', { id: systemId })
  await call('log.add', { systemId, entry: mission(1, setup.subsystems[2].components[0].id) })
  const file = fileOf(CLEAN.replace(',60,', ',75,'))
  expect((await call('import.apply', { file, target: { kind: 'system', systemId } })).outcome).toContain(
    'Changes 1 subsystem: Sensors.',
  )
  expect(scenarioOf(await call('systems.get', { id: systemId }))).toMatchObject({
    name: 'Cooling water',
    subsystems: [{}, {}, { actions: [{ cost: 75 }, {}], components: [{ failed: true }, { failed: false }] }],
  })
})

describe.each(['en-GB', 'de-DE'])('in %s', (locale) => {
  /** Carries a system to an empty workshop as three tables. Gives each workshop's view of it. Blocks that no table can hold go as `setup`. */
  async function moved(from, id: number, setup?: Setup) {
    const to = testService()
    const tableOf = async (app, kind, systemId?) =>
      (await app.call('export.table', { kind, locale, ...(systemId && { systemId }) })).file
    await to.call('import.apply', { file: await tableOf(from, 'stock'), target: { kind: 'stock' } })
    const { systemId } = setup
      ? { systemId: (await to.call('systems.create', { setup })).id }
      : await to.call('import.apply', { file: await tableOf(from, 'system', id), target: { kind: 'system' } })
    await to.call('import.apply', { file: await tableOf(from, 'log', id), target: { kind: 'log', systemId } })
    const viewOf = async (app, systemId) => {
      const plan = await app.call('plan.solve', {
        scenario: {
          ...scenarioOf(await app.call('systems.get', { id: systemId })),
          limits: {},
          goal: undefined,
        },
      })
      const tables = [
        await tableOf(app, 'stock'),
        await tableOf(app, 'system', systemId),
        await tableOf(app, 'log', systemId),
      ]
      return {
        plan: [plan.before, plan.reliability, plan.cost],
        tables: tables.map(({ base64 }) => Buffer.from(base64, 'base64').toString()),
      }
    }
    return [await viewOf(to, systemId), await viewOf(from, id)]
  }

  test.each(['pump-station', 'haul-truck', 'packaging-line'])(
    'what is exported of the %s comes back the same',
    async (key) => {
      const app = testService()
      const { id, setup } = await app.call('examples.add', { key })
      const [copy, original] = await moved(app, id, key === 'haul-truck' ? setup : undefined)
      expect(copy).toEqual(original)
    },
  )

  test.each(['=1+1', '<b>', 'a/b:c', '007', '1.10', 'Total', 'n/a', 'a;"b",c', "'@x", 'Łożysko Ω Ж 泵'])(
    'so does the name %s',
    async (name) => {
      const app = testService()
      const setup = stationSetup()
      Object.assign(setup.subsystems[1], { name, crew: name })
      setup.subsystems[1].components[0].tag = setup.subsystems[1].actions[0].part = name
      const { id } = await app.call('systems.create', { setup: { ...setup, name } })
      await app.call('stock.set', { name, quantity: 2, was: 0 })
      for (const entry of [{ ...mission(1, ['x', 12.5]), note: name }, replacement(2, name, 'x')])
        await app.call('log.add', { systemId: id, entry })
      const [copy, original] = await moved(app, id)
      expect(copy).toEqual(original)
    },
  )

  test('every template imports as it is', async () => {
    const { call } = testService()
    const template = async (of) => (await call('import.template', { of, locale })).file
    const apply = async (of, target, choices = {}) =>
      call('import.apply', { file: await template(of), target, choices })
    await apply('subsystems', { kind: 'system' })
    await apply('tasks', { kind: 'system' })
    await apply('stock', { kind: 'stock' })
    const { systemId } = await apply('components', { kind: 'system' })
    await apply('missions', { kind: 'log', systemId }, { mended: 'left', setupState: 'before' })
    await apply('work', { kind: 'log', systemId })
    expect(await call('systems.list', {})).toHaveLength(3)
    expect((await call('log.list', { systemId })).total).toBe(5)
    expect((await call('import.lives', { file: await template('lives') })).data?.lives).toHaveLength(5)
  })

  test('a plan’s CSV comes back as the work done', async () => {
    const app = await station()
    await app.add(mission(1, 'a', 'x'))
    const scenario = scenarioOf(await app.get())
    const plan = await app.call('plan.solve', { scenario })
    const { file } = await app.call('export.plan', { as: 'csv', scenario, plan, locale })
    await app.call('import.apply', { file, target: { kind: 'log', systemId: app.id } })
    const after = await app.call('plan.solve', { scenario: scenarioOf(await app.get()) })
    expect(after).toMatchObject({ before: plan.reliability, cost: 0 })
    expect((await app.get()).stock).toMatchObject({ Basket: 1 })
  })
})
