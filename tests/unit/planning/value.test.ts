import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { figureLines } from '@renderer/scenarios/comparison'
import { inputLines } from '@renderer/scenarios/input-lines'
import type { Plan, ValueRange } from '@shared/model/plan'
import { componentsOf, scenarioSchema, type Scenario } from '@shared/model/scenario'
import { differenceInWords, figuresInWords } from '@shared/planning/explaining'
import { jobValueInWords, jobValuesOf, jobValuesSheet } from '@shared/planning/job-values'
import { jobRefsOf } from '@shared/planning/like-components'
import { valueRangeInWords, workAndRiskInWords } from '@shared/planning/value'
import { format, plain, saved } from './support'
import { planOf } from '../solver/support/plans'
import { winch } from '../support/winch'

const priced = (changes: object = {}): Scenario =>
  scenarioSchema.parse({
    ...winch,
    limits: {},
    failureCost: 10_000,
    goal: { kind: 'min-expected-cost' },
    ...changes,
  })

async function wordsForJobs(scenario: Scenario): Promise<Record<string, string | undefined>> {
  const plan = await planOf(scenario)
  const valueOf = jobValuesOf(scenario, plan)
  return plain(
    Object.fromEntries(
      jobRefsOf(plan).map((job) => {
        const value = valueOf(job)
        return [job.component, value && jobValueInWords(value, format)]
      }),
    ),
  )
}

const withFirst = (changes: object) => ({
  subsystems: [{ ...winch.subsystems[0], ...changes }, ...winch.subsystems.slice(1)],
})

describe('what a job saves', () => {
  test('is the failure cost times the chance lost without it', async () => {
    // Of 0.99 × 0.96 × 0.973, the motor gives 0.09 × 0.96 × 0.973, and a filter 0.99 × 0.96 × 0.063.
    expect(await wordsForJobs(priced())).toEqual({
      'M-1': 'Saves 841 for 200',
      'P-1': 'Saves 1,541 for 300',
      'F-1': 'Saves 599 for 100',
      'F-2': 'Saves 599 for 100',
    })
  })

  test('says why a job is there that does not pay', async () => {
    const cheap = { failureCost: 1000 }
    const motor = async (changes: object) => (await wordsForJobs(priced({ ...cheap, ...changes })))['M-1']
    expect(await motor({})).toBeUndefined()
    expect(await motor(withFirst({ needed: 2 }))).toBe('Cannot run without it')
    expect(await motor({ limits: { reliability: 0.92 } })).toMatch(
      /^Needed to reach the floor; saves 84\.07 for 200/,
    )
    expect(await motor(withFirst({ pins: [{ component: 'M-1', rule: 'do' }] }))).toMatch(/^Pinned; saves/)
    expect(await motor(withFirst({ minJobs: 1 }))).toMatch(/^Needed for its subsystem’s least jobs; saves/)
    expect(await motor({ goal: { kind: 'max-reliability' } })).toBe('Saves only 84.07 for 200')
  })

  test('has in its price the overhead that it adds, and a task that nothing else needs', async () => {
    const [motors, pumps, filters] = winch.subsystems
    const words = await wordsForJobs(
      priced({
        subsystems: [
          { ...motors, needs: ['Isolate'] },
          { ...pumps, overhead: { cost: 50, costGrowth: Math.LN2 } },
          { ...filters, needs: ['Drain'] },
        ],
        tasks: [
          { name: 'Isolate', cost: 60 },
          { name: 'Drain', cost: 40 },
        ],
      }),
    )
    expect(words).toMatchObject({
      'M-1': 'Saves 841 for 260 with “Isolate”',
      'P-1': 'Saves 1,541 for 350 with overhead',
      'F-1': 'Saves 599 for 100',
    })
  })

  test('less its price is what the solver loses without it, with trains, standby and tasks', async () => {
    const file = JSON.parse(readFileSync('resources/examples/pump-station.json', 'utf8'))
    const scenario = priced({
      ...file,
      limits: {},
      failureCost: 200_000,
      goal: { kind: 'min-expected-cost' },
    })
    const plan = await planOf(scenario)
    const valueOf = jobValuesOf(scenario, plan)
    const jobs = jobRefsOf(plan)
    const optional = jobs.filter((job) => !valueOf(job)?.needed)
    expect(optional.length).toBeGreaterThan(3)
    for (const dropped of optional) {
      const subsystems = scenario.subsystems.map((subsystem, index) => ({
        ...subsystem,
        pins: componentsOf(subsystem).map(({ tag }) => {
          const kept = jobs.find((job) => job !== dropped && job.subsystem === index && job.component === tag)
          return kept
            ? { component: tag, rule: 'do' as const, action: kept.action }
            : { component: tag, rule: 'skip' as const }
        }),
      }))
      const without = await planOf({ ...scenario, subsystems })
      const { saves, price } = valueOf(dropped)!
      expect(price).toBeCloseTo(plan.cost - without.cost, 6)
      expect(saves).toBeCloseTo(200_000 * (plan.reliability - without.reliability), 4)
    }
  })
})

