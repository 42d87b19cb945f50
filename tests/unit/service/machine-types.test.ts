import { describe, expect, test } from 'vitest'
import { lifeGroupsOf, withLife } from '@shared/history/life-groups'
import type { Setup, SetupInput } from '@shared/model/system'
import { testService } from '../support/service'
import { mission, replacement, stationSetup } from '../support/station'

const withTasks = (): SetupInput => ({
  ...stationSetup(),
  name: 'Station 1',
  description: 'By the north gate',
  blocks: [
    {
      name: 'Pumping',
      needed: 1,
      members: ['a', 'b'].map((component) => ({ subsystem: 'pumps', component })),
    },
  ],
  tasks: [{ id: 'oil', name: 'Oil change', time: 1, every: { hours: 500 }, lastDone: { hoursAgo: 450 } }],
})

/** The same station as somebody else set it up: the ids are the same words, and mean other things. */
function setUpApart(name: string, tags = ['P-1A', 'P-1B']): SetupInput {
  const [pumps, strainers] = stationSetup().subsystems
  return {
    ...withTasks(),
    name,
    subsystems: [
      {
        ...pumps,
        id: 'strainers',
        components: [
          { id: 'y', tag: tags[0], age: 700 },
          { id: 'x', tag: tags[1] },
        ],
      },
      {
        ...strainers,
        id: 'pumps',
        components: [
          { id: 'b', tag: 'S-1' },
          { id: 'a', tag: 'S-2' },
        ],
      },
    ],
    blocks: [
      {
        name: 'Pumping',
        needed: 1,
        members: ['y', 'x'].map((component) => ({ subsystem: 'strainers', component })),
      },
    ],
    tasks: [{ id: 't9', name: 'Oil change', time: 1, every: { hours: 500 }, lastDone: { hoursAgo: 20 } }],
  }
}

async function workshop() {
  const app = testService()
  const { call } = app
  const get = (id: number) => call('systems.get', { id })
  const create = async (setup: SetupInput) => (await call('systems.create', { setup })).id
  const first = await create(withTasks())
  const preview = (...systemIds: number[]) => call('machineTypes.previewJoin', { systemIds, locale: 'en-GB' })
  return {
    ...app,
    get,
    create,
    first,
    preview,
    more: async (...names: string[]) =>
      (await call('machineTypes.addMachines', { systemId: first, names, typeName: 'Station' })).systemIds,
    async edit(id: number, change: (setup: Setup) => unknown, ownTags?: boolean) {
      const { setup, revision } = await get(id)
      change(setup)
      return call('systems.update', { id, revision, setup, ownTags })
    },
    async join(...ids: number[]) {
      const systems = (await preview(...ids)).map(({ id, revision }) => ({ id, revision }))
      return call('machineTypes.join', { systems, typeName: 'Station' })
    },
    log: (systemId: number, entry) => call('log.add', { systemId, entry }),
    tags: async (id: number) => (await get(id)).setup.subsystems[0].components.map(({ tag }) => tag),
    types: async () =>
      (await call('machineTypes.list', {})).map(({ name, machines }) => [
        name,
        ...machines.map((each) => each.name),
      ]),
  }
}

describe('more like this', () => {
  test('come new, in one type and one fleet, and leave the first as it was', async () => {
    const { call, get, first, log, types } = await workshop()
    await log(first, mission(1, 'a', 'x'))
    const before = await get(first)
    const { systemIds, fleetId } = await call('machineTypes.addMachines', {
      systemId: first,
      names: ['Station 2', ' Station 3 '],
      typeName: 'Station',
      fleet: { name: 'Stations' },
    })

    const second = await get(systemIds[0])
    expect(Object.values(second.condition)).toEqual(Array(4).fill({ failed: false, age: 0 }))
    expect(second.lastMission).toBeUndefined()
    expect(second.recurring?.lastDone).toEqual([{ taskId: 'oil', ran: 0 }])
    expect(await get(first)).toMatchObject({ setup: before.setup, condition: before.condition })
    expect(await types()).toEqual([['Station', 'Station 1', 'Station 2', 'Station 3']])

    await call('machineTypes.addMachines', {
      systemId: second.id,
      names: ['Station 4'],
      fleet: { id: fleetId! },
    })
    const { machines } = await call('fleets.get', { id: fleetId! })
    expect(machines.map(({ name, type }) => `${name}: ${type?.name}`)).toEqual(
      [1, 2, 3, 4].map((number) => `Station ${number}: Station`),
    )
  })

  test('are all made or none', async () => {
    const { call, refusal, first, types } = await workshop()
    const taken = await refusal('machineTypes.addMachines', {
      systemId: first,
      names: ['A', 'Station 1', 'A'],
    })
    expect(taken.faults.map(({ path }) => path.join('.'))).toEqual(['names.1', 'names.2'])
    const noFleet = await refusal('machineTypes.addMachines', {
      systemId: first,
      names: ['A'],
      fleet: { id: 9 },
    })
    expect(noFleet.kind).toBe('missing')
    expect(await call('systems.list', {})).toHaveLength(1)
    expect(await types()).toEqual([])
  })
})

