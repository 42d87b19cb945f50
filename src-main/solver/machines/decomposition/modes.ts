// One machine's own problem. Its switches (sent or held, each task done or not) decide which options its other groups
// have. Each setting of them is a mode, and within a mode the groups hardly constrain one another.
import { presolve } from '../../knapsack/presolve'
import { optionsOf, restrict, type Domain, type LinearConstraint, type Sum } from '../../knapsack/problem'
import {
  chanceOfFailing,
  type Demands,
  type Machine,
  type MachineConstraint,
  type MachineProblem,
} from '../machine'
import { METHODS } from '../methods'

/** A group's options in a mode, rising in hazard. */
export interface Layer {
  /** Its place among the machine's groups. */
  position: number
  options: Int32Array
  hazards: number[]
  downs: number[]
}

export interface Mode {
  layers: Layer[]
  /** The machine's own constraints that can still be broken, but for its floor. Their groups go by position. */
  rows: LinearConstraint[]
}

export interface Subproblem {
  index: number
  machine: Machine
  modes: Mode[]
  mostHazard: number
  /** Only if there is a lazy constraint. */
  demands(): Demands | undefined
}

/** Where each group is: its machine, and its position there. */
export class Places {
  readonly machineOf: number[] = []
  readonly positionOf: number[] = []
  private readonly known = new WeakMap<Sum, Map<number, Sum>>()

  constructor(machines: readonly Machine[]) {
    machines.forEach(({ groups }, machine) =>
      groups.forEach((group, position) => {
        this.machineOf[group] = machine
        this.positionOf[group] = position
      }),
    )
  }

  /** Each machine's part of a sum, by position. */
  partsOf(sum: Sum): Map<number, Sum> {
    let parts = this.known.get(sum)
    if (parts) return parts
    this.known.set(sum, (parts = new Map()))
    for (const [i, group] of sum.groups.entries()) {
      const part = parts.get(this.machineOf[group]) ?? { groups: [], columns: [] }
      part.groups.push(this.positionOf[group])
      part.columns.push(sum.columns[i])
      parts.set(this.machineOf[group], part)
    }
    return parts
  }
}

function domainOf({ groups }: Machine, whole: Domain): Domain {
  const start = new Int32Array(groups.length + 1)
  groups.forEach(
    (group, position) => (start[position + 1] = start[position] + optionsOf(whole, group).length),
  )
  const options = new Int32Array(start[groups.length])
  groups.forEach((group, position) => options.set(optionsOf(whole, group), start[position]))
  return { start, options }
}

function layersOf({ groups, hazard }: Machine, domain: Domain): Layer[] {
  const [column] = hazard.columns
  const layers = groups.map((_, position) => {
    const options = optionsOf(domain, position).toSorted((a, b) => column[a] - column[b] || a - b)
    const hazards: number[] = []
    for (const option of options) hazards.push(column[option])
    return { position, options, hazards, downs: hazards.map(chanceOfFailing) }
  })
  // Groups with no choice go first, while there is only one partial plan to carry through them.
  return layers.sort((a, b) => Number(a.options.length > 1) - Number(b.options.length > 1))
}

function subproblemOf(
  problem: MachineProblem,
  whole: Domain,
  places: Places,
  index: number,
  own: MachineConstraint[],
): Subproblem {
  const machine = problem.machines[index]
  const partOf = (sum: Sum): Sum => places.partsOf(sum).get(index) as Sum
  const constraints = own.map(({ sum, most }) => ({ sum: partOf(sum), most }))
  const switches = [machine.held?.group ?? [], problem.switches ?? []]
    .flat()
    .filter((group) => places.machineOf[group] === index)
    .map((group) => places.positionOf[group])
  const modes: Mode[] = []

  function decide(from: Domain, decided: number): void {
    const presolved = presolve({ domain: from, objective: problem.objective, constraints }, Infinity)
    if (!presolved) return
    const { domain } = presolved
    const next = switches.find((position) => optionsOf(domain, position).length > 1)
    if (next === undefined || decided === METHODS.mostSwitches) {
      const binds = ({ sum }: LinearConstraint): boolean =>
        sum !== partOf(machine.hazard) && presolved.rows.some((row) => row.sum === sum)
      modes.push({ layers: layersOf(machine, domain), rows: constraints.filter(binds) })
    } else
      for (const setting of optionsOf(domain, next))
        decide(
          restrict(domain, (option, position) => position !== next || option === setting),
          decided + 1,
        )
  }
  decide(domainOf(machine, whole), 0)

  const floors = own.filter(({ sum }) => sum === machine.hazard).map(({ most }) => most)
  let demands: Demands | undefined
  return {
    index,
    machine,
    modes,
    mostHazard: Math.min(...floors),
    demands: () => problem.lazy && (demands ??= machine.demands()),
  }
}

/** Gives each machine its own constraints. The rest are `linking`. */
export function decompose(
  problem: MachineProblem,
  domain: Domain,
  constraints: readonly MachineConstraint[],
  places: Places,
): { subproblems: Subproblem[]; linking: MachineConstraint[] } {
  const own = problem.machines.map((): MachineConstraint[] => [])
  const linking: MachineConstraint[] = []
  for (const constraint of constraints) {
    const [first, second] = places.partsOf(constraint.sum).keys()
    if (second === undefined && first !== undefined && !constraint.sum.failures) own[first].push(constraint)
    else linking.push(constraint)
  }
  return {
    subproblems: own.map((rows, index) => subproblemOf(problem, domain, places, index, rows)),
    linking,
  }
}
