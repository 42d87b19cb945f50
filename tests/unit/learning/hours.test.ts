import { describe, expect, it } from 'vitest'
import { localNow } from '@shared/model/clock'
import type { DoneJob, DoneTask, Work } from '@shared/model/log'
import { setupSchema, type Setup } from '@shared/model/system'
import type { ClosedOrder } from '@shared/orders/actual-hours'
import { suggestedHours } from '@shared/orders/suggested-hours'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered } from '../support/answering'
import { header } from '../support/header'
import { testService } from '../support/service'
import { day, stationSetup } from '../support/station'
import { M1, P1, workshop } from '../support/workshop'

function station(change: (setup: Setup) => unknown = () => {}) {
  const tasks = [{ id: 't', name: 'Isolate', time: 1, closeTime: 0.5 }]
  const setup = setupSchema.parse({ ...stationSetup(), tasks })
  change(setup)
  return setup
}

const repair = (time: number, more: Partial<DoneJob> = {}): DoneJob => ({
  componentId: 'a',
  action: 'repair',
  kind: 'repair',
  ageFactor: 1,
  cost: 300,
  time,
  ...more,
})
const step = (time: number, closing?: boolean): DoneTask => ({
  taskId: 't',
  name: 'Isolate',
  cost: 0,
  time,
  closing,
})

const workOf = (jobs: DoneJob[], tasks: DoneTask[]): Work[] => [
  { kind: 'work', at: day(1), note: '', jobs, tasks, overheads: [] },
]

/** Its jobs were planned at 4 h, its opening at 1 h and its closing at 0.5 h. */
const order = (jobs: DoneJob[], tasks: DoneTask[] = [], failed = ['a', 'b']): ClosedOrder => ({
  work: workOf(jobs, tasks),
  asPlanned: workOf(
    jobs.map((job) => ({ ...job, time: 4 })),
    [step(1), step(0.5, true)],
  ),
  failed: new Set(failed),
  scenario: station,
})
const repairs = (hours: number[], more?: Partial<DoneJob>) => hours.map((time) => order([repair(time, more)]))

describe('an action', () => {
  it('gets the mean and the spread of the hours that were entered, and none from those closed as planned', () => {
    // The mean is 4.6 and the variance 7.075 / 4, so the spread is 29 %.
    expect(suggestedHours(station(), repairs([3, 4, 3.5, 4, 5, 5.25, 4, 6.25, 0]))).toEqual([
      {
        work: { ownerId: 'pumps', action: 0 },
        hours: 4.6,
        spread: 0.3,
        timed: 5,
        orders: 5,
        range: [3, 6.25],
        asPlanned: 3,
        formerNames: [],
      },
    ])
    expect(suggestedHours(station(), repairs(Array(30).fill(4)))).toEqual([])
  })

  it('gets hours from three orders, and a spread from five times that differ', () => {
    const figures = (orders: ClosedOrder[]) =>
      suggestedHours(station(), orders).map(({ hours, spread }) => [hours, spread])
    const pair = order([repair(5), repair(7, { componentId: 'b' })])
    expect(figures([pair, pair])).toEqual([])
    expect(figures([pair, pair, pair])).toEqual([[6, 0.2]])
    expect(figures(repairs([5, 6, 7, 8]))).toEqual([[6.5, undefined]])
    expect(figures(repairs([5, 5, 5, 5, 5, 5]))).toEqual([[5, undefined]])
  })

  it('goes by the last twenty orders', () => {
    const orders = repairs([...Array(10).fill(9), ...Array(20).fill(3)])
    expect(suggestedHours(station(), orders)).toMatchObject([{ hours: 3, timed: 20 }])
  })

  it('counts work that was added at close-out, unless it kept the set-up’s hours of that day', () => {
    const added = repairs([4, 4, 4, 5, 6, 7]).map((each) => ({ ...each, asPlanned: [] }))
    const edited = station(({ subsystems }) => (subsystems[0].actions[0].time = 9))
    expect(suggestedHours(edited, added)).toMatchObject([{ hours: 6, timed: 3, asPlanned: 3 }])
  })

  it('keeps its hours under a new name, and takes none from an action that was removed beside it', () => {
    const [before, after] = [repairs([5, 6], { action: 'weld' }), repairs([7])]
    expect(suggestedHours(station(), [...before, ...after])).toMatchObject([
      { hours: 6, timed: 3, formerNames: ['weld'] },
    ])
    expect(suggestedHours(station(), [...after, ...before])).toEqual([])
    expect(suggestedHours(station(), repairs([5, 6, 7], { action: 'overhaul', ageFactor: 0.2 }))).toEqual([])
    const twoHeirs = station(({ subsystems: [{ actions }] }) =>
      actions.push({ ...actions[0], name: 'braze' }),
    )
    expect(suggestedHours(twoHeirs, repairs([5, 6, 7], { action: 'weld' }))).toEqual([])
  })

  it('is told from its twin for working components, and from a component’s own', () => {
    const setup = station(({ subsystems: [{ actions, components }] }) => {
      components[1].actions = [actions[0]]
      actions.push({ ...actions[0], on: 'working' })
    })
    const orders = [1, 2, 3].flatMap((more) => [
      order([repair(5 + more), repair(10 + more, { componentId: 'b' })]),
      order([repair(more), repair(50, { componentId: 'gone' })], [], []),
    ])
    expect(suggestedHours(setup, orders)).toMatchObject([
      { work: { ownerId: 'pumps', action: 0 }, hours: 7 },
      { work: { ownerId: 'pumps', action: 2 }, hours: 2 },
      { work: { ownerId: 'b', action: 0 }, hours: 12 },
    ])
  })
})

