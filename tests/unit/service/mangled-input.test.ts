import { inspect } from 'node:util'
import { expect, it } from 'vitest'
import { api, type MethodName } from '@shared/api'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { scenarioOf } from '@shared/planning/scenario-of'
import { castroCavalca, hajeeh } from '@shared/studies/examples'
import { mangled } from '../support/mangle'
import { seeded } from '../support/random'
import { day, mission, replacement, stationSetup } from '../support/station'
import { everything, station } from '../support/station-service'

const ROUNDS = Number(process.env.MANGLE_ROUNDS ?? 120)

const fileOf = (name: string, text: string) => ({ name, base64: Buffer.from(text).toString('base64') })

/** A workshop, and for each method some inputs that it accepts there. */
async function workshop() {
  const app = await station()
  const { call, add, get, id } = app
  await add(mission(1, ['a', 30], 'x'))
  await add(replacement(2, 'Basket', 'x'))
  await add(mission(3, 'y'))
  const { id: archivedId } = await call('systems.copy', { id })
  await call('systems.archive', { id: archivedId, archived: true })
  await call('stock.set', { name: 'Seal', quantity: 1 })
  await app.savePlan('March')

  const limits = { cost: 2500, time: 8, reliability: 0.5 }
  const scenario = { ...scenarioOf(await get()), limits }
  Object.assign(scenario.subsystems[1], {
    components: 3,
    failed: 2,
    overhead: { cost: 5, costGrowth: 0.2, time: 1, timeGrowth: 0.2 },
    pins: [{ component: '1', rule: 'do' }],
  })
  const goals = [
    { kind: 'max-reliability' },
    { kind: 'min-time' },
    { kind: 'balance-subsystems', method: 'priority', order: ['Pumps'] },
    { kind: 'balance-subsystems', method: 'fuzzy' },
    { kind: 'balance-cost-time', method: 'goal', weights: { cost: 1, time: 50 } },
    { kind: 'balance-cost-time', method: 'fuzzy', ranges: { cost: [0, 2500], time: [0, 8] } },
  ]
  const searches = goals.map((goal) => ({ scenario: { ...scenario, goal } }))
  const plan = await call('plan.solve', { scenario })
  const design = { ...castroCavalca, subsystems: castroCavalca['subsystems'].slice(0, 2) }
  const solved = await Promise.all([design, hajeeh].map((study) => call('study.solve', { study })))
  await call('studies.save', { solved: solved[1] })
  const issuable = []
  for (let copies = 0; copies < 6; copies++) {
    const copy = await call('systems.copy', { id })
    const asked = { ...scenarioOf(copy), stock: { Basket: 0, Pump: 0 } }
    const planned = { scenario: asked, plan: await call('plan.solve', { scenario: asked }), startsAt: day(4) }
    issuable.push({ systemId: copy.id, ...planned })
  }
  for (const input of issuable.slice(1)) await call('orders.issue', input)
  await call('orders.cancel', { number: 5, revision: 1 })
  await call('stock.receive', { name: 'Seal', quantity: 1 })
  const [receipt] = (await call('stock.ledger', { name: 'Seal' })).moves
  const { entry: gone } = await call('log.add', { systemId: id, entry: mission(9) })
  await call('log.remove', { id: gone.id, revision: 1 })
  const [twin] = (await call('machineTypes.addMachines', { systemId: issuable[5].systemId, names: ['Twin'] }))
    .systemIds
  const backup = (await call('data.backUp', {})).file
  const { backups } = await call('data.restoreFile', { file: backup })

  const [system, locale] = [{ systemId: id }, 'de-DE']
  const entries = [
    { ...mission(5, ['b', 10]), predicted: 0.5 },
    { ...replacement(5, 'Basket', 'y'), overheads: [{ subsystemId: 'pumps', cost: 1, time: 1 }] },
    { kind: 'correction', at: day(5), note: '', changes: [{ componentId: 'a', failed: false, age: 5 }] },
  ]
  const exportedTables = [
    { kind: 'stock', locale },
    ...['system', 'log'].map((kind) => ({ kind, ...system, locale })),
  ]
  const tables = await Promise.all(
    exportedTables.map(async ({ locale, ...target }) => ({
      file: (await call('export.table', { ...target, locale } as never)).file,
      choices: { decimal: ',', headerRow: 1, columns: {} },
      target,
    })),
  )
  const lives = [10, 25, 40, 70].map((time) => ({ time, failed: time < 50, count: 2, entry: 1 }))
  const settings = {
    limits,
    goal: goals[2],
    missionLength: 50,
    crews: { Mechanical: { people: 1, names: ['Fitter A'] } },
    pins: [{ componentId: 'a', rule: 'do', action: 'repair' }],
    hoursLeft: { hours: 2, workBefore: [2] },
    inHand: { scenario, plan, inputs: '', workBefore: [] },
  }

  const order = { number: 1, revision: 1 }

  const sound: Partial<Record<MethodName, unknown[]>> = {
    'data.status': [{}],
    'data.retry': [{}],
    'data.backUp': [{}],
    'data.restoreFile': [{ file: backup }],
    'data.restoreBackup': [{ name: backups[0].name }],
    'data.startEmpty': [{}],
    'examples.list': [{}],
    'examples.add': [{ key: 'khan-ali-1' }],
    'export.plan': ['pdf', 'csv'].map((as) => ({ as, scenario, plan, locale })),
    'export.scenario': [{ scenario }],
    'export.study': solved.flatMap((solved) => ['pdf', 'csv', 'json'].map((as) => ({ as, solved, locale }))),
    'export.table': exportedTables,
    'import.scenario': [{ file: fileOf('plan.json', JSON.stringify(scenario)) }],
    'import.study': [{ file: fileOf('study.json', JSON.stringify(design)) }],
    'import.preview': tables,
    'import.apply': tables,
    'import.lives': [
      { file: fileOf('lives.csv', 'time,failed\n10,yes\n20,no\n'), choices: { headerRow: 1 } },
    ],
    'import.template': [{ of: 'missions', locale }],
    'history.page': [{ ...system, show: 'failures', search: 'P-1', offset: 0, limit: 5 }],
    'history.trends': [system],
    'hours.suggest': [system],
    'lives.review': [system],
    'lives.warnings': [system],
    'lives.plot': [{ ...system, componentId: 'a' }],
    'lives.fit': [{ rows: lives }],
    'log.list': [{ ...system, kind: 'work', offset: 0, limit: 5 }],
    'log.add': entries.map((entry) => ({ ...system, entry })),
    'log.record': entries.map((entry) => ({
      ...system,
      entry,
      answers: { 'counted-since|Basket': 'draw' },
      locale,
    })),
    'log.running': [
      {
        ...system,
        mission: {
          ...mission(20),
          failures: [{ componentId: 'b', notStarted: true }],
          ran: [{ componentId: 'a', hours: 40 }],
          duty: ['b'],
          layout: { stages: [{ needed: 1, blocks: [{ needed: 1, start: 1, components: ['a', 'b'] }] }] },
        },
      },
    ],
    'log.undo': [
      {
        ...system,
        undo: {
          added: [{ id: 2, revision: 1 }],
          changed: [{ id: 1, revision: 1, was: entries[0] }],
          removed: [{ id: gone.id, revision: 1, was: entries[2] }],
        },
      },
    ],
    'log.questions': [{ ...system, locale }],
    'log.answer': [{ ...system, key: 'down-already|a', answers: {} }],
    'machineTypes.list': [{}],
    'machineTypes.addMachines': [
      { ...system, names: ['Station 2'], typeName: 'Station', fleet: { name: 'Stations' } },
    ],
    'machineTypes.previewJoin': [{ systemIds: [id, archivedId], locale }],
    'machineTypes.join': [
      { systems: [id, archivedId].map((id) => ({ id, revision: 1 })), typeName: 'Station' },
    ],
    'machineTypes.leave': [{ systemId: twin }],
    'machineTypes.rename': [{ id: 1, name: 'Twins' }],
    'orders.list': [{ systemId: issuable[1].systemId }],
    'orders.get': [order],
    'orders.issue': [issuable[0]],
    'orders.revise': [{ ...issuable[1], systemId: undefined, ...order }].map(
      ({ systemId, ...input }) => input,
    ),
    'orders.tick': [true, false].map((done) => ({ ...order, ids: ['a'], done })),
    'orders.close': [1, 2, 3].map((number) => ({
      ...order,
      number,
      at: day(5),
      outcomes: [{ id: 'a', done: true, cost: 1, time: 1, by: 'Fitter A' }],
      unplanned: replacement(5, 'Seal', 'y').jobs,
      findings: 'Worn',
    })),
    'orders.cancel': [order],
    'orders.reopen': [{ ...order, number: 5 }],
    'orders.export': [{ ...order, as: 'pdf', jobCards: true, locale }],
    'log.update': entries.slice(0, 2).map((entry, index) => ({ id: index + 1, revision: 1, entry })),
    'log.remove': [{ id: 2, revision: 1 }],
    'log.setFailed': [{ ...system, componentId: 'b', failed: true, at: day(6) }],
    'plan.solve': searches,
    'plan.curve': ['cost', 'time', 'front'].map((over) => ({ scenario, over })),
    'plan.explain': searches,
    'plan.whatIf': [{ scenario, subsystem: 1, component: '2' }],
    'plan.valueRange': [{ scenario: { ...scenario, failureCost: 9000 }, seconds: 5 }],
    'plan.margin': [{ scenario: { ...scenario, timeSpread: 0.3, limits: { time: 8 } }, seconds: 5 }],
    'plan.compare': [{ scenario, seconds: 5 }],
    'scenarios.list': [system],
    'scenarios.get': [{ id: 1 }],
    'scenarios.save': [{ ...system, name: 'April', scenario, result: plan }],
    'scenarios.rename': [{ id: 1, name: 'April' }],
    'scenarios.delete': [{ id: 1 }],
    'settings.get': [{}],
    'settings.set': [{ locale, currency: 'EUR', usageUnit: 'km', theme: 'dark', paper: 'A4' }],
    'stock.list': [{}],
    'stock.set': [
      { name: 'Belt', quantity: 4 },
      { name: 'Seal', quantity: 3, was: 2, partNumber: 'S', reorderLevel: 1 },
    ],
    'stock.receive': [{ name: 'Seal', quantity: 2, note: 'DN 1' }],
    'stock.undo': [{ id: receipt.id }],
    'stock.describe': [{ name: 'Seal', partNumber: 'S', reorderLevel: 1 }],
    'stock.ledger': [{ name: 'Seal', offset: 0, limit: 5 }],
    'stock.remove': [{ name: 'Seal' }],
    'study.solve': [{ study: design }, { study: hajeeh }],
    'study.curve': [{ study: design }],
    'studies.list': [{}],
    'studies.history': [{ id: 1 }],
    'studies.version': [{ id: 1 }],
    'studies.save': solved.map((solved) => ({ id: 1, solved })),
    'studies.delete': [{ id: 1 }],
    'systems.list': [{}],
    'systems.get': [{ id }],
    'systems.create': [{ setup: stationSetup() }],
    'systems.fromScenario': searches,
    'systems.update': [{ id, revision: 1, setup: (await get()).setup }],
    'systems.setBreak': [{ id, revision: 1, break: settings }],
    'systems.copy': [{ id }],
    'systems.archive': [{ id, archived: true }],
    'systems.delete': [{ id: archivedId }],
  }
  return { app, sound }
}

