import { describe, expect, it } from 'vitest'
import { hoursAfter, localNow } from '@shared/model/clock'
import { sinceIssue } from '@shared/orders/since-issue'
import { endsAfterMissions, startOfWork, usualEnd } from '@shared/orders/times'
import { answered } from '../support/answering'
import { testService } from '../support/service'
import { everything } from '../support/station-service'
import { F1, F2, job, M1, M2, P1, workshop } from '../support/workshop'

describe('issuing', () => {
  it('freezes the plan under a number, and reserves its parts without drawing them', async () => {
    const { issue, cartridges, call, refusal, planned, id } = await workshop()
    const { order, stock } = await issue()
    expect(order).toMatchObject({
      number: 1,
      revision: 1,
      state: 'open',
      items: [{ id: M1 }, { id: P1 }, { id: F1 }],
    })
    expect([await cartridges(), stock]).toEqual([[2, 1, 1], { Cartridge: 2 }])
    expect(await call('systems.list', {})).toMatchObject([{ openOrder: 1 }])
    expect((await refusal('orders.issue', { systemId: id, ...(await planned()) })).message).toMatch(
      /^Work order 1 is still open/,
    )
  })

  it('refuses a plan that was made before the system changed', async () => {
    const { planned, call, refusal, id } = await workshop()
    const stale = await planned()
    await call('log.setFailed', { systemId: id, componentId: M2, failed: true, at: localNow() })
    expect((await refusal('orders.issue', { systemId: id, ...stale })).kind).toBe('conflict')
    expect(await call('orders.list', { systemId: id })).toEqual([])
  })

  it('gives the last part to one of two systems, even from two windows at once', async () => {
    const { call, planned, id, dataFolder, cartridges, get } = await workshop(1)
    const twin = await call('systems.copy', { id })
    const inputs = [
      { systemId: id, ...(await planned()) },
      { systemId: twin.id, ...(await planned(twin.id)) },
    ]
    const windows = [testService(dataFolder), testService(dataFolder)]
    const replies = await Promise.all(
      windows.map(({ service }, at) => service.call('orders.issue', inputs[at])),
    )
    expect(replies.flatMap((reply) => (reply.ok ? [] : reply.error.message))).toEqual([
      expect.stringMatching(/^The plan takes 1 of "Cartridge", and none is free: work order 1 \(Winch/),
    ])
    expect(await cartridges()).toEqual([1, 1, 0])
    expect(await get(replies[0].ok ? twin.id : id)).toMatchObject({
      stock: { Cartridge: 0 },
      reservedElsewhere: { Cartridge: [{ order: 1 }] },
    })
  })

  it('lets six trucks share one store, and closing one changes no other', async () => {
    const { call, issue, get } = await workshop()
    const { id } = await call('examples.add', { key: 'haul-truck' })
    const trucks = [id]
    while (trucks.length < 6) trucks.push((await call('systems.copy', { id })).id)
    const orders = []
    for (const truck of trucks) orders.push((await issue(truck)).order)
    const pumps = orders.flatMap(({ items }) => items).filter(({ job }) => job.part === 'Fuel lift pump')
    expect(pumps).toHaveLength(1)
    await answered(call, 'orders.close', { number: orders[0].number, revision: 1, at: localNow() })
    for (const [at, truck] of trucks.entries()) {
      const system = await get(truck)
      if (at > 0) expect([system.order, sinceIssue(system, system.order)]).toEqual([orders[at], undefined])
    }
    expect((await call('stock.list', {})).filter(({ quantity, reserved }) => reserved > quantity)).toEqual([])
  })
})

describe('an open order', () => {
  it('draws a part as its job is ticked, and reserves it again if the tick is cleared', async () => {
    const { issue, tick, cartridges } = await workshop()
    await issue()
    await tick([F1, M1])
    await tick([F1])
    expect(await cartridges()).toEqual([1, 0, 1])
    expect((await tick([F1], false)).workThisBreak).toMatchObject([{ order: 1, jobs: [{ componentId: M1 }] }])
    expect(await cartridges()).toEqual([2, 1, 1])
  })

  it('takes a job that was logged by hand as done, so that it is neither logged nor drawn twice', async () => {
    const { issue, call, id, closeOut, cartridges } = await workshop()
    await issue()
    await answered(call, 'log.record', {
      systemId: id,
      entry: { kind: 'work', at: localNow(), jobs: [job(F1, 'Cartridge')] },
    })
    expect((await closeOut()).order.work.flatMap(({ jobs }) => jobs)).toHaveLength(3)
    expect(await cartridges()).toEqual([1, 0, 1])
  })

  it('is revised under the same number, keeps its earlier revision, and refuses acts on that', async () => {
    const { issue, tick, call, refusal, planned, first, id, cartridges } = await workshop()
    const issued = (await issue()).order
    await tick([M1])
    await call('log.setFailed', {
      systemId: id,
      componentId: F1,
      failed: false,
      at: localNow(),
      mistake: true,
    })
    await call('log.setFailed', {
      systemId: id,
      componentId: F2,
      failed: false,
      at: localNow(),
      mistake: true,
    })
    const { order } = await call('orders.revise', { ...first, ...(await planned()) })
    expect(order).toMatchObject({ number: 1, revision: 2, work: [{ jobs: [{ componentId: M1 }] }] })
    expect(await cartridges()).toEqual([2, 0, 2])
    expect(await call('orders.get', first)).toMatchObject({ revisions: 2, plan: issued.plan })
    expect((await refusal('orders.close', { ...first, at: localNow() })).message).toMatch(
      /was revised in another window/,
    )
  })

  it('outlives a change of its set-up’s names', async () => {
    const { issue, call, id, closeOut } = await workshop()
    const { setup } = await issue()
    setup.subsystems.reverse()
    setup.subsystems[0].components[0].tag = 'FLT-1'
    await call('systems.update', { id, revision: 1, setup })
    expect((await closeOut()).condition).toMatchObject({
      [F1]: { failed: false },
      [F2]: { failed: true },
      [M1]: { failed: false },
    })
  })

  it('is not short of a part that the set-up has ceased to name', async () => {
    const { issue, call, id } = await workshop(1)
    const { setup } = await issue()
    setup.subsystems[2].actions[0].part = 'Cartridge DN80'
    const system = await call('systems.update', { id, revision: 1, setup })
    expect(sinceIssue(system, system.order)).toMatchObject({ short: [], inputsChanged: true })
  })

  it('is told when the store runs short, the newer order first', async () => {
    const { issue, call, id, get } = await workshop()
    const twin = await call('systems.copy', { id })
    for (const systemId of [id, twin.id]) await issue(systemId)
    await call('stock.set', { name: 'Cartridge', quantity: 1, was: 2 })
    const short = async (systemId) => sinceIssue(await get(systemId), (await get(systemId)).order)?.short
    expect([await short(id), await short(twin.id)]).toEqual([undefined, ['Cartridge']])
  })

  it('loses a reserved part to other work only if the user says so', async () => {
    const { issue, call, id, cartridges } = await workshop(1)
    const twin = await call('systems.copy', { id })
    await issue()
    const entry = { kind: 'work', at: localNow(), jobs: [job(F1, 'Cartridge')] }
    const { asked } = await answered(
      call,
      'log.record',
      { systemId: twin.id, entry },
      { 'no-stock': 'reserved' },
    )
    expect(asked[0].text).toContain('work order 1 (Winch)')
    expect(await cartridges()).toEqual([0, 1, 0])
  })

  it('frees its parts when it is cancelled or its system is archived, and keeps what was done', async () => {
    const { issue, tick, call, id, first, cartridges } = await workshop()
    await issue()
    await tick([M1])
    await call('systems.archive', { id, archived: true })
    expect(await cartridges()).toEqual([2, 0, 2])
    await call('systems.archive', { id, archived: false })
    const cancelled = await call('orders.cancel', first)
    expect([cancelled.order, cancelled.workThisBreak.length, await cartridges()]).toEqual([
      undefined,
      1,
      [2, 0, 2],
    ])
    expect((await issue()).order.number).toBe(2)
    expect(await call('orders.list', { systemId: id })).toMatchObject([
      { state: 'open' },
      { state: 'cancelled', jobsDone: 1, jobsToDo: 2 },
    ])
  })
})

describe('closing out', () => {
  const untidy = {
    outcomes: [
      { id: M1, done: true, cost: 260, time: 4.5, by: 'Fitter A' },
      { id: P1, done: false, cost: 300, time: 4 },
    ],
    unplanned: [job(F2, 'Cartridge')],
    findings: 'Coupling worn',
  }

  it('logs what really happened, ticked or not, and can be taken back whole', async () => {
    const app = await workshop()
    await app.issue()
    await app.tick([M1])
    await app.tick([P1])
    const state = async () => {
      const { condition, stock, order } = await app.get()
      return { condition, stock, state: order.state, jobs: order.work.flatMap(({ jobs }) => jobs) }
    }
    const before = await state()
    const { order, condition } = await app.closeOut(untidy)
    expect(order).toMatchObject({
      state: 'closed',
      findings: 'Coupling worn',
      work: [
        { jobs: [{ componentId: M1, cost: 260, time: 4.5, by: 'Fitter A' }] },
        { note: 'Coupling worn', jobs: [{ componentId: F1, cost: 100 }, { componentId: F2 }] },
      ],
    })
    expect([condition[P1].failed, await app.cartridges()]).toEqual([true, [0, 0, 0]])
    await app.call('orders.reopen', app.first)
    expect([await state(), await app.cartridges()]).toEqual([before, [2, 1, 1]])
  })

  it('stores nothing while a question is open, or if any part of it is refused', async () => {
    const app = await workshop(1)
    await app.issue()
    await app.tick([M1])
    const before = await everything(app)
    const input = { ...app.first, at: localNow(), ...untidy }
    expect(await app.call('orders.close', input)).toHaveProperty('question.key', 'no-stock|Cartridge')
    expect((await app.refusal('orders.close', { ...input, unplanned: [job(F1)] })).message).toMatch(
      /listed twice/,
    )
    expect(await everything(app)).toEqual(before)
  })

  it('dates late ticks back, and asks before it dates work ahead of its failure', async () => {
    const { call, id, issue, tick, closeOut } = await workshop()
    const [failedAt, at] = [-24, -48].map((hours) => hoursAfter(localNow(), hours))
    await call('log.add', {
      systemId: id,
      entry: { kind: 'work', at: hoursAfter(at, -200), jobs: [job(P1)] },
    })
    await call('log.add', {
      systemId: id,
      entry: { kind: 'mission', at: failedAt, length: 10, failures: [{ componentId: P1 }] },
    })
    await issue()
    await tick([M1])
    const { order, condition } = await closeOut({ at }, { 'before-failure': 'later' })
    expect([condition[P1].failed, order.work.map((entry) => entry.at)]).toEqual([false, [failedAt, failedAt]])
  })
})

describe('the times that are offered', () => {
  const system = (missionEnd: string, more = {}) =>
    ({
      break: { limits: { time: 6 } },
      workThisBreak: [],
      lastMission: { id: 1, at: missionEnd },
      ...more,
    }) as never
  const now = '2026-03-09T09:00'

  it.each([
    ['2026-03-09T06:00', '2026-03-09T06:00'],
    ['2026-03-08T06:00', now],
    ['2027-03-09T06:00', now],
  ])('after a mission that ended %s, work starts %s', (end, start) => {
    expect(startOfWork(system(end), now)).toBe(start)
  })

  it('end the work as planned, but not in the future or in the next mission', () => {
    const order = (startsAt: string) => ({ startsAt, work: [], lastEntryId: 1, plan: { time: 6 } }) as never
    const earlier = system('2026-03-02T06:00')
    const next = system('', { lastMission: { id: 2, startedAt: '2026-03-02T10:00', at: '2026-03-03T10:00' } })
    expect([
      usualEnd(earlier, order('2026-03-02T06:00'), now),
      usualEnd(earlier, order('2026-03-09T06:00'), now),
      usualEnd(next, order('2026-03-02T06:00'), now),
      ...endsAfterMissions(earlier, order(now), now).map(({ at }) => at),
      ...endsAfterMissions(system('2026-03-09T06:00'), order('2026-03-14T06:00'), now),
    ]).toEqual(['2026-03-02T12:00', now, '2026-03-02T10:00', '2026-03-02T12:00'])
  })
})
