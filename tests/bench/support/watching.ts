import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { figure, timed } from './report'

/** The median, and the largest. */
export function spread(values: number[]) {
  const rising = values.toSorted((a, b) => a - b)
  return `${figure(rising[rising.length >> 1])} (${figure(rising.at(-1)!)})`
}

const isProved = ({ status }: { status: string }) => ['optimal', 'infeasible'].includes(status)

/** The first plan is the first that a caller hears of. */
export async function watched(scenario: Scenario, seconds: number) {
  const began = performance.now()
  let first: number | undefined
  const report = () => void (first ??= performance.now() - began)
  const { ms, result } = await timed(
    () => solvePlan(scenario, { ...timeLimit(seconds), report }) as Promise<Plan>,
  )
  return {
    first: first ?? ms,
    ms,
    gap: isProved(result) ? 0 : (result.gap ?? 1),
    status: result.status,
  }
}

export const WATCHED_COLUMNS = ['Limit, s', 'First plan, ms', 'Proved', 'Ends at, ms', 'Gap, %']

/** The cells under `WATCHED_COLUMNS`. */
export const watchedCells = (seconds: number, runs: Awaited<ReturnType<typeof watched>>[]) => [
  String(seconds),
  spread(runs.map(({ first }) => first)),
  `${runs.filter(isProved).length} of ${runs.length}`,
  spread(runs.map(({ ms }) => ms)),
  spread(runs.map(({ gap }) => 100 * gap)),
]
