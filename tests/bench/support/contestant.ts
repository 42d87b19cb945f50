// One solver on one family and size, in a process of its own so that its peak memory is its own.
import { timeLimit } from '@main/solver/control'
import { boundsOf } from '@main/solver/goals/candidate'
import { Search } from '@main/solver/goals/search'
import { solveGoal } from '@main/solver/goals/solve-goal'
import { buildTable } from '@main/solver/options/table'
import { solvePlan } from '@main/solver/plan'
import type { Scenario } from '@shared/model/scenario'
import { generate, type Family } from './families'
import { leastByHighs } from './general-solver'
import { median, timed } from './report'

export interface Heat {
  solver: 'engine' | 'highs'
  family: Family
  size: number
  seeds: number[]
  seconds: number
}

export interface Run {
  options: number
  risk: number | null
  proved: boolean
  ms: number
  wholeMs?: number
}

const WARM_UP_MS = 1500
const REPEAT_FOR_MS = 300

const heat: Heat = JSON.parse(process.argv[2])
const tableOf = (scenario: Scenario) => buildTable(scenario, timeLimit())!

/** Short runs are repeated, since one alone is mostly noise. */
async function repeated<Timed extends { ms: number }>(run: () => Promise<Timed>): Promise<Timed> {
  const until = performance.now() + REPEAT_FOR_MS
  const runs = [await run()]
  while (performance.now() < until) runs.push(await run())
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) }
}

const SOLVERS = {
  async engine(scenario: Scenario): Promise<Run> {
    const engine = await repeated(async () => {
      const table = tableOf(scenario)
      const search = new Search(table, timeLimit(heat.seconds))
      const { result, ms } = await timed(() => solveGoal(search, scenario))
      const risk = result?.candidate.risk ?? null
      return { options: table.options.length, risk, proved: search.gap === undefined, ms }
    })
    const whole = await repeated(() => timed(() => solvePlan(scenario, timeLimit(heat.seconds))))
    return { ...engine, wholeMs: whole.ms }
  },
  highs: (scenario: Scenario): Promise<Run> =>
    repeated(async () => {
      const table = tableOf(scenario)
      const found = await leastByHighs(table, 'risk', boundsOf(table, scenario.limits), heat.seconds)
      const risk = Number.isFinite(found.value) ? found.value : null
      return { options: table.options.length, risk, proved: found.proved, ms: found.milliseconds }
    }),
}

const solve = SOLVERS[heat.solver]
const warmAt = performance.now() + WARM_UP_MS
for (let seed = 100; performance.now() < warmAt; seed++)
  await solve(generate(heat.family, Math.min(heat.size, heat.solver === 'engine' ? 1000 : 20), seed))

const runs: Run[] = []
for (const seed of heat.seeds) runs.push(await solve(generate(heat.family, heat.size, seed)))
console.log(JSON.stringify({ runs, megabytes: process.resourceUsage().maxRSS / 1024 }))
