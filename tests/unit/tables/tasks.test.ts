import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scenarioFromTable } from '@main/exchange/tables/scenario'
import { bytesOf, CLEAN, systemIn, WITH_TASKS } from '../support/tables'
import { workbook } from '../support/workbook'

const faultsIn = (file: string) => systemIn(file).faults.map(({ place, cause }) => `${place}: ${cause}`)

/** The same cell in every row of a table that has no tasks. */
const besideClean = (header: string, cell: string) =>
  CLEAN.split('\n')
    .map((line, index) => `${line},${index === 0 ? header : cell}`)
    .join('\n')

/** One subsystem, and one task with these cells. */
const oneTask = (headers: string, cells: string) =>
  `Subsystem,Components,Reliability,Task,${headers}\nPumps,2,0.9\n,,,Service,${cells}`

test('tasks have rows of their own, and subsystems and tasks name those that they need', () => {
  expect(systemIn(WITH_TASKS).scenario).toMatchObject({
    subsystems: [{ needs: ['Drain'], actions: [{ people: 2 }] }, { needs: ['Isolate'] }],
    tasks: [
      { name: 'Isolate', crew: 'Electrical', cost: 120, time: 1, closeTime: 0.5, needs: [] },
      { name: 'Drain', crew: 'Mechanical', people: 1, time: 1.5, needs: ['Isolate'] },
    ],
    crews: { Mechanical: { people: 2 } },
  })
})

test('a workbook reads as the text does', () => {
  const rows = WITH_TASKS.split('\n').map((line) =>
    line.split(',').map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)),
  )
  expect(systemIn(workbook({ Plant: rows })).scenario).toEqual(systemIn(WITH_TASKS).scenario)
})

test.each([
  [
    WITH_TASKS.replace('M-1B,,Isolate', 'M-1B,,Isolat'),
    /^Row 5, column D.*unknown task "Isolat".*one of "Isolate", "Drain"/,
  ],
  [
    WITH_TASKS.replace(',,Isolate,,', ',,Isolate,Drain,'),
    /^Row 6, column D.*circle: "Isolate" needs "Drain", which needs "Isolate"/,
  ],
  [`${WITH_TASKS}\n,,Drain,,,,,,,,,,1,1,`, /^Row 8, column C.*two tasks are called "Drain"/],
  [WITH_TASKS.replace('M-1B,,', 'M-1B,Rewind,'), /^Row 5, column C.*a row of its own/],
  [WITH_TASKS.replace(',,Drain,Isolate,,,', ',,Drain,Isolate,,,40'), /^Row 7, column G.*"Task cost"/],
  [oneTask('Interval', '30'), /^Row 3, column E.*write "30 h" or "30 days"/],
  [oneTask('Interval', '250 h or 3 months'), /^Row 3, column E.*two intervals/],
  [oneTask('Task spread', '2'), /^Row 3, column E.*share of the time/],
  [oneTask('Due', '2026-05-01'), /^Row 3, column E.*yes or no/],
])('a fault names its row and cause (%#)', (file, fault) =>
  expect(faultsIn(file)).toEqual([expect.stringMatching(fault)]),
)

test('components of one subsystem may need different tasks', () => {
  const { scenario } = systemIn(WITH_TASKS.replace('P-1B,,Drain', 'P-1B,,none'))
  const [pumps] = scenario!.subsystems
  expect([pumps.needs, pumps.actions[0].needs]).toEqual([undefined, undefined])
  expect(pumps.components).toMatchObject([{ actions: [{ needs: ['Drain'], people: 2 }] }, { tag: 'P-1B' }])
  expect(pumps.components[1]).not.toHaveProperty('actions')
})

