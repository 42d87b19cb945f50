import { describe, expect, test } from 'vitest'
import { ganttBars, ganttRows } from '@renderer/plan/gantt'
import { jobRows } from '@renderer/plan/job-rows'
import { figureLines, jobLines } from '@renderer/scenarios/comparison'
import { inputLines } from '@renderer/scenarios/input-lines'
import { scenarioSchema } from '@shared/model/scenario'
import { withCurvePoint } from '@shared/planning/break-changes'
import { peopleLabel, workByCrew } from '@shared/planning/jobs'
import { reasonInWords } from '@shared/planning/no-plan'
import { marginInWords, onTimeFigure, threatsIn } from '@shared/planning/on-time-wording'
import { progressOfPlan } from '@shared/planning/progress'
import { taskNotes, whatIfTaskNotes } from '@shared/planning/task-notes'
import { timetableOf } from '@shared/planning/timetable'
import { keyOfActivity } from '@shared/schedule/activities'
import { criticalChain, orderOfWork } from '@shared/schedule/order-of-work'
import { createFormat } from '@shared/text/format'
import { feedHeader, feedHeaderPlan as plan } from '../support/feed-header'

const format = createFormat({ locale: 'en-GB', currency: '', usageUnit: 'h' })
const plain = (value) => JSON.parse(JSON.stringify(value).replaceAll('\u00a0', ' '))
const scenario = scenarioSchema.parse(feedHeader)

function changed<Value>(value: Value, change: (copy: Value) => unknown): Value {
  const copy = structuredClone(value)
  change(copy)
  return copy
}

const outline = (shown = plan) =>
  jobRows(scenario, shown, format).map(
    ({ depth, title, needs }) => '  '.repeat(depth) + title + (needs ? ` [${needs}]` : ''),
  )

describe('the order of work', () => {
  test('has each activity after its tasks and its people’s earlier work, and a closing after all that needs it', () => {
    const { activities, waitsFor } = orderOfWork(plan)
    const keys = activities.map(keyOfActivity)
    const before = (key: string) => waitsFor[keys.indexOf(key)].map((at) => keys[at]).sort()
    expect(waitsFor.every((earlier, at) => earlier.every((each) => each < at))).toBe(true)
    expect(before('1 NRV-101A')).toEqual(['0 P-101A', 'open Drain header', 'open Scaffold'])
    expect(before('close Isolate header')).toEqual(['2 F-1', 'close Drain header', 'open Isolate header'])
  })

  test('is set by one chain, which leaves out work with time to spare', () => {
    expect(criticalChain(plan)).toEqual([
      'open Isolate header',
      'open Drain header',
      '0 P-101A',
      '1 NRV-101A',
      'close Drain header',
      'close Isolate header',
    ])
    expect(criticalChain({ subsystems: [] })).toEqual([])
  })

  test('has both of two chains that tie, even through a closing of no length', () => {
    const tied = changed(plan, ({ tasks }) =>
      Object.assign(tasks[3], { time: 2, close: { ...tasks[3].close, start: 7.5 } }),
    )
    expect(criticalChain(tied)).toEqual(expect.arrayContaining(['1 NRV-101A', 'open Inspect vessel']))
  })

  test('is not marked where all the work sets the end, or where nobody can wait', () => {
    const lone = { subsystems: [], tasks: [changed(plan.tasks[0], ({ close }) => (close.start = 1))] }
    expect([criticalChain(lone).length, timetableOf(scenario, lone).chain]).toEqual([2, []])
    expect(timetableOf(scenario, { subsystems: plan.subsystems.slice(2) }).chain).toEqual([])
  })
})

