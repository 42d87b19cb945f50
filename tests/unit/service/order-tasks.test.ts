import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { keysOf, withoutKeys } from '@shared/model/log'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { differencesFrom } from '@shared/orders/differences'
import { outcomeLines } from '@shared/orders/outcome-lines'
import { sinceIssue } from '@shared/orders/since-issue'
import { groundsInWords } from '@shared/orders/wording'
import { idsIn, itemsToDo } from '@shared/orders/work-order'
import { activityName } from '@shared/planning/jobs'
import { limitsLeft, spentOn } from '@shared/planning/present-break'
import { tasksToClose } from '@shared/planning/tasks-at-break'
import { createFormat } from '@shared/text/format'
import { kindOf } from '../support/answering'
import { CLOSE, DRAIN, feedLine, feedLineService, ISOLATE } from '../support/feed-line'

const clock = (day: number, hour: number) => vi.setSystemTime(new Date(2031, 2, day, hour))
beforeEach(() => void clock(1, 8))
afterEach(() => void vi.useRealTimers())

const toDo = ({ order }: SystemDetail) =>
  itemsToDo(order)
    .map(({ id }) => id)
    .sort()
const logged = ({ workThisBreak }: SystemDetail) => workThisBreak.flatMap(idsIn).sort()
const stillOpen = (system: SystemDetail) => tasksToClose(system).map(({ name }) => name)
const notDone = (...ids: string[]) => ({ outcomes: ids.map((id) => ({ id, done: false, cost: 0, time: 0 })) })
const grounds = (system: SystemDetail) =>
  groundsInWords(sinceIssue(system, system.order), system, createFormat(DEFAULT_SETTINGS))
const mission = () => ({ kind: 'mission', at: localNow(), length: 100, failures: [] })
const ALL = [CLOSE, DRAIN, ISOLATE, 'p1', 'v1']

async function issued(setup = feedLine()) {
  const line = await feedLineService(setup)
  return { ...line, system: await line.issue() }
}

