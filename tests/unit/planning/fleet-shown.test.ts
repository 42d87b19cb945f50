import { describe, expect, test } from 'vitest'
import { costHoldersOf } from '@renderer/break/inputs/failure-costs'
import { foldEqual } from '@renderer/break/panels/compared-goals'
import { busyStretches, chainInWords, ganttBars } from '@renderer/plan/gantt'
import { jobRows } from '@renderer/plan/job-rows'
import { figureLines } from '@renderer/scenarios/comparison'
import { inputLines } from '@renderer/scenarios/input-lines'
import { machineLines } from '@renderer/scenarios/fleet-lines'
import { checkKind } from '@renderer/scenarios/owner'
import { breakLike } from '@renderer/scenarios/plan-again'
import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { BEST_VALUE, MOST_FINISHING } from '@shared/model/goal'
import type { Sending } from '@shared/model/plan'
import { breakSchema } from '@shared/model/system'
import { differenceInWords, figuresInWords, stepInWords } from '@shared/planning/explaining'
import { jobValuesSheet } from '@shared/planning/job-values'
import { jobLabel, workByCrew } from '@shared/planning/jobs'
import { machineNames, workByMachine } from '@shared/planning/machines'
import { reasonInWords } from '@shared/planning/no-plan'
import { sendingInWords, swapsInWords } from '@shared/planning/sending'
import { machinesSheet } from '@shared/planning/sheets'
import { whatIfTaskNotes } from '@shared/planning/task-notes'
import { valueRangeInWords } from '@shared/planning/value'
import { headline } from '@shared/planning/wording'
import { fleetYardstick } from '@shared/planning/yardstick'
import { format, plain, saved } from './support'
import { planOf } from '../solver/support/plans'

/** Mended, a truck finishes with 0.9 × 0.96. */
const truck = (name: string, failed: string[], terms: object = {}) => ({
  name,
  subsystems: [
    {
      name: 'Engine',
      components: [{ tag: 'ENG', failed: failed.includes('ENG') }],
      life: { reliability: 0.9 },
      actions: [{ kind: 'repair', cost: 500, time: 4, part: 'Injector', needs: ['Lock out'] }],
    },
    {
      name: 'Pumps',
      components: ['HP-1', 'HP-2'].map((tag) => ({ tag, failed: failed.includes(tag) })),
      life: { reliability: 0.8 },
      actions: [{ kind: 'replace', cost: 200, time: 2 }],
    },
  ],
  tasks: [{ name: 'Lock out', cost: 20, time: 0.5, closeTime: 0.5 }],
  ...terms,
})

/** The one injector goes to Truck 1, since Truck 3 needs a pump as well. */
const quarry = (changes: object = {}, terms: object[] = []) =>
  joinFleet(
    fleetFileSchema.parse({
      format: 'turnaround/1',
      systems: [
        truck('Truck 1', ['ENG'], terms[0]),
        truck('Truck 2', ['HP-1'], terms[1]),
        truck('Truck 3', ['ENG', 'HP-2'], terms[2]),
      ],
      stock: { Injector: 1 },
      needed: 2,
      ...changes,
    }),
  )

const scenario = quarry()
const plan = await planOf(scenario)

describe('a fleet’s figures', () => {
  const headlineOf = async (asked = scenario) =>
    plain(headline(await planOf(asked), asked.limits, format, asked.fleet))

  test('lead with how many go out', async () => {
    expect(await headlineOf()).toBe('2 of 3 go out; 74.6 % chance that at least 2 finish. Cost 720, 7 h.')
    expect(await headlineOf(quarry({ needed: 0 }))).toContain('2 of 3 go out; 1.73 expected to finish.')
    expect(await headlineOf(quarry({ needed: 0 }, [{ worth: 2 }]))).toContain(
      '; a worth of 2.59 expected to finish.',
    )
    expect(await headlineOf(quarry({ needed: 1, stock: { Injector: 0 } }))).toContain(
      '1 of 3 goes out; 86.4 % chance that at least 1 finishes.',
    )
    expect(
      await headlineOf(quarry({ needed: 0, goal: { kind: 'min-cost' } }, [{}, { hold: true }])),
    ).toContain('0 of 3 go out.')
  })

  test('are never called a chance', async () => {
    const more = await planOf(quarry({ stock: { Injector: 2 } }))
    const step = {
      change: { of: 'stock', part: 'Injector', value: 2 },
      from: 1,
      plan: more,
      proved: true,
    } as const
    expect(
      plain([
        figuresInWords(plan, format),
        differenceInWords(plan, more, format),
        stepInWords(step, plan, format),
      ]),
    ).toEqual([
      '1.73 expected to finish, cost 720, 7 h',
      '0.86 more expected to finish, 720 dearer and 7 h longer',
      'One more Injector raises the number expected to finish from 1.73 to 2.59',
    ])
  })

  test('never round up to a whole machine', () => {
    expect(fleetYardstick(undefined, format).spell([5.9999, 6, 4.004])).toEqual(['5.99', '6', '4.00'])
  })

  test('have a row for each machine', () => {
    expect(plain(machinesSheet(scenario, plan, format).rows)).toEqual([
      ['Truck 1', 'Sent', '0 %', '86.4 %', '1 task, 1 job', expect.any(String), '520'],
      ['Truck 2', 'Sent', '72.0 %', '86.4 %', '1 job', expect.any(String), '200'],
      ['Truck 3', 'Held', '0 %', '', '', '', ''],
    ])
  })
})

