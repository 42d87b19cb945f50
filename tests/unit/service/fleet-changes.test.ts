// What goes otherwise than planned in a fleet: paperwork that is taken back, a second window, names and sizes.
import { describe, expect, it } from 'vitest'
import type { FleetDetail } from '@shared/api/fleets'
import type { SystemDetail } from '@shared/api/systems'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { hoursAfter, localNow } from '@shared/model/clock'
import { withCrew, withMachineTerms, withNeeded, withPin } from '@shared/planning/break-changes'
import { fleetScenarioOf, idOf, onFleet, quarry, seen, sinceFleetIssue } from '../support/quarry'
import { testService } from '../support/service'

type Quarry = Awaited<ReturnType<typeof quarry>>

const turbo = { action: 'replace', kind: 'replace' as const, cost: 3100, time: 3, part: 'Turbocharger' }

const update = ({ call }: Quarry, { id, revision, setup }: SystemDetail, change: object) =>
  call('systems.update', { id, revision, setup: { ...setup, ...change } })

describe('a close-out', () => {
  async function closedWithWorkOnHeldTruck() {
    const app = await quarry()
    await app.issue()
    const closed = await app.closeOut({ unplanned: [{ ...turbo, componentId: await app.part(2, 'TC-1') }] })
    return { app, closed, added: closed.machines[1].workThisBreak[0] }
  }

  it('that is taken back takes the work that it added on a held truck along, and puts its part back', async () => {
    const { app, closed, added } = await closedWithWorkOnHeldTruck()
    expect(added.jobs).toMatchObject([turbo])
    const reopened = (await app.call('fleets.reopen', seen(closed))) as FleetDetail
    expect(reopened.machines[1].workThisBreak).toEqual([])
    expect((await app.stock('Turbocharger')).quantity).toBe(2)
  })

  it('asks before it leaves added work that has been corrected since', async () => {
    const { app, closed, added } = await closedWithWorkOnHeldTruck()
    const { id, revision, ...entry } = added
    await app.call('log.update', { id, revision, entry: { ...entry, note: 'Oil in the intake.' } })
    const { question } = (await app.call('fleets.reopen', seen(closed))) as never as { question }
    expect(question.title).toBe('Truck 2: Reopen fleet order 1 with the added work as it stands?')
    await app.call('fleets.reopen', { ...seen(closed), answers: { [question.key]: 'keep' } })
    expect((await app.get()).order.state).toBe('open')
    expect((await app.truck(2)).workThisBreak).toMatchObject([{ note: 'Oil in the intake.' }])
  })

  it('is refused where it speaks of a truck whose order another window has closed', async () => {
    const app = await quarry()
    const issued = await app.issue()
    const [first] = issued.machines
    await app.call('orders.close', { ...seen(first), at: localNow() })
    const outcomes = [{ id: await app.part(1, 'FP-2'), done: true, cost: 990, time: 3 }]
    for (const said of [{ outcomes }, { findingsOn: { [first.id]: 'Water in the fuel.' } }]) {
      const { message } = await app.refusal('fleets.close', { ...seen(issued), at: localNow(), ...said })
      expect(message).toMatch(/^The work order of Truck 1 has ended, so your change has not been saved/)
    }
  })

  it('that went truck by truck is taken back, though one truck had two orders', async () => {
    const app = await quarry()
    await app.issue()
    const outcomes = [{ id: idOf(await app.truck(4), 'TY-4'), done: false, cost: 0, time: 0 }]
    await app.call('orders.close', { ...seen(await app.truck(4)), at: localNow(), outcomes })
    const revised = await app.revise()
    for (const order of revised.order.orders.filter(({ state }) => state === 'open'))
      await app.call('orders.close', { ...seen({ order } as never), at: localNow() })
    const { order } = (await app.call('fleets.reopen', seen(revised))) as FleetDetail
    expect(order.orders.flatMap(({ name, state }) => (name === 'Truck 4' ? state : []))).toEqual([
      'closed',
      'open',
    ])
  })
})

describe('under an open order', () => {
  it('work on a held truck counts as news, since it comes out of the budget', async () => {
    const app = await quarry()
    const held = (await app.issue()).machines[1]
    const jobs = [{ ...turbo, componentId: idOf(held, 'TC-1') }]
    await app.call('log.add', { systemId: held.id, entry: { kind: 'work', at: localNow(), jobs } })
    const fleet = await app.get()
    expect([fleetScenarioOf(fleet).limits.cost, sinceFleetIssue(fleet)?.historyChanged]).toEqual([
      16_900,
      true,
    ])
  })

  it('a hold and an absence end with a mission after its work, and not with one from before', async () => {
    const app = await quarry()
    const fleet = await app.edit(
      withMachineTerms('Truck 2', { hold: true }),
      withCrew('Fitters', { people: 7 }),
    )
    const after = (hours: number) => hoursAfter(asOneSystem(fleet).lastMission.at, hours)
    await app.call('fleets.issue', { id: app.id, ...(await app.planned()), startsAt: after(4) })
    async function standingAfterMission(at: string) {
      const entry = { kind: 'mission' as const, at, length: 1, failures: [] }
      await app.call('log.add', { systemId: fleet.machines[0].id, entry })
      const { fleet: terms, crews } = fleetScenarioOf(await app.get())
      return [terms.machines[1].hold, crews.Fitters.people]
    }
    expect(await standingAfterMission(after(2))).toEqual([true, 7])
    expect(await standingAfterMission(after(20))).toEqual([undefined, 6])
  })
})

