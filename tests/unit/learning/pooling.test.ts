import { expect, test } from 'vitest'
import { localNow } from '@shared/model/clock'
import type { Entry } from '@shared/model/log'
import type { SetupInput } from '@shared/model/system'
import { answered } from '../support/answering'
import { seeded } from '../support/random'
import { testService } from '../support/service'
import { P1, workshop } from '../support/workshop'
import { simulate } from './simulate'

type Call = ReturnType<typeof testService>['call']

/** No two of them have an id in common. */
async function addMachine(call: Call, number: number, machine: { setup: SetupInput; log: Entry[] }) {
  const { setup, log } = JSON.parse(JSON.stringify(machine).replace(/"(s\d+(c\d+)?)"/g, `"$1 of ${number}"`))
  const { id } = await call('systems.create', { setup: { ...setup, name: `Truck ${number}` } })
  for (const entry of log) await call('log.add', { systemId: id, entry })
  return id
}

const join = (call: Call, ids: number[]) =>
  call('machineTypes.join', { systems: ids.map((id) => ({ id, revision: 1 })) })

test('a type recovers a life that no machine’s own history shows', { timeout: 60_000 }, async () => {
  const { call } = testService()
  const truth = { shape: 2.5, scale: 900 }
  const plant = { truth, inUse: { mtbf: 3000 }, subsystems: 1, components: 1, missions: 12, timed: 0.5 }
  const ids = []
  for (let number = 1; number <= 30; number++)
    ids.push(await addMachine(call, number, simulate(plant, seeded(number))))
  const reviewOf = async (systemId: number) => (await call('lives.review', { systemId }))[0]
  const alone = await Promise.all(ids.map(reviewOf))
  expect(alone.filter(({ estimates }) => estimates[0]?.law === 'weibull')).toEqual([])
  expect(await call('lives.warnings', { systemId: ids[0] })).toEqual([])

  await join(call, ids)
  const pooled = await reviewOf(ids[0])
  for (const evidence of ['failures', 'trials', 'exposure'] as const)
    expect(pooled[evidence]).toBeCloseTo(alone.reduce((sum, each) => sum + each[evidence], 0))
  const [{ law, figures }] = pooled.estimates
  expect(law).toBe('weibull')
  for (const { parameter, value, interval } of figures.slice(0, 2)) {
    expect(Math.abs(value / truth[parameter] - 1)).toBeLessThan(0.25)
    expect(interval![0]).toBeLessThan(truth[parameter])
    expect(interval![1]).toBeGreaterThan(truth[parameter])
  }
  expect(await call('lives.warnings', { systemId: ids[7] })).toMatchObject([{ subsystemId: 's0 of 8' }])
  const { curves } = await call('lives.plot', { systemId: ids[7], componentId: 's0c0 of 8' })
  expect(curves.map(({ source }) => source)).toContain('weibull')

  await call('machineTypes.leave', { systemId: ids[0] })
  expect(await reviewOf(ids[0])).toEqual(alone[0])
})

test('hours are suggested from the closed orders of the whole type', async () => {
  const { call, id, get, issue } = await workshop(9)
  const { setup } = await get()
  const others = [
    await addMachine(call, 2, { setup, log: [] }),
    await addMachine(call, 3, { setup, log: [] }),
  ]
  await call('systems.setBreak', { id, revision: 1, break: {} })
  for (const [place, systemId] of [id, ...others].entries()) {
    const { number } = (await issue(systemId)).order!
    const outcomes = [{ id: place ? `${P1} of ${place + 1}` : P1, done: true, cost: 300, time: 5 + place }]
    await answered(call, 'orders.close', { number, revision: 1, at: localNow(), outcomes })
  }
  const suggest = async () => (await call('hours.suggest', { systemId: others[0] })).suggestions
  expect(await suggest()).toEqual([])
  await join(call, [id, ...others])
  expect(await suggest()).toMatchObject([{ work: { ownerId: 's2 of 2', action: 0 }, hours: 6, orders: 3 }])
})
