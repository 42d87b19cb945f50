// Every goal and curve, from scenario to answer: `npm run bench -- goals`.
import { timeLimit } from '@main/solver/control'
import { traceCurve } from '@main/solver/curve'
import { solvePlan } from '@main/solver/plan'
import { ALL_GOALS, type Goal } from '@shared/model/goal'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { FAMILIES, generate, type Family } from './support/families'
import { printHeader, printMachine, printRow, SEEDS, summary, timed } from './support/report'

const SECONDS = 20

const plan = (scenario: Scenario) => solvePlan(scenario, timeLimit(SECONDS))

/** With a floor that allows a fifth more risk than the best plan has, so that all three limits matter. */
async function withFloor(family: Family, size: number, seed: number): Promise<Scenario> {
  const scenario = generate(family, size, seed)
  const { reliability } = (await plan(scenario)) as Plan
  return { ...scenario, limits: { ...scenario.limits, reliability: reliability ** 1.2 } }
}

type Task = [name: string, solve: (scenario: Scenario) => Promise<{ status: string }>]

const goalTask = (goal: Goal): Task => [
  'method' in goal ? `${goal.kind}, ${goal.method}` : goal.kind,
  (scenario) => plan({ ...scenario, goal }),
]
const curveTask = (kind: 'cost' | 'time' | 'front'): Task => [
  kind === 'front' ? 'front of cost against time' : `curve over ${kind}`,
  (scenario) => traceCurve(scenario, kind, timeLimit(SECONDS)),
]

async function table(size: number, tasks: Task[]) {
  const scenarios = await Promise.all(
    FAMILIES.map((family) => Promise.all(SEEDS.map((seed) => withFloor(family, size, seed)))),
  )
  printHeader(`${size} subsystems. Median (slowest) of ${SEEDS.length} seeds, in ms.`, 'Goal', ...FAMILIES)
  for (const [name, solve] of tasks) {
    const cells = []
    for (const seeded of scenarios) {
      const runs = []
      for (const scenario of seeded) runs.push(await timed(() => solve(scenario)))
      cells.push(summary(runs))
    }
    printRow(name, ...cells)
  }
}

printMachine()
await table(100, [...ALL_GOALS.map(goalTask), ...(['cost', 'time', 'front'] as const).map(curveTask)])
await table(1000, ALL_GOALS.filter((goal) => !('method' in goal)).map(goalTask))
