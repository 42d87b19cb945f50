// Plans with tasks and teams: `npm run bench -- tasks [FOLDER]`. A folder has scenario files, and an expected.json that
// gives each one's `answer.time`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import { ALL_GOALS } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import { withFloor } from './support/floors'
import { goalName, printHeader, printMachine, printRow, SEEDS, summary, timed } from './support/report'
import { shift, shutdown } from './support/shutdowns'
import { watched, watchedCells, WATCHED_COLUMNS } from './support/watching'

const plan = (scenario: Scenario, seconds: number) => solvePlan(scenario, timeLimit(seconds)) as Promise<Plan>

printMachine()
// Other seeds warm the process up.
for (let seed = 100; seed < 106; seed++) await plan(shutdown(60, seed), 0.5)

printHeader(`The most reliable plan. Median (worst) of ${SEEDS.length} seeds.`, 'Plant', ...WATCHED_COLUMNS)
for (const [make, size, seconds] of [
  [shutdown, 15, 3],
  [shutdown, 60, 3],
  [shutdown, 240, 10],
  [shift, 16, 3],
  [shift, 50, 3],
] as const) {
  const runs = []
  for (const seed of SEEDS) runs.push(await watched(make(size, seed), seconds))
  printRow(`${make.name} ${size}`, ...watchedCells(seconds, runs))
}

printHeader('Every goal, with a loose floor and a limit of 3 s, in ms.', 'Goal', 'shift 16')
const floored = await Promise.all(SEEDS.map((seed) => withFloor(shift(16, seed), 'loose')))
for (const goal of ALL_GOALS) {
  const runs = []
  for (const scenario of floored) runs.push(await timed(() => plan({ ...scenario, goal }, 3)))
  printRow(goalName(goal), summary(runs))
}

const [folder] = process.argv.slice(2)
if (folder) {
  const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'))
  const cases = Object.entries<{ answer: { time: number } }>(read('expected.json'))
  const runs = []
  for (const [name] of cases) {
    const scenario = scenarioSchema.parse(read(name))
    runs.push(await timed(() => plan(scenario, 10)))
  }
  const right = runs.filter(
    ({ result }, index) => result.status === 'optimal' && result.time === cases[index][1].answer.time,
  )
  printHeader('Published projects', 'Proved at the published optimum', 'Median (slowest), ms')
  printRow(`${right.length} of ${cases.length}`, summary(runs))
}
