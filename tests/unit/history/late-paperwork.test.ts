import { describe, expect, it } from 'vitest'
import { failureCounts } from '@shared/history/outcomes'
import { hoursAfter, localNow } from '@shared/model/clock'
import { endsAfterMissions, usualEnd } from '@shared/orders/times'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered, kindOf } from '../support/answering'
import { station } from '../support/station-service'
import { fileOf } from '../support/tables'

const ran = (at: string, length: number, ...failures: (string | [string, number])[]) => ({
  kind: 'mission',
  at,
  length,
  failures: failures.map((each) =>
    typeof each === 'string' ? { componentId: each } : { componentId: each[0], after: each[1] },
  ),
})

const did = (at: string, kind: string, componentId: string) => ({
  kind: 'work',
  at,
  jobs: [{ componentId, action: kind, kind, cost: 1, time: 1 }],
})

async function workshop() {
  const app = await station()
  const systemId = app.id
  async function issue(startsAt = localNow()) {
    const scenario = scenarioOf(await app.get())
    const plan = await app.call('plan.solve', { scenario })
    return app.call('orders.issue', { systemId, scenario, plan, startsAt })
  }
  return {
    ...app,
    record: (entry, answers?) => answered(app.call, 'log.record', { systemId, entry }, answers),
    /** A component's state, and how often it has failed. */
    async story(id: string) {
      const { setup, condition } = await app.get()
      return {
        ...condition[id],
        failures: failureCounts(setup, (await app.entries()).toReversed()).get(id) ?? 0,
      }
    },
    issue,
    async doPlan(at: string, answers?) {
      const { order } = await issue(at)
      return answered(app.call, 'orders.close', { number: order.number, revision: 1, at }, answers)
    },
  }
}

describe('work that was dated today, though it came before the next mission', () => {
  const [first, second] = [ran('2025-12-14T06:00', 20, 'b'), ran('2025-12-15T06:00', 20, 'b')]

  it('is asked about when it closed an order', async () => {
    const { record, doPlan, story, call } = await workshop()
    await record(first)
    await doPlan(localNow())
    const { asked } = await record(second, { 'order-or-mission': 'before' })
    expect(asked.map(({ title }) => title)).toEqual(['Was work order 1 done before this mission?'])
    expect(await story('b')).toEqual({ failed: true, age: 40, failures: 2 })
    expect((await call('orders.get', { number: 1 })).endedAt).toBe('2025-12-14T10:00')
  })

  it.each([
    ['job-earlier', { failed: true, age: 40, failures: 2 }],
    ['job-unlogged', { failed: false, age: 40, failures: 2 }],
    ['still-down', { failed: false, age: 20, failures: 1 }],
    ['only-now', { failed: false, age: 40, failures: 1 }],
  ])('is asked about when it was logged by hand: %s', async (answer, expected) => {
    const { record, story } = await workshop()
    await record(first)
    await record(did(localNow(), 'repair', 'b'))
    await record(second, { 'down-already': answer })
    expect(await story('b')).toEqual(expected)
  })

  it('leaves its question in the history where the caller could not be asked', async () => {
    const { add, call, id, story } = await workshop()
    for (const entry of [first, did(localNow(), 'repair', 'b'), second]) await add(entry)
    const { questions, total } = await call('log.questions', { systemId: id })
    expect([total, questions[0].title]).toEqual([1, 'Did Pumps P-1B fail again?'])
    await answered(
      call,
      'log.answer',
      { systemId: id, key: questions[0].key },
      { 'down-already': 'job-earlier' },
    )
    expect(await story('b')).toMatchObject({ failed: true, failures: 2 })
    expect((await call('log.questions', { systemId: id })).total).toBe(0)
  })
})

describe('a tap that came before its paperwork', () => {
  const mission = ran('2025-12-15T06:00', 20, 'b')

  it.each([[[]], [[ran('2025-12-10T06:00', 20)]]])(
    'goes into its mission, and stays mended (%#)',
    async (earlier) => {
      const { record, tap, entries, story } = await workshop()
      for (const entry of earlier) await record(entry)
      await tap('b', true, localNow())
      await record(mission, { 'same-failure': 'same' })
      await record(did('2025-12-15T10:00', 'repair', 'b'))
      expect(await story('b')).toMatchObject({ failed: false, failures: 1 })
      expect((await entries()).map(({ kind }) => kind)).not.toContain('correction')
    },
  )

  it('comes back if logging the mission is undone', async () => {
    const { record, tap, call, id, entries } = await workshop()
    await tap('b', true, localNow())
    const { undo } = await record(mission, { 'same-failure': 'same' })
    await call('log.undo', { systemId: id, undo })
    expect(await entries()).toMatchObject([{ kind: 'correction', tapped: true }])
  })

  it.each([
    ['mended', false],
    ['again', true],
  ])('is asked about when a job is dated before it: %s', async (answer, failed) => {
    const { record, tap, story } = await workshop()
    await tap('b', true, localNow())
    await record(did('2025-12-15T10:00', 'repair', 'b'), { 'tap-or-job': answer })
    expect(await story('b')).toMatchObject({ failed, failures: 1 })
  })

  it('is mended, with no question, by a backdated order that was issued for it', async () => {
    const { doPlan, tap, story } = await workshop()
    await tap('b', true, localNow())
    await doPlan('2025-12-15T10:00')
    expect(await story('b')).toMatchObject({ failed: false, failures: 1 })
  })
})

