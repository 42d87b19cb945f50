// Divides a node by what its relaxation takes a part of. Like machines would evade a branch on any one of them by
// changing places, so branches are on counts over the whole fleet (Vanderbeck and Wolsey 1996): of the machines held,
// and of the jobs of one type. Whole counts also settle what the plan takes of every limit.
import { CUT_VIOLATION } from '@shared/model/tolerance'
import { optionsOf, restrict, type Domain, type Shares, type Sum } from '../../knapsack/problem'
import type { MachineConstraint, MachineProblem, WorkType } from '../machine'

export interface Branch {
  domain: Domain
  constraints: MachineConstraint[]
}

const doubtOf = (count: number): number => {
  const doubt = Math.abs(count - Math.round(count))
  return doubt > CUT_VIOLATION ? doubt : 0
}

/** At most the count rounded down, or at least the count rounded up. Rows are upper limits, so the second counts what is left. */
function onCount(
  { objective, total }: MachineProblem,
  domain: Domain,
  count: number,
  countOf: (group: number, option: number) => number,
): Branch[] {
  const [taken, left] = [new Float64Array(objective.length), new Float64Array(objective.length)]
  let most = 0
  const groups = total.groups.filter((group) => {
    const options = optionsOf(domain, group)
    const own = options.reduce((high, option) => Math.max(high, (taken[option] = countOf(group, option))), 0)
    for (const option of options) left[option] = own - taken[option]
    most += own
    return own > 0
  })
  const over = (column: Float64Array): Sum => ({ groups, columns: groups.map(() => column) })
  return [
    { domain, constraints: [{ sum: over(taken), most: Math.floor(count) }] },
    { domain, constraints: [{ sum: over(left), most: most - Math.ceil(count) }] },
  ]
}

/** Gives nothing where all counts, and all machines' sending, are whole. */
export function branchesOf(problem: MachineProblem, domain: Domain, shares: Shares): Branch[] | undefined {
  const { machines, likeness } = problem
  const holding = new Set(machines.flatMap(({ held }) => held?.option ?? []))
  const held = shares.filter(({ option }) => holding.has(option))
  const heldCount = held.reduce((sum, { share }) => sum + share, 0)
  if (doubtOf(heldCount) > 0)
    return onCount(problem, domain, heldCount, (_, option) => Number(holding.has(option)))

  const [machine] = held
    .filter(({ share }) => doubtOf(share) > 0)
    .sort((a, b) => doubtOf(b.share) - doubtOf(a.share))
  const counts = new Map<WorkType, number>()
  for (const { group, option, share } of shares)
    for (const type of likeness?.workOf(group, option) ?? [])
      counts.set(type, (counts.get(type) ?? 0) + share)
  const stakeOf = ([{ size }, count]: [WorkType, number]): number => size * doubtOf(count)
  const [work] = [...counts].filter(([, count]) => doubtOf(count) > 0).sort((a, b) => stakeOf(b) - stakeOf(a))
  if (likeness && work)
    return onCount(
      problem,
      domain,
      work[1],
      (group, option) => likeness.workOf(group, option).filter((type) => type === work[0]).length,
    )
  return (
    machine &&
    [true, false].map((isHeld) => ({
      domain: restrict(
        domain,
        (option, group) => group !== machine.group || (option === machine.option) === isHeld,
      ),
      constraints: [],
    }))
  )
}
