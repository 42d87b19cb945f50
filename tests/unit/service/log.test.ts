import { describe, expect, it } from 'vitest'
import { day, mission, replacement, stationSetup } from '../support/station'
import { station } from '../support/station-service'

describe('missions', () => {
  it('age what ran, to the failure where its time is known', async () => {
    const { add } = await station()
    await add(mission(1, ['a', 30], 'x'))
    expect((await add(mission(2))).system.condition).toEqual({
      a: { failed: true, age: 230 },
      b: { failed: false, age: 200 },
      x: { failed: true, age: 100 },
      y: { failed: false, age: 200 },
    })
  })

  it('get the chance that the system had, unless entered late, and keep it when their failures are corrected', async () => {
    const { add, call } = await station()
    const { entry } = await add(mission(5, 'x'))
    // Hazards over 100 h: 0.3² − 0.2² for the older pump and 0.1² for the new one.
    const predicted = (1 - (1 - Math.exp(-0.05)) * (1 - Math.exp(-0.01))) * 0.99
    expect(entry).toMatchObject({ predicted: expect.closeTo(predicted, 12) })
    expect((await add(mission(1))).entry).not.toHaveProperty('predicted')
    const corrected = await call('log.update', { id: entry.id, revision: 1, entry: mission(5) })
    expect(corrected.entry).toMatchObject({
      revision: 2,
      failures: [],
      predicted: expect.closeTo(predicted, 12),
    })
  })

  it('start a new break: pins and crew sizes go, names and limits stay', async () => {
    const { add, call, id } = await station()
    await add(mission(5))
    const settings = {
      limits: { cost: 500 },
      pins: [{ componentId: 'a', rule: 'do' as const }],
      crews: { Mechanical: { people: 1, names: ['Fitter A'] }, main: { people: 3 } },
    }
    await call('systems.setBreak', { id, revision: 1, break: settings })
    expect((await add(mission(1))).system.break).toMatchObject(settings)
    expect((await add(mission(9))).system.break).toEqual({
      limits: { cost: 500 },
      goal: { kind: 'max-reliability' },
      pins: [],
      crews: { Mechanical: { people: 2, names: ['Fitter A'] } },
    })
  })

  it('are listed newest first, by kind and by page', async () => {
    const { add, call, id } = await station()
    for (const entry of [mission(3), mission(1, 'x'), replacement(2, 'Basket', 'x'), mission(4)])
      await add(entry)
    const page = await call('log.list', { systemId: id, kind: 'mission', offset: 1, limit: 5 })
    expect(page).toMatchObject({ total: 3, entries: [{ at: day(3) }, { at: day(1) }] })
  })
})

describe('work', () => {
  it('draws its parts, and a correction or an undo gives them back', async () => {
    const { add, call } = await station()
    await add(mission(1, 'x', 'y'))
    const { entry, system } = await add(replacement(2, 'Basket', 'x', 'y'))
    expect(system).toMatchObject({
      stock: { Basket: 0 },
      workThisBreak: [entry],
      condition: { y: { failed: false, age: 0 } },
    })
    const corrected = await call('log.update', {
      id: entry.id,
      revision: 1,
      entry: replacement(2, 'Basket', 'x'),
    })
    expect(corrected.system).toMatchObject({ stock: { Basket: 1 }, condition: { y: { failed: true } } })
    const undone = await call('log.remove', { id: entry.id, revision: 2 })
    expect(undone).toMatchObject({
      stock: { Basket: 2 },
      workThisBreak: [],
      condition: { x: { failed: true, age: 100 } },
    })
  })

  it('changes nothing when one part is short', async () => {
    const { refusal, get, id } = await station()
    const before = await get()
    const entry = replacement(1, 'Basket', 'x')
    entry.jobs.push(...replacement(1, 'Pump', 'a').jobs)
    expect((await refusal('log.add', { systemId: id, entry })).message).toMatch(
      /^Pump: the work takes 1, and the stock has none/,
    )
    expect(await get()).toEqual(before)
  })
})

it.each([
  [mission(1, 'q'), ['failures', 0, 'componentId'], '"q" is not a component of Station'],
  [mission(1, 'a', 'a'), ['failures', 1, 'componentId'], 'Pumps, P-1A: is listed twice'],
  [mission(1, ['a', 101]), ['failures', 0, 'after'], 'cannot fail after 101: the mission lasted 100'],
  [replacement(1, 'Basket'), ['jobs'], 'must list at least one'],
  [
    { ...replacement(1, 'Basket'), overheads: [{ subsystemId: 'q', cost: 1, time: 1 }] },
    ['overheads', 0, 'subsystemId'],
    'is not a subsystem',
  ],
  [
    { kind: 'correction', at: day(1), changes: [{ componentId: 'a' }] },
    ['changes', 0, 'failed'],
    'needs a new state',
  ],
])('names the fault in a bad entry (%#)', async (entry, path, words) => {
  const { refusal, id } = await station()
  expect(await refusal('log.add', { systemId: id, entry })).toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining(words),
    faults: [{ path: ['entry', ...path] }],
  })
})

