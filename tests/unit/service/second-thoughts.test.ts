// Orders and entries that are taken back, or finished, after something else has happened.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { localNow } from '@shared/model/clock'
import { answered } from '../support/answering'
import { F1, job, M1, M2, P1, workshop } from '../support/workshop'

const on = (dayAndTime: string) => `2025-12-${dayAndTime}`
const itIs = (dayAndTime: string) => vi.setSystemTime(new Date(on(dayAndTime)))

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] })
  itIs('01T08:00')
})
afterEach(() => vi.useRealTimers())

describe('reopening', () => {
  it.each(['cancelled', 'archived'])(
    'leaves the last part to whoever took it while the order was %s',
    async (how) => {
      const { call, id, issue, first, reopen, get } = await workshop(1)
      const twin = await call('systems.copy', { id })
      const archive = (archived) => call('systems.archive', { id, archived })
      await issue()
      await (how === 'cancelled' ? call('orders.cancel', first) : archive(true))
      await issue(twin.id)
      await (how === 'cancelled' ? reopen() : archive(false))
      expect([(await get()).stock, (await get(twin.id)).stock]).toEqual([{ Cartridge: 0 }, { Cartridge: 1 }])
    },
  )

  it('asks before a tick that comes back takes another order’s part', async () => {
    const { call, id, issue, tick, closeOut, reopen, get } = await workshop(1)
    const twin = await call('systems.copy', { id })
    await issue()
    await tick([F1])
    await closeOut({ outcomes: [{ id: F1, done: false, cost: 0, time: 0 }] })
    await issue(twin.id)
    await reopen({ 'no-stock': 'receive' })
    expect((await get(twin.id)).stock).toEqual({ Cartridge: 1 })
  })

  it('is refused once another order has followed', async () => {
    const { call, refusal, issue, first, closeOut } = await workshop()
    await issue()
    await call('orders.cancel', first)
    await issue()
    await closeOut({ number: 2 })
    expect((await refusal('orders.reopen', first)).message).toMatch(/work order 2 has followed it/)
  })

  it('keeps work that was corrected after the close-out, as ticks', async () => {
    const { call, issue, closeOut, reopen, cartridges } = await workshop()
    await issue()
    const [{ id, revision, ...work }] = (await closeOut()).order.work
    await call('log.update', { id, revision, entry: { ...work, note: 'Shims added' } })
    const { order } = await reopen({ 'changed-since': 'keep' })
    expect(order).toMatchObject({ state: 'open', work: [{ note: 'Shims added' }] })
    await closeOut()
    expect(await cartridges()).toEqual([1, 0, 1])
  })

  it('and closing again gives what closing gave, with a tap that was dated back', async () => {
    const { call, id, issue, tick, closeOut, reopen, record } = await workshop()
    await record({ kind: 'work', at: on('01T07:00'), jobs: [job(M1)] })
    itIs('01T14:00')
    await call('log.setFailed', { systemId: id, componentId: M1, failed: true, at: localNow() })
    await call('log.setFailed', { systemId: id, componentId: M2, failed: true, at: localNow() })
    const mended = (await issue()).order.items.find((item) => [M1, M2].includes(item.id)).id
    itIs('01T15:00')
    await tick([mended])
    const { condition } = await closeOut({ at: on('01T12:00') })
    await reopen()
    expect(condition[mended].failed).toBe(false)
    expect((await closeOut({ at: on('01T12:00') })).condition).toEqual(condition)
  })
})

describe('a count that came after a part was drawn', () => {
  it('stands when the order is reopened and closed again', async () => {
    const { call, issue, closeOut, reopen, cartridges } = await workshop()
    await issue()
    await closeOut()
    itIs('02T09:00')
    await call('stock.set', { name: 'Cartridge', quantity: 1, was: 1 })
    await reopen()
    await closeOut({ at: on('01T08:00') }, { 'counted-since': 'taken' })
    expect(await cartridges()).toEqual([1, 0, 1])
  })

  it('stands when a wrong tick is cleared, and the real job draws its part', async () => {
    const { call, issue, tick, cartridges } = await workshop()
    await issue()
    await tick([F1])
    await call('stock.set', { name: 'Cartridge', quantity: 2, was: 1 })
    await tick([F1], false)
    expect(await cartridges()).toEqual([2, 1, 1])
    await tick([F1])
    expect(await cartridges()).toEqual([1, 0, 1])
  })

  it('stands when the part is struck from the job, and that is undone', async () => {
    const { call, id: systemId, record, cartridges } = await workshop()
    const work = { kind: 'work', at: localNow(), jobs: [job(F1, 'Cartridge')] }
    const { id, revision } = (await record(work)).entry
    await call('stock.set', { name: 'Cartridge', quantity: 1, was: 1 })
    const entry = { ...work, jobs: [job(F1)] }
    const { undo } = await answered(call, 'log.record', { systemId, entry, replaces: { id, revision } })
    await call('log.undo', { systemId, undo })
    expect(await cartridges()).toEqual([1, 0, 1])
  })
})

describe('closing out late', () => {
  it.each([
    ['ticked', 0],
    ['earlier', 30],
  ])('asks before it dates a tick back past a mission: %s', async (answer, age) => {
    const { issue, tick, closeOut, record } = await workshop()
    await issue()
    itIs('03T08:00')
    await record({ kind: 'mission', at: on('03T06:00'), length: 30, failures: [] })
    await tick([F1])
    const { condition } = await closeOut({ at: on('01T14:00') }, { 'ticked-later': answer })
    expect(condition[F1]).toEqual({ failed: false, age })
  })

  it('names a job whose component has left the set-up, and closes without it', async () => {
    const { call, refusal, id, issue, first, closeOut } = await workshop()
    const { setup } = await issue()
    setup.subsystems[2].components.shift()
    await call('systems.update', { id, revision: 1, setup })
    expect((await refusal('orders.close', { ...first, at: localNow() })).message).toMatch(
      /^The work on Filters F-1 \(removed\) cannot be logged/,
    )
    const { condition } = await closeOut({ outcomes: [{ id: F1, done: false, cost: 0, time: 0 }] })
    expect(condition[P1].failed).toBe(false)
  })
})
