import { describe, expect, it } from 'vitest'
import type { InputOf } from '@shared/api'
import { lifeGroupsOf, withLife } from '@shared/history/life-groups'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from '../support/service'
import { day, mission, stationSetup } from '../support/station'

type EntryInput = InputOf<'log.add'>['entry']

const work = (onDay: number, kind: 'repair' | 'replace', ...ids: string[]): EntryInput => ({
  kind: 'work',
  at: day(onDay),
  jobs: ids.map((componentId) => ({
    componentId,
    action: kind,
    kind,
    cost: kind === 'repair' ? 30 : 100,
    time: 1,
  })),
})

const foundFailed = (onDay: number, componentId: string): EntryInput => ({
  kind: 'correction',
  at: day(onDay),
  changes: [{ componentId, failed: true }],
})

async function station(entries: EntryInput[], setup = stationSetup()) {
  const { call } = testService()
  const { id: systemId } = await call('systems.create', { setup })
  const logged = []
  for (const entry of entries) logged.push((await call('log.add', { systemId, entry })).entry)
  const lives = () => call('lives.review', { systemId })
  return { call, systemId, logged, lives }
}

describe('what counts as evidence', () => {
  it('leaves out a component while it stays failed', async () => {
    const { lives } = await station([
      mission(1, 'x'),
      mission(2),
      mission(3),
      work(3, 'replace', 'x'),
      mission(4),
    ])
    // S-2 ran all four missions, and S-1 the first and the last.
    expect((await lives())[1]).toMatchObject({ subsystem: 'Strainers', failures: 1, trials: 6 })
  })

  it('counts running up to a timed failure, and half the mission for an untimed one', async () => {
    const { lives } = await station([mission(1, ['a', 30], 'b')])
    expect((await lives())[0]).toMatchObject({ failures: 2, trials: 2, exposure: 30 + 50 })
  })

  it('takes a component in at the age that it has', async () => {
    const [pumps] = await (await station([mission(1), mission(2)])).lives()
    // With shape 2, P-1A from 200 to 400 and P-1B from 0 to 200 gather (400² − 200² + 200²) / scale² of hazard.
    const scale = Math.sqrt(400 ** 2 / -Math.log(0.05))
    expect(pumps).toMatchObject({ estimates: [], remarks: ['no-failures'] })
    expect(pumps.bound).toEqual({ shape: 2, scale: expect.closeTo(scale, 6) })
  })

  it('puts a failure found in the break into the mission before it', async () => {
    const [found, logged] = [[mission(1), foundFailed(2, 'a')], [mission(1, 'a')]]
    expect(await (await station(found)).lives()).toEqual(await (await station(logged)).lives())
  })

  it('sets aside failures that no running explains', async () => {
    const entries = [
      { ...foundFailed(1, 'x'), note: 'Out before the start' },
      mission(6, 'x'),
      work(7, 'replace', 'y'),
      foundFailed(8, 'y'),
    ]
    expect((await (await station(entries)).lives())[1]).toMatchObject({
      failures: 0,
      trials: 1,
      uncounted: 3,
    })
  })

  it('counts the running of a new component that was fitted in mid-mission', async () => {
    const fitted = { ...work(5, 'replace', 'b'), at: '2026-03-05T00:00' }
    const [pumps] = await (await station([fitted, mission(5, ['b', 30])])).lives()
    // P-1A ran 100 h. The old P-1B ran 30 h, and the new one the last 12.
    expect(pumps).toMatchObject({ failures: 1, trials: 3, exposure: 142, uncounted: 0 })
  })

  it('offers no Weibull life that the failures leave wide open', async () => {
    // Three failures in the first few of many missions fit a shape near 0, and nearly any scale.
    const early = [1, 2, 4].flatMap((onDay) => [mission(onDay, 'x'), work(onDay, 'repair', 'x')])
    const quiet = [3, ...Array.from({ length: 20 }, (_, index) => 5 + index)].map((onDay) => mission(onDay))
    const [, { estimates, remarks }] = await (await station([...early, ...quiet])).lives()
    expect([estimates.map(({ law }) => law), remarks]).toEqual([
      ['reliability', 'mtbf'],
      ['rough', 'no-shape'],
    ])
  })

  it('scales a chance per mission to the set-up’s length', async () => {
    const long = (onDay: number, ...failed: string[]) => ({ ...mission(onDay, ...failed), length: 200 })
    const entries = [1, 2, 3].flatMap((onDay) => [long(onDay, 'x'), work(onDay, 'replace', 'x')])
    const [, { estimates, remarks }] = await (await station(entries)).lives()
    // Half of them last a mission of twice the length.
    expect(estimates[0].life).toEqual({ reliability: expect.closeTo(Math.SQRT1_2, 8) })
    expect(remarks).toContain('lengths-differ')
  })

  it('offers nothing to use when every component failed every mission', async () => {
    const entries = [1, 2, 3].flatMap((onDay) => [mission(onDay, 'x', 'y'), work(onDay, 'replace', 'x', 'y')])
    const [, strainers] = await (await station(entries)).lives()
    expect(strainers).toMatchObject({
      estimates: [],
      remarks: ['no-survival'],
      contradiction: { kind: 'count' },
    })
  })

  it('suggests no new shape from a few failures, however close their ages', async () => {
    const entries = [90, 92, 94, 96].flatMap((after, at) => [
      work(at + 1, 'replace', 'a', 'b'),
      mission(at + 1, ['b', after]),
    ])
    const [{ estimates }] = await (await station(entries)).lives()
    expect(estimates[0]).toMatchObject({ law: 'scale', life: { shape: 2 } })
  })

  it('keeps a component with a life of its own apart, in the estimate and in its use', async () => {
    const setup = stationSetup()
    setup.subsystems[1].components[1].life = { mtbf: 700 }
    const { lives, call, systemId } = await station([mission(1, 'y')], setup)
    expect((await lives()).slice(1)).toMatchObject([
      { own: false, components: [{ id: 'x' }], failures: 0 },
      { own: true, components: [{ id: 'y' }], failures: 1, inUse: { mtbf: 700 } },
    ])
    const { setup: stored } = await call('systems.get', { id: systemId })
    const changed = withLife(stored, lifeGroupsOf(stored)[2], { mtbf: 50 })
    expect(lifeGroupsOf(changed).map(({ inUse }) => inUse)).toEqual([
      { shape: 2, scale: 1000 },
      { reliability: 0.9 },
      { mtbf: 50 },
    ])
  })
})

