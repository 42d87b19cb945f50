import { expect, it } from 'vitest'
import { mission, stationSetup } from '../support/station'
import { station } from '../support/station-service'

it('are listed newest first with their figures, for their own system alone', async () => {
  const { call, add, savePlan, id } = await station()
  await add(mission(1, 'x'))
  await call('systems.setBreak', { id, revision: 1, break: { limits: { cost: 100 } } })
  await savePlan('One basket')
  await call('systems.setBreak', { id, revision: 2, break: { limits: { cost: 100, reliability: 0.9999 } } })
  await savePlan('Out of reach')
  const [noPlan, plan] = await call('scenarios.list', { systemId: id })
  expect(plan).toMatchObject({ name: 'One basket', status: 'optimal', figures: { cost: 100, time: 0.5 } })
  expect([noPlan.name, noPlan.status, noPlan.figures]).toEqual(['Out of reach', 'infeasible', undefined])
  const other = await call('systems.create', { setup: stationSetup() })
  expect(await call('scenarios.list', { systemId: other.id })).toEqual([])
})

it('change in nothing but their name, until they are deleted', async () => {
  const { call, refusal, add, savePlan, id: systemId } = await station()
  await add(mission(1, 'x'))
  const { id } = await savePlan('March')
  const saved = await call('scenarios.get', { id })
  await call('stock.set', { name: 'Basket', quantity: 0, was: 2 })
  await call('systems.update', { id: systemId, revision: 1, setup: { ...stationSetup(), missionLength: 5 } })
  await call('scenarios.rename', { id, name: 'April', was: 'March' })
  expect(await call('scenarios.get', { id })).toEqual({ ...saved, name: 'April' })
  expect((await refusal('scenarios.rename', { id, name: ' ' })).message).toBe('name: must not be empty')

  await call('scenarios.delete', { id })
  expect(await call('scenarios.list', { systemId })).toEqual([])
  expect((await refusal('scenarios.rename', { id, name: 'May' })).kind).toBe('missing')
})
