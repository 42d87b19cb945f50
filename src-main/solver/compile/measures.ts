// Lays the options' figures out as columns, and gathers them into measures.
import type { Axis } from '@shared/model/goal'
import { commonStep, TICKS } from '../knapsack/grid'
import { sumOfAll, type Sum } from '../knapsack/problem'
import type { NetworkTerm } from '../networks/network'
import type { Crew } from '../scheduling/crew'
import { NO_WORK, type Durations } from '../scheduling/durations'
import type { Project } from '../scheduling/project/project'
import { workloadOf, type Workload } from './tasks/project'
import type { Group, Objective, Programme, Store, SumMeasure, Total } from './programme'

export const totalOf = (
  name: string,
  groups: number,
  column: Float64Array,
  terms?: readonly NetworkTerm[],
): Total => ({
  kind: 'sum',
  name,
  column,
  terms,
  ...sumOfAll(groups, column),
})

/**
 * A sum for each of the resources that the groups name. A group's first resource is counted in one column, its second
 * in the next, and so on, so that a thousand parts do not take a thousand columns.
 */
function sumsByResource<Holder extends Pick<Group, 'options'>, Resource>(
  groups: readonly Holder[],
  start: Int32Array,
  resourcesOf: (group: Holder) => readonly Resource[],
  amountOf: (group: Holder, option: number, resource: number) => number,
): Map<Resource, Sum> {
  const sums = new Map<Resource, Sum>()
  const columns: Float64Array[] = []
  for (let index = 0; index < groups.length; index++) {
    const group = groups[index]
    const names = resourcesOf(group)
    for (let resource = 0; resource < names.length; resource++) {
      const column = (columns[resource] ??= new Float64Array(start[groups.length]))
      for (let option = 0; option < group.options.length; option++)
        column[start[index] + option] = amountOf(group, option, resource)
      let sum = sums.get(names[resource])
      if (!sum) sums.set(names[resource], (sum = { groups: [], columns: [] }))
      sum.groups.push(index)
      sum.columns.push(column)
    }
  }
  return sums
}

/** How much of each scarce part or quota a plan takes. */
export function partMeasures(groups: readonly Group[], start: Int32Array): Map<Store, SumMeasure> {
  const sums = sumsByResource(
    groups,
    start,
    ({ parts }) => parts,
    (group, option, part) => group.partsTaken(option, part),
  )
  return new Map(
    [...sums].map(([part, sum]) => [
      part,
      { kind: 'sum', name: typeof part === 'string' ? `stock of ${part}` : part.name, ...sum },
    ]),
  )
}

export function crewsOf(
  all: readonly Group[],
  start: Int32Array,
  peopleIn: (crew: string) => number,
  project?: Project,
): Crew[] {
  const groups: readonly Workload[] = project ? all.map(workloadOf) : all
  const loads = sumsByResource(
    groups,
    start,
    ({ crews }) => crews,
    (group, option, crew) => group.workOf(option, crew).hours,
  )
  return [...loads].map(([name, load]) => {
    const people = peopleIn(name)
    const durationsOf = (index: number, option: number): Durations => {
      const crew = groups[index].crews.indexOf(name)
      return crew < 0 ? NO_WORK : groups[index].workOf(option - start[index], crew).durations
    }
    const waiting = project?.waitingOf(name)
    let step = 0
    for (let i = 0; i < load.groups.length && step >= 0; i++) {
      const index = load.groups[i]
      for (let option = start[index]; option < start[index + 1]; option++) {
        if (people === 1 && waiting === undefined) step = commonStep(step, load.columns[i][option])
        else for (const [length] of durationsOf(index, option)) step = commonStep(step, length)
      }
    }
    return { name, people, load, step: step || 0, idle: step === 0, waiting, durationsOf }
  })
}

export function timeMeasure(groups: number, crews: readonly Crew[]): Objective {
  const [{ people, load }] = crews
  const isSum = crews.length === 1 && people === 1
  return isSum ? totalOf('time', groups, load.columns[0]) : { kind: 'makespan', name: 'time' }
}

/** The grid that every plan's cost or time lies on, or 0. */
export function gridOf({ crews, measures }: Programme, axis: Axis): number {
  const amounts =
    axis === 'cost'
      ? measures.cost.column
      : crews.map(({ step, idle }) => (step > 0 || idle ? step / TICKS : NaN))
  let step = 0
  for (const amount of amounts) step = commonStep(step, amount)
  return step || 0
}