describe('a range of failure costs', () => {
  const words = (range: Partial<ValueRange>, failureCost = 25_000) =>
    valueRangeInWords({ from: 0, proved: true, ...range }, priced({ failureCost }), format)

  test('is rounded inwards, and never past the figure that was entered', () => {
    expect(words({ from: 0.47961, to: 1.64399 })).toBe(
      'The plan stays the same if a failed mission costs between 12,000 and 41,000.',
    )
    expect(words({ from: 0.48, to: 1.64 })).toContain('between 12,000 and 41,000')
    expect(words({ from: 0.9999, to: 1.0001 }, 25_432)).toContain('between 25,430 and 25,434')
  })

  test('may be open at either end, and says when it is not proved', () => {
    expect(words({ to: 2 })).toContain('costs at most 50,000.')
    expect(words({ from: 0.5, proved: false })).toContain(
      'costs at least 12,500 (as far as the search went).',
    )
    expect(words({})).toBe('The plan stays the same whatever a failed mission costs.')
  })
})

describe('the expected cost', () => {
  test('is told with a plan’s figures, and in a comparison', async () => {
    const [open, tight] = [priced(), priced({ limits: { cost: 600 }, failureCost: 10_000 })]
    const [best, short] = [await planOf(open), await planOf(tight)]
    expect(workAndRiskInWords(open, best, format)).toBe('Expected cost 1,453: 700 of work and 753 of risk.')
    expect(plain(figuresInWords(best, format))).toBe('92.5 %, cost 700, 8 h, expected cost 1,453')
    expect(differenceInWords(best, short, format)).toMatch(/cheaper.*; expected cost 499 higher$/)
    const pair = [saved(open, best), saved({ ...tight, failureCost: 12_000 }, short)] as const
    expect(figureLines(pair, format)).toContainEqual({
      label: 'Expected cost',
      values: ['1,453', '1,951'],
      difference: '+499',
    })
    expect(inputLines(pair, format)).toContainEqual({
      label: 'Cost of a failed mission',
      values: ['10,000', '12,000'],
      difference: '+2,000',
    })
  })

  test('is never mentioned to someone with no failure cost', async () => {
    const scenario = scenarioSchema.parse(winch)
    const plan: Plan = await planOf(scenario)
    const pair = [saved(scenario, plan), saved(scenario, plan)] as const
    const said = [
      workAndRiskInWords(scenario, plan, format),
      figuresInWords(plan, format),
      jobValuesSheet(scenario, plan, format).rows,
      figureLines(pair, format),
      inputLines(pair, format),
    ]
    expect(JSON.stringify(said)).not.toMatch(/expected|risk|saves|failed mission|machine/i)
  })
})