describe('an order with tasks', () => {
  it('logs each opening and closing with its actual figures, and takes them back', async () => {
    const { system, closeOut, reopen, call, id } = await issued()
    expect(toDo(system)).toEqual(ALL)
    const closed = await closeOut({ outcomes: [{ id: ISOLATE, done: true, cost: 260, time: 1.5, by: 'Cy' }] })
    expect(closed.asked).toEqual([])
    expect(closed.workThisBreak[0].tasks).toMatchObject([
      { name: 'Isolate', cost: 260, time: 1.5, by: 'Cy' },
      { name: 'Drain', cost: 50 },
      { name: 'Isolate', closing: true, cost: 0, time: 0.5 },
    ])
    expect(closed.workThisBreak[0].jobs[0]).toMatchObject({ people: 2, by: 'Ann and Bo' })
    const lines = outcomeLines(closed, closed.order).map(({ name }) => name)
    expect([...lines.slice(0, 2), lines.at(-1)]).toEqual(['Isolate', 'Drain', 'Close: Isolate'])
    expect(await call('orders.list', { systemId: id })).toMatchObject([{ cost: 710, jobsDone: 2 }])
    // 1.5 to isolate, 1 to drain, then 3 and 2 that cannot overlap.
    expect(limitsLeft(closed)).toEqual({ cost: 1290, time: 4.5 })
    expect(logged(await reopen())).toEqual([])
  })

  it('raises no offer while it is ticked off in order', async () => {
    const { tick } = await issued()
    for (const id of [ISOLATE, DRAIN, 'p1', 'v1', CLOSE]) {
      const system = await tick([id])
      expect([system.asked, sinceIssue(system, system.order)]).toEqual([[], undefined])
    }
  })

  it('asks about a job that is ticked before its tasks', async () => {
    const { tick, clear } = await issued()
    const alone = await tick(['p1'], { 'not-open': 'only' })
    expect([alone.asked[0].title, logged(alone)]).toEqual(['Were “Isolate” and “Drain” done first?', ['p1']])
    expect(logged(await tick(['v1'], { 'not-open': 'all' }))).toEqual([DRAIN, ISOLATE, 'p1', 'v1'])
    expect(logged(await clear([DRAIN], { 'done-under': 'all' }))).toEqual([ISOLATE])
  })

  it('asks about a closing that is ticked early, and never logs one without its opening', async () => {
    const { tick, clear } = await issued()
    expect(logged(await tick([CLOSE], { 'work-under': 'all' }))).toEqual(ALL)
    expect(logged(await clear([ISOLATE], { 'done-under': 'only' }))).toEqual([DRAIN, 'p1', 'v1'])
    await clear(ALL)
    const early = await tick([CLOSE], { 'work-under': 'only', 'not-open': 'all' })
    expect([logged(early), early.asked[1].answers.length]).toEqual([[CLOSE, ISOLATE], 1])
  })

  it('stays readable, and can be closed, once a task is renamed or removed', async () => {
    const { tick, editSetup, closeOut, call } = await issued()
    await tick([ISOLATE])
    const renamed = await editSetup(({ tasks }) => {
      tasks[0].name = 'Lock off'
      tasks[1].needs = ['Lock off']
    })
    expect([stillOpen(renamed), sinceIssue(renamed, renamed.order)?.closed]).toEqual([['Lock off'], []])
    await editSetup((setup) => {
      setup.tasks = [{ ...setup.tasks[1], needs: [] }]
    })
    const closed = await closeOut()
    expect(outcomeLines(closed, closed.order).at(-1)).toMatchObject({ name: 'Close: Isolate', done: true })
    const [entry] = closed.workThisBreak
    const edited = await call('log.update', {
      ...keysOf(entry),
      entry: { ...withoutKeys(entry), note: 'Late' },
    })
    expect(edited.entry).toMatchObject({ note: 'Late', tasks: [{ name: 'Isolate' }] })
  })
})