it('gives a task hours to open and to close, and one spread for both, whatever it is called now', () => {
  const orders = [0.8, 1, 1.2].map((share) => order([], [step(2 * share), step(0.75 * share, true)]))
  const renamed = station(({ tasks }) => (tasks![0].name = 'Lock off'))
  expect(suggestedHours(renamed, [...orders, order([], [step(1), step(0.5, true)])])).toMatchObject([
    { work: { taskId: 't', closing: false }, hours: 2, spread: 0.2, asPlanned: 1 },
    { work: { taskId: 't', closing: true }, hours: 0.75, spread: 0.2, asPlanned: 1 },
  ])
})

it('reads real orders once they are closed, and changes nothing', async () => {
  const { call, id, get, issue } = await workshop()
  const suggest = async () => (await call('hours.suggest', { systemId: id })).suggestions
  const { setup } = await get()
  await call('systems.setBreak', { id, revision: 1, break: {} })
  for (const time of [5, 4, 6, 7]) {
    const { number } = (await issue()).order!
    await answered(call, 'orders.tick', { number, revision: 1, ids: [M1], done: true })
    const outcomes = [{ id: P1, done: true, cost: 300, time }]
    await answered(call, 'orders.close', { number, revision: 1, at: localNow(), outcomes })
    if (time === 7) break
    const changes = [M1, P1].map((componentId) => ({ componentId, failed: true }))
    await call('log.add', { systemId: id, entry: { kind: 'correction', at: localNow(), changes } })
  }
  expect(await suggest()).toMatchObject([
    { work: { ownerId: 's2', action: 0 }, hours: 6, orders: 3, asPlanned: 1 },
  ])
  expect((await get()).setup).toEqual(setup)
  await answered(call, 'orders.reopen', { number: 4, revision: 1 })
  expect(await suggest()).toEqual([])
})

it('reads the hours that were entered for a real order’s tasks', async () => {
  const { call } = testService()
  const stock = { ...header.stock, Seal: 9, Gasket: 9 }
  const { id } = await call('systems.fromScenario', { scenario: { ...header, stock, limits: {} } })
  for (const time of [0.75, 1, 1.25]) {
    const scenario = scenarioOf(await call('systems.get', { id }))
    const plan = await call('plan.solve', { scenario })
    const { order } = await call('orders.issue', {
      systemId: id,
      scenario,
      plan,
      startsAt: localNow(),
    } as never)
    const closing = order!.items.find(({ task }) => task?.name === 'Isolate' && task.closing)!
    const outcomes = [{ id: closing.id, done: true, cost: 0, time }]
    await answered(call, 'orders.close', { number: order!.number, revision: 1, at: localNow(), outcomes })
    const changes = [{ componentId: 's1c1', failed: true }]
    await call('log.add', { systemId: id, entry: { kind: 'correction', at: localNow(), changes } })
  }
  expect((await call('hours.suggest', { systemId: id })).suggestions).toMatchObject([
    { work: { taskId: 't1', closing: true }, hours: 1, timed: 3 },
  ])
})
