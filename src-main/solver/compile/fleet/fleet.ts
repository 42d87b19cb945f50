// The groups, measures and constraints that a fleet has and one system has not.
import { spansOf, type Fleet } from '@shared/model/fleet'
import type { Scenario } from '@shared/model/scenario'
import { hazardAllowedBy } from '@shared/model/tolerance'
import { sumOver } from '../../knapsack/problem'
import type { Machine } from '../../machines/machine'
import { hazardTerm } from '../../networks/network'
import { totalOf } from '../measures'
import type { Constraint, Group, Stage, SumMeasure, Total } from '../programme'
import type { Ordering } from '../tasks/ordering'
import { TaskGroup } from '../tasks/task-group'
import { demandsOf } from './demands'
import { HoldableGroup, SendingGroup } from './holding'

/** `owners` has each group's machine. */
export interface OwnedGroups {
  groups: Group[]
  owners: number[]
  stages: Stage[]
}

/** The sending groups come last, in the machines' order. A job that is pinned keeps its machine from being held. */
export function withHolding(
  { subsystems }: Scenario,
  fleet: Fleet,
  ordering: Ordering,
  { groups, owners, stages }: OwnedGroups,
): OwnedGroups {
  const sending = spansOf(fleet).map((span, machine) => {
    const { mustRun, hold = false } = fleet.machines[machine]
    const isPinned = subsystems
      .slice(...span.subsystems)
      .some(({ pins }) => pins?.some(({ rule }) => rule === 'do'))
    return new SendingGroup({ send: !hold, hold: hold || !(mustRun || isPinned) }, ordering.dueOn(machine))
  })
  const holdable = groups.map((group, index) =>
    group instanceof TaskGroup || sending[owners[index]].held === undefined
      ? group
      : new HoldableGroup(group),
  )
  return { groups: [...holdable, ...sending], owners: [...owners, ...sending.keys()], stages }
}

export interface FleetMeasures {
  machines: Machine[]
  hazard: Total
  expectedCost: Total
  constraints: Constraint[]
}

/** `summed` has each option's hazard, or 0 in a network. */
export function fleetMeasures(
  { machines: terms, needed }: Fleet,
  { groups, owners, stages }: OwnedGroups,
  start: Int32Array,
  summed: Float64Array,
  cost: Total,
): FleetMeasures {
  const groupsOf = terms.map((): number[] => [])
  owners.forEach((machine, group) => groupsOf[machine].push(group))
  const networks = stages.flatMap((stage) => stage.networks)
  const [ifHeld, ifSent, held] = [0, 1, 2].map(() => new Float64Array(summed.length))
  const constraints: Constraint[] = []

  function hazardOf(machine: number): SumMeasure {
    const [name, own] = [`hazard of machine ${machine + 1}`, groupsOf[machine]]
    const inIt = networks.filter(({ strands }) => owners[strands[0][0]] === machine).map(hazardTerm)
    if (inIt.length === 0) return { kind: 'sum', name, ...sumOver(own, summed) }
    const column = new Float64Array(summed.length)
    for (const group of own) column.set(summed.subarray(start[group], start[group + 1]), start[group])
    return totalOf(name, groups.length, column, inIt)
  }

  /** Two rows: a machine that is held takes no other option, and one that is sent takes no option for being held. */
  function tieToSending(machine: number, last: number, sending: SendingGroup): void {
    const own = groupsOf[machine]
    for (const index of own) {
      const group = groups[index]
      if (group instanceof TaskGroup && group.done !== undefined) ifHeld[start[index] + group.done] = 1
      if (!(group instanceof HoldableGroup)) continue
      ifHeld.fill(1, start[index], start[index] + group.held)
      ifSent[start[index] + group.held] = 1
    }
    const most = own.length - 1
    for (const [what, column, option] of [
      ['holding', ifHeld, sending.held],
      ['sending', ifSent, sending.sent],
    ] as const) {
      if (option === undefined) continue
      column[start[last] + option] = most
      constraints.push({
        measure: { kind: 'sum', name: `${what} machine ${machine + 1}`, ...sumOver(own, column) },
        most,
      })
    }
  }

  const sendingGroups = terms.map((_, machine) => groups.length - terms.length + machine)
  const machines = sendingGroups.map((group, index): Machine => {
    const sending = groups[group] as SendingGroup
    const hazard = hazardOf(index)
    const { floor } = terms[index]
    if (floor > 0) constraints.push({ measure: hazard, most: hazardAllowedBy(floor) })
    const machine = {
      groups: groupsOf[index],
      hazard,
      demands: () => demandsOf(groups, groupsOf[index], start),
    }
    if (sending.held === undefined) return machine
    tieToSending(index, group, sending)
    held[start[group] + sending.held] = 1
    return { ...machine, held: { group, option: start[group] + sending.held } }
  })
  constraints.push({
    measure: { kind: 'sum', name: 'machines held', ...sumOver(sendingGroups, held) },
    most: terms.length - needed,
  })

  /** A machine that is held has no hazard, so its whole weight stands on the option of holding it. */
  function withFailures(name: string, column: Float64Array, weights: number[]): Total {
    machines.forEach(({ held: holding }, machine) => holding && (column[holding.option] += weights[machine]))
    return { ...totalOf(name, groups.length, column), failures: { machines, weights } }
  }
  const failureCosts = terms.map(({ failureCost }) => failureCost)
  return {
    machines,
    hazard: withFailures(
      'hazard',
      new Float64Array(summed.length),
      terms.map(({ worth }) => worth),
    ),
    expectedCost: failureCosts.some(Boolean)
      ? withFailures('expected cost', cost.column.slice(), failureCosts)
      : cost,
    constraints,
  }
}
