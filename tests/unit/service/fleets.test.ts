import { describe, expect, it } from 'vitest'
import type { FleetDetail } from '@shared/api/fleets'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { joinedId } from '@shared/fleets/ids'
import { joinFleet } from '@shared/fleets/joining'
import { entryChecker } from '@shared/history/check-entry'
import { hoursAfter } from '@shared/model/clock'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioSchema } from '@shared/model/scenario'
import { setupSchema } from '@shared/model/system'
import {
  withCrew,
  withLimit,
  withMachineTerms,
  withNeeded,
  withPin,
  withSettings,
} from '@shared/planning/break-changes'
import { scenarioOf } from '@shared/planning/scenario-of'
import quarryFile from '../../../resources/examples/quarry.json'
import { fleetScenarioOf, idOf, onFleet, quarry } from '../support/quarry'
import { testService } from '../support/service'
import { stationSetup } from '../support/station'

async function stations(...names: string[]) {
  const app = testService()
  const systemIds = []
  for (const name of names)
    systemIds.push((await app.call('systems.create', { setup: { ...stationSetup(), name } })).id)
  return { ...app, systemIds }
}

/** One hour, so that it is not in the future. */
const nextShift = (fleet: FleetDetail) => ({
  kind: 'mission' as const,
  at: hoursAfter(asOneSystem(fleet).lastMission.at, 1),
  length: 1,
  failures: [],
})

const namesIn = ({ machines }: { machines: { name: string }[] }) => machines.map(({ name }) => name)

describe('the quarry', () => {
  it('is six trucks of one type, whose sound histories lead to its file', async () => {
    const { call, get } = await quarry()
    const fleet = await get()
    expect(new Set(fleet.machines.map(({ type }) => type.name))).toEqual(new Set(['Haul truck, 60 t']))
    for (const { id, setup } of fleet.machines) {
      const { entries } = await call('log.list', { systemId: id, limit: 1000 })
      expect(entries.flatMap((entry) => entryChecker(setup)(entry))).toEqual([])
      expect((await call('log.questions', { systemId: id })).total).toBe(0)
    }
    expect(await call('lives.warnings', { systemId: fleet.machines[0].id })).toEqual([])
    for (const state of fleet.machines.flatMap(({ condition }) => Object.values(condition)))
      state.age = Math.round(state.age)
    expect(fleetScenarioOf(fleet)).toEqual(joinFleet(fleetFileSchema.parse(quarryFile)))

    expect(setupSchema.safeParse(asOneSystem(fleet).setup).error).toBeUndefined()
  })

  it('sends five, and holds one for want of a transmission', async () => {
    const { plan } = await (await quarry()).planned()
    expect(plan.status).toBe('optimal')
    expect(plan.fleet.machines.filter(({ sent }) => !sent)).toMatchObject([{ name: 'Truck 2' }])
    expect(plan.fleet.enough).toBeCloseTo(0.955, 3)
  })

  it('takes its parts and its type along when its trucks are deleted, even after a delivery', async () => {
    const { call, get, id } = await quarry()
    await call('stock.receive', { name: 'Exchange transmission', quantity: 1 })
    for (const machine of (await get()).machines) {
      await call('systems.archive', { id: machine.id, archived: true })
      await call('systems.delete', { id: machine.id })
    }
    expect(await call('stock.list', {})).toEqual([])
    expect(await call('fleets.list', {})).toMatchObject([{ id, machines: [] }])
    expect(asOneSystem(await get()).setup.subsystems).toEqual([])
  })
})