describe('a change of set-up', () => {
  test('reaches every machine, and each keeps what is its own', async () => {
    const { call, get, first, more, edit, log } = await workshop()
    const [second] = await more('Station 2')
    await log(second, mission(1, 'b'))
    const pins = [{ componentId: 'b', rule: 'do' as const }]
    await call('systems.setBreak', {
      id: second,
      revision: (await get(second)).breakRevision,
      break: { pins },
    })
    await edit(first, (setup) => {
      setup.failureCost = 9000
      setup.subsystems[0].name = 'Feed pumps'
      setup.subsystems[1].components.push({ id: 'z', tag: 'S-3', failed: true, age: 40 })
      setup.tasks![0].time = 2
    })

    const { setup, condition, break: settings } = await get(second)
    expect(setup).toMatchObject({
      name: 'Station 2',
      description: '',
      failureCost: 9000,
      subsystems: [{ name: 'Feed pumps' }, {}],
      tasks: [{ time: 2, lastDone: { hoursAgo: 0 } }],
    })
    // The new strainer was not there for the mission.
    expect(Object.values(condition).map(({ age }) => age)).toEqual([100, expect.any(Number), 100, 100, 0])
    expect(Object.keys(condition).filter((id) => condition[id].failed)).toEqual(['b'])
    expect(settings.pins).toMatchObject(pins)
  })

  test('makes a conflict of an edit in another machine’s window, unless it was the machine’s own affair', async () => {
    const { refusal, get, first, more, edit } = await workshop()
    const [second] = await more('Station 2')
    const { revision, setup } = await get(second)
    await edit(first, (own) => {
      own.name = 'North station'
      own.subsystems[0].components[0].age = 900
      own.tasks![0].lastDone = { hoursAgo: 5 }
    })
    expect(await get(second)).toMatchObject({ revision, setup })
    await edit(first, (shared) => (shared.missionLength = 120))
    expect((await refusal('systems.update', { id: second, revision, setup })).kind).toBe('conflict')
  })

  test('of a tag reaches those that had the old one, if it is meant to', async () => {
    const { first, more, edit, tags } = await workshop()
    const [second, third] = await more('Station 2', 'Station 3')
    await edit(second, ({ subsystems }) => (subsystems[0].components[0].tag = 'P-2A'), true)
    await edit(first, ({ subsystems }) => (subsystems[0].components[0].tag = 'Duty'))
    expect([await tags(second), await tags(third)]).toEqual([
      ['P-2A', 'P-1B'],
      ['Duty', 'P-1B'],
    ])
    await edit(first, ({ subsystems }) => (subsystems[0].components[1].tag = 'P-2A'))
    expect(await tags(second)).toEqual(['P-2A', 'P-2A (2)'])
  })

  test('by a table says whom it reaches, and keeps the cost of a failed mission', async () => {
    const { call, get, first, more, edit } = await workshop()
    const [second] = await more('Station 2')
    await edit(first, (setup) => (setup.failureCost = 9000))
    const { file } = await call('export.table', { kind: 'system', systemId: first, locale: 'en-GB' })
    const table = Buffer.from(file.base64, 'base64').toString().replaceAll(',300,', ',350,')
    const { outcome } = await call('import.apply', {
      file: { name: file.name, base64: Buffer.from(table).toString('base64') },
      target: { kind: 'system', systemId: first },
    })
    expect(outcome.join(' ')).toContain('also reaches 1 other machine of the type "Station": Station 2.')
    const { setup, condition } = await get(second)
    expect(setup.subsystems[0].actions[0].cost).toBe(350)
    expect([setup.failureCost, condition.a.age]).toEqual([9000, 0])
  })
})

