import type { Control } from '../control'
import type { SearchParameters } from '../knapsack/incumbent'
import { presolve } from '../knapsack/presolve'
import type { Result } from '../knapsack/solve'
import { solveSums } from '../networks/solve'
import { ChordSearch } from './chords'
import type { MachineProblem } from './machine'
import { Progress } from './progress'

/** Solves any problem that a programme poses, by the simplest method that can. */
export async function solveWithMachines(
  problem: MachineProblem,
  parameters: SearchParameters,
  control: Control,
): Promise<Result> {
  const { total, constraints } = problem
  const hasFailures = [total, ...constraints.map(({ sum }) => sum)].some(({ failures }) => failures)
  if (!hasFailures) return solveSums(problem, parameters, control)

  const progress = new Progress(problem, parameters, control)
  const { incumbent, effort } = progress
  // Terms are never negative, so what the sums alone rule out is out.
  const domain = presolve(problem, parameters.warmStart ? Infinity : incumbent.cutoff())?.domain
  const proved = !domain || (await new ChordSearch(problem, domain, progress).run())
  return {
    picks: incumbent.picks,
    proved,
    bound: proved ? incumbent.value : progress.bound,
    ties: proved && parameters.trackTies ? incumbent.ties() : problem.domain,
    spent: effort.spent,
  }
}
