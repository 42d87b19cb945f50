// The knapsack problem of taking one plan for each machine from a list: a machine is a group, and a plan an option.
import {
  sumOver,
  wholeDomain,
  type Domain,
  type Kinds,
  type LazyConstraint,
  type LinearConstraint,
  type Picks,
  type Problem,
  type Shares,
} from '../../knapsack/problem'
import { memoised } from '../../memoised'
import { chanceOfFailing, weightIn, type MachineConstraint, type SumWithFailures } from '../machine'
import type { MachinePlan } from './listing'
import type { Shared } from './shared'

export type PlanLists = readonly (readonly MachinePlan[])[]

export const samePlan = (a: MachinePlan, b: MachinePlan): boolean =>
  a.hazard === b.hazard && a.picks.every((option, position) => option === b.picks[position])

export class Choice {
  readonly domain: Domain
  private readonly plans: MachinePlan[]
  private readonly sums = new WeakMap<SumWithFailures, LinearConstraint['sum']>()

  constructor(
    private readonly shared: Shared,
    readonly lists: PlanLists,
  ) {
    const start = new Int32Array(lists.length + 1)
    lists.forEach((list, machine) => (start[machine + 1] = start[machine] + list.length))
    this.domain = wholeDomain(start)
    this.plans = lists.flat()
  }

  problemWith(linking: readonly MachineConstraint[]): Problem {
    const { total, lazy } = this.shared.problem
    return {
      domain: this.domain,
      objective: this.sumOf(total).columns[0],
      constraints: linking.map((constraint) => this.rowOf(constraint)),
      lazy: lazy && this.lazyOver(lazy),
      hasLongLists: true,
    }
  }

  /** Plans of one kind take the same in all. Two machines can exchange them. */
  kindsWith(linking: readonly MachineConstraint[]): Kinds | undefined {
    const { likeness, total, machines } = this.shared.problem
    if (!likeness) return undefined
    const kinds = new Map<string, number>()
    const sums = new Set([total, ...likeness.unequal, ...linking.map(({ sum }) => sum)])
    return {
      differ: [...sums].flatMap((sum) => this.sumOf(sum).columns.slice(0, 1)),
      kindOf: (machine, plan) => {
        const own = this.plans[plan].picks.map((option, position) =>
          likeness.kindOf(machines[machine].groups[position], option),
        )
        return memoised(kinds, own.filter(Boolean).sort().join(), () => kinds.size)
      },
    }
  }

  /** The picks of the whole problem. */
  spread(picks: Picks): Picks {
    const { machineOf, positionOf } = this.shared.places
    return Int32Array.from(machineOf, (machine, group) => this.plans[picks[machine]].picks[positionOf[group]])
  }

  spreadShares(shares: Shares): Shares {
    const byOption = new Map<number, Shares[number]>()
    for (const { group: machine, option: plan, share } of shares)
      this.plans[plan].picks.forEach((option, position) => {
        const group = this.shared.problem.machines[machine].groups[position]
        byOption.set(option, { group, option, share: share + (byOption.get(option)?.share ?? 0) })
      })
    return [...byOption.values()]
  }

  plansIn({ start, options }: Domain): MachinePlan[][] {
    return this.lists.map((_, machine) =>
      Array.from(options.subarray(start[machine], start[machine + 1]), (plan) => this.plans[plan]),
    )
  }

  private rowOf({ sum, most }: MachineConstraint): LinearConstraint {
    return { sum: this.sumOf(sum), most }
  }

  private sumOf(sum: SumWithFailures): LinearConstraint['sum'] {
    let own = this.sums.get(sum)
    if (own) return own
    const { start } = this.domain
    const column = new Float64Array(this.plans.length)
    const parts = this.shared.places.partsOf(sum)
    for (const [machine, { groups, columns }] of parts) {
      const weight = weightIn(sum, machine)
      for (let plan = start[machine]; plan < start[machine + 1]; plan++) {
        const { picks, hazard } = this.plans[plan]
        let value = weight > 0 ? weight * chanceOfFailing(hazard) : 0
        for (let i = 0; i < groups.length; i++) value += columns[i][picks[groups[i]]]
        column[plan] = value
      }
      this.shared.progress.effort.spent += groups.length * this.lists[machine].length
    }
    this.sums.set(sum, (own = sumOver([...parts.keys()], column)))
    return own
  }

  private lazyOver(lazy: LazyConstraint): LazyConstraint {
    const rowsOf = (constraints: LinearConstraint[]): LinearConstraint[] =>
      constraints.map((each) => this.rowOf(each))
    return {
      violation: (picks, effort) => {
        const violation = lazy.violation(this.spread(picks), effort)
        return (
          violation && {
            ...violation,
            groups: [...new Set(violation.groups.map((group) => this.shared.places.machineOf[group]))],
          }
        )
      },
      separate: (shares, effort) => rowsOf(lazy.separate(this.spreadShares(shares), effort)),
      margins: (picks, attempt) => rowsOf(lazy.margins(this.spread(picks), attempt)),
    }
  }
}