describe('a fleet’s work', () => {
  test('says which machine it is on', () => {
    expect(jobLabel({ action: 'repair', component: 'ENG' }, 'Truck 2 · Engine', scenario.fleet)).toBe(
      'Repair ENG on Truck 2',
    )
    expect(jobLabel({ action: 'repair', component: 'ENG' }, 'Engine')).toBe('Repair ENG')
  })

  test('takes no machine from a dot in a user’s own name', () => {
    const job = { action: 'repair', component: 'P-1' }
    const machines = [{ name: 'Pit' }, { name: 'Pit · East' }]
    expect(jobLabel(job, 'Pumps · North')).toBe('Repair P-1')
    expect(jobLabel(job, 'Pit · Pumps · North', { machines })).toBe('Repair P-1 on Pit')
    expect(jobLabel(job, 'Pit · East · Pumps', { machines })).toBe('Repair P-1 on Pit · East')
  })

  test('is listed by machine, under its own names', () => {
    const rows = jobRows(scenario, plan, format)
    expect(rows.map(({ heading, depth, title }) => [heading?.title, depth, title])).toEqual([
      ['Truck 1', 0, 'Lock out'],
      [undefined, 1, 'Repair ENG'],
      [undefined, 0, expect.stringMatching(/^Close.*Lock out/)],
      ['Truck 2', 0, 'Replace HP-1'],
    ])
    expect(rows[1].name).toBe('Repair ENG in Truck 1 · Engine')
  })

  test('has bars that name their machine, and never join two', () => {
    const [{ activities }] = workByCrew(scenario, plan)
    const bars = ganttBars(activities, 1000, format, undefined, machineNames(scenario))
    expect(new Set(bars.map(({ title, mark }) => `${title} ${mark}`))).toEqual(
      new Set(['Truck 1 1', 'Truck 2 2']),
    )
    for (const bar of bars) expect(new Set(bar.activities.map(machineNames(scenario))).size).toBe(1)
    const chain = workByMachine(scenario, plan)[0].activities
    expect(chainInWords(chain, machineNames(scenario), format)).toBe(
      'Truck 1: Repair ENG, Lock out and Close: Lock out',
    )
    const busy = busyStretches(workByMachine(scenario, plan)[0].activities)
    expect(busy.reduce((hours, { start, end }) => hours + end - start, 0)).toBe(5)
  })

  test('is valued by each machine’s own failure cost and chance', async () => {
    const priced = quarry({ goal: BEST_VALUE }, [{ failureCost: 9000 }, { failureCost: 5000 }])
    expect(jobValuesSheet(priced, await planOf(priced), format).rows).toEqual([
      [
        'Repair ENG in Truck 1 · Engine',
        '7,776',
        '520',
        'Cannot run without it; price with “Truck 1 · Lock out”',
      ],
      ['Replace HP-1 in Truck 2 · Pumps', '720', '200', ''],
    ])
    expect(plain(valueRangeInWords({ from: 0.27778, to: 2.5, proved: true }, priced, format))).toContain(
      'between 27.8 % and 250 % of what is entered for each machine.',
    )
  })

  test('leaves out what is due on a machine that is held', async () => {
    const due = { tasks: [{ name: 'Lock out' }, { name: 'Inspect', due: true, cost: 900, time: 30 }] }
    const asked = quarry({ limits: { time: 10 } }, [{}, {}, due])
    const notes = whatIfTaskNotes(
      asked,
      await planOf(asked),
      { added: [], displaced: [], held: [2] },
      { subsystem: 3, component: 'HP-1' },
      format,
    )
    expect(notes).toEqual([])
    expect(
      plain(reasonInWords({ remedies: [{ changes: [{ of: 'time', value: 12 }] }] }, asked, format)),
    ).toBe('A plan needs 12 h, not 10 h.')
  })
})