describe('the rest of a break', () => {
  it('neither pays for nor does an open task twice', async () => {
    const { tick, fail, planned, revise, closeOut } = await issued()
    await tick([ISOLATE, DRAIN])
    const system = await fail('v2')
    const { scenario, plan } = await planned()
    expect([scenario.limits, plan.cost]).toEqual([{ cost: 1750, time: 10 }, 500])
    expect(differencesFrom(system.order, system, plan).added.map(activityName)).toEqual([
      'Repair V-2 in Valves',
    ])
    expect(toDo(await revise())).toEqual([CLOSE, 'p1', 'v1', 'v2'])
    expect(spentOn((await closeOut()).workThisBreak)).toBe(750)
  })

  it('keeps the closing when every job is dropped', async () => {
    const { tick, setBreak, planned, revise, get } = await issued()
    await tick([ISOLATE])
    await setBreak({ limits: { cost: 200, time: 12 } })
    const system = await get()
    const { dropped, droppedSteps } = differencesFrom(system.order, system, (await planned()).plan)
    expect([dropped.length, droppedSteps.map(activityName)]).toEqual([2, ['Drain']])
    expect(toDo(await revise())).toEqual([CLOSE])
  })

  it('opens and pays again for a task that was closed, and for the drain that went with it', async () => {
    const { tick, planned, revise, closeOut } = await issued()
    await tick([ISOLATE, DRAIN, 'p1'])
    const early = await tick([CLOSE], { 'work-under': 'only' })
    expect(grounds(early)).toBe('“Isolate” and “Drain” are not open for the work that is still to do.')
    await expect(tick(['v1'])).rejects.toThrow(/before its task was closed/)
    expect((await planned()).plan.cost).toBe(350)
    expect(toDo(await revise())).toEqual([CLOSE, DRAIN, ISOLATE, 'v1'])
    expect(stillOpen(await tick([ISOLATE]))).toEqual(['Isolate'])
    const closed = await closeOut()
    expect([spentOn(closed.workThisBreak), stillOpen(closed)]).toEqual([900, []])
  })

  it('has the tasks of a job under way open', async () => {
    const { setBreak, planned, revise, closeOut } = await issued()
    await setBreak({ pins: [{ componentId: 'p1', rule: 'do', action: 'repair', hoursToGo: 1 }] })
    expect((await planned()).plan).toMatchObject({ cost: 400, time: 3.5 })
    await revise()
    expect(stillOpen(await closeOut(notDone(CLOSE), { 'still-open': 'open' }))).toEqual(['Isolate'])
  })

  it('believes a logged closing, though a job was left marked as under way', async () => {
    const { tick, setBreak, closeOut } = await issued()
    await tick([ISOLATE, DRAIN])
    await setBreak({ pins: [{ componentId: 'p1', rule: 'do', action: 'repair', hoursToGo: 1 }] })
    expect(stillOpen(await closeOut(notDone('p1')))).toEqual([])
  })

  it('does a due task once in a break, and again in the next', async () => {
    const setup = feedLine()
    setup.tasks.push({ id: 'test', name: 'Test the trip', due: true, cost: 30, time: 1 })
    const { tick, planned, closeOut, record } = await issued(setup)
    const isDue = async () => (await planned()).scenario.tasks[2].due
    await tick(['test'])
    expect([await isDue(), (await planned()).plan.cost]).toEqual([false, 650])
    await closeOut()
    clock(8, 8)
    await record(mission())
    expect(await isDue()).toBe(true)
  })

  it('takes off the hours of what had to come first, and none for a crew that worked beside it', async () => {
    const { tick, record } = await issued()
    expect(limitsLeft(await tick([ISOLATE, DRAIN, 'v1'])).time).toBe(8)
    const fan = { componentId: 'f1', action: 'repair', kind: 'repair', cost: 80, time: 2 }
    const beside = await record({ kind: 'work', at: localNow(), jobs: [fan] })
    expect(limitsLeft(beside.system).time).toBe(8)
    const borrowed = { ...fan, componentId: 'f2', time: 3, people: 2, crew: 'Mechanical' }
    expect(limitsLeft((await record({ kind: 'work', at: localNow(), jobs: [borrowed] })).system).time).toBe(7)
  })
})