/** The same for fleets, which take longer to set up. */
async function fleets(app: Awaited<ReturnType<typeof station>>) {
  const copy = async () => (await app.call('systems.copy', { id: app.id })).id
  await app.call('stock.receive', { name: 'Basket', quantity: 50 })
  const issuable = []
  for (const name of ['Open', 'Cancelled', 'Planned']) {
    const fleet = await app.call('fleets.create', { name, systemIds: [await copy(), await copy()] })
    const scenario = scenarioOf(asOneSystem(fleet))
    issuable.push({
      id: fleet.id,
      scenario,
      plan: await app.call('plan.solve', { scenario }),
      startsAt: day(4),
    })
  }
  const [{ id, ...planned }, cancelled, fresh] = issuable
  const { machines, order: issued } = await app.call('fleets.issue', issuable[0])
  await app.call('fleets.issue', cancelled)
  await app.call('fleets.cancel', { number: 2, revision: 1 })
  const [order, item, componentId] = [{ number: 1, revision: 1 }, issued.items[0].id, `${machines[0].id}:b`]
  const { revision, breakRevision } = await app.call('fleets.get', { id })
  const settings = {
    limits: { cost: 900 },
    pins: [{ componentId, rule: 'skip' }],
    duty: [componentId],
    fleet: { needed: 1, terms: { [machines[0].id]: { worth: 2, floor: 0.5, hold: true } } },
  }
  const systemId = machines[0].id
  return {
    'plan.sending': [{ scenario: planned.scenario, machine: 1, sent: [0], seconds: 5 }],
    'fleets.list': [{}],
    'fleets.get': [{ id }],
    'fleets.create': [{ name: 'Works', description: 'Upper', systemIds: [app.id] }],
    'fleets.update': [
      { id, revision, name: 'Works', crews: { Mechanical: { people: 3 } }, systemIds: [app.id], move: true },
    ],
    'fleets.delete': [{ id, archive: true }],
    'fleets.fromScenario': [{ scenario: planned.scenario }],
    'fleets.setBreak': [{ id, revision: breakRevision, break: settings }],
    'fleets.setFailed': [{ id, componentId, failed: true, at: day(6) }],
    'fleets.orders': [{ id }],
    'fleets.order': [order],
    'fleets.issue': [fresh],
    'fleets.revise': [{ ...order, ...planned }],
    'fleets.tick': [true, false].map((done) => ({ ...order, ids: [item], done })),
    'fleets.close': [
      {
        ...order,
        at: day(5),
        outcomes: [{ id: item, done: true, cost: 1, time: 1 }],
        unplanned: replacement(5, 'Seal', componentId).jobs,
        findingsOn: { [machines[0].id]: 'Worn' },
      },
    ],
    'fleets.cancel': [order],
    'fleets.reopen': [{ ...order, number: 2 }],
    'export.fleetOrder': [{ ...order, as: 'csv', locale: 'de-DE' }],
    'log.recordShift': [{ fleetId: id, missions: [{ systemId, mission: mission(6, ['b', 10]) }] }],
    'log.undoShift': [{ fleetId: id, undo: [{ systemId, undo: { added: [], changed: [], removed: [] } }] }],
  }
}

