// A fleet is planned as one scenario, which has the subsystems, blocks and tasks of all its machines, one machine after
// another. So whatever reads a scenario or a plan reads a fleet's too. `fleet` says where each machine's share ends.
import * as z from 'zod'
import { missionLengthSchema, timeSpreadSchema } from './equipment'
import { amount, count, name, probability } from './fields'
import { MAX } from './limits'

/** What a fleet asks of one of its machines. */
export const termsFields = {
  /** What its finishing counts for. */
  worth: amount.default(1),
  /** It may be sent only with this reliability or more. */
  floor: probability.default(0),
  mustRun: z.boolean().default(false),
  /** It is held whatever the goal. */
  hold: z.boolean().optional(),
}
export const termsSchema = z.strictObject(termsFields)
export type Terms = z.output<typeof termsSchema>

/** What a machine is besides its equipment, alike in a fleet file and in a scenario. */
export const machineFields = {
  name,
  missionLength: missionLengthSchema.optional(),
  /** In place of the fleet's. */
  timeSpread: timeSpreadSchema.optional(),
  /** Of a mission that it does not finish, and so of holding it too. */
  failureCost: amount.default(0),
  /** Machines that name one type share a set-up in the app. It plays no part in a plan. */
  type: name.optional(),
  ...termsFields,
}

/** Its `subsystems`, `blocks` and `tasks` say how many of the scenario's are its own. */
const machineSchema = z.strictObject({
  ...machineFields,
  subsystems: count.min(1),
  blocks: count,
  tasks: count,
})
export type Machine = z.output<typeof machineSchema>

export const fleetSchema = z.strictObject({
  /** At least so many machines are sent. */
  needed: count.default(0),
  machines: z.array(machineSchema).min(1).max(MAX.machines),
})
export type Fleet = z.output<typeof fleetSchema>

export const MACHINE_LISTS = ['subsystems', 'blocks', 'tasks'] as const
export type MachineList = (typeof MACHINE_LISTS)[number]

/** A machine's share of each of the scenario's lists, as the arguments of `slice`. */
export type Span = Record<MachineList, [from: number, to: number]>

export function spansOf({ machines }: Fleet): Span[] {
  const ends = { subsystems: 0, blocks: 0, tasks: 0 }
  return machines.map((machine) => {
    const next = (list: MachineList): [number, number] => [ends[list], (ends[list] += machine[list])]
    return { subsystems: next('subsystems'), blocks: next('blocks'), tasks: next('tasks') }
  })
}

/** For each entry of one of the scenario's lists, the index of its machine. */
export const ownersOf = ({ machines }: Fleet, list: MachineList): number[] =>
  machines.flatMap((machine, index) => new Array<number>(machine[list]).fill(index))

export interface Owners {
  subsystem(index: number): number
  task(index: number): number
  stage(stage: { index: number; isBlock: boolean }): number
}

/** Gives the index of the machine that has each part of a scenario. With no fleet, that is always 0. */
export function machineOf(fleet: Fleet | undefined): Owners {
  const [subsystems, blocks, tasks] = MACHINE_LISTS.map((list) => (fleet ? ownersOf(fleet, list) : []))
  return {
    subsystem: (index) => subsystems[index] ?? 0,
    task: (index) => tasks[index] ?? 0,
    stage: ({ index, isBlock }) => (isBlock ? blocks : subsystems)[index] ?? 0,
  }
}

/** What a subsystem, block or task is called in the fleet's scenario: "Truck 2 · Engine". */
export const inMachine = (machine: string, own: string): string => `${machine} · ${own}`

/** The reverse of `inMachine`. */
export const ownName = (machine: string, joined: string): string =>
  joined.slice(inMachine(machine, '').length)

export const totalWorth = ({ machines }: Fleet): number => machines.reduce((sum, { worth }) => sum + worth, 0)
