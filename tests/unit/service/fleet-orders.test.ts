import { describe, expect, it } from 'vitest'
import type { FleetDetail } from '@shared/api/fleets'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { hoursAfter, localNow } from '@shared/model/clock'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { planOnceDone } from '@shared/orders/since-issue'
import { groundsInWords } from '@shared/orders/wording'
import { itemsToDo } from '@shared/orders/work-order'
import { withCrew, withLimit, withMachineTerms } from '@shared/planning/break-changes'
import { createFormat } from '@shared/text/format'
import { fleetScenarioOf, idOf, onFleet, quarry, seen, sinceFleetIssue, unsettled } from '../support/quarry'
import { testService } from '../support/service'

const TRANSMISSION = 'Exchange transmission'

const states = ({ order }: FleetDetail) => order.orders.map(({ name, state }) => `${name} ${state}`)
const all = (state: string, trucks = [1, 3, 4, 5, 6]) => trucks.map((number) => `Truck ${number} ${state}`)
const grounds = (fleet: FleetDetail) =>
  groundsInWords(sinceFleetIssue(fleet), asOneSystem(fleet), createFormat(DEFAULT_SETTINGS))

describe('a weekend', () => {
  it('is issued, ticked off across a restart, closed out and reopened', async () => {
    const first = await quarry()
    await first.edit(withCrew('Fitters', { names: ['Ana', 'Ben'] }))
    const issued = await first.issue()
    expect(states(issued)).toEqual(all('open'))
    expect([sinceFleetIssue(issued), unsettled(issued)]).toEqual([undefined, []])
    expect(planOnceDone(asOneSystem(issued), issued.order).fleet.enough).toBeCloseTo(
      issued.order.plan.fleet.enough,
      12,
    )
    expect(await first.stock(TRANSMISSION)).toMatchObject({ free: 0, reservations: [{ system: 'Truck 5' }] })
    expect([issued.stock[TRANSMISSION], issued.reservedElsewhere]).toEqual([1, undefined])
    expect(issued.machines[1].stock[TRANSMISSION]).toBe(0)

    await first.tick(4, 'TY-4')
    await first.close()
    const app = onFleet(testService(first.dataFolder), first.id)
    const midBreak = await app.get()
    expect([sinceFleetIssue(midBreak), unsettled(midBreak)]).toEqual([undefined, []])
    expect(fleetScenarioOf(midBreak).limits).toEqual({ cost: 17_600, time: 8.25 })
    expect(await app.call('fleets.orders', { id: app.id })).toMatchObject([{ jobsDone: 1, jobsToDo: 8 }])

    const closed = await app.closeOut({
      outcomes: [
        { id: await app.part(6, 'BR-R'), done: false, cost: 0, time: 0 },
        { id: await app.part(5, 'TX-1'), done: true, cost: 9900, time: 9, by: 'Ana' },
      ],
      findings: 'The crane was late.',
      findingsOn: { [issued.machines[4].id]: 'Metal in the oil.' },
    })
    expect(states(closed)).toEqual(all('closed'))
    expect(closed.order.findings).toBe('The crane was late.')
    expect(closed.machines.map(({ order }) => order?.findings)).toEqual([
      '',
      undefined,
      '',
      '',
      'Metal in the oil.',
      '',
    ])
    expect(itemsToDo(closed.order).map(({ id }) => id)).toEqual([await app.part(6, 'BR-R')])
    expect(await app.call('fleets.orders', { id: app.id })).toMatchObject([
      { cost: issued.order.plan.cost + 400 - 1100 },
    ])
    expect(await app.stock(TRANSMISSION)).toMatchObject({ quantity: 0, reserved: 0 })
    expect([sinceFleetIssue(closed), unsettled(closed)]).toEqual([undefined, []])

    const reopened = (await app.call('fleets.reopen', seen(closed))) as FleetDetail
    expect(itemsToDo(reopened.order)).toEqual(itemsToDo(midBreak.order))
    expect(await app.stock(TRANSMISSION)).toMatchObject({ quantity: 1, reserved: 1 })
  })

  it('leaves its findings with the work orders when the fleet is deleted', async () => {
    const app = await quarry()
    const [{ order }] = (await app.issue()).machines
    await app.closeOut({ findings: 'The crane was late.' })
    await app.call('fleets.delete', { id: app.id })
    expect(await app.call('orders.get', { number: order.number })).toMatchObject({
      findings: 'The crane was late.',
    })
  })

  it('is revised when a part arrives and a truck is held: orders are added, kept and cancelled', async () => {
    const app = await quarry()
    await app.issue()
    await app.tick(3, 'HP-1')
    await app.call('stock.receive', { name: TRANSMISSION, quantity: 1 })
    const hold = (name: string) => withMachineTerms(name, { hold: true })
    const edited = await app.edit(
      withLimit('cost', 60_000),
      hold('Truck 3'),
      hold('Truck 6'),
      withLimit('time', 24),
      withCrew('Fitters', { people: 20 }),
    )
    expect(sinceFleetIssue(edited).inputsChanged).toBe(true)
    const revised = await app.revise()
    expect(revised.order.orders.map(({ name, revision }) => [name, revision])).toEqual([
      ['Truck 1', 2],
      ['Truck 3', 2],
      ['Truck 4', 2],
      ['Truck 5', 2],
      ['Truck 2', 1],
    ])
    expect(await app.call('orders.list', { systemId: revised.machines[5].id })).toMatchObject([
      { state: 'cancelled' },
    ])
    // Truck 3 is held with its body pinned up.
    expect([grounds(revised), unsettled(revised)]).toEqual([
      '“Truck 3 · Lock out” and “Truck 3 · Pin the body up” are open, with no closing in the order.',
      ['Truck 3'],
    ])
    const earlier = await app.call('fleets.order', { number: revised.order.number, revision: 1 })
    expect(earlier.orders.map(({ name }) => name)).toContain('Truck 6')
  })

  it('tells what has happened since the issue, and nothing for a hold that was taken back', async () => {
    const app = await quarry()
    await app.issue()
    const back = await app.edit(
      withMachineTerms('Truck 1', { hold: true }),
      withMachineTerms('Truck 1', { hold: false }),
    )
    expect(sinceFleetIssue(back)).toBeUndefined()
    const fleet = await app.fail(6, 'TC-1')
    expect(grounds(fleet)).toMatch(/^Truck 6 · .*TC-1 has failed since/)
    expect(unsettled(fleet)).toEqual(['Truck 6'])
    expect(planOnceDone(asOneSystem(fleet), fleet.order).fleet.machines[5].reliability).toBe(0)
  })

  it('logs added work on a held truck, and stores nothing while a question about one truck is open', async () => {
    const app = await quarry()
    const issued = await app.issue()
    const job = {
      componentId: await app.part(2, 'TX-1'),
      action: 'exchange',
      kind: 'replace',
      cost: 9500,
      time: 8,
      part: TRANSMISSION,
    }
    const asked = await app.closeOut({ unplanned: [job] })
    expect(asked).toMatchObject({ question: { title: `Truck 2: Where did “${TRANSMISSION}” come from?` } })
    expect(await app.get()).toEqual(issued)
    const closed = await app.closeOut({ unplanned: [job], answers: { [asked['question'].key]: 'receive' } })
    expect(closed.machines[1].workThisBreak).toMatchObject([
      { jobs: [{ componentId: idOf(closed.machines[1], 'TX-1') }] },
    ])
  })

  it('is closed out after the next shift was logged, and neither it nor a held truck’s repair is charged to the next break', async () => {
    const app = await quarry()
    const { lastMission } = asOneSystem(await app.get())
    const startsAt = hoursAfter(lastMission.at, 1)
    const issued = await app.call('fleets.issue', { id: app.id, ...(await app.planned()), startsAt })
    const exchange = {
      componentId: idOf(issued.machines[1], 'TX-1'),
      action: 'exchange',
      kind: 'replace' as const,
      cost: 9500,
      time: 8,
    }
    const midWeek = { kind: 'work' as const, at: hoursAfter(startsAt, 120), jobs: [exchange] }
    await app.call('log.add', { systemId: issued.machines[1].id, entry: midWeek })
    for (const { systemId } of issued.order.orders)
      await app.call('log.add', {
        systemId,
        entry: { kind: 'mission', at: hoursAfter(startsAt, 150), length: 60, failures: [] },
      })
    expect(grounds(await app.get())).toMatch(/^A mission has been logged since/)
    const input = { ...seen(issued), at: hoursAfter(startsAt, 9) }
    let [reply, answers] = [await app.call('fleets.close', input), {}]
    while ('question' in reply) {
      answers = { ...answers, [reply.question.key]: reply.question.answers[0].value }
      reply = await app.call('fleets.close', { ...input, answers })
    }
    expect([reply.order, fleetScenarioOf(reply).limits]).toEqual([undefined, { cost: 20_000, time: 10 }])
    expect(reply.machines[4].condition[idOf(reply.machines[4], 'TX-1')]).toEqual({ failed: false, age: 60 })
  })
})