describe('a task that is open', () => {
  it('stops a close-out until it is answered for', async () => {
    const { call, seen, get, closeOut, reopen } = await issued()
    expect(
      await call('orders.close', { ...(await seen()), at: localNow(), ...notDone(CLOSE) }),
    ).toMatchObject({
      question: { title: '“Isolate” is still open' },
    })
    expect(await get()).toMatchObject({ order: { state: 'open' }, workThisBreak: [] })
    expect(logged(await closeOut(notDone(CLOSE), { 'still-open': 'closed' }))).toEqual(ALL)
    await reopen()
    expect(stillOpen(await closeOut(notDone(CLOSE), { 'still-open': 'open' }))).toEqual(['Isolate'])
  })

  it('is not asked about if it was never opened, but work without it is', async () => {
    const { closeOut, reopen } = await issued()
    expect((await closeOut(notDone(...ALL))).asked).toEqual([])
    await reopen()
    const { asked } = await closeOut(notDone(ISOLATE, CLOSE), { 'done-without': 'keep' })
    expect(asked.map(({ title }) => title)).toEqual(['Was the work done without “Isolate”?'])
  })

  it('is closed after it was opened, whatever date the close-out gives', async () => {
    const { record, closeOut } = await issued()
    clock(1, 12)
    const tasks = [{ taskId: ISOLATE, name: 'Isolate', cost: 200, time: 1 }]
    await record({ kind: 'work', at: localNow(), jobs: [], tasks })
    const closed = await closeOut({ at: '2031-03-01T10:00' })
    expect([logged(closed), stillOpen(closed), closed.asked]).toEqual([ALL, [], []])
  })

  it('outlives its cancelled order, and is in the next one only to be closed', async () => {
    const { tick, call, seen, issue } = await issued()
    await tick([ISOLATE])
    expect(stillOpen(await call('orders.cancel', await seen()))).toEqual(['Isolate'])
    expect(toDo(await issue())).toEqual([CLOSE, DRAIN, 'p1', 'v1'])
  })

  it('is asked about when a mission is logged, and may be closed before it', async () => {
    const { tick, record, call, id } = await issued()
    await tick([ISOLATE, DRAIN, 'p1', 'v1'])
    clock(8, 8)
    const { system, asked, undo } = await record(mission(), { 'still-open': 'closed' })
    expect([asked.map(kindOf), toDo(system), logged(system)]).toEqual([['still-open'], [], []])
    expect(stillOpen(await call('log.undo', { systemId: id, undo }))).toEqual(['Isolate'])
  })

  it('may stay open through missions, though the drain under it does not', async () => {
    const { tick, call, seen, record, planned, issue, closeOut } = await issued()
    await tick([ISOLATE, DRAIN])
    await call('orders.cancel', await seen())
    for (const day of [8, 15]) {
      clock(day, 8)
      expect((await record(mission(), { 'still-open': 'open' })).asked).toHaveLength(1)
    }
    expect((await planned()).scenario.tasks.map(({ open }) => open)).toEqual([true, undefined])
    await issue()
    await closeOut()
    clock(22, 8)
    expect(stillOpen((await record(mission())).system)).toEqual([])
  })
})

describe('the log', () => {
  it('keeps an entry’s tasks unless it is given none, and counts and finds them', async () => {
    const { closeOut, call, id: systemId } = await issued()
    const [stored] = (await closeOut()).workThisBreak
    const { tasks, ...without } = withoutKeys(stored) as typeof stored
    const kept = await call('log.update', { ...keysOf(stored), entry: without })
    expect(kept.entry).toMatchObject({ tasks, jobs: [{ parts: { Gasket: 2 } }, {}] })
    expect((await call('history.trends', { systemId })).spend).toMatchObject([{ repair: 400, tasks: 250 }])
    for (const search of ['drain', 'gasket'])
      expect((await call('history.page', { systemId, search })).total).toBe(1)
    const emptied = await call('log.update', { ...keysOf(kept.entry), entry: { ...without, tasks: [] } })
    expect(logged(emptied.system)).toEqual(['p1', 'v1'])
  })

  it('refuses a task that the system lacks, or one that is listed twice', async () => {
    const { refusal, id: systemId } = await feedLineService()
    const step = { taskId: DRAIN, name: 'Drain', cost: 0, time: 1 }
    const why = async (...tasks: object[]) =>
      (await refusal('log.add', { systemId, entry: { kind: 'work', at: localNow(), jobs: [], tasks } }))
        .message
    expect(await why({ ...step, taskId: 'vent' })).toMatch(/"vent" is not a task of Feed line/)
    expect(await why(step, step)).toMatch(/Drain.*listed twice/)
  })
})

it('reserves, draws and returns every part of a job', async () => {
  const { tick, clear, call, refusal } = await issued()
  const stock = async () =>
    (await call('stock.list', {})).map(({ quantity, reserved }) => [quantity, reserved])
  expect(await stock()).toEqual([
    [5, 2],
    [2, 1],
  ])
  expect((await refusal('stock.remove', { name: 'Gasket' })).message).toMatch(/is used by Feed line/)
  await tick([ISOLATE, DRAIN, 'p1'])
  expect(await stock()).toEqual([
    [3, 0],
    [1, 0],
  ])
  await clear(['p1'])
  expect(await stock()).toEqual([
    [5, 2],
    [2, 1],
  ])
})