describe('a repair in mid-mission', () => {
  const [job, end] = [did('2025-12-15T18:00', 'replace', 'b'), '2025-12-16T06:00']
  const mended = { failed: false, age: 12, failures: 1 }

  it.each([false, true])(
    'leaves the new pump working, and the failure with the old one (job last: %s)',
    async (jobLast) => {
      const { record, story } = await workshop()
      const entries = [job, ran(end, 20, ['b', 5])]
      for (const entry of jobLast ? entries.reverse() : entries) await record(entry)
      expect(await story('b')).toEqual(mended)
    },
  )

  it.each([
    ['before', mended],
    ['after', { ...mended, failed: true }],
  ])('is asked about where the failure has no time: %s', async (answer, expected) => {
    const { record, story } = await workshop()
    await record(job)
    await record(ran(end, 20, 'b'), { 'failure-or-job': answer })
    expect(await story('b')).toEqual(expected)
  })

  it('is placed by the mission’s start where it ran in km, and asked about where it has none', async () => {
    const [timed, untimed] = [await workshop(), await workshop()]
    for (const app of [timed, untimed]) {
      await app.call('settings.set', { usageUnit: 'km' })
      await app.record(job)
    }
    await timed.record({ ...ran(end, 1000, ['b', 250]), startedAt: '2025-12-15T10:00' })
    expect(await timed.story('b')).toEqual({ ...mended, age: 600 })
    await untimed.record(ran(end, 1000, ['b', 250]), { 'failure-or-job': 'before' })
    expect(await untimed.story('b')).toEqual({ ...mended, age: 750 })
  })

  it('comes in by a table, and goes out and in again the same', async () => {
    const [first, second] = [await workshop(), await workshop()]
    const into = (app, file) =>
      app.call('import.apply', {
        file,
        choices: { setupState: 'before' },
        target: { kind: 'log', systemId: app.id },
      })
    const rows = [
      'Date,Mission length,Component,Failed after,Action',
      '15.12.2025 18:00,,P-1B,,replace',
      '16.12.2025 06:00,20,P-1B,5,',
      '17.12.2025 06:00,20,,,',
    ]
    await into(first, fileOf(rows.join('\n')))
    await into(
      second,
      (await first.call('export.table', { kind: 'log', systemId: first.id, locale: 'de-DE' })).file,
    )
    for (const app of [first, second]) expect(await app.story('b')).toEqual({ ...mended, age: 32 })
  })

  it('does not undo the stop that its failure caused', async () => {
    const { record, call, id } = await workshop()
    await record(job)
    await record(ran(end, 20, ['a', 2], ['b', 5]))
    expect((await call('history.page', { systemId: id })).rows[0].mission?.stoppedBy).toEqual(['Pumps'])
  })

  it('is not what an order’s work is, where the mission’s length includes the break', async () => {
    const { record, doPlan, story } = await workshop()
    await record(ran('2025-12-01T06:00', 168, 'b'))
    await doPlan('2025-12-01T14:00')
    await record(ran('2025-12-08T06:00', 168))
    expect(await story('b')).toEqual({ failed: false, age: 336, failures: 1 })
  })
})

it('a failure that was marked by mistake goes, however long ago it was logged', async () => {
  const { add, call, id, story } = await workshop()
  await add(ran('2025-12-14T06:00', 20, ['b', 5]))
  await add(ran('2025-12-15T06:00', 20, 'b'))
  await call('log.setFailed', {
    systemId: id,
    componentId: 'b',
    failed: false,
    at: localNow(),
    mistake: true,
  })
  expect(await story('b')).toEqual({ failed: false, age: 40, failures: 0 })
})