describe('nothing is issued', () => {
  it('for a plan that is stale, or whose parts have gone, or twice from two windows', async () => {
    const app = await quarry()
    const other = onFleet(testService(app.dataFolder), app.id)
    const stale = { id: app.id, ...(await app.planned()) }
    await other.call('stock.set', { name: TRANSMISSION, quantity: 0, was: 1 })
    expect((await app.refusal('fleets.issue', stale)).message).toMatch(
      /takes 1 of "Exchange transmission", and none is free/,
    )
    await other.call('stock.receive', { name: TRANSMISSION, quantity: 1 })
    await other.fail(6, 'FP-1')
    expect((await app.refusal('fleets.issue', stale)).message).toMatch(/^Quarry has changed since/)
    expect(await app.call('fleets.orders', { id: app.id })).toEqual([])

    const issued = await other.issue()
    expect((await app.refusal('fleets.issue', stale)).message).toMatch(/^Fleet order 1 is still open/)
    await other.revise()
    expect((await app.refusal('fleets.cancel', seen(issued))).message).toMatch(
      /^Fleet order 1 was revised in another window/,
    )
  })

  it('to a machine with an open order of its own, whose parts the fleet cannot use, until it is held', async () => {
    const app = await quarry()
    const fourth = await app.truck(4)
    await app.call('orders.issue', { systemId: fourth.id, ...(await app.planned(fourth)) })
    expect((await app.get()).reservedElsewhere['Quarry tyre']).toMatchObject([{ system: 'Truck 4' }])
    await app.call('stock.receive', { name: 'Quarry tyre', quantity: 2 })
    const { message } = await app.refusal('fleets.issue', { id: app.id, ...(await app.planned()) })
    expect(message).toMatch(/^Truck 4 is still under work order 1, .* or hold the machine\.$/)
    await app.edit(withMachineTerms('Truck 4', { hold: true }))
    expect(states(await app.issue())).not.toContain('Truck 4 open')
  })

  it('or revised by a machine alone while it is under a fleet order', async () => {
    const app = await quarry()
    const [machine] = (await app.issue()).machines
    const planned = await app.planned(machine)
    expect((await app.refusal('orders.issue', { systemId: machine.id, ...planned })).message).toMatch(
      /still open, under fleet order 1/,
    )
    expect((await app.refusal('orders.revise', { ...seen(machine), ...planned })).message).toMatch(
      /part of fleet order 1/,
    )
  })
})