describe('correcting an old mission', () => {
  it('updates ages and estimates, and leaves saved scenarios and the set-up as they were', async () => {
    const entries = [1, 2, 3].flatMap((onDay) => [mission(onDay, 'x'), work(onDay, 'replace', 'x')])
    const { call, systemId, logged, lives } = await station([...entries, mission(4), mission(5)])
    const before = await call('systems.get', { id: systemId })
    const scenario = scenarioOf(before)
    const result = await call('plan.solve', { scenario })
    const { id } = await call('scenarios.save', { systemId, name: 'Before', scenario, result })
    const saved = await call('scenarios.get', { id })
    expect(before.condition.b).toEqual({ failed: false, age: 500 })
    expect((await lives())[1].estimates[0].life).toEqual({ reliability: 1 - 3 / 10 })

    const { system } = await call('log.update', {
      id: logged[2].id,
      revision: 1,
      entry: mission(2, 'x', 'y', ['b', 40]),
    })
    expect(system.condition.b).toEqual({ failed: true, age: 140 })
    // S-2 now fails in its second mission and runs in no more.
    expect((await lives())[1].estimates[0].life).toEqual({ reliability: 1 - 4 / 7 })
    expect(await call('scenarios.get', { id })).toEqual(saved)
    expect(system.setup).toEqual(before.setup)
  })
})

describe('the list and the trends', () => {
  const entries = [
    mission(1, 'x'),
    work(2, 'repair', 'x'),
    { ...mission(3, 'a', 'b'), note: 'Flooded sump' },
    work(4, 'replace', 'a', 'b'),
    work(5, 'repair', 'y'),
    mission(6),
    foundFailed(7, 'x'),
  ]

  it('pages newest first, numbering missions and naming what stopped them', async () => {
    const { call, systemId } = await station(entries)
    expect(await call('history.page', { systemId, offset: 3, limit: 2 })).toMatchObject({
      total: 7,
      rows: [
        { entry: { at: day(4) } },
        { entry: { at: day(3) }, mission: { number: 2, stoppedBy: ['Pumps'] } },
      ],
    })
  })

  it.each([
    [{ show: 'failures' }, [7, 3, 1]],
    [{ show: 'work', search: 'p-1b' }, [4]],
    [{ search: 'SUMP flooded' }, [3]],
    [{ search: '2026-03-06' }, [6]],
    [{ search: '06.03.2026', locale: 'de-DE' }, [6]],
    [{ search: 'gearbox' }, []],
  ] as const)('filters by %j', async (filter, days) => {
    const { call, systemId } = await station(entries)
    const { rows, unfiltered } = await call('history.page', { systemId, ...filter })
    expect([rows.map(({ entry }) => entry.at), unfiltered]).toEqual([days.map(day), 7])
  })

  it('sums success, failures and the spend of each break', async () => {
    const { call, systemId, logged } = await station(entries)
    const predicted = logged.reduce(
      (sum, entry) => sum + (entry.kind === 'mission' ? entry.predicted! : 0),
      0,
    )
    expect(await call('history.trends', { systemId })).toMatchObject({
      success: [{ count: 3, finished: 2, predicted }],
      failures: [
        { subsystem: 'Strainers', count: 2 },
        { subsystem: 'Pumps', count: 2 },
      ],
      spend: [
        { from: day(1), repair: 30, replace: 0 },
        { from: day(3), repair: 30, replace: 200 },
      ],
    })
  })
})