test('other people’s headers are read where they name tasks', () => {
  const { scenario, tasks, notes } = systemIn(
    [
      'Equipment;Qty;Reliability;Repair cost;MTTR;Repair men;Repair trade;Isolation;Permit;Requires;Activity;Predecessors;Duration;Crew size;Trade;Interval (h);Interval (months)',
      'Kiln fans;2;0,9;450;4;2;Riggers;loto fans;Hot work;crane',
      ';;;;;;;;;;LOTO fans;;0,5;1;Electrical',
      ';;;;;;;;;;Hot work;LOTO fans;1;1',
      ';;;;;;;;;;Inspect, and grease;LOTO fans, Hot work;3;2;;500;6',
    ].join('\n'),
  )
  expect(scenario?.subsystems[0]).toMatchObject({
    needs: ['LOTO fans', 'Hot work'],
    actions: [{ people: 2, crew: 'Riggers' }],
  })
  expect(tasks?.[2]).toMatchObject({
    needs: ['LOTO fans', 'Hot work'],
    time: 3,
    people: 2,
    every: { hours: 500, days: 182 },
  })
  expect(notes).toContain('Not used: column J ("Requires").')
})

test.each([
  ['Task', 'Overhaul'],
  ['Needs', '2'],
  ['Permit', 'yes'],
  ['Isolation', 'Electrical'],
  ['Interval', '500'],
  ['Men', '2'],
  ['Cost', '9000'],
  ['Tank', 'T-1'],
  ['Feeds', 'Boiler'],
])('a table with no tasks reads the same with a column "%s"', (header, cell) => {
  const { scenario, notes } = systemIn(besideClean(header, cell))
  expect(scenario).toEqual(systemIn(CLEAN).scenario)
  expect(notes.join()).toContain(`Not used: column K ("${header}")`)
})

test.each([
  ['250 h', { hours: 250 }],
  ['30 days', { days: 30 }],
  ['2 weeks', { days: 14 }],
  ['6-monthly', { days: 182 }],
  ['Annual', { days: 365 }],
])('an interval of %s', (cell, every) =>
  expect(systemIn(oneTask('Frequency', cell)).tasks?.[0].every).toEqual(every),
)

describe('several parts', () => {
  const table = (cell: string, ...stocked: string[]) =>
    [
      'Subsystem,Components,Reliability,Repair cost,Repair parts,Part,Spares',
      `Pumps,2,0.9,450,"${cell}"`,
      ...stocked.map((part) => `,,,,,${part},5`),
    ].join('\n')

  test.each([
    ['2 x Gasket; Seal', { Gasket: 2, Seal: 1 }],
    ['1 x Seal, 2x gasket', { Gasket: 2, Seal: 1 }],
    ['Gasket x2; Seal (3)', { Gasket: 2, Seal: 3 }],
    ['2 x 6205 bearing; Bolt M12 x 40', { '6205 bearing': 2, 'Bolt M12 x 40': 1 }],
  ])('%s', (cell, parts) => {
    const { scenario } = systemIn(table(cell, ...Object.keys(parts)))
    expect(scenario?.subsystems[0].actions[0].parts).toEqual(parts)
    expect(Object.values(scenario!.stock)).toEqual([5, 5])
  })

  test('beside a number of spares, "Parts" is the name of one', () =>
    expect(
      systemIn('Subsystem,Components,Reliability,Replace cost,Parts,Spares\nPumps,2,0.9,450,2 x seal kit,1')
        .scenario?.stock,
    ).toEqual({ '2 x seal kit': 1 }))

  test('a size is never taken for a quantity', () =>
    expect(faultsIn(table('Seal; 6 x 4 reducer'))).toEqual([expect.stringMatching(/^Row 2.*how many/)]))
})

test('on the command line, the table’s own dates and hours make a task due', () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-20T10:00') })
  onTestFinished(() => void vi.useRealTimers())
  const file = `${oneTask('Running interval,Hours since,Days between,Last done', '250,210')}\n,,,Inspect,,,365,2026-01-05\n,,,Test,,,30`
  const options = { name: 'Plant', missionLength: 100, usageUnit: 'h', choices: {} }
  const { scenario, warnings } = scenarioFromTable(bytesOf(file), options)
  expect(scenario.tasks?.map(({ due }) => due)).toEqual([true, false, false])
  expect(warnings.slice(-2)).toEqual([
    '"Service" is planned as due: due in 40\u00a0h.',
    '"Test" is not planned as due: not known when it was last done.',
  ])
})
