import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { MAX } from '@shared/model/limits'
import { largeSetup, longLog, storeLog } from '../support/large-plant'
import { testService } from '../support/service'
import { day, mission, stationSetup } from '../support/station'
import { station } from '../support/station-service'

it('holds 20,000 subsystems with 100,000 log entries, and works on them', async () => {
  const { call, dataFolder } = testService()
  const { id } = await call('systems.create', { setup: largeSetup(20_000) })
  await storeLog(dataFolder, id, longLog(100_000, 20_000))
  const { system } = await call('log.add', { systemId: id, entry: mission(1, 's19999c2') })
  // Two entries in three are missions of 8 h.
  expect(system.condition.s19999c2).toEqual({ failed: true, age: 66_667 * 8 + 100 })
  expect(await call('systems.list', {})).toMatchObject([{ components: 60_000, failed: 1 }])
  expect(await call('log.list', { systemId: id, offset: 100_000 })).toMatchObject({
    total: 100_001,
    entries: [{ at: '1950-01-01T00:00' }],
  })
})

it('refuses one subsystem too many', async () => {
  const { message } = await testService().refusal('systems.create', { setup: largeSetup(MAX.subsystems + 1) })
  expect(message).toBe('setup.subsystems: must list at most 20000')
})

it('refuses one entry too many by any route, and says how to go on', async () => {
  const { call, refusal, dataFolder } = testService()
  const { id: systemId } = await call('systems.create', { setup: largeSetup(1) })
  const log = longLog(MAX.logRows + 1, 1)
  await expect(storeLog(dataFolder, systemId, log)).rejects.toThrow(/at most 200000 entries/)
  await storeLog(dataFolder, systemId, log.slice(1))
  const full = { kind: 'too-large', message: expect.stringContaining('Copy the system') }
  expect(await refusal('log.add', { systemId, entry: mission(1) })).toMatchObject(full)
  expect(
    await refusal('log.setFailed', { systemId, componentId: 's0c0', failed: true, at: day(1) }),
  ).toMatchObject(full)
})

const nested = (depth: number) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))
const row = (time: unknown) => ({ time, failed: true })

it.each([
  ['deep nesting', () => nested(100_000), 'too-large', /nested deeper than the limit of 32/],
  ['millions of values', () => Array(6e6).fill(0), 'too-large', /more than the limit of 5000000 values/],
  [
    'a fault in every row',
    () => Array(200_000).fill(row(-1)),
    'invalid',
    /^rows\[0\].time: must be at least 0/,
  ],
  [
    'a fault in the last row',
    () => [...Array(199_999).fill(row(1)), row('soon')],
    'invalid',
    /^rows\[199999\].time: must be a number$/,
  ],
  [
    'a fault in all but the first rows',
    () => [...Array(99).fill(row(1)), ...Array(199_000).fill({})],
    'invalid',
    /too many faults to list|^rows\[99\]/,
  ],
])('refuses %s', async (_, rows, kind, words) => {
  expect(await testService().refusal('lives.fit', { rows: rows() })).toMatchObject({
    kind,
    message: expect.stringMatching(words),
  })
})

it('does not take a rule between fields for broken because the input is large', async () => {
  const setup = largeSetup(2000)
  const components = Array.from({ length: 50 }, (_, index) => ({ id: `c${index}`, tag: `C-${index}` }))
  Object.assign(setup.subsystems[0], { components, needed: 45 })
  expect((await testService().call('systems.create', { setup })).setup.subsystems[0].needed).toBe(45)
})

it('refuses a small backup that unpacks huge', async () => {
  const { refusal } = await station()
  const members = Array(MAX.backupBytes / 2 ** 20 + 1).fill(gzipSync(Buffer.alloc(2 ** 20)))
  const file = { name: 'backup.gz', base64: Buffer.concat(members).toString('base64') }
  expect((await refusal('data.restoreFile', { file })).message).toBe('This file unpacks to more than 512 MB.')
})

it('packs a backup that is too large to travel as it is', async () => {
  const { call, dataFolder } = testService()
  const { id } = await call('systems.create', { setup: stationSetup() })
  const note = 'Checked and found in order. '.repeat(140)
  await storeLog(dataFolder, id, Array(17_000).fill({ ...mission(1), note }))
  const { file } = await call('data.backUp', {})
  expect(file.name).toMatch(/\.sqlite\.gz$/)
  const laptop = testService()
  await laptop.call('data.restoreFile', { file })
  expect((await laptop.call('log.list', { systemId: id })).total).toBe(17_000)
})
