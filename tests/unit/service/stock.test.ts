import { hoursAfter, localNow } from '@shared/model/clock'
import { expect, it } from 'vitest'
import { answered } from '../support/answering'
import { testService } from '../support/service'
import { fileOf } from '../support/tables'
import { mission, replacement, stationSetup } from '../support/station'
import { station } from '../support/station-service'

it('is shared: work on one system leaves less for another', async () => {
  const { call, add, id } = await station()
  const other = await call('systems.create', { setup: { ...stationSetup(), name: 'Twin' } })
  await add(replacement(1, 'Basket', 'x'))
  expect((await call('systems.get', { id: other.id })).stock).toEqual({ Basket: 1, Pump: 0 })
  const usedBy = [
    { id, name: 'Station' },
    { id: other.id, name: 'Twin' },
  ]
  expect(await call('stock.list', {})).toEqual([
    { name: 'Basket', quantity: 1, reserved: 0, free: 1, reservations: [], usedBy },
    { name: 'Pump', quantity: 0, reserved: 0, free: 0, reservations: [], usedBy },
  ])
})

it('refuses to add a part twice, or a quantity that is no count', async () => {
  const { refusal } = await station()
  expect((await refusal('stock.set', { name: 'Basket', quantity: 9 })).message).toBe(
    '"Basket" is already listed, with 2 in stock.',
  )
  for (const quantity of [-1, 1.5])
    expect((await refusal('stock.set', { name: 'Seal', quantity })).faults).toMatchObject([
      { path: ['quantity'] },
    ])
})

it('lets a part go only once no set-up names it, and gets it back if its work is undone', async () => {
  const { call, refusal, add, id } = await station()
  await add(mission(1, 'x'))
  const { entry } = await add(replacement(2, 'Basket', 'x'))
  expect((await refusal('stock.remove', { name: 'Basket' })).message).toMatch(/is used by Station/)

  const setup = stationSetup()
  setup.subsystems[1].actions = []
  await call('systems.update', { id, revision: 1, setup })
  expect(await call('stock.remove', { name: 'Basket' })).toMatchObject([{ name: 'Pump' }])
  await call('log.remove', { id: entry.id, revision: 1 })
  expect(await call('stock.list', {})).toMatchObject([{ name: 'Basket', quantity: 1 }, { name: 'Pump' }])
})

const ledgerOf = async (call, name: string) =>
  (await call('stock.ledger', { name })).moves
    .toReversed()
    .map(({ kind, change, balance }) => [kind, change, balance])

const now = (entry) => ({ ...entry, at: localNow() })

it('has a ledger that adds up to what is on hand', async () => {
  const { call, add, refusal } = await station()
  await call('stock.receive', { name: 'Basket', quantity: 5, note: 'DN 4411' })
  const { entry } = await add(replacement(1, 'Basket', 'x', 'y'))
  await call('log.update', { id: entry.id, revision: 1, entry: replacement(1, 'Basket', 'x') })
  const [, drawn, received] = (await call('stock.ledger', { name: 'Basket' })).moves
  expect([drawn.note, received.note]).toEqual(['Station', 'DN 4411'])
  await call('stock.undo', { id: received.id })
  expect((await refusal('stock.undo', { id: received.id })).kind).toBe('conflict')
  await call('stock.set', { name: 'Basket', quantity: 4, was: 1 })
  expect(await ledgerOf(call, 'Basket')).toEqual([
    ['counted', 2, 2],
    ['received', 5, 7],
    ['drawn', -2, 5],
    ['undone', 1, 6],
    ['undone', -5, 1],
    ['counted', 3, 4],
  ])
})

it('offers to receive a part that a job has used and the stock lacks, and stores nothing until then', async () => {
  const { call, id, entries } = await station()
  const input = { systemId: id, entry: now(replacement(1, 'Pump', 'a')) }
  expect(await call('log.record', input)).toMatchObject({ question: { answers: [{ value: 'receive' }] } })
  expect(await entries()).toEqual([])
  await answered(call, 'log.record', input, { 'no-stock': 'receive' })
  expect((await call('stock.ledger', { name: 'Pump' })).moves[1].undoable).toBe(true)
  expect(await ledgerOf(call, 'Pump')).toEqual([
    ['received', 1, 1],
    ['drawn', -1, 0],
  ])
})

it.each([
  ['taken', 2],
  ['draw', 1],
])('asks whether a count has allowed for work that is logged late: %s leaves %i', async (answer, left) => {
  const { call, id, get } = await station()
  const entry = { ...replacement(1, 'Basket', 'x'), at: hoursAfter(localNow(), -48) }
  const { undo } = await answered(call, 'log.record', { systemId: id, entry }, { 'counted-since': answer })
  expect((await get()).stock.Basket).toBe(left)
  expect((await call('log.undo', { systemId: id, undo })).stock.Basket).toBe(2)
})

it('keeps a part number and a reorder level, through a count and through a table', async () => {
  const { call } = await station()
  await call('stock.describe', { name: 'Basket', partNumber: '007-B', reorderLevel: 3 })
  await call('stock.set', { name: 'Basket', quantity: 9, was: 2 })
  const { file } = await call('export.table', { kind: 'stock', locale: 'de-DE' })
  const other = testService()
  await other.call('import.apply', { file, choices: {}, target: { kind: 'stock' } })
  expect((await other.call('stock.list', {}))[0]).toMatchObject({
    name: 'Basket',
    quantity: 9,
    partNumber: '007-B',
    reorderLevel: 3,
  })
})

it('still names its parts by number where a table has nothing else', async () => {
  const { call } = testService()
  await call('import.apply', {
    file: fileOf('Part number,On hand\n6205-2RS,4'),
    choices: {},
    target: { kind: 'stock' },
  })
  expect(await call('stock.list', {})).toMatchObject([{ name: '6205-2RS', quantity: 4 }])
})

it('loses an example’s parts with the last system that uses them, and no real part', async () => {
  const { call } = await station()
  const names = async () => (await call('stock.list', {})).map(({ name }) => name)
  async function remove({ id }) {
    await call('systems.archive', { id, archived: true })
    await call('systems.delete', { id })
  }
  const truck = await call('examples.add', { key: 'haul-truck' })
  const copy = await call('systems.copy', { id: truck.id })
  await call('import.apply', {
    file: fileOf('Part,On hand\nAlternator,3'),
    choices: {},
    target: { kind: 'stock' },
  })
  await remove(truck)
  expect(await names()).toContain('Haul tyre')
  await remove(copy)
  expect(await names()).toEqual(['Alternator', 'Basket', 'Pump'])
})

it('keeps an example’s part once it has been received for another system', async () => {
  const { call, id } = await station()
  const truck = await call('examples.add', { key: 'haul-truck' })
  const setup = stationSetup()
  setup.subsystems[1].actions[0].part = 'Alternator'
  await call('systems.update', { id, revision: 1, setup })
  await call('stock.receive', { name: 'Alternator', quantity: 5 })
  for (const each of [truck.id, id]) {
    await call('systems.archive', { id: each, archived: true })
    await call('systems.delete', { id: each })
  }
  expect((await call('stock.list', {})).map(({ name }) => name)).toEqual(['Alternator', 'Basket', 'Pump'])
})
