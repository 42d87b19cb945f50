// Fleets, and best value for one system: `npm run bench -- fleets`.
import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import { BEST_VALUE, FLEET_GOALS } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { FAMILIES, generate } from './support/families'
import { demanding, fleet, twins } from './support/fleets'
import { failureCostFor } from './support/floors'
import {
  inOwnProcess,
  median,
  printHeader,
  printMachine,
  printRow,
  SEEDS,
  summary,
  timed,
} from './support/report'
import { shutdown } from './support/shutdowns'
import { trains } from './support/structures'
import { spread, watched, watchedCells, WATCHED_COLUMNS } from './support/watching'

const plan = (scenario: Scenario, seconds = 10) => solvePlan(scenario, timeLimit(seconds)) as Promise<Plan>

async function mostFinishing() {
  printHeader(
    `Most finishing. Median (worst) of ${SEEDS.length} seeds, or of the three shipped plants.`,
    'Fleet',
    ...WATCHED_COLUMNS,
  )
  const seeded = (make, machines: number) => SEEDS.map((seed) => make(machines, seed))
  const copies = (machines: number) =>
    ['haul-truck', 'pump-station', 'packaging-line'].map((key) => twins(key, machines))
  for (const [name, seconds, scenarios] of [
    ['fleet 6', 1, seeded(fleet, 6)],
    ['fleet 20', 2, seeded(fleet, 20)],
    ['fleet 100', 5, seeded(fleet, 100)],
    ['demanding 6', 5, seeded(demanding, 6)],
    ['demanding 20', 5, seeded(demanding, 20)],
    ['twins 6', 5, copies(6)],
    ['twins 20', 5, copies(20)],
  ] as const) {
    const runs = []
    for (const scenario of scenarios) runs.push(await watched(scenario, seconds))
    printRow(name, ...watchedCells(seconds, runs))
  }
  const peaks = SEEDS.map(
    (seed) => inOwnProcess('fleet-memory', { machines: 100, seed, seconds: 5 }).megabytes,
  )
  console.log(`\nPeak memory of a process that plans fleet 100: ${spread(peaks)} MB.`)
}

async function everyGoal() {
  printHeader('Every goal, with a limit of 5 s, in ms.', 'Goal', 'demanding 6')
  for (const goal of FLEET_GOALS) {
    const runs = []
    for (const seed of SEEDS) runs.push(await timed(() => plan({ ...demanding(6, seed), goal }, 5)))
    printRow(goal.kind, summary(runs))
  }
}

/** Short runs are mostly noise, so each is the median of three. */
async function millisecondsFor(scenario: Scenario) {
  const runs = [
    await timed(() => plan(scenario)),
    await timed(() => plan(scenario)),
    await timed(() => plan(scenario)),
  ]
  return { ms: median(runs.map(({ ms }) => ms)), result: runs[0].result }
}

async function bestValue() {
  printHeader(
    'Best value, as a multiple of the time for Most reliable within the same limits. Median (worst) over the seeds and three failure costs.',
    'Family',
    'Most reliable, ms',
    'With the budget',
    'With none',
  )
  const families = [
    ...FAMILIES.map((family) => [`${family} 200`, (seed: number) => generate(family, 200, seed)] as const),
    ['trains 90', (seed: number) => trains(90, seed)],
    ['shutdown 15', (seed: number) => shutdown(15, seed)],
  ] as const
  for (const [name, make] of families) {
    const [times, budgeted, free] = [[], [], []]
    for (const seed of SEEDS) {
      const scenario = make(seed)
      const { ms, result } = await millisecondsFor(scenario)
      const unbudgeted = { ...scenario, limits: { time: scenario.limits.time } }
      const { ms: unbudgetedMs } = await millisecondsFor(unbudgeted)
      times.push(ms)
      for (const factor of [0.1, 1, 10]) {
        const priced = { goal: BEST_VALUE, failureCost: factor * failureCostFor(result) }
        budgeted.push((await millisecondsFor({ ...scenario, ...priced })).ms / ms)
        free.push((await millisecondsFor({ ...unbudgeted, ...priced })).ms / unbudgetedMs)
      }
    }
    printRow(name, median(times), spread(budgeted), spread(free))
  }
}

printMachine()
// Other seeds warm the process up.
for (let seed = 100; seed < 106; seed++) await plan(fleet(6, seed), 0.5)
await mostFinishing()
await everyGoal()
await bestValue()
