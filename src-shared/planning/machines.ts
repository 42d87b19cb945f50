// A fleet's plan, machine by machine.
import { inMachine, machineOf, ownersOf, ownName, type Fleet, type Machine } from '../model/fleet'
import type { MachinePlan, Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import { activitiesOf, type PlacedActivity } from '../schedule/activities'

type Listed = Pick<Scenario, 'fleet' | 'tasks'>

/** By a task's name: the index of its machine. */
export function taskOwners({ fleet, tasks = [] }: Listed): Map<string, number> {
  return new Map(fleet && ownersOf(fleet, 'tasks').map((machine, index) => [tasks[index].name, machine]))
}

/** Gives the index of the machine that a piece of work is on. */
export function machineFinder(scenario: Listed, fleet: Fleet): (activity: PlacedActivity) => number {
  const [ofSubsystem, ofTask] = [ownersOf(fleet, 'subsystems'), taskOwners(scenario)]
  return (activity) =>
    activity.task ? (ofTask.get(activity.task.name) ?? 0) : ofSubsystem[activity.subsystem]
}

export interface MachineName {
  name: string
  /** Its name, less what all the fleet's names begin with: "2" for "Truck 2". */
  mark: string
}

/** Gives the machine that a piece of work is on, in a fleet. */
export type MachineOf = (activity: PlacedActivity) => MachineName | undefined

export function machineNames(scenario: Scenario): MachineOf {
  const { fleet } = scenario
  if (!fleet) return () => undefined
  const stemOf = (name: string): string => name.replace(/[^\s-]+$/, '')
  const stem = stemOf(fleet.machines[0].name)
  const isShared = fleet.machines.every(({ name }) => stemOf(name) === stem && name !== stem)
  const names = fleet.machines.map(({ name }) => ({ name, mark: isShared ? name.slice(stem.length) : name }))
  const indexOf = machineFinder(scenario, fleet)
  return (activity) => names[indexOf(activity)]
}

export interface NamedMachines {
  machines: readonly { name: string }[]
}

/** "Truck 2" and "Engine" of "Truck 2 · Engine". Only the fleet can tell, since a user's own name may hold that dot too. */
export function splitName(joined: string, fleet?: NamedMachines): { machine?: string; own: string } {
  const [machine] = (fleet?.machines ?? [])
    .flatMap(({ name }) => (joined.startsWith(inMachine(name, '')) ? name : []))
    .sort((a, b) => b.length - a.length)
  return machine === undefined ? { own: joined } : { machine, own: ownName(machine, joined) }
}

/** The same work under the names that it has within its machine, for a place that already says which that is. */
export function withinMachine(activity: PlacedActivity, machine: string): PlacedActivity {
  return activity.task
    ? { ...activity, task: { ...activity.task, name: ownName(machine, activity.task.name) } }
    : { ...activity, subsystemName: ownName(machine, activity.subsystemName) }
}

export interface MachineWork extends MachinePlan {
  machine: Machine
  activities: PlacedActivity[]
  /** With overhead and tasks. */
  cost: number
  /** When the last of its work ends. */
  end: number
}

/** In the fleet's order. Empty for one system. */
export function workByMachine(scenario: Listed, plan: Plan): MachineWork[] {
  const { fleet } = scenario
  if (!fleet || !plan.fleet) return []
  const machines = plan.fleet.machines.map((planned, index): MachineWork => ({
    ...planned,
    machine: fleet.machines[index],
    activities: [],
    cost: 0,
    end: 0,
  }))
  const indexOf = machineFinder(scenario, fleet)
  for (const activity of activitiesOf(plan)) {
    const work = machines[indexOf(activity)]
    work.activities.push(activity)
    work.cost += activity.cost
    work.end = Math.max(work.end, activity.end)
  }
  return machines
}

/** The indexes of the machines that a plan sends. */
export const sentIndexes = ({ fleet }: Pick<Plan, 'fleet'>): number[] =>
  fleet?.machines.flatMap(({ sent }, index) => (sent ? index : [])) ?? []

export const heldIndexes = ({ fleet }: Pick<Plan, 'fleet'>): number[] =>
  fleet?.machines.flatMap(({ sent }, index) => (sent ? [] : index)) ?? []

export const heldMachines = ({ fleet }: Pick<Plan, 'fleet'>): string[] =>
  fleet?.machines.flatMap(({ name, sent }) => (sent ? [] : name)) ?? []

/** Tells whether a subsystem or block, by its index, is on a machine that the plan holds. */
export function heldFinder(
  { fleet }: Pick<Scenario, 'fleet'>,
  plan: Pick<Plan, 'fleet'>,
): (place: { index: number; isBlock?: boolean }) => boolean {
  if (!fleet) return () => false
  const ownerOf = machineOf(fleet)
  return ({ index, isBlock = false }) => !plan.fleet?.machines[ownerOf.stage({ index, isBlock })].sent
}