describe('the crews', () => {
  test('share a job among its people, count it once, and end later than their load', () => {
    const crews = workByCrew(scenario, plan)
    expect(crews.map(({ label, jobs, cost, end }) => [label, jobs.length, cost, end])).toEqual([
      ['Mechanical', 2, 1380, 8.5],
      ['Electrical', 1, 280, 9],
      ['Riggers', 0, 300, 8.5],
    ])
    expect(crews[0].people.map(({ label, time, end }) => [label, time, end])).toEqual([
      ['Ann', 7.5, 8.5],
      ['Bob', 4, 6.5],
    ])
  })

  test('say who waits for what, and who works with whom', () => {
    const rows = plain(ganttRows(timetableOf(scenario, plan), format)).map((row) => row.join(' | '))
    expect(rows.filter((row) => /^(Bob|Riggers)/.test(row))).toEqual([
      'Bob: Waits 2.5 h for Drain header | 0 h | 2.5 h',
      'Bob: Replace P-101A in Pumps, with Ann (sets the end) | 2.5 h | 5.5 h',
      'Bob: Inspect vessel | 5.5 h | 6.5 h',
      'Riggers: Scaffold | 0 h | 2 h',
      'Riggers: Waits 5.5 h for Replace NRV-101A | 2 h | 7.5 h',
      'Riggers: Close: Scaffold | 7.5 h | 8.5 h',
    ])
  })

  test('name the workmate who is still busy', () => {
    const subsystems = changed(plan.subsystems.slice(0, 2), ([pumps, valves]) => {
      Object.assign(valves.jobs[0], { start: 0, needs: undefined })
      Object.assign(pumps.jobs[0], { start: 2, needs: undefined })
    })
    expect(timetableOf(scenario, { subsystems }).lanes[1].waits).toMatchObject([
      { start: 0, end: 2, cause: 'Ann' },
    ])
  })

  test.each([
    ['Mechanical', [1, 2], 'Ann and Bob'],
    ['main', [1, 2], 'People 1 and 2'],
    ['Shift 2', [5, 1, 2, 3], 'Shift 2 no. 1–3 and 5'],
    ['Riggers', [], 'Riggers'],
  ])('%s %j are “%s”', (crew, persons, label) => {
    expect(peopleLabel(scenario, { crew, persons })).toBe(label)
  })

  test('short jobs share no bar across a wait', () => {
    const job = { component: 'A', action: 'repair', kind: 'repair' }
    const bars = ganttBars(
      [0, 1, 5].map((start) => ({ job, start, time: 1, end: start + 1 })),
      100,
      format,
    )
    expect(bars.map(({ start, end }) => [start, end])).toEqual([
      [0, 2],
      [5, 6],
    ])
  })
})

describe('the job list', () => {
  test('has each task and job once, after all that it needs, and each closing after all that needs it', () => {
    expect(outline()).toEqual([
      'Isolate header',
      '  Drain header',
      '    Replace P-101A',
      '    Inspect vessel',
      'Scaffold',
      '  Replace NRV-101A [Also needs Drain header]',
      'Close: Scaffold',
      'Close: Drain header',
      'Close: Isolate header',
      'Repair F-1',
    ])
  })

  test('closes a task right under its jobs where nothing else needs it', () => {
    const nested = changed(plan, ({ subsystems, tasks }) => {
      subsystems[1].jobs[0].needs = ['Isolate header', 'Drain header']
      tasks.splice(1, 1)
    })
    expect(outline(nested).slice(2, 7)).toEqual([
      '    Replace P-101A',
      '    Replace NRV-101A',
      '    Inspect vessel',
      '  Close: Drain header',
      'Close: Isolate header',
    ])
  })

  test('gives people, all parts, and sums that add up to the plan’s cost', () => {
    const rows = plain(jobRows(scenario, plan, format))
    expect(rows[2].detail).toBe('Pumps · Seal kit, 2 × Gasket · Ann and Bob, together')
    expect(rows.flatMap(({ heading }) => heading?.summary ?? [])).toEqual([
      '4 tasks, 2 jobs · cost 1,880',
      '1 job · cost 80',
    ])
  })

  test('shows a task that is open already, with only its closing to do', () => {
    const open = changed(plan, ({ tasks }) =>
      Object.assign(tasks[0], { open: true, cost: 0, time: 0, persons: [] }),
    )
    const rows = jobRows(scenario, open, format).filter(({ task }) => task?.name === 'Isolate header')
    expect(rows.map(({ activities }) => activities.map(keyOfActivity))).toEqual([
      [],
      ['close Isolate header'],
    ])
  })
})

test('a task counts as done only once it is closed', () => {
  const done = new Set(['open Isolate header', 'open Inspect vessel', '2 F-1'])
  expect(progressOfPlan(plan, done, format)).toBe('1 of 3 jobs done, 1 of 4 tasks')
  expect(progressOfPlan({ ...plan, subsystems: [] }, done, format)).toBe('1 of 4 tasks done')
})

