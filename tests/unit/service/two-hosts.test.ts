import { expect, it } from 'vitest'
import { tempFolder, testService } from '../support/service'
import { day, mission, replacement, stationSetup } from '../support/station'
import { everything, station } from '../support/station-service'

/** Each makes one edit from the same reading, with a value that tells who made it. */
const EDITS = {
  'systems.update': (n) => ({ id: 1, revision: 1, setup: { ...stationSetup(), missionLength: n } }),
  'systems.setBreak': (n) => ({ id: 1, revision: 1, break: { limits: { cost: n } } }),
  'log.update': (n) => ({ id: 1, revision: 1, entry: { ...mission(1), length: n } }),
  'stock.set': (n) => ({ name: 'Basket', quantity: n, was: 2 }),
  'scenarios.rename': (n) => ({ id: 1, name: `Plan ${n}`, was: 'March' }),
}

async function twoHosts() {
  const first = await station()
  await first.add(mission(1, 'x'))
  await first.savePlan('March')
  const second = testService(first.dataFolder)
  await everything(second)
  return { first, second }
}

it.each(Object.entries(EDITS))(
  '%s from an older reading is a conflict, and changes nothing',
  async (method, edit) => {
    const { first, second } = await twoHosts()
    await first.call(method as never, edit(11) as never)
    const stored = await everything(first)
    expect((await second.refusal(method as never, edit(22))).kind).toBe('conflict')
    expect(await everything(second)).toEqual(stored)
  },
)

it('an entry that one has corrected is not removed by the other', async () => {
  const { first, second } = await twoHosts()
  await first.call('log.update', EDITS['log.update'](11))
  expect((await second.refusal('log.remove', { id: 1, revision: 1 })).kind).toBe('conflict')
})

it('taps, entries and settings from both add up', async () => {
  const { first, second } = await twoHosts()
  await first.tap('a', true)
  await second.call('log.setFailed', { systemId: 1, componentId: 'y', failed: true, at: day(20) })
  await second.call('log.add', { systemId: 1, entry: replacement(21, 'Basket', 'x') })
  await first.call('settings.set', { currency: 'EUR' })
  await second.call('settings.set', { theme: 'dark' })
  expect(await everything(first)).toMatchObject({
    settings: { currency: 'EUR', theme: 'dark' },
    systems: [{ condition: { a: { failed: true }, x: { failed: false }, y: { failed: true } } }],
  })
})

it('the last part is drawn once, and a count made before that is not written over it', async () => {
  const { first, second } = await twoHosts()
  await first.add(replacement(2, 'Basket', 'x', 'y'))
  const late = await second.refusal('log.add', { systemId: 1, entry: replacement(2, 'Basket', 'x') })
  expect(late.message).toMatch(/the stock has none/)
  expect((await second.refusal('stock.set', EDITS['stock.set'](3))).message).toMatch(/changed from 2 to 0/)
})

it.each(['systems.update', 'systems.setBreak', 'log.update'] as const)(
  '%s is a conflict after a restore of other data with the same numbers',
  async (method) => {
    const { first, second } = await twoHosts()
    const laptop = testService()
    await laptop.call('examples.add', { key: 'pump-station' })
    await first.call('data.restoreFile', { file: (await laptop.call('data.backUp', {})).file })
    expect((await second.refusal(method, EDITS[method](22))).kind).toBe('conflict')
    expect(await everything(second)).toEqual(await everything(first))
  },
)

it('an id from before a restore is not given to a new system', async () => {
  const { first } = await twoHosts()
  await first.call('data.restoreFile', { file: (await testService().call('data.backUp', {})).file })
  expect((await first.call('systems.create', { setup: stationSetup() })).id).toBe(2)
})

it('both may make their first start at the same moment', async () => {
  const folder = tempFolder()
  const hosts = [testService(folder), testService(folder)]
  await Promise.all(hosts.map(({ call }) => call('systems.create', { setup: stationSetup() })))
  for (const { call } of hosts) expect(await call('systems.list', {})).toHaveLength(2)
})
