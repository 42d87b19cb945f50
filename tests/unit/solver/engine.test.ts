import { timeLimit } from '@main/solver/control'
import { chooseBest } from '@main/solver/engine/choose'
import { minimise } from '@main/solver/engine/minimise'
import { measured, measureOfAll, total, wholeDomain } from '@main/solver/engine/problem'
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
