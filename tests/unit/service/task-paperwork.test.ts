import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import type { SystemDetail } from '@shared/api/systems'
import { doneJobOf, doneTaskOf } from '@shared/history/done-work'
import { standingsOf } from '@shared/history/due'
import { hasClosing } from '@shared/history/open-tasks'
import { TaskNeeds } from '@shared/history/task-needs'
import { localNow } from '@shared/model/clock'
import { keysOf, withoutKeys } from '@shared/model/log'
import { sinceIssue } from '@shared/orders/since-issue'
import { itemsToDo } from '@shared/orders/work-order'
import { withChanges } from '@shared/planning/break-changes'
import { limitsLeft, spentOn } from '@shared/planning/present-break'
import { scenarioOf } from '@shared/planning/scenario-of'
import { openTaskIds, tasksPutOff } from '@shared/planning/tasks-at-break'
import { answered, kindOf } from '../support/answering'
import { CLOSE, DRAIN, feedLine, feedLineService, ISOLATE } from '../support/feed-line'
import { largeSetup } from '../support/large-plant'
import { testService } from '../support/service'
import { fileOf } from '../support/tables'

const clock = (day: number, hour = 8) => vi.setSystemTime(new Date(2031, 2, day, hour))
beforeEach(() => void clock(10))
afterEach(() => void vi.useRealTimers())

const open = (system: SystemDetail) => [...openTaskIds(system)].sort()
const toDo = ({ order }: SystemDetail) =>
  itemsToDo(order)
    .map(({ id }) => id)
    .sort()
const mission = (at = localNow()) => ({ kind: 'mission', at, length: 100, failures: [] })
const byHand = (taskId: string, at = localNow()) => ({
  kind: 'work',
  at,
  jobs: [],
  tasks: [{ taskId, name: taskId, cost: 30, time: 1 }],
})

async function line(...tasks: object[]) {
  const setup = feedLine()
  setup.tasks.push(...tasks)
  const app = await feedLineService(setup)
  const importLog = (...rows: string[]) =>
    app.call('import.apply', {
      file: fileOf(['Date,Kind,Action,Mission length', ...rows].join('\n')),
      target: { kind: 'log', systemId: app.id },
    })
  return { ...app, importLog }
}

describe('a finished task with nothing to close', () => {
  it('leaves the plan once no work that is left can need it', async () => {
    const { issue, tick, planned, fail } = await line({ id: 'test', name: 'Test', due: true, time: 1 })
    const inPlan = async () => (await planned()).plan.tasks.map(({ name }) => name).sort()
    await issue()
    const system = await tick(['test', ISOLATE, DRAIN])
    expect([await inPlan(), sinceIssue(system, system.order)]).toEqual([['Drain', 'Isolate'], undefined])
    await tick(['p1', 'v1'])
    expect(await inPlan()).toEqual(['Isolate'])
    await fail('v2')
    expect([await inPlan(), (await planned()).plan.cost]).toEqual([['Drain', 'Isolate'], 100])
  })

  it('does not come back with the next isolation, if it was ticked after the last one was closed', async () => {
    const { issue, tick, revise } = await line()
    await issue()
    await tick([ISOLATE])
    await tick([CLOSE], { 'work-under': 'only' })
    await tick([DRAIN], { 'closed-already': 'before' })
    await revise()
    expect(open(await tick([ISOLATE]))).toEqual([ISOLATE])
    expect(open(await tick([DRAIN]))).toEqual([DRAIN, ISOLATE])
  })
})

describe('an imported mission', () => {
  const MISSION = '2031-03-17 08:00,mission,,100'

  it('leaves an open task open, and says so', async () => {
    const { issue, tick, importLog, get } = await line()
    await issue()
    await tick([ISOLATE, DRAIN])
    clock(30)
    const { outcome } = await importLog(MISSION)
    expect([outcome.at(-1), open(await get())]).toEqual([
      expect.stringMatching(/^Leaves “Isolate” open through a mission/),
      [ISOLATE],
    ])
    expect((await importLog(MISSION)).outcome).toEqual(['The history already holds all of this.'])
    await importLog(MISSION, '2031-03-18 08:00,closing,Isolate,')
    expect(open(await get())).toEqual([])
  })

  it('says nothing of a task that the table closes, or that was opened after it', async () => {
    const { record, importLog, get } = await line()
    await record(byHand(ISOLATE))
    clock(30)
    const before = await importLog('2031-03-09 08:00,mission,,100')
    expect(open(await get())).toEqual([ISOLATE])
    const closing = await importLog('2031-03-10 16:00,closing,Isolate,', MISSION)
    expect([...before.outcome, ...closing.outcome].join()).not.toMatch(/Isolate/)
    expect(open(await get())).toEqual([])
  })

  it('ends the tasks of a past that lists no closings, and says so', async () => {
    const { importLog, get } = await line()
    const { outcome } = await importLog('2031-02-01 08:00,task,Isolate,', '2031-02-08 08:00,mission,,100')
    expect([outcome.at(-1), open(await get())]).toEqual([
      'Takes “Isolate” as closed before the next mission, where no closing is logged.',
      [],
    ])
  })
})

it('asks about an open task when a mission’s date is corrected to after it', async () => {
  const { record, call, id: systemId } = await line()
  const { entry } = await record(mission('2031-03-07T08:00'))
  await record(byHand(ISOLATE))
  clock(20)
  const moveTo = (at: string, was, answers?) =>
    answered(
      call,
      'log.record',
      { systemId, replaces: keysOf(was), entry: { ...withoutKeys(was), at } },
      answers,
    )
  const near = await moveTo('2031-03-08T08:00', entry)
  const { asked, system, undo } = await moveTo('2031-03-17T08:00', near.entry, { 'still-open': 'open' })
  expect([asked.map(kindOf), open(system)]).toEqual([['still-open'], [ISOLATE]])
  expect(open(await call('log.undo', { systemId, undo }))).toEqual([ISOLATE])
})