describe('why', () => {
  test('gives each task’s reason, and a saving only for a job whose tasks would all be done without it', () => {
    const notes = plain(taskNotes(scenario, plan, format))
    expect(notes.map(({ reason }) => reason)).toEqual([
      'Needed for Drain header, Replace P-101A and Replace NRV-101A. Its 200 is paid once for 2 jobs.',
      'Needed for Replace NRV-101A.',
      'Needed for Inspect vessel, Replace P-101A and Replace NRV-101A. Its 60 is paid once for 2 jobs.',
      'It is due, so it is done in any case.',
    ])
    // The valve alone needs the scaffold.
    expect(notes.flatMap(({ savings }) => savings)).toEqual([
      'While “Drain header” is open, replacing P-101A adds only 3 h of work for 2 people, and costs 900.',
    ])
  })

  test('counts what a job adds to an overhead that grows', () => {
    const growing = changed(scenario, ({ subsystems }) => {
      subsystems[0].overhead = { cost: 100, costGrowth: Math.LN2, time: 1, timeGrowth: Math.LN2 }
    })
    expect(plain(taskNotes(growing, plan, format)[2].savings[0])).toMatch(
      /only 4 h of work for 2 people, and costs 1,000/,
    )
  })

  test('what-if says which tasks a job shares, brings and frees', () => {
    const strainer = { subsystem: 3, component: 'ST-1', action: 'repair' }
    const valve = { subsystem: 1, component: 'NRV-101A', action: 'replace' }
    expect(
      plain(whatIfTaskNotes(scenario, plan, { added: [strainer], displaced: [valve] }, strainer, format)),
    ).toEqual([
      'While “Drain header” is open, repairing ST-1 adds only 1 h of work, and costs 150.',
      'Scaffold would no longer be needed.',
    ])
    const without = changed(plan, ({ subsystems, tasks }) => [subsystems[1].jobs.pop(), tasks.splice(1, 1)])
    expect(
      plain(whatIfTaskNotes(scenario, without, { added: [valve], displaced: [] }, valve, format)),
    ).toEqual(['That also takes Scaffold (3 h, cost 300).'])
  })

  test('what-if does not price a task that is done already', () => {
    const valve = { subsystem: 1, component: 'NRV-101A', action: 'replace' }
    const scaffolded = changed(scenario, ({ tasks }) =>
      Object.assign(
        tasks.find(({ name }) => name === 'Scaffold'),
        { open: true, closeTime: 0 },
      ),
    )
    const without = changed(plan, ({ subsystems, tasks }) => [subsystems[1].jobs.pop(), tasks.splice(1, 1)])
    expect(whatIfTaskNotes(scaffolded, without, { added: [valve], displaced: [] }, valve, format)).toEqual([])
  })
})

describe('on time', () => {
  test.each([
    [0.634, '63 %'],
    [0.897, '89 %'],
    [0.9, '90 %'],
    [0.996, 'over 99 %'],
    [1, 'over 99 %'],
    [0, 'under 1 %'],
  ])('%d reads as %s', (chance, words) => expect(plain(onTimeFigure(chance, format))).toBe(words))

  test('threats are named, but for one that changes nothing', () => {
    expect(plain(threatsIn(plan, format))).toEqual([
      { name: 'Replace P-101A in Pumps', onTime: '68 %' },
      { name: 'Close: Drain header', onTime: '65 %' },
    ])
  })

  test('a point of a curve is adopted with the margin on top of its hours', () => {
    const system = { break: { limits: { time: 9.5 }, margin: 1.2 }, workThisBreak: [] }
    const point = { reliability: 0.9, cost: 1500, time: 7.1 }
    expect(['time', 'front', 'cost'].map((over) => withCurvePoint(over, point)(system).limits)).toEqual([
      { time: 8.3 },
      { time: 8.3 },
      { time: 9.5, cost: 1500 },
    ])
  })

  test('a margin says what it gives and costs, and when none is enough', () => {
    const without = { reliability: 0.922, cost: 1960, time: 9, onTime: 0.63 }
    const found = {
      margin: 1.5,
      plan: { reliability: 0.855, cost: 1510, time: 8, onTime: 0.93 },
      without,
      enough: true,
    }
    expect(plain(marginInWords(found, format))).toEqual([
      'A margin of 1.5 h raises the chance of ending on time from 63 % to 93 %.',
      'The chance to finish the next mission goes from 92.2 % to 85.5 %: 6.7 points lower, 450 cheaper and 1 h shorter.',
    ])
    expect(marginInWords({ ...found, enough: false }, format)[0]).toMatch(
      /^No margin was found .* The nearest/,
    )
    expect(plain(marginInWords({ margin: 0, plan: without, without, enough: false }, format))).toEqual([
      'No margin was found that is on time 9 times in 10. None does better than the 63 % without one.',
    ])
  })
})