describe('a machine', () => {
  it('that is restored is not dropped, nor are its pins, by a window that missed it', async () => {
    const app = await quarry()
    const third = (await app.edit(withPin({ componentId: await app.part(3, 'HP-1'), rule: 'skip' })))
      .machines[2]
    await app.call('systems.archive', { id: third.id, archived: true })
    const stale = await app.get()
    await app.call('systems.archive', { id: third.id, archived: false })
    const { id, revision, breakRevision, machines } = stale
    const refusals = [
      await app.refusal('fleets.setBreak', {
        id,
        revision: breakRevision,
        break: withNeeded(3)(asOneSystem(stale)),
      }),
      await app.refusal('fleets.update', { id, revision, systemIds: machines.map((each) => each.id) }),
    ]
    expect(refusals.map(({ kind }) => kind)).toEqual(['conflict', 'conflict'])
  })

  it('that is added like another is planned for the same mission', async () => {
    const app = await quarry()
    const [first] = (await app.edit((fleet) => ({ ...fleet.break, missionLength: 80 }))).machines
    await app.call('machineTypes.addMachines', {
      systemId: first.id,
      names: ['Truck 7'],
      fleet: { id: app.id },
    })
    expect(fleetScenarioOf(await app.get()).fleet.machines[6].missionLength).toBe(80)
  })

  it('takes its work order along, and the last one leaves nothing to print', async () => {
    const app = await quarry()
    const { id, revision, order } = await app.issue()
    await app.call('fleets.update', { id, revision, systemIds: [] })
    const { message } = await app.refusal('export.fleetOrder', {
      number: order.number,
      as: 'pdf',
      locale: '',
    })
    expect(message).toMatch(/^Fleet order 1 has no work order left/)
  })

  it('is archived with its fleet, if that is asked for, and frees its parts', async () => {
    const app = await quarry()
    await app.issue()
    await app.call('fleets.delete', { id: app.id, archive: true })
    expect((await app.call('systems.list', {})).map(({ archived }) => archived)).toEqual(Array(6).fill(true))
    expect((await app.stock('Exchange transmission')).reserved).toBe(0)
  })
})

it('a crew with names follows its usual size, also where the fleet had that from a machine', async () => {
  const app = await quarry()
  const setCrews = async (crews) =>
    app.call('fleets.update', { id: app.id, revision: (await app.get()).revision, crews })
  await setCrews({})
  await app.edit(withCrew('Fitters', { names: ['Ana'] }))
  expect(fleetScenarioOf(await setCrews({ Fitters: { people: 8 } })).crews.Fitters).toEqual({
    people: 8,
    names: ['Ana'],
  })
})

describe('a fleet stays one that can be planned', () => {
  const tooLong = /^In the fleet “Quarry”, .* · Pin the body up” would have 201 characters; the limit is 200/

  it('with names that just fit, or that hold the dot, through an order and a file', async () => {
    const app = await quarry()
    await update(app, await app.truck(1), { name: 'T'.repeat(182) })
    const third = await app.truck(3)
    third.setup.subsystems[0].name = 'Fuel · low'
    await update(app, third, { name: 'Truck 4 · Tyres' })
    const { scenario } = await app.planned()
    expect((await app.issue()).machines[0].order.scenario.subsystems[0].name).toBe('Fuel · low')
    expect((await app.closeOut()).order.state).toBe('closed')

    const { file } = await app.call('export.scenario', { scenario })
    const other = testService()
    const made = await other.call('fleets.fromScenario', {
      scenario: await other.call('import.scenario', { file }),
    })
    expect((await onFleet(other, made.id).planned()).scenario).toEqual(scenario)
  })

  it('when a machine is renamed, added or restored under a name that is too long', async () => {
    const app = await quarry()
    const [name, first] = ['T'.repeat(183), await app.truck(1)]
    await expect(update(app, first, { name })).rejects.toThrow(tooLong)
    const more = { systemId: first.id, names: [name], fleet: { id: app.id } }
    expect((await app.refusal('machineTypes.addMachines', more)).message).toMatch(tooLong)
    await update(app, await app.call('systems.archive', { id: first.id, archived: true }), { name })
    expect((await app.refusal('systems.archive', { id: first.id, archived: false })).message).toMatch(tooLong)
    expect((await app.get()).machines).toHaveLength(5)
  })

  it('when a change to the type would give it too many tasks', async () => {
    const app = await quarry()
    const first = await app.truck(1)
    const checks = Array.from({ length: 340 }, (_, at) => ({ id: `c${at}`, name: `Check ${at}`, time: 0.1 }))
    await expect(update(app, first, { tasks: [...first.setup.tasks, ...checks] })).rejects.toThrow(
      'The fleet “Quarry” would have 2052 tasks; the limit is 2000.',
    )
    expect((await app.truck(6)).setup.tasks).toHaveLength(2)
  })
})
