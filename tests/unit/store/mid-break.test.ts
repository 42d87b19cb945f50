// fixtures/v2-mid-break.sqlite was written by the last release with schema 2. It holds four copies of the winch, each
// after one mission, and the first of Khan and Ali's examples:
// 1. Under way: F-2 is pinned, F-1 is ruled out, a fitter is named, and M-1 is ticked.
// 2. Overtaken: F-1 is ticked, three hours are left, P-1 is under way, and M-2 has failed since.
// 3. Finished: every job and the filters' overhead are ticked.
// 4. Undone: its one tick was cleared.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, it } from 'vitest'
import { localNow } from '@shared/model/clock'
import { entrySchema } from '@shared/model/log'
import { planSchema } from '@shared/model/result-schema'
import { scenarioSchema } from '@shared/model/scenario'
import { breakSchema, setupSchema } from '@shared/model/system'
import { sinceIssue } from '@shared/orders/since-issue'
import { doneKeys } from '@shared/orders/work-order'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered } from '../support/answering'
import { dataFileIn } from '../support/data-file'
import { tempFolder, testService } from '../support/service'
import { everything } from '../support/station-service'

function upgraded(laterSql = '') {
  const folder = tempFolder()
  copyFileSync(join(import.meta.dirname, 'fixtures', 'v2-mid-break.sqlite'), dataFileIn(folder))
  new Database(dataFileIn(folder)).exec(laterSql).close()
  return testService(folder)
}

it('a plan that was being ticked off is an open order, with its ticks, pins and names, and closes as any other', async () => {
  const { call } = upgraded()
  const system = await call('systems.get', { id: 1 })
  expect(system.order).toMatchObject({
    number: 1,
    state: 'open',
    startsAt: '2026-03-02T06:00',
    plan: { cost: 600, time: 6 },
    scenario: { crews: { Mechanical: { names: ['Fitter A'] } } },
    items: [{ id: 's1c1' }, { id: 's2c1' }, { id: 's3c2' }],
  })
  expect([[...doneKeys(system.order)], sinceIssue(system, system.order)]).toEqual([['0 M-1'], undefined])
  expect(system.break.pins).toEqual([
    { componentId: 's3c2', rule: 'do', action: 'replace' },
    { componentId: 's3c1', rule: 'skip' },
  ])
  expect((await call('stock.list', {}))[0]).toMatchObject({ name: 'Cartridge', quantity: 4, reserved: 1 })

  const closed = await answered(call, 'orders.close', { number: 1, revision: 1, at: localNow() })
  expect(closed).toMatchObject({
    stock: { Cartridge: 3 },
    condition: { s2c1: { failed: false }, s3c2: { failed: false, age: 0 } },
  })
})

it('one that had been overtaken offers a revision, for what was left of the break', async () => {
  const system = await upgraded().call('systems.get', { id: 2 })
  expect([...doneKeys(system.order)]).toEqual(['2 F-1'])
  expect(sinceIssue(system, system.order)).toMatchObject({ failed: ['s1c2'], inputsChanged: true })
  expect(system.break.pins).toMatchObject([{ hoursToGo: 2.5 }])
  expect(scenarioOf(system).limits).toEqual({ cost: 600, time: 3 })
})

it('one that was finished is a closed order, and one with no tick is none', async () => {
  const { call } = upgraded()
  const { order } = await call('systems.get', { id: 3 })
  expect([order.state, order.endedAt, doneKeys(order).size]).toEqual(['closed', '2026-03-02T12:00', 4])
  expect(await call('orders.list', { systemId: 4 })).toEqual([])
})

it('work that is not in the plan is no tick', async () => {
  const jobs = [{ componentId: 's1c2', action: 'repair', kind: 'repair', ageFactor: 1, cost: 5, time: 1 }]
  const work = { kind: 'work', at: '2026-03-03T10:00', note: '', jobs, overheads: [] }
  const { call } = upgraded(
    `INSERT INTO log (system_id, kind, at, moves_stock, entry) VALUES (4, 'work', '${work.at}', 1, '${JSON.stringify(work)}')`,
  )
  expect(await call('systems.get', { id: 4 })).toMatchObject({ workThisBreak: [work] })
  expect(await call('orders.list', { systemId: 4 })).toEqual([])
})

it('the stock gets its opening balances, and an example’s parts are known for what they are', async () => {
  const { call } = upgraded()
  expect((await call('stock.ledger', { name: 'Cartridge' })).moves).toMatchObject([
    { change: 4, balance: 4, note: 'Opening balance' },
  ])
  await call('systems.archive', { id: 5, archived: true })
  await call('systems.delete', { id: 5 })
  expect(await call('stock.list', {})).toMatchObject([{ name: 'Cartridge' }])
})

it('no stored document lacks a default that today’s models would give it', async () => {
  for (const { setup, break: settings, log, order } of (await everything(upgraded())).systems) {
    const documents = [
      [setupSchema, setup],
      [breakSchema, settings],
      ...log.map(({ id, revision, ...entry }) => [entrySchema, entry]),
      ...(order
        ? [
            [scenarioSchema, order.scenario],
            [planSchema, order.plan],
          ]
        : []),
    ]
    for (const [schema, stored] of documents) expect(stored).toEqual(schema.parse(stored))
  }
})
