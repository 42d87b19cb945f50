import { timeLimit } from '@main/solver/control'
import { Best } from '@main/solver/engine/best'
import { chooseBest } from '@main/solver/engine/choose'
import { solveWithHighs } from '@main/solver/engine/highs'
import { minimise } from '@main/solver/engine/minimise'
import { measured, measureOfAll, total, wholeDomain } from '@main/solver/engine/problem'
import { below, upTo } from '@main/solver/tolerance'
import { expect, test } from 'vitest'
import { seeded, type Random } from '../support/random'
import { seeds } from './support/small-scenarios'

/** Groups of options with two whole-number uses. More use buys a lower value, and a few groups are far larger. */
function lumpyGroups(random: Random, spell: (value: number) => number) {
  const groups = []
  for (let i = random.int(25, 45); i > 0; i--) {
    const size = random.chance(0.15) ? 5 : 1
    const fresh = Array.from({ length: random.int(2, 7) }, (_, option) => {
      const use = [0, 0].map(() => (option === 0 ? 0 : size * random.int(0, 6)))
      return { use, value: spell(size * random.between(14, 15.5) - use[0] - use[1]) }
    })
    groups.push(groups.length > 0 && random.chance(0.08) ? random.pick(groups) : fresh)
  }
  return groups
}

/** The least value and how many picks reach it, by dynamic programming over both uses. */
function byTable(groups, [first, second]: number[]) {
  const width = second + 1
  let cells = Array.from({ length: (first + 1) * width }, () => ({ value: 0, ways: 1 }))
  for (const group of groups) {
    cells = cells.map((_, at) => {
      const best = { value: Infinity, ways: 0 }
      for (const { use, value } of group) {
        if (use[0] > Math.floor(at / width) || use[1] > at % width) continue
        const rest = cells[at - use[0] * width - use[1]]
        if (value + rest.value < best.value - 1e-8)
          Object.assign(best, { value: value + rest.value, ways: 0 })
        if (value + rest.value < best.value + 1e-8) best.ways += rest.ways
      }
      return best
    })
  }
  return cells.at(-1)!
}

function problemOf(groups, limits: number[]) {
  const start = Int32Array.from({ length: groups.length + 1 }, (_, i) => groups.slice(0, i).flat().length)
  const column = (of) => Float64Array.from(groups.flat(), of)
  return {
    domain: wholeDomain(start),
    objective: column(({ value }) => value),
    limits: limits.map((most, row) => ({
      measure: measureOfAll(
        groups.length,
        column(({ use }) => use[row]),
      ),
      most,
    })),
  }
}

test.each([
  ['real values', (value: number) => value],
  ['whole values', Math.round],
  ['values that often tie, off any grid', (value: number) => Math.round(8 * value) * Math.SQRT2],
])('with %s, the engine finds the optimum and never overlooks a tie', async (_, spell) => {
  for (const seed of seeds(40)) {
    const random = seeded(seed)
    const groups = lumpyGroups(random, spell)
    const limits = [random.int(15, 60), random.int(15, 60)]
    const expected = byTable(groups, limits)
    const problem = problemOf(groups, limits)
    const { picks, proved, unique, within } = await minimise(problem, { ties: true }, timeLimit())
    expect(proved).toBe(true)
    expect(total(problem.objective, picks!), `seed ${seed}`).toBeCloseTo(expected.value, 7)
    for (const { measure, most } of problem.limits)
      expect(measured(measure, picks!)).toBeLessThanOrEqual(most)
    if (expected.ways > 1) expect(unique, `seed ${seed}`).toBe(false)

    const kept = new Set(within(expected.value * (1 + 1e-9)).options)
    let option = 0
    const narrowed = groups.map((group) => group.filter(() => kept.has(option++)))
    expect(byTable(narrowed, limits).ways, `seed ${seed}`).toBe(expected.ways)
  }
})

test('chooseBest takes the highest value, then the least of the first use', async () => {
  // Either upgrade adds 2 and only one fits the second limit. The second group's uses less of the first.
  const groups = [5, 3].map((cost) => [
    { value: 1, use: [0, 0] },
    { value: 3, use: [cost, 1] },
    { value: -Infinity, use: [0, 0] },
  ])
  expect(await chooseBest(groups, [9, 1], timeLimit())).toEqual({ status: 'optimal', picks: [0, 1] })
  expect(await chooseBest([[{ value: 1, use: [2] }]], [1], timeLimit())).toEqual({
    status: 'infeasible',
    picks: [],
  })
})

/** Eight groups of three, with the first limit at or just under what the best picks use. */
function onTheEdge(seed: number) {
  const random = seeded(seed)
  const rising = (draw: () => number) => [draw(), draw(), draw()].sort((a, b) => a - b)
  const groups = Array.from({ length: 8 }, () => {
    const values = rising(() => 10 ** random.between(1, 6)).reverse()
    const costs = rising(() => (seed % 2 ? 10 ** random.between(-9, 0) : random.between(0, 10)))
    const hours = rising(() => random.int(1, 32) / 4)
    return values.map((value, i) => ({ value, use: [costs[i], hours[i]] }))
  })
  const add = (a, b) => ({ value: a.value + b.value, use: a.use.map((used, row) => used + b.use[row]) })
  const all = groups.reduce((sums, group) => sums.flatMap((sum) => group.map((option) => add(sum, option))))
  all.sort((a, b) => a.value - b.value)
  const bestWithin = (limits) => all.find(({ use }) => use[0] <= limits[0] && use[1] <= limits[1])
  const [cost, hours] = random.pick(all).use.map((used) => used * 1.01)
  const limits = [(seed % 5 ? below : upTo)(bestWithin([cost, hours]).use[0]), hours]
  return { problem: problemOf(groups, limits), least: bestWithin(limits)?.value ?? Infinity }
}

/** With no room to spare, HiGHS 1.15 calls a worse plan optimal on these. */
const TRIPPING = [46, 49, 381, 499, 1291, 1347, 1451]

test('HiGHS proves nothing false when a sum lies just past a limit', async () => {
  for (const seed of [...TRIPPING, ...seeds(30)]) {
    const { problem, least } = onTheEdge(seed)
    const best = new Best(problem.objective, {})
    const bound = await solveWithHighs(problem, best, timeLimit())
    expect(Math.min(bound, best.value), `seed ${seed}`).toBeLessThanOrEqual(least * (1 + 1e-9))
    expect(best.value, `seed ${seed}`).toBeGreaterThanOrEqual(least * (1 - 1e-9))
  }
})