describe('members', () => {
  it('start a fleet with the crews, budget and hours of the first, and are told apart by name', async () => {
    const { call, systemIds } = await stations('Station', 'Station', 'Station · East')
    const limits = { cost: 900, time: 6, reliability: 0.9 }
    await call('systems.setBreak', {
      id: systemIds[0],
      revision: 1,
      break: { limits, goal: { kind: 'min-cost' } },
    })
    const fleet = await call('fleets.create', { name: 'Waterworks', systemIds })
    expect(namesIn(fleet)).toEqual(['Station', 'Station (2)', 'Station - East'])
    const scenario = scenarioSchema.parse(fleetScenarioOf(fleet))
    expect(scenario.limits).toEqual({ cost: 900, time: 6 })
    expect(scenario).toMatchObject({
      goal: { kind: 'max-finishing' },
      crews: scenarioOf(fleet.machines[0]).crews,
    })
    expect((await call('systems.list', {})).map((each) => each.fleet.name)).toEqual(
      Array(3).fill('Waterworks'),
    )
  })

  it('are in one fleet at most, and move only when that is asked for', async () => {
    const {
      call,
      refusal,
      systemIds: [north, south, east],
    } = await stations('North', 'South', 'East')
    const first = await call('fleets.create', { name: 'Upper works', systemIds: [north, south] })
    expect(await refusal('fleets.create', { name: 'Lower works', systemIds: [east, south] })).toMatchObject({
      message: 'South is in the fleet “Upper works”. Take it out of that first.',
    })
    expect(
      (await refusal('fleets.create', { name: 'Lower works', systemIds: [east, east] })).message,
    ).toMatch(/East is listed twice/)
    const { id, revision } = await call('fleets.create', { name: 'Lower works', systemIds: [east] })
    expect((await refusal('fleets.update', { id, revision, name: 'Upper works' })).message).toMatch(
      /Another fleet/,
    )
    await call('fleets.update', { id, revision, systemIds: [south, east], move: true })
    expect((await call('fleets.list', {})).map(namesIn)).toEqual([['South', 'East'], ['North']])
    const stale = { id: first.id, revision: first.revision, systemIds: [north, south], move: true }
    expect((await refusal('fleets.update', stale)).message).toMatch(/another window/)
  })

  it('take no part while archived, and come back with what was asked of them', async () => {
    const { call, get, truck, edit, id } = await quarry()
    await edit(withMachineTerms('Truck 3', { worth: 2 }))
    const third = await truck(3)
    await call('systems.archive', { id: third.id, archived: true })
    const { revision, machines, archived } = await edit(withNeeded(3))
    expect(archived).toEqual([{ id: third.id, name: 'Truck 3' }])
    await call('fleets.update', { id, revision, systemIds: machines.slice(0, 2).map((each) => each.id) })
    await call('systems.archive', { id: third.id, archived: false })
    expect(fleetScenarioOf(await get()).fleet.machines).toMatchObject([{}, {}, { name: 'Truck 3', worth: 2 }])
  })
})

describe('the break', () => {
  it('keeps a pin with its machine, and leaves that machine’s own limits alone', async () => {
    const { edit, part, planned } = await quarry()
    const fleet = await edit(
      withLimit('cost', 25_000),
      withPin({ componentId: await part(6, 'TC-1'), rule: 'do' }),
    )
    const [first, sixth] = [fleet.machines[0], fleet.machines[5]]
    expect(sixth.break).toMatchObject({
      pins: [{ componentId: idOf(sixth, 'TC-1') }],
      limits: { cost: 20_000 },
    })
    expect([first.break.pins, fleet.break.pins]).toEqual([[], []])
    const { plan } = await planned()
    expect(plan.subsystems.find(({ name }) => name === 'Truck 6 · Turbocharger').jobs).toHaveLength(1)
  })

  it('poses an edit before it is stored as it does afterwards', async () => {
    const { get, edit, part } = await quarry()
    const system = asOneSystem(await get())
    const change = withSettings({
      missionLength: 80,
      pins: [{ componentId: await part(1, 'FP-2'), rule: 'skip' }],
    })
    const early = scenarioOf({ ...system, break: change(system) })
    expect(early.fleet.machines.map(({ missionLength }) => missionLength)).toEqual(Array(6).fill(80))
    expect(fleetScenarioOf(await edit(change))).toEqual(early)
  })

  it('refuses an edit from a window that missed a pin on one machine’s own screen', async () => {
    const { call, refusal, get, id } = await quarry()
    const stale = asOneSystem(await get())
    const [machine] = stale.machines
    const pinned = withPin({ componentId: idOf(machine, 'FP-2'), rule: 'skip' })(machine)
    await call('systems.setBreak', { id: machine.id, revision: machine.breakRevision, break: pinned })
    const input = { id, revision: stale.breakRevision, break: withNeeded(5)(stale) }
    expect((await refusal('fleets.setBreak', input)).message).toMatch(/another window/)
  })

  it('carries limits, goal and terms over to the next, and ends holds, pins and a day’s absence', async () => {
    const app = await quarry()
    await app.edit(
      withSettings({ goal: { kind: 'min-expected-cost' } }),
      withMachineTerms('Truck 1', { worth: 2, floor: 0.8, mustRun: true }),
      withMachineTerms('Truck 2', { hold: true }),
      withPin({ componentId: await app.part(2, 'TX-1'), rule: 'skip' }),
      withCrew('Fitters', { people: 5, names: ['Ana'] }),
    )
    const missions = [{ systemId: (await app.truck(1)).id, mission: nextShift(await app.get()) }]
    await app.call('log.recordShift', { fleetId: app.id, missions })
    const { fleet, limits, goal, crews, subsystems } = fleetScenarioOf(await app.get())
    expect({ limits, goal, crews }).toMatchObject({
      limits: { cost: 20_000 },
      goal: { kind: 'min-expected-cost' },
      crews: { Fitters: { people: 6, names: ['Ana'] } },
    })
    expect([fleet.needed, fleet.machines[0]]).toMatchObject([4, { worth: 2, floor: 0.8, mustRun: true }])
    expect([fleet.machines.filter(({ hold }) => hold), subsystems.filter(({ pins }) => pins)]).toEqual([
      [],
      [],
    ])
  })

  it('ends with the first mission that is logged alone, and not again with the others of that shift', async () => {
    const { call, edit, get } = await quarry()
    const hold = withMachineTerms('Truck 2', { hold: true })
    const fleet = await edit(hold)
    const entry = nextShift(fleet)
    const isHeld = async () => !!fleetScenarioOf(await get()).fleet.machines[1].hold
    await call('log.add', { systemId: fleet.machines[0].id, entry })
    expect(await isHeld()).toBe(false)
    await edit(hold)
    await call('log.add', { systemId: fleet.machines[2].id, entry })
    expect(await isHeld()).toBe(true)
  })

  it('keeps the size of a crew that is renamed in the trucks’ set-up', async () => {
    const { call, get, edit, id } = await quarry()
    const crews = { Fitters: { people: 8 }, 'Tyre bay': { people: 2 } }
    await edit(withCrew('Fitters', { names: ['Ana'] }))
    const [first] = (await call('fleets.update', { id, revision: (await get()).revision, crews })).machines
    const setup = JSON.parse(JSON.stringify(first.setup).replaceAll('"Fitters"', '"Mechanics"'))
    await call('systems.update', { id: first.id, revision: first.revision, setup })
    const fleet = await get()
    expect(Object.keys(fleet.crews)).toEqual(['Mechanics', 'Tyre bay'])
    expect(fleetScenarioOf(fleet).crews.Mechanics).toEqual({ people: 8, names: ['Ana'] })
  })

  it('takes ids of the greatest length', async () => {
    const app = testService()
    const setup = stationSetup()
    const ids = setup.subsystems[0].components.map((each, index) => (each.id = 'x'.repeat(63) + index))
    const { id: systemId } = await app.call('systems.create', { setup })
    const { edit } = onFleet(
      app,
      (await app.call('fleets.create', { name: 'Works', systemIds: [systemId] })).id,
    )
    const componentId = joinedId(systemId, ids[1])
    const { machines } = await edit(withPin({ componentId, rule: 'skip' }))
    expect(machines[0].break.pins).toEqual([{ componentId: ids[1], rule: 'skip' }])
  })
})