describe('one machine’s order', () => {
  it('is closed out on its own screen, and stays so when the rest are cancelled and reopened', async () => {
    const app = await quarry()
    const [machine] = (await app.issue()).machines
    await app.call('orders.close', { ...seen(machine), at: localNow() })
    const fleet = await app.get()
    expect([states(fleet)[0], sinceFleetIssue(fleet)]).toEqual(['Truck 1 closed', undefined])
    const untick = { ...seen(fleet), ids: [await app.part(1, 'FP-2')], done: false }
    expect((await app.refusal('fleets.tick', untick)).message).toMatch(/work order of Truck 1 has ended/)
    await app.call('fleets.cancel', seen(fleet))
    expect(states((await app.call('fleets.reopen', seen(fleet))) as FleetDetail)).toEqual(states(fleet))
  })

  it('is cancelled on its own screen, and a revision gives it a new one', async () => {
    const app = await quarry()
    const fifth = (await app.issue()).machines[4]
    await app.call('orders.cancel', seen(fifth))
    expect(grounds(await app.get())).toBe('Truck 5 has work left that is no longer in the order.')
    const revised = await app.revise()
    expect([states(revised), sinceFleetIssue(revised)]).toEqual([all('open', [1, 3, 4, 6, 5]), undefined])
  })

  it('becomes its own when it is reopened after the fleet has moved on', async () => {
    const app = await quarry()
    const first = await app.issue()
    await app.call('fleets.cancel', seen(first))
    await app.edit(withMachineTerms('Truck 6', { hold: true }))
    await app.issue()
    expect((await app.refusal('fleets.reopen', seen(first))).message).toMatch(/fleet order 2 has followed it/)
    await app.call('orders.reopen', seen(first.machines[5]))
    expect((await app.truck(6)).order.fleetOrder).toBeUndefined()
    expect((await app.call('fleets.orders', { id: app.id })).map(({ state }) => state)).toEqual([
      'open',
      'cancelled',
    ])
  })

  it.each(['leaves', 'is archived', 'loses its fleet'])(
    'stays open with its ticks and parts when it %s',
    async (event) => {
      const app = await quarry()
      await app.issue()
      const { machines, revision } = await app.tick(5, 'FP-1')
      const { id, order } = machines[4]
      const systemIds = machines.map((each) => each.id).filter((each) => each !== id)
      if (event === 'leaves') await app.call('fleets.update', { id: app.id, revision, systemIds })
      else if (event === 'loses its fleet') await app.call('fleets.delete', { id: app.id })
      else for (const archived of [true, false]) await app.call('systems.archive', { id, archived })

      const own = await app.call('systems.get', { id })
      const unlimited = { ...own.break, limits: {} }
      await app.call('systems.setBreak', { id, revision: own.breakRevision, break: unlimited })
      const alone = await app.call('systems.get', { id })
      expect(alone.order).toEqual({ ...order, fleetOrder: undefined })
      expect((await app.stock(TRANSMISSION)).reserved).toBe(1)
      if (event !== 'loses its fleet')
        expect(states(await app.closeOut())).toEqual(all('closed', [1, 3, 4, 6]))
      expect(
        (
          await app.call('orders.revise', {
            ...seen(alone),
            ...(await app.planned(alone)),
          })
        ).order.revision,
      ).toBe(2)
    },
  )

  it('goes with its machine, and leaves the others’ to be closed out', async () => {
    const app = await quarry()
    const { id } = (await app.issue()).machines[4]
    await app.call('systems.archive', { id, archived: true })
    await app.call('systems.delete', { id })
    expect(grounds(await app.get())).toMatch(/^Truck 5 has work left/)
    expect(states(await app.closeOut())).toEqual(all('closed', [1, 3, 4, 6]))
    expect(await app.stock(TRANSMISSION)).toMatchObject({ quantity: 1, reserved: 0 })
  })
})
