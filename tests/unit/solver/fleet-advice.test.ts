import { findMargin } from '@main/solver/advice/margin'
import { explainHolding } from '@main/solver/advice/sending'
import { explainPlan } from '@main/solver/advice/steps'
import { findValueRange } from '@main/solver/advice/value-range'
import { whatIfFixed } from '@main/solver/advice/what-if'
import { timeLimit } from '@main/solver/control'
import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { BEST_VALUE } from '@shared/model/goal'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { check } from '@shared/model/validate'
import { marginJobsInWords } from '@shared/planning/on-time-wording'
import { createFormat } from '@shared/text/format'
import { describe, expect, test } from 'vitest'
import { allowedIn } from './support/brute-fleet'
import { same, withinLimits } from './support/brute-force'
import { planOf } from './support/plans'
import { smallFleet } from './support/small-fleets'
import { seeds, smallScenario } from './support/small-scenarios'

/** Its one drive has failed, and the one gearbox in stock mends it. */
const truck = (name: string, reliability: number, more = {}) => ({
  name,
  subsystems: [
    {
      name: 'Drive',
      components: 1,
      failed: 1,
      life: { reliability },
      actions: [{ kind: 'replace', cost: 500, time: 4, part: 'Gearbox' }],
    },
  ],
  ...more,
})

const fileOf = (systems, more = {}) => ({ format: 'turnaround/1', systems, stock: { Gearbox: 1 }, ...more })
const fleetOf = (systems, more = {}) => joinFleet(fleetFileSchema.parse(fileOf(systems, more)))
const whyHeld = (scenario, machine = 1) => explainHolding(scenario, machine, timeLimit())

describe('why a machine is held', () => {
  const pair = [truck('A', 0.9), truck('B', 0.8)]

  test('the part and the hours that it would take, and who would stay instead', async () => {
    const scenario = fleetOf(pair, { limits: { time: 6 } })
    expect((await planOf(scenario)).fleet!.machines.map(({ sent }) => sent)).toEqual([true, false])
    expect(await whyHeld(scenario)).toMatchObject({
      cause: 'limits',
      remedies: [
        {
          changes: [
            { of: 'stock', part: 'Gearbox', value: 2 },
            { of: 'time', value: 8 },
          ],
        },
      ],
      forced: {
        plan: { finishing: expect.closeTo(0.8, 12), cost: 500 },
        heldInstead: [0],
        added: [{ subsystem: 1 }],
        displaced: [{ subsystem: 0 }],
      },
    })
  })

  test('its repair costs more than it saves', async () => {
    const systems = [truck('A', 0.9, { failureCost: 9000 }), truck('B', 0.8, { failureCost: 600 })]
    expect(await whyHeld(fleetOf(systems, { stock: { Gearbox: 2 }, goal: BEST_VALUE }))).toMatchObject({
      cause: 'not-worth-it',
      forced: { plan: { expectedCost: expect.closeTo(1000 + 900 + 120, 9) }, heldInstead: [] },
    })
  })

  test.each([
    [{ floor: 0.85 }, { cause: 'floor', reach: expect.closeTo(0.8, 12) }],
    [{ hold: true }, { cause: 'by-hand', remedies: [{ changes: [{ of: 'maySend', machine: 'B' }] }] }],
    [
      { subsystems: [{ name: 'Drive', components: 1, failed: 1, life: { reliability: 0.8 } }] },
      { cause: 'cannot-run', reason: expect.stringContaining('"Drive" cannot run') },
    ],
  ])('its own terms or state: %j', async (own, expected) => {
    expect(await whyHeld(fleetOf([pair[0], truck('B', 0.8, own)]))).toMatchObject(expected)
  })

  test('under its floor, it is offered the floor that it reaches', async () => {
    const scenario = fleetOf([pair[0], truck('B', 0.8, { floor: 0.85 })], { stock: { Gearbox: 2 } })
    expect((await whyHeld(scenario)).remedies).toEqual([
      { changes: [{ of: 'floor', machine: 'B', value: 0.8 }] },
    ])
  })

  test('a machine that the fleet lacks is refused', async () => {
    await expect(whyHeld(fleetOf(pair), 2)).rejects.toThrow('no such machine')
  })

  test('a job on it holds the other, even where it was held by hand', async () => {
    const answer = await whatIfFixed(fleetOf([pair[0], truck('B', 0.8, { hold: true })]), 1, '1', timeLimit())
    expect(answer).toMatchObject({ held: [0], result: { finishing: expect.closeTo(0.8, 12) } })
  })

  test('one more part sends it', async () => {
    expect((await explainPlan(fleetOf(pair), timeLimit())).steps).toMatchObject([
      { change: { of: 'stock', part: 'Gearbox', value: 2 }, plan: { finishing: expect.closeTo(1.7, 12) } },
    ])
  })

  test('asking for too many names the part, and then how many could go', async () => {
    expect(await planOf(fleetOf(pair, { needed: 2 }))).toMatchObject({
      status: 'infeasible',
      remedies: [{ changes: [{ of: 'stock', value: 2 }] }, { changes: [{ of: 'needed', value: 1 }] }],
    })
  })
})