/** Stops a search that mangling has made long. A timer would not fire while it runs on this thread. */
function stopSoon() {
  const end = performance.now() + 200
  return Object.defineProperty(new AbortController().signal, 'aborted', {
    get: () => performance.now() > end,
  })
}

const METHODS = Object.keys(api) as MethodName[]

it.each(METHODS)(
  '%s answers mangled input or names its fault, and the data stays readable',
  async (method) => {
    const random = seeded([...method].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 2 ** 31)
    const { app, sound } = await workshop()
    if (/fleet|Shift|sending/i.test(method)) Object.assign(sound, await fleets(app))
    for (const input of sound[method]) {
      const reply = await app.service.call(method, input)
      expect(reply.ok || reply.error.message).toBe(true)
    }

    let revision = 2
    for (let round = 0; round < ROUNDS; round++) {
      const base = random.pick(sound[method]) as object
      // A stale revision would be refused before the rest of the input had been put to use.
      if ('revision' in base && method.startsWith('systems.')) base.revision = revision
      if (method === 'log.update')
        base['revision'] = (await app.entries()).find(({ id }) => id === base['id'])!.revision
      const input = mangled(base, random)
      const reply = await app.service.call(method, input, { signal: stopSoon() })
      if (reply.ok) revision++
      else if (['internal', 'storage'].includes(reply.error.kind) || /\[object |^$/.test(reply.error.message))
        expect.soft(reply.error, inspect(input, { depth: 9, maxStringLength: 300 })).toBeUndefined()
    }
    await everything(app)
  },
)

it.each(['', 'systems', 'constructor', '__proto__', 7, null])('%j is no method', async (method) => {
  const { refusal } = await station()
  expect((await refusal(method as never, {})).message).toBe('Turnaround has no such method.')
})