describe('joining', () => {
  test('keeps each history whole where the ids differ, through later changes too', async () => {
    const { call, get, create, first, preview, join, edit, log } = await workshop()
    const other = await create(setUpApart('Station 2'))
    await log(other, mission(1, 'y', 'a'))
    await call('stock.set', { name: 'Basket', quantity: 1, was: 0 })
    await log(other, replacement(2, 'Basket', 'a'))
    const state = async () => [(await get(other)).condition, await call('log.list', { systemId: other })]
    const before = await state()

    expect((await preview(first, other))[1]).toMatchObject({ changes: [], loses: false })
    await join(first, other)
    await edit(first, (setup) => {
      Object.assign(setup, withLife(setup, lifeGroupsOf(setup)[0], { mtbf: 800 }))
      setup.subsystems.reverse()
    })

    expect(await state()).toEqual(before)
    expect((await get(other)).setup).toMatchObject({
      subsystems: [
        { id: 'pumps', name: 'Strainers' },
        { id: 'strainers', life: { mtbf: 800 } },
      ],
      blocks: setUpApart('').blocks,
      tasks: [{ id: 't9', lastDone: { hoursAgo: 20 } }],
    })
  })

  test('shows first what would change, and stores nothing until asked', async () => {
    const { get, create, first, preview, join, tags } = await workshop()
    const apart = setUpApart('Station 2', ['P-2A', 'P-2B'])
    apart.missionLength = 80
    apart.subsystems[1] = { ...apart.subsystems[1], life: { reliability: 0.8 }, actions: [] }
    apart.subsystems.push({
      id: 'fan',
      name: 'Fan',
      life: { mtbf: 900 },
      components: [{ id: 'f', tag: '1' }],
    })
    const other = await create(apart)
    const before = await get(other)

    const [, { changes, loses }] = await preview(first, other)
    expect(changes.join('\n').replaceAll('\u00a0', ' ')).toMatchInlineSnapshot(`
      "Removes 1 subsystem: Fan.
      In Strainers, changes its life, from 80.0 % per mission to 90.0 % per mission; and its actions.
      A mission goes from 80 h to 100 h.
      In Pumps, P-2A stands where Station 1 has P-1A and P-2B stands where Station 1 has P-1B. The tags stay as they are."
    `)
    expect(loses).toBe(true)
    expect(await get(other)).toEqual(before)

    await join(first, other)
    expect(await tags(other)).toEqual(['P-2A', 'P-2B'])
    expect(await get(other)).toMatchObject({
      setup: { missionLength: 100 },
      removed: { f: { subsystem: 'Fan' } },
    })
  })

  test('is refused when a set-up has changed since the preview', async () => {
    const { refusal, create, first, preview, edit, types } = await workshop()
    const other = await create(setUpApart('Station 2'))
    const systems = (await preview(first, other)).map(({ id, revision }) => ({ id, revision }))
    await edit(first, (setup) => (setup.missionLength = 50))
    expect((await refusal('machineTypes.join', { systems })).kind).toBe('conflict')
    expect((await refusal('machineTypes.join', { systems: [systems[1], systems[1]] })).kind).toBe('invalid')
    expect(await types()).toEqual([])
  })

  test('takes a machine out of its old type, and changes none that stay there', async () => {
    const { get, create, more, join, types } = await workshop()
    const [second, third] = await more('Station 2', 'Station 3')
    await join(await create({ ...setUpApart('Booster'), missionLength: 24 }), second)
    expect(await types()).toEqual([
      ['Station', 'Station 1', 'Station 3'],
      ['Station (2)', 'Booster', 'Station 2'],
    ])
    expect([(await get(second)).setup.missionLength, (await get(third)).setup.missionLength]).toEqual([
      24, 100,
    ])
  })
})

describe('a type', () => {
  test('goes on reaching an archived machine, but not a copy or one that has left', async () => {
    const { call, get, first, more, edit } = await workshop()
    const [archived, left] = await more('Station 2', 'Station 3')
    await call('systems.archive', { id: archived, archived: true })
    await call('machineTypes.leave', { systemId: left })
    const copy = await call('systems.copy', { id: first })
    await edit(first, (setup) => (setup.missionLength = 50))
    const lengths = [archived, left, copy.id].map(async (id) => (await get(id)).setup.missionLength)
    expect(await Promise.all(lengths)).toEqual([50, 100, 100])
  })

  test('ends when one machine is left', async () => {
    const { call, get, first, more, types } = await workshop()
    const [second, third] = await more('Station 2', 'Station 3')
    await call('machineTypes.leave', { systemId: second })
    await call('systems.archive', { id: third, archived: true })
    await call('systems.delete', { id: third })
    expect(await types()).toEqual([])
    expect((await get(first)).type).toBeUndefined()
  })

  test('takes any name that no other has', async () => {
    const { call, refusal, get, create, first, more } = await workshop()
    await more('Station 2')
    await call('machineTypes.addMachines', {
      systemId: await create(setUpApart('Booster')),
      names: ['Booster 2'],
    })
    const { id } = (await get(first)).type!
    expect((await refusal('machineTypes.rename', { id, name: 'Booster' })).message).toMatch(/Another type/)
    await call('machineTypes.rename', { id, name: 'Lift station' })
    expect((await get(first)).type?.name).toBe('Lift station')
  })
})