test('two saved scenarios differ in their tasks, spread and margin', () => {
  const second = {
    scenario: changed(scenario, (copy) => {
      Object.assign(copy, { margin: 1.5, timeSpread: 0.1 })
      copy.tasks[1].time = 3
      copy.tasks[3].due = false
      copy.subsystems[3].needs = []
      copy.crews.Riggers = { people: 2 }
    }),
    result: { ...plan, tasks: plan.tasks.slice(0, 3), onTime: 0.91 },
  }
  const pair = [{ scenario, result: plan }, second]
  const lines = [...figureLines(pair, format), ...jobLines(pair), ...inputLines(pair, format)]
  expect(
    plain(
      lines.filter(({ difference }) => difference).map(({ label, values }) => [label, ...values].join(' | ')),
    ),
  ).toEqual([
    'Chance to end on time (an estimate) | 63 % | 91 %',
    'Tasks | 4 | 3',
    'Task: Inspect vessel | Planned | Not planned',
    'Margin | None | 1.5 h',
    'Spread of hours | 25 % | 10 %',
    'People in Riggers | 1 | 2',
    'Task Scaffold: set-up | As it was | Changed',
    'Task Inspect vessel | Due | When needed',
    'Strainers: set-up | As it was | Changed',
  ])
})

test('two chances of ending on time differ by what their figures do', () => {
  const pair = [0.864, 0.946].map((onTime) => ({ scenario, result: { ...plan, onTime } }))
  expect(plain(figureLines(pair, format).filter(({ difference }) => difference))).toMatchObject([
    { values: ['86 %', '95 %'], difference: '+9 points' },
  ])
})

describe('a finished task', () => {
  const finish = (shown: typeof plan, name: string) =>
    changed(shown, ({ tasks }) => {
      const task = tasks.find((each) => each.name === name)
      Object.assign(task, { open: true, cost: 0, time: 0, persons: [], close: { ...task.close, time: 0 } })
    })

  test('is listed for the work that needs it, and is not counted as work', () => {
    const rest = finish(
      { ...plan, tasks: plan.tasks.filter(({ name }) => name !== 'Inspect vessel') },
      'Scaffold',
    )
    expect(outline(rest)).toContain('Scaffold')
    expect(jobRows(scenario, rest, format)[0].heading.summary).toMatch(/^2 tasks, 2 jobs/)
    const notes = taskNotes(scenario, rest, format)
    expect(notes.map(({ name }) => name)).toEqual(['Isolate header', 'Scaffold', 'Drain header'])
    expect(notes[1].reason).toBe('It is done already. Needed for Replace NRV-101A.')
  })

  test('is not blamed when there is no plan', () => {
    const rest = changed(scenario, ({ tasks }) => Object.assign(tasks[3], { open: true, due: false }))
    const remedies = [{ changes: [{ of: 'time' as const, value: 12 }] }]
    expect(plain(reasonInWords({ remedies }, rest, format))).toBe('A plan needs 12 h, not 9.5 h.')
  })
})

test('a crew that is too small is named as the screen names it', () => {
  const short = changed(scenario, ({ tasks }) => Object.assign(tasks[3], { crew: 'main', people: 2 }))
  const remedies = [{ changes: [{ of: 'people' as const, crew: 'main', value: 2 }] }]
  expect(reasonInWords({ remedies }, short, format)).toBe(
    '"Inspect vessel" must be done, but it takes 2 people, and Main crew has 1. A plan needs 2 people in Main crew.',
  )
})

test('due work that cannot fit is named, though a crew is too small as well', () => {
  const both = changed(scenario, ({ tasks }) =>
    Object.assign(tasks[3], { crew: 'main', people: 2, time: 20 }),
  )
  const changes = [
    { of: 'people' as const, crew: 'main', value: 2 },
    { of: 'time' as const, value: 30 },
  ]
  expect(plain(reasonInWords({ remedies: [{ changes }] }, both, format))).toMatch(
    /Main crew has 1\. "Inspect vessel" is due, and takes at least 2\d(\.\d+)? h with what it needs\. A plan needs/,
  )
})
