import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { missionEndOf, standingsOf } from '@shared/history/due'
import { standingInWords } from '@shared/history/due-wording'
import { recurringIn } from '@shared/history/last-done'
import type { Entry, Logged } from '@shared/model/log'
import { setupSchema, type BreakSettings, type TaskSetup } from '@shared/model/system'
import { scenarioOf } from '@shared/planning/scenario-of'
import { createFormat } from '@shared/text/format'
import { testService } from '../support/service'
import { day, mission, stationSetup } from '../support/station'

type Recurrence = Pick<TaskSetup, 'every' | 'lastDone'>

const setupWith = (task: Recurrence) => ({
  ...stationSetup(),
  tasks: [
    { id: 'isolate', name: 'Isolate', time: 1 },
    { id: 'service', name: 'Service', time: 2, ...task },
  ],
})

const done = (at: string, closing?: boolean): Entry => ({
  kind: 'work',
  at,
  note: '',
  jobs: [],
  overheads: [],
  tasks: [{ taskId: 'service', name: 'Service', cost: 0, time: 2, closing }],
})

/** Missions are 100 h long. */
function standing(
  task: Recurrence,
  entries: Entry[],
  now: string,
  { usageUnit = 'h', ...settings }: Partial<BreakSettings> & { usageUnit?: string } = {},
) {
  const setup = setupSchema.parse(setupWith(task))
  const log = entries.map((entry, id): Logged => ({ ...entry, id, revision: 0 }))
  const recurring = recurringIn(setup, log, { now, usageUnit })!
  const system = { setup, break: settings, recurring }
  const [found] = standingsOf(system)
  const words = standingInWords(found, createFormat({ locale: 'en-GB', currency: '', usageUnit }))
  return {
    says: `${found.urgency}: ${words}`.replaceAll('\u00a0', ' '),
    missionEnd: missionEndOf(system, recurring).slice(0, 10),
  }
}

describe('by running hours', () => {
  const every = { hours: 250 }

  test.each([
    [0, 'later: due in 250 h'],
    [60, 'soon: due in 190 h'],
    [150, 'soon: due in 100 h'],
    [151, 'due: due in 99 h'],
    [250, 'due: due now'],
    [290, 'overdue: overdue by 40 h'],
  ])('after %d h it is "%s"', (hoursAgo, says) =>
    expect(standing({ every, lastDone: { hoursAgo } }, [], day(1)).says).toBe(says),
  )

  test('this break’s mission length goes before the usual one', () => {
    const task = { every, lastDone: { hoursAgo: 10 } }
    expect(standing(task, [mission(5)], day(5)).says).toMatch(/^soon/)
    expect(standing(task, [mission(5)], day(5), { missionLength: 168 }).says).toBe('due: due in 140 h')
  })

  test('the log goes before the set-up, in whatever order it was entered', () => {
    const log = [mission(5), done('2026-03-05T15:00'), mission(10), mission(15)]
    for (const entries of [log, [...log].reverse(), [log[2], log[3], log[1], log[0]]])
      expect(standing({ every, lastDone: { hoursAgo: 900 } }, entries, day(15)).says).toBe('due: due in 50 h')
  })

  test('closing a task does not do it again', () => {
    const log = [done(day(1)), mission(6), done('2026-03-06T13:00', true), mission(11)]
    expect(standing({ every }, log, day(11)).says).toBe('due: due in 50 h')
  })

  test('of a mission that it was done in, the rest counts', () => {
    const log = [{ ...mission(9), startedAt: day(5) }, done(day(8))]
    expect(standing({ every }, log, day(9)).says).toBe('later: due in 225 h')
  })

  test('a day within the log gives the hours since', () => {
    const task = { every, lastDone: { at: '2026-03-10T00:00' } }
    expect(standing(task, [done(day(1)), ...[5, 10, 15].map((on) => mission(on))], day(15)).says).toBe(
      'soon: due in 150 h',
    )
  })

  test('a day before the log gives only the least that was run, and says so', () => {
    const task = { every, lastDone: { at: '2026-01-10T00:00' } }
    const doubt = 'not known how much was run since 10 Jan 2026'
    expect(standing(task, [], day(5)).says).toBe(`unknown: due in at most 250 h; ${doubt}`)
    expect(standing(task, [mission(5), mission(10)], day(10)).says).toBe(`due: due in at most 50 h; ${doubt}`)
  })

  test('done in this break, it is not due again, though the mission is longer than its interval', () => {
    const log = [mission(5), done('2026-03-05T15:00')]
    expect(standing({ every: { hours: 50 } }, log, day(6)).says).toBe('later: due in 50 h')
  })
})

