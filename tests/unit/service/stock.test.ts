import { expect, it } from 'vitest'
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
    { name: 'Basket', quantity: 1, usedBy },
    { name: 'Pump', quantity: 0, usedBy },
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
