import { expect, test } from 'vitest'
import { foldEqual } from '@renderer/break/panels/compared-goals'
import { ganttBars, hourMarks } from '@renderer/plan/gantt'
import { scenarioSchema } from '@shared/model/scenario'
import { differenceInWords, notBinding, stepInWords } from '@shared/planning/explaining'
import { jobLabel, jobName, leftFailed, partsToDraw, personLabel, workByCrew } from '@shared/planning/jobs'
import { reasonInWords } from '@shared/planning/no-plan'
import { headline, proofLabel, remedyLabel } from '@shared/planning/wording'
import { createFormat } from '@shared/text/format'
import { testService } from '../support/service'
import { winch } from '../support/winch'

const format = createFormat({ locale: 'en-GB', currency: '', usageUnit: 'h' })
const plain = (text: string) => text.replaceAll('\u00a0', ' ')
const scenario = scenarioSchema.parse(winch)

test('a plan is worded and grouped', async () => {
  const plan = await testService().call('plan.solve', { scenario })
  expect(plain(headline(plan, scenario.limits, format))).toBe(
    '86.5 % chance to finish the next mission, up from 50.4 %. Cost 600 of 700, 6 h of 6 h.',
  )
  expect(
    workByCrew(scenario, plan).map(({ label, jobs, cost, end }) => [label, jobs.length, cost, end]),
  ).toEqual([
    ['Electrical', 1, 200, 3],
    ['Mechanical', 2, 400, 6],
  ])
  expect(partsToDraw(scenario, plan)).toEqual([{ part: 'Cartridge', quantity: 1, inStock: 2 }])
  expect(leftFailed(plan)).toEqual([{ subsystem: 2, subsystemName: 'Filters', component: 'F-2' }])
})

test('an explanation says what buys something and what does not', async () => {
  const { call } = testService()
  const [plan, explanation] = [
    await call('plan.solve', { scenario }),
    await call('plan.explain', { scenario }),
  ]
  expect(explanation.steps.map((step) => plain(stepInWords(step, plan, format)))).toEqual([
    '2 h more raises the chance from 86.5 to 92.5 %',
    'One more person in Mechanical raises the chance from 86.5 to 92.5 % and saves 2 h',
  ])
  const hair = { ...explanation.steps[0], plan: { ...plan, reliability: plan.reliability + 2e-7 } }
  expect(plain(stepInWords(hair, plan, format))).toBe('2 h more raises the chance by 0.00002 points')
  expect(notBinding(explanation, scenario)).toEqual([
    { of: 'cost', text: 'More budget alone buys nothing' },
    { of: 'people', text: 'One more person in Electrical buys nothing' },
  ])
  expect(notBinding({ steps: [], complete: true }, scenario).at(-1)?.text).toBe(
    'One more person in Electrical or Mechanical buys nothing',
  )
  expect(notBinding({ steps: [], complete: false }, scenario)).toEqual([])
})

test('two plans differ only in what is not a tie', () => {
  const plan = { reliability: 0.9, cost: 0.3, time: 4 }
  expect(differenceInWords(plan, { ...plan, cost: 0.1 + 0.2 }, format)).toBe('the same figures')
  expect(plain(differenceInWords(plan, { reliability: 0.888, cost: 30.3, time: 2 }, format))).toBe(
    '1.2 points lower, 30 dearer and 2 h shorter',
  )
})

test.each([
  ['1', 'Pumps', 'Repair Pumps 1', 'Repair Pumps 1'],
  ['B', 'Pumps', 'Repair Pumps B', 'Repair Pumps B'],
  ['2', 'Line 4', 'Repair Line 4 no. 2', 'Repair Line 4 no. 2'],
  ['P-101A', 'Pumps', 'Repair P-101A', 'Repair P-101A in Pumps'],
])('a job on %s of %s is %s', (component, subsystem, label, name) => {
  const job = { action: 'repair', component }
  expect([jobLabel(job, subsystem), jobName(job, subsystem)].map(plain)).toEqual([label, name])
})

test('the reason for no plan is spelt as the user’s other figures are, and stays bare for programs', async () => {
  const dear = structuredClone(winch)
  dear.subsystems[1].actions[0].cost = 9750
  const asked = scenarioSchema.parse({ ...dear, limits: { cost: 1000, reliability: 0.92 } })
  const result = await testService().call('plan.solve', { scenario: asked })
  expect(result.reason).toMatch(/^Reliability 0.92 needs a budget of 10150, not 1000\./)
  expect(
    plain(reasonInWords(result, asked, createFormat({ locale: 'de-DE', currency: 'EUR', usageUnit: 'h' }))),
  ).toBe(
    'A chance of 92 % needs a budget of 10.150 €, not 1.000 €. The present limits and stock reach 77,06 %.',
  )
})

test('goals that give the same jobs are one row of the comparison', async () => {
  const rows = foldEqual(await testService().call('plan.compare', { scenario }))
  // With no floor, the five goals that save cost or time do nothing at all.
  expect(rows.find(({ result }) => result.cost === 0)?.goals).toHaveLength(5)
  expect(rows.flatMap(({ goals }) => goals)).toHaveLength(9)
})

test('only an optimal plan is called proved', () => {
  expect(proofLabel({ status: 'optimal' }, format)).toBe('Proved best')
  expect(proofLabel({ status: 'feasible', gap: 1 }, format)).toBe('Best found, not proved')
  expect(proofLabel({ status: 'feasible', gap: 0 }, format)).toBe('Best for the goal; ties not settled')
  expect(plain(proofLabel({ status: 'feasible', gap: 0.004 }, format))).toBe(
    'Best found, not proved: gap 0.4 %',
  )
})

test('a remedy lists its changes', () => {
  const changes = [{ of: 'cost', value: 850 }, { of: 'people', crew: 'main', value: 2 }, { of: 'pins' }]
  expect(remedyLabel({ changes }, format)).toBe(
    'Raise the budget to 850, put 2 people in Main crew and remove the pins',
  )
})

test('a person goes by name, by number, or by a crew of one', () => {
  const crews = { Mechanical: { people: 2, names: ['Fitter A', ' '] } }
  const labels = [
    ['Mechanical', 1],
    ['Mechanical', 2],
    ['constructor', 1],
  ].map(([crew, person]) => personLabel({ crews }, crew, person))
  expect(labels).toEqual(['Fitter A', 'Mechanical 2', 'constructor'])
})

test('a schedule of many short jobs stays legible, and loses none', () => {
  const job = { component: 'A', action: 'repair', kind: 'repair' }
  const bars = ganttBars(
    Array.from({ length: 1000 }, (_, start) => ({ job, start, time: 1, end: start + 1 })),
    1000,
    format,
  )
  expect(bars.length).toBeLessThan(10)
  expect(bars.flatMap(({ activities }) => activities)).toHaveLength(1000)
  expect([hourMarks(8), hourMarks(30)]).toEqual([
    [0, 1, 2, 3, 4, 5, 6, 7, 8],
    [0, 5, 10, 15, 20, 25, 30],
  ])
})