it('asks about an opening that is entered after the mission that followed it', async () => {
  const { record, call, id: systemId } = await line()
  await record(mission('2031-03-09T08:00'))
  const late = byHand(ISOLATE, '2031-03-02T08:00')
  const closed = await record(late, { 'still-open': 'closed' })
  const { entries } = await call('log.list', { systemId, kind: 'work' })
  expect([entries.map(({ at }) => at), open(closed.system)]).toEqual([[late.at, late.at], []])
  await call('log.undo', { systemId, undo: closed.undo })
  const { entry, system } = await record(late, { 'still-open': 'open' })
  expect(open(system)).toEqual([ISOLATE])
  const noted = { systemId, replaces: keysOf(entry), entry: { ...withoutKeys(entry), note: 'Permit 41' } }
  expect((await answered(call, 'log.record', noted)).asked).toEqual([])
})

it('poses the rest of a break with thousands of tasks and jobs done', async () => {
  const { call } = testService()
  const setup = largeSetup(2000)
  setup.tasks = setup.subsystems.map((subsystem, index) => {
    subsystem.needs = [`t${index}`]
    const step = index % 2 ? { needs: [`t${index - 1}`] } : { closeTime: 1 }
    return { id: `t${index}`, name: `t${index}`, time: 1, ...step }
  })
  const system = await call('systems.create', { setup })
  const { subsystems, tasks } = system.setup
  const jobs = subsystems.map(({ actions, components }) => doneJobOf(actions[0], components[0].id))
  const closings = tasks.slice(0, 100).filter(hasClosing)
  const steps = [...tasks.map((task) => doneTaskOf(task)), ...closings.map((task) => doneTaskOf(task, true))]
  const work = { ...byHand(''), id: 1, revision: 1, note: '', jobs, overheads: [], tasks: steps }
  const posed = scenarioOf({ ...system, workThisBreak: [work] })
  // Fifty were closed, and fifty went with them.
  expect(posed.tasks.filter((task) => task.open)).toHaveLength(1900)
})

it('does not take a job under way to have opened what only its namesake needs', async () => {
  const setup = feedLine()
  setup.subsystems[1].actions = [
    { kind: 'replace', on: 'working', time: 2, needs: ['Drain'] },
    { kind: 'replace', on: 'failed', time: 2, needs: ['Isolate'] },
  ]
  const { setBreak, get } = await feedLineService(setup)
  const job = { componentId: 'v1', action: 'replace' }
  await setBreak({ pins: [{ ...job, rule: 'do', hoursToGo: 1 }] })
  const system = await get()
  expect(open(system)).toEqual([ISOLATE])
  expect(new TaskNeeds(system.setup).ofJob(job, false).map(({ id }) => id)).toEqual([ISOLATE, DRAIN])
})

it('keeps an isolation open through two revisions, a restart and a reopening, and pays once', async () => {
  const { issue, tick, fail, revise, closeOut, reopen, setBreak, dataFolder, id } = await line()
  await setBreak({ limits: { cost: 2000, time: 16 } })
  await issue()
  await tick([ISOLATE, DRAIN, 'p1'])
  await fail('v2')
  await revise()
  await tick(['v1'])
  await fail('p2')
  const revised = await revise()
  expect([toDo(revised), limitsLeft(revised)]).toEqual([[CLOSE, 'p2', 'v2'], { cost: 1350, time: 9 }])
  const restarted = await testService(dataFolder).call('systems.get', { id })
  expect([scenarioOf(restarted), sinceIssue(restarted, restarted.order)]).toEqual([
    scenarioOf(revised),
    undefined,
  ])
  expect(open(await closeOut())).toEqual([])
  expect(open(await reopen())).toEqual([DRAIN, ISOLATE])
  const closed = await closeOut()
  expect([spentOn(closed.workThisBreak), closed.stock]).toEqual([1050, { Seal: 0, Gasket: 1 }])
})

it('counts a mission that is entered late on its own side of a recurring task', async () => {
  const { record, get } = await line({ id: 'oil', name: 'Oil', time: 1, every: { hours: 250 } })
  const standing = async () => standingsOf(await get())[0]
  clock(30)
  await record(byHand('oil', '2031-03-08T08:00'))
  await record(mission('2031-03-29T08:00'))
  await record(mission('2031-03-07T08:00'))
  expect(await standing()).toMatchObject({ urgency: 'soon', next: { left: 150 } })
  await record(mission('2031-03-20T08:00'))
  expect(await standing()).toMatchObject({ urgency: 'due', next: { left: 50 } })
  await record(byHand('oil'))
  expect(scenarioOf(await get()).tasks[2]).toMatchObject({ due: false })
})

describe('a due task that does not fit', () => {
  it('can be put off for this break alone', async () => {
    const { call, id, planned } = await line({ id: 'test', name: 'Test', due: true, time: 30 })
    const edit = async (changes) => {
      const system = await call('systems.get', { id })
      return call('systems.setBreak', {
        id,
        revision: system.breakRevision,
        break: withChanges(changes)(system),
      })
    }
    await edit([{ of: 'time', value: 12 }])
    const { changes } = (await planned()).plan.remedies.at(-1)
    expect(changes).toEqual([{ of: 'putOff', task: 'Test' }])
    await edit(changes)
    expect(tasksPutOff(await call('systems.get', { id }))).toMatchObject([{ name: 'Test' }])
    expect((await planned()).plan.status).toBe('optimal')
    await call('log.add', { systemId: id, entry: mission() })
    expect((await planned()).plan.status).toBe('infeasible')
  })
})