describe('by days', () => {
  const monthly = { every: { days: 30 }, lastDone: { at: '2026-02-20T09:00' } }

  test.each([
    ['2026-03-01T08:00', 'later: due in 21 days'],
    ['2026-03-17T23:59', 'soon: due in 5 days'],
    ['2026-03-18T00:00', 'due: due in 4 days'],
    ['2026-03-22T18:00', 'due: due today'],
    ['2026-03-23T06:00', 'overdue: overdue by 1 day'],
  ])('on %s it is "%s"', (now, says) => expect(standing(monthly, [], now).says).toBe(says))

  test('the mission ends at the plant’s usual pace, which one lay-up does not change', () => {
    const log = [{ ...mission(1), at: '2025-11-01T12:00' }, mission(1), mission(8), mission(15)]
    expect(standing(monthly, log, day(16))).toEqual({ says: 'due: due in 6 days', missionEnd: '2026-03-23' })
    expect(standing(monthly, log, day(16), { usageUnit: 'km' }).missionEnd).toBe('2026-03-23')
  })

  test('a break that is planned ahead counts from its start', () =>
    expect(standing(monthly, [], day(1), { startsAt: day(20) }).says).toBe('due: due in 21 days'))

  test('work of long ago is overdue though no mission was logged since', () =>
    expect(standing({ every: { days: 7 } }, [done(day(1))], day(11)).says).toBe('overdue: overdue by 3 days'))

  test('of hours and days, whichever comes first', () => {
    const task = { every: { hours: 1000, days: 30 }, lastDone: { ...monthly.lastDone, hoursAgo: 300 } }
    expect(standing(task, [], day(20)).says).toBe('due: due in 2 days')
    task.lastDone.hoursAgo = 960
    expect(standing(task, [], day(1)).says).toBe('due: due in 40 h')
  })
})

test('what is not known is said, and makes nothing due', () => {
  const log = [5, 10, 15].map((on) => mission(on))
  expect(standing({ every: { hours: 250 } }, log, day(15)).says).toBe(
    'unknown: not known when it was last done',
  )
  expect(standing({ every: { hours: 5000, days: 30 }, lastDone: { hoursAgo: 0 } }, log, day(15)).says).toBe(
    'unknown: due in 4,700 h; the day it was last done is not known',
  )
})

describe('in the service', () => {
  function clockAt(time: string) {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) })
    onTestFinished(() => void vi.useRealTimers())
  }

  test('a system with no recurring task says nothing of them', async () => {
    const { call } = testService()
    expect(await call('systems.create', { setup: setupWith({}) })).not.toHaveProperty('recurring')
    expect((await call('systems.list', {}))[0]).not.toHaveProperty('due')
  })

  test('the scenario has it due, and is the same all day', async () => {
    const { call } = testService()
    clockAt('2026-03-20T00:01')
    const setup = setupWith({ every: { days: 30 }, lastDone: { at: '2026-02-20T09:00' } })
    const early = await call('systems.create', { setup })
    expect(scenarioOf(early).tasks?.map(({ due }) => due)).toEqual([false, true])
    expect((await call('systems.list', {}))[0].due).toMatchObject([{ name: 'Service', urgency: 'due' }])
    vi.setSystemTime(new Date('2026-03-20T23:59'))
    expect(await call('systems.get', { id: early.id })).toEqual(early)
  })

  test('once done it is no longer due, until its days have run out again', async () => {
    const { call } = testService()
    clockAt('2026-03-02T08:00')
    const setup = setupWith({ every: { days: 14 }, lastDone: { at: '2026-02-01T00:00' } })
    const { id } = await call('systems.create', { setup })
    const service = async () => scenarioOf(await call('systems.get', { id })).tasks?.[1]
    await call('log.add', { systemId: id, entry: done(day(1)) })
    expect(await service()).toMatchObject({ due: false })
    vi.setSystemTime(new Date(day(20)))
    expect(await service()).toMatchObject({ due: true })
    expect(await service()).not.toHaveProperty('open')
  })

  test('a copy, which has no history, still knows how much was run', async () => {
    const { call } = testService()
    const setup = setupWith({ every: { hours: 250 }, lastDone: { hoursAgo: 60 } })
    const { id } = await call('systems.create', { setup })
    await call('log.add', { systemId: id, entry: mission(5) })
    const copy = await call('systems.copy', { id })
    expect(standingsOf(copy)).toMatchObject([{ urgency: 'due', next: { left: 90 } }])
  })
})