describe('scenarios', () => {
  it('are saved with the fleet, apart from its machines’, and go with it', async () => {
    const { call, refusal, planned, truck, id } = await quarry()
    const { scenario, plan } = await planned()
    const saved = await call('scenarios.save', {
      fleetId: id,
      name: 'One transmission',
      scenario,
      result: plan,
    })
    expect(await call('scenarios.list', { fleetId: id })).toEqual([saved])
    expect(saved).toMatchObject({ fleetId: id, figures: { finishing: plan.finishing } })
    expect(await call('scenarios.list', { systemId: (await truck(1)).id })).toEqual([])
    expect((await refusal('scenarios.list', {})).message).toMatch(/systemId.*fleetId/)
    await call('fleets.delete', { id })
    expect((await refusal('scenarios.get', { id: saved.id })).message).toMatch(/no longer exists/)
  })

  it('give the same question and plan on another computer, with the type', async () => {
    const from = await quarry()
    await from.edit(
      withMachineTerms('Truck 1', { floor: 0.88 }),
      withMachineTerms('Truck 2', { worth: 1.5 }),
      withMachineTerms('Truck 6', { hold: true }),
      withPin({ componentId: await from.part(3, 'HP-1'), rule: 'skip' }),
      withSettings({ margin: 0.5 }),
    )
    const { scenario, plan } = await from.planned()
    const { file } = await from.call('export.scenario', { scenario })
    const app = testService()
    const made = await app.call('fleets.fromScenario', {
      scenario: await app.call('import.scenario', { file }),
    })
    expect(made.notes).toEqual([])
    const again = await onFleet(app, made.id).planned()
    expect(again.scenario).toEqual(scenario)
    expect(again.plan).toEqual({ ...plan, solveMs: again.plan.solveMs })
  })

  it('say once what differs for all machines, and are refused by the other kind of import', async () => {
    const { call, refusal, planned, truck } = await quarry()
    const { scenario } = await planned()
    scenario.stock.Turbocharger = 9
    const made = await call('fleets.fromScenario', { scenario })
    expect(made.name).toBe('Quarry (2)')
    expect(made.notes).toEqual([
      expect.stringContaining('"Truck 1 (2)"'),
      'The stock of "Turbocharger" stays at 2; the scenario had 9.',
    ])
    expect((await refusal('systems.fromScenario', { scenario })).message).toMatch(/Import it as a fleet/)
    const one = scenarioOf(await truck(1))
    expect((await refusal('fleets.fromScenario', { scenario: one })).message).toMatch(/Import it as a system/)
    expect((await call('systems.fromScenario', { scenario: one })).setup.failureCost).toBe(30_000)
  })
})