describe('a machine that is held', () => {
  const words = (sending: Partial<Sending>, asked = scenario) =>
    plain(sendingInWords({ cause: 'limits', remedies: [], ...sending }, asked, plan, 2, format))

  test('has its cause, what sending it takes, and whose place it could take', async () => {
    const instead = await planOf(quarry({}, [{}, {}, { mustRun: true }]))
    expect(
      words({
        remedies: [{ changes: [{ of: 'stock', part: 'Injector', value: 2 }] }],
        forced: { plan: instead, proved: true, heldInstead: [0], added: [], displaced: [] },
      }),
    ).toEqual({
      cause: 'Held back by the stock of Injector.',
      takes: 'Sending it as well needs 2 of "Injector" in stock, not 1.',
      forced: 'Within the present limits it could go in place of Truck 1: 200 dearer and 2 h longer.',
    })
  })

  test('may go out in a what-if, and another be held', () => {
    expect([[0], [], [2]].map((held) => swapsInWords(plan.fleet!, held, format))).toEqual([
      'Truck 3 goes out, and Truck 1 is held',
      'Truck 3 goes out',
      'The same machines go out',
    ])
  })

  test('may be under its floor, or not worth sending', () => {
    expect(words({ cause: 'floor', reach: 0.864 }, quarry({}, [{}, {}, { floor: 0.9 }])).cause).toBe(
      'Whatever is spent, it reaches only 86.4 %, under its floor of 90 %.',
    )
    expect(words({ cause: 'not-worth-it' }, quarry({ goal: BEST_VALUE })).cause).toContain('costs more than')
  })
})

describe('two plans of a fleet', () => {
  test('are compared by who is held, and by what was asked of each machine', async () => {
    const other = quarry({ needed: 1 }, [{ hold: true, failureCost: 4000 }])
    const second = await planOf(other)
    const pair = [saved(scenario, plan), saved(other, second)] as const
    const differing = (lines: { label: string; values: readonly string[]; difference: string }[]) =>
      plain(
        Object.fromEntries(
          lines.filter(({ difference }) => difference).map(({ label, values }) => [label, values]),
        ),
      )
    expect(differing(figureLines(pair, format))).toMatchObject({
      Held: ['Truck 3', 'Truck 1'],
      'Expected cost': ['None', '4,920'],
    })
    expect(differing(machineLines([plan, second], format))).toEqual({
      'Truck 1': ['86.4 %', 'Held'],
      'Truck 3': ['Held', '86.4 %'],
    })
    expect(differing(inputLines(pair, format))).toEqual({
      'Machines needed': ['2', '1'],
      'Cost of a failed mission': ['0', '0 to 4,000'],
      'Truck 1: sending': ['As the goal decides', 'Held by hand'],
      'Truck 1: cost of a failed mission': ['None', '4,000'],
    })
  })

  test('with the same jobs differ if they hold other machines', () => {
    const machines = plan.fleet!.machines.map((machine) => ({ ...machine, sent: true }))
    const other = { ...plan, fleet: { ...plan.fleet!, machines } }
    expect(
      foldEqual([
        { goal: MOST_FINISHING, result: plan },
        { goal: BEST_VALUE, result: other },
      ]),
    ).toHaveLength(2)
  })
})

test('machines of one type are asked for one failure cost', () => {
  const typed = quarry({}, [{ type: 'Hauler' }, { type: 'Dumper', failureCost: 900 }, { type: 'Hauler' }])
  const machines = [11, 12, 13].map((id) => ({ id })) as never
  expect(costHoldersOf({ id: 1, machines }, typed)).toEqual([
    { name: 'Hauler', systemIds: [11, 13] },
    { name: 'Truck 2', systemIds: [12], cost: 900 },
  ])
})

test('a fleet’s file is not saved among one system’s scenarios', () => {
  expect(() => checkKind(scenario, {})).toThrow('This file holds a fleet, not one system.')
})

test('planning again brings back what was asked of the machines that are still there', () => {
  const newcomer = { worth: 3, floor: 0, mustRun: true }
  const today = {
    setup: { subsystems: [], crews: {} },
    break: breakSchema.parse({ fleet: { needed: 1, terms: { 11: { hold: true }, 14: newcomer } } }),
    machines: [
      { id: 11, name: 'Truck 1' },
      { id: 14, name: 'Truck 4' },
    ],
  }
  const earlier = quarry({ needed: 3 }, [{ floor: 0.8 }, { mustRun: true }])
  expect(breakLike(earlier, today as never).fleet).toEqual({
    needed: 2,
    terms: { 11: { worth: 1, floor: 0.8, mustRun: false }, 14: newcomer },
  })
})