describe('a mission’s dates', () => {
  it.each([
    ['next year', ran(hoursAfter(localNow(), 9000), 20), ['future']],
    ['into the one before', ran('2025-12-14T16:00', 20), ['overlap']],
    ['into the one after', ran('2025-12-13T16:00', 20), ['overlap']],
    ['at the same minute as another', ran('2025-12-14T06:00', 1), ['overlap']],
    ['straight after the one before', ran('2025-12-15T02:00', 20), []],
  ])('are queried if they run %s', async (_, mission, kinds) => {
    const { record } = await workshop()
    await record(ran('2025-12-14T06:00', 20))
    expect((await record(mission, () => 'keep')).asked.map(kindOf)).toEqual(kinds)
  })

  it('in the future are not followed by a tap', async () => {
    const { add, tap, entries } = await workshop()
    const now = localNow()
    await add(ran(hoursAfter(now, 9000), 20))
    expect((await tap('b', true, now)).condition.b.failed).toBe(true)
    expect((await entries()).at(-1)).toMatchObject({ kind: 'correction', at: now })
  })

  it('move its start along when they are corrected, unless that was given', async () => {
    const { add, call } = await workshop()
    for (const [startedAt, expected] of [
      [undefined, '2025-12-13T00:00'],
      ['2025-12-12T00:00', '2025-12-12T00:00'],
    ]) {
      const { id, revision, ...mission } = (await add({ ...ran('2025-12-14T06:00', 20), startedAt })).entry
      expect(
        (await call('log.update', { id, revision, entry: { ...mission, length: 30 } })).entry,
      ).toMatchObject({ startedAt: expected })
    }
  })
})

it('a repair that was said to be unlogged outlasts a job on a later failure', async () => {
  const { record, story, call, id } = await workshop()
  const tap = (failed, at) => call('log.setFailed', { systemId: id, componentId: 'b', failed, at })
  await record(ran('2025-12-02T06:00', 10, 'b'))
  await record(ran('2025-12-04T06:00', 10, 'b'), { 'down-already': 'job-unlogged' })
  await tap(false, '2025-12-04T08:00')
  await record(ran('2025-12-19T06:00', 10))
  await tap(true, '2025-12-20T08:00')
  const before = await story('b')
  await record(did('2025-12-20T10:00', 'repair', 'b'))
  expect([before.failures, await story('b')]).toEqual([2, { ...before, failed: false }])
})

it('a tap that a correction has mended is not the failure of a later mission', async () => {
  const { record, story, call, id } = await workshop()
  await call('log.setFailed', { systemId: id, componentId: 'b', failed: true, at: '2025-03-02T08:00' })
  const changes = [{ componentId: 'b', failed: false }]
  await record({ kind: 'correction', at: '2025-03-02T12:00', note: 'Trip reset', changes })
  await record(ran('2025-03-09T06:00', 100, 'b'))
  expect(await story('b')).toMatchObject({ failed: true, failures: 2 })
})

describe('an order that is issued days after its mission', () => {
  const first = { number: 1, revision: 1 }

  it('is offered as the missing repair when the next mission lists the failure again, and closes in its own break', async () => {
    const { record, issue, story, get, call, refusal } = await workshop()
    await record(ran('2025-12-14T06:00', 20, 'b'))
    const { scenario, plan, startsAt } = (await issue()).order
    await record(ran('2025-12-15T06:00', 20, 'b'), { 'down-already': 'job-ordered' })
    expect((await refusal('orders.revise', { ...first, scenario, plan, startsAt })).message).toMatch(
      /^A mission has followed work order 1/,
    )
    const system = await get()
    const at = usualEnd(system, system.order, localNow())
    const closed = await answered(call, 'orders.close', { ...first, at })
    expect([at, closed.order, await story('b')]).toEqual([
      '2025-12-14T10:00',
      undefined,
      { failed: true, age: 40, failures: 2 },
    ])
  })

  it('can be dated after that mission, or after a later one', async () => {
    const { record, issue, get } = await workshop()
    await record(ran('2025-12-14T06:00', 20, 'b'))
    await issue()
    await record(ran('2025-12-15T06:00', 23))
    const system = await get()
    expect(endsAfterMissions(system, system.order, localNow())).toMatchObject([
      { missionEnd: '2025-12-14T06:00', at: '2025-12-14T07:00' },
      { missionEnd: '2025-12-15T06:00' },
    ])
  })

  it('leaves the Break tab once it is closed and a later mission is logged', async () => {
    const { record, issue, call } = await workshop()
    await record(ran('2025-12-14T06:00', 20, 'b'))
    await issue()
    const closed = await answered(call, 'orders.close', { ...first, at: '2025-12-14T09:00' })
    const { system } = await record(ran('2025-12-20T06:00', 20))
    expect([closed.order.state, system.order]).toEqual(['closed', undefined])
  })
})

it('an order that answered a tap is not put before the mission in which that failure came', async () => {
  const { record, doPlan, story, call, id } = await workshop()
  await call('log.setFailed', { systemId: id, componentId: 'b', failed: true, at: localNow() })
  await doPlan(localNow())
  const { asked } = await record(ran(hoursAfter(localNow(), -2), 20, 'b'), { 'same-failure': 'same' })
  expect([asked.length, await story('b')]).toEqual([1, { failed: false, age: 20, failures: 1 }])
})