test('a machine that is held pays no overhead and has no due task, and one that is sent has both', async () => {
  const owing = (name: string, reliability: number) => {
    const { subsystems, ...plain } = truck(name, reliability)
    const tasks = [{ name: 'Inspect', due: true, cost: 70, time: 1 }]
    return { ...plain, subsystems: [{ ...subsystems[0], overhead: { cost: 9 } }], tasks }
  }
  expect(await planOf(fleetOf([owing('A', 0.8), owing('B', 0.9)]))).toMatchObject({
    cost: 579,
    time: 5,
    tasks: [{ name: 'B · Inspect', due: true }],
  })
})

test.each([
  [fileOf([truck('A', 0.9), truck('A', 0.8)]), 'systems[1] ("A").name', 'two machines are called "A"'],
  [fileOf([truck('A', 0.9)], { limits: { reliability: 0.9 } }), 'limits.reliability', 'its own floor'],
  [fileOf([truck('A', 0.9)], { goal: { kind: 'max-reliability' } }), 'goal.kind', 'max-finishing'],
  [
    fileOf([truck('A', 0.9)], { stock: {} }),
    'systems[0] ("A").subsystems[0] ("Drive").actions[0].part',
    'unknown part',
  ],
  [fileOf([truck('A', 0.9, { hold: true, mustRun: true })]), 'systems[0] ("A").hold', 'mustRun'],
])('a fleet file’s fault names its place and cause (%#)', (file, place, cause) => {
  expect(check(fleetFileSchema, file)).toMatchObject({
    faults: [{ place, cause: expect.stringContaining(cause) }],
  })
})

describe('the failure costs between which the best value stays the same', () => {
  /** Where each rival's line crosses the plan's. */
  function expectRange(range, plan, rivals: { cost: number; expectedCost: number }[], where: string) {
    const riskOf = ({ cost, expectedCost }) => expectedCost - cost
    const crossings = (safer: boolean) =>
      rivals
        .filter(
          (rival) => Math.abs(riskOf(rival) - riskOf(plan)) > 1e-7 && riskOf(rival) < riskOf(plan) === safer,
        )
        .map((rival) => (rival.cost - plan.cost) / (riskOf(plan) - riskOf(rival)))
    expect(range.proved, where).toBe(true)
    expect(range.from, where).toBeCloseTo(Math.max(0, ...crossings(false)), 6)
    expect(1 / (range.to ?? Infinity), where).toBeCloseTo(1 / Math.min(...crossings(true)), 6)
  }

  test('agree with brute force for one system', async () => {
    for (const seed of seeds(30)) {
      const { scenario, plans } = smallScenario(seed, BEST_VALUE, { aged: true, people: seed % 2 === 0 })
      const rivals = withinLimits(plans, scenario.limits).map(({ cost, reliability }) => ({
        cost,
        expectedCost: cost + scenario.failureCost! * (1 - reliability),
      }))
      const range = await findValueRange(scenario, timeLimit())
      if (rivals.length === 0 || same(scenario.failureCost!, 0)) expect(range).toBeNull()
      else expectRange(range, await planOf(scenario), rivals, `seed ${seed}`)
    }
  })

  test('and for a fleet', async () => {
    for (const seed of seeds(20)) {
      const { file, plans } = smallFleet(seed, BEST_VALUE, { aged: true })
      const rivals = allowedIn(file, plans)
      const range = await findValueRange(joinFleet(file), timeLimit())
      if (rivals.length === 0 || file.systems.every(({ failureCost }) => failureCost === 0))
        expect(range).toBeNull()
      else expectRange(range, await planOf(joinFleet(file)), rivals, `seed ${seed}`)
    }
  })
})

test('a margin says which machine it holds', async () => {
  const scenario = fleetOf([truck('A', 0.9), truck('B', 0.8)], {
    stock: { Gearbox: 2 },
    limits: { time: 8 },
    timeSpread: 0.3,
  })
  const margin = await findMargin(scenario, timeLimit())
  expect(margin).toMatchObject({ enough: true, held: [1] })
  expect(marginJobsInWords(margin!, scenario, createFormat(DEFAULT_SETTINGS))[0]).toBe('It holds B.')
})
