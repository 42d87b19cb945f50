import type { Control } from '../control'
import { MILLISECOND } from '../knapsack/effort'
import type { SearchParameters } from '../knapsack/incumbent'
import { presolve } from '../knapsack/presolve'
import { restrict } from '../knapsack/problem'
import type { Result } from '../knapsack/solve'
import { solveSums } from '../networks/solve'
import { ChordSearch } from './chords'
import { Decomposition } from './decomposition/search'
import type { MachineProblem } from './machine'
import { METHODS } from './methods'
import { Progress } from './progress'

const HOLDING_WORK = 30 * MILLISECOND

function searchByChords(problem: MachineProblem, progress: Progress): Promise<boolean> | boolean {
  // Terms are never negative, so what the sums alone rule out is out.
  const domain = presolve(problem, progress.incumbent.picks ? Infinity : progress.incumbent.cutoff())?.domain
  return !domain || new ChordSearch(problem, domain, progress).run()
}

/** A heuristic: holds the machines that have a network, which lets the rest be solved machine by machine. */
async function holdNetworks(problem: MachineProblem, progress: Progress): Promise<void> {
  const withNetworks = problem.machines.filter(({ hazard }) => hazard.terms?.length)
  if (progress.incumbent.picks || withNetworks.some(({ held }) => !held)) return
  const holding = new Map(withNetworks.map(({ held }) => [held?.group, held?.option]))
  const domain = restrict(problem.domain, (option, group) => (holding.get(group) ?? option) === option)
  const rest = { ...problem, domain }
  const { cutoff, firstFeasible } = progress.parameters
  const own = new Progress(rest, { cutoff, firstFeasible, workLimit: HOLDING_WORK }, progress.effort.control)
  await new Decomposition(rest, own).run()
  progress.effort.spent += own.effort.spent
  if (own.incumbent.picks) progress.incumbent.offer(own.incumbent.picks)
}

/** Solves any problem that a programme poses, by the simplest method that can. */
export async function solveWithMachines(
  problem: MachineProblem,
  parameters: SearchParameters,
  control: Control,
): Promise<Result> {
  const { total, constraints, machines, networks } = problem
  // The hazard of a machine with a network is no sum, so its plans cannot be listed group by group.
  const isDecomposable = METHODS.decomposition && machines.length > 1 && networks.length === 0
  const hasFailures = [total, ...constraints.map(({ sum }) => sum)].some(({ failures }) => failures)
  if (!hasFailures && machines.length === 1) return solveSums(problem, parameters, control)

  const progress = new Progress(problem, parameters, control)
  const { incumbent, effort } = progress
  if (machines.length > 1 && networks.length > 0) await holdNetworks(problem, progress)
  const decomposition = isDecomposable ? new Decomposition(problem, progress) : undefined
  const isDecomposed = (await decomposition?.run()) ?? false
  const proved =
    isDecomposed || (!(decomposition && progress.mustEnd()) && (await searchByChords(problem, progress)))
  const ties = proved && parameters.trackTies ? incumbent.ties() : problem.domain
  if (isDecomposed && parameters.trackTies) decomposition?.remember(ties)
  return {
    picks: incumbent.picks,
    proved,
    bound: proved ? incumbent.value : progress.bound,
    ties,
    spent: effort.spent,
  }
}
