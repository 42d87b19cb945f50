// A heuristic. Lists near a degenerate relaxation may hold no plans that fit together, and the whole problem has no such
// trouble. So the machines that the relaxation holds most are held, and the rest is solved for its tangents there.
import { CUT_VIOLATION } from '@shared/model/tolerance'
import { presolve } from '../../knapsack/presolve'
import { restrict, type Shares } from '../../knapsack/problem'
import { ChordSearch } from '../chords'
import type { Shared } from './shared'

export async function roundShares({ problem, places, progress }: Shared, shares: Shares): Promise<void> {
  const { machines } = problem
  const [held, hazards] = [machines.map(() => 0), machines.map(() => 0)]
  for (const { group, option, share } of shares) {
    const machine = places.machineOf[group]
    if (option === machines[machine].held?.option) held[machine] = share
    hazards[machine] += share * machines[machine].hazard.columns[0][option]
  }
  const count = Math.ceil(held.reduce((a, b) => a + b) - CUT_VIOLATION)
  const toHold = new Set([...held.keys()].sort((a, b) => held[b] - held[a]).slice(0, count))
  const decided = restrict(problem.domain, (option, group) => {
    const machine = places.machineOf[group]
    const holding = machines[machine].held
    return group !== holding?.group || (option === holding.option) === toHold.has(machine)
  })
  const domain = presolve({ ...problem, domain: decided }, Infinity)?.domain
  const ifSent = hazards.map((hazard, machine) => (toHold.has(machine) ? 0 : hazard / (1 - held[machine])))
  if (domain) await new ChordSearch(problem, domain, progress).followTangents(ifSent)
}
