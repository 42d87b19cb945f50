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
import {
  figure,
  goalName,
  printHeader,
  printMachine,
  printRow,
  SEEDS,
  summary,
  timed,
} from './support/report'
import { shift, shutdown } from './support/shutdowns'

const plan = (scenario: Scenario, seconds: number) => solvePlan(scenario, timeLimit(seconds)) as Promise<Plan>

function spread(values: number[]) {
  const rising = values.toSorted((a, b) => a - b)
  return `${figure(rising[rising.length >> 1])} (${figure(rising.at(-1)!)})`
}

/** The first plan is the first that a caller hears of. */
async function watched(scenario: Scenario, seconds: number) {
  const began = performance.now()
  let first: number | undefined
  const report = () => void (first ??= performance.now() - began)
  const { ms, result } = await timed(
    () => solvePlan(scenario, { ...timeLimit(seconds), report }) as Promise<Plan>,
  )
  return {
    first: first ?? ms,
    ms,
    gap: result.status === 'optimal' ? 0 : (result.gap ?? 1),
    status: result.status,
  }
}

printMachine()
// Other seeds warm the process up.
for (let seed = 100; seed < 106; seed++) await plan(shutdown(60, seed), 0.5)

printHeader(
  `The most reliable plan. Median (worst) of ${SEEDS.length} seeds.`,
  'Plant',
  'Limit, s',
  'First plan, ms',
  'Proved',
  'Ends at, ms',
  'Gap, %',
)
for (const [make, size, seconds] of [
  [shutdown, 15, 3],
  [shutdown, 60, 3],
  [shutdown, 240, 10],
  [shift, 16, 3],
  [shift, 50, 3],
] as const) {
  const runs = []
  for (const seed of SEEDS) runs.push(await watched(make(size, seed), seconds))
  const proved = runs.filter(({ status }) => status === 'optimal').length
  printRow(
    `${make.name} ${size}`,
    String(seconds),
    spread(runs.map(({ first }) => first)),
    `${proved} of ${runs.length}`,
    spread(runs.map(({ ms }) => ms)),
    spread(runs.map(({ gap }) => 100 * gap)),
  )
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