describe('a tap', () => {
  it('amends the mission that the component ran in, and a second tap takes that back', async () => {
    const { add, tap, entries } = await station()
    await add(mission(1, 'x'))
    expect((await tap('a', true)).lastMission?.failures).toEqual([
      { componentId: 'x' },
      { componentId: 'a', tappedAt: day(20) },
    ])
    await tap('a', false)
    await tap('x', false)
    expect(await entries()).toMatchObject([{ kind: 'mission', failures: [] }])
  })

  it.each([
    ['before any mission', [], true],
    ['after work on the component', [mission(1, 'x'), replacement(2, 'Basket', 'x')], true],
    ['on one that sat out the mission', [mission(1, 'x'), mission(2)], false],
    ['on a failure whose time was entered', [mission(1, ['x', 40])], false],
    ['when the clock is behind the log', [mission(25, 'x'), mission(26)], false],
  ])('is a correction %s, which a second tap removes', async (_, log, failed) => {
    const { add, tap, entries } = await station()
    for (const entry of log) await add(entry)
    const before = await entries()
    expect((await tap('x', failed)).condition.x.failed).toBe(failed)
    await tap('x', failed)
    expect(await entries()).toMatchObject([{ changes: [{ componentId: 'x', failed }] }, ...before])
    await tap('x', !failed)
    expect(await entries()).toEqual(before)
  })

  it('shares an entry with others of the same sitting', async () => {
    const { tap, entries } = await station()
    await tap('x', true)
    await tap('y', true)
    await tap('a', true, day(21))
    expect(await entries()).toMatchObject([{ changes: [{ componentId: 'a' }] }, { changes: [{}, {}] }])
  })
})

describe('a changed set-up', () => {
  it('gives a new component none of the earlier missions, even one of the same minute', async () => {
    const { add, call, id } = await station()
    const { entry } = await add(mission(1))
    const setup = stationSetup()
    setup.subsystems[0].components.push({ id: 'c', tag: 'P-1C', age: 5 })
    expect((await call('systems.update', { id, revision: 1, setup })).condition.c.age).toBe(5)
    expect((await add(mission(1))).system.condition).toMatchObject({ b: { age: 200 }, c: { age: 105 } })
    await add(mission(9))
    await call('log.update', { id: entry.id, revision: 1, entry: { ...mission(1), at: '2026-03-01T11:00' } })
    expect((await call('systems.update', { id, revision: 2, setup })).condition.c.age).toBe(205)
  })

  it('keeps the entries of a removed component readable and correctable, and can take it back', async () => {
    const { add, call, refusal, id } = await station()
    const { entry } = await add(mission(1, 'y'))
    const setup = stationSetup()
    setup.subsystems[1].components.pop()
    const { removed } = await call('systems.update', { id, revision: 1, setup })
    expect(removed).toEqual({ y: { subsystem: 'Strainers', tag: 'S-2' } })
    await call('log.update', { id: entry.id, revision: 1, entry: mission(1, ['y', 60]) })
    expect((await refusal('log.add', { systemId: id, entry: mission(2, 'y') })).kind).toBe('invalid')
    const back = await call('systems.update', { id, revision: 2, setup: stationSetup() })
    expect([back.condition.y, back.removed]).toEqual([{ failed: true, age: 60 }, undefined])
  })
})

it('moves what was tapped after the work into the mission that is logged next', async () => {
  const { add, tap, entries } = await station()
  await add(mission(1, 'x'))
  await add(replacement(2, 'Basket', 'x'))
  await tap('y', true, day(3))
  await tap('a', true, day(8))
  const { system } = await add(mission(8, 'a'))
  // The strainer was down before the mission began: 0.9 for the other, and both pumps at their ages.
  const pumps = 1 - (1 - Math.exp(0.3 ** 2 - 0.4 ** 2)) * (1 - Math.exp(0.1 ** 2 - 0.2 ** 2))
  expect(await entries()).toMatchObject([
    { failures: [{ componentId: 'a' }], predicted: expect.closeTo(0.9 * pumps, 12) },
    { changes: [{ componentId: 'y' }] },
    { kind: 'work' },
    { failures: [{ componentId: 'x' }] },
  ])
  expect(system.condition.a).toEqual({ failed: true, age: 400 })
})

it('predicts a mission again when its time or length is corrected, and not otherwise', async () => {
  const { add, call } = await station()
  await add(mission(1, 'x', 'y'))
  await add(replacement(3, 'Basket', 'x', 'y'))
  let { entry } = await add(mission(2))
  const correct = async (to) =>
    (entry = (await call('log.update', { id: entry.id, revision: entry.revision, entry: to })).entry)
      .predicted
  expect(await correct(mission(2, 'a'))).toBe(0)
  const usual = await correct(mission(4))
  expect(usual).toBeGreaterThan(0.98)
  expect(await correct({ ...mission(4), length: 10 })).toBeGreaterThan(usual)
})
