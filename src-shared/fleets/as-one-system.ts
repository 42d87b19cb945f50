// A fleet seen as one system, so that whatever plans, shows or edits a system's break serves a fleet's too.
import type { FleetDetail } from '../api/fleets'
import type { Member, SystemDetail } from '../api/systems'
import type { Recurring } from '../history/last-done'
import { byPosition } from '../history/order'
import { mapPlaces } from '../model/blocks'
import { inMachine, ownName } from '../model/fleet'
import type { Logged, Mission, Work } from '../model/log'
import type { Setup } from '../model/system'
import { joinedId } from './ids'
import { joinedBreak } from './joined-break'
import { renamedEquipment } from './renaming'

type Equipment = Required<Pick<Setup, 'subsystems' | 'blocks' | 'tasks'>>

function equipmentOf({ id: systemId, name, setup }: Member): Equipment {
  const withId = <Item extends { id: string }>(item: Item): Item => ({
    ...item,
    id: joinedId(systemId, item.id),
  })
  // Renaming keeps every other field. It takes a place's id for a name, which is put right below.
  const renamed = renamedEquipment(setup, (own) => inMachine(name, own)) as Partial<Equipment>
  const { subsystems = [], blocks = [], tasks = [] } = renamed
  return {
    subsystems: subsystems.map((each) => ({ ...withId(each), components: each.components.map(withId) })),
    blocks: blocks.map((block) =>
      mapPlaces(block, (place) => ({
        ...place,
        subsystem: joinedId(systemId, ownName(name, place.subsystem)),
        ...(place.component !== undefined && { component: joinedId(systemId, place.component) }),
      })),
    ),
    tasks: tasks.map(withId),
  }
}

/** A crew that the fleet does not list is as the first machine that lists it has it. */
export const usualCrews = ({ crews, machines }: FleetDetail): Setup['crews'] =>
  Object.fromEntries(
    [...machines.map(({ setup }) => setup.crews).reverse(), crews].flatMap((each) => Object.entries(each)),
  )

/** Its mission's length and its spread are the greatest of any machine, and a failed mission costs what all do. */
function joinedSetup(fleet: FleetDetail): Setup {
  const { name, description, machines } = fleet
  const equipment = machines.map(equipmentOf)
  const [blocks, tasks] = [equipment.flatMap((each) => each.blocks), equipment.flatMap((each) => each.tasks)]
  const setups = machines.map(({ setup }) => setup)
  const timeSpread = Math.max(0, ...setups.map((setup) => setup.timeSpread ?? 0))
  const failureCosts = setups.flatMap(({ failureCost }) => failureCost ?? [])
  return {
    name,
    description,
    missionLength: Math.max(0, ...setups.map(({ missionLength }) => missionLength)),
    subsystems: equipment.flatMap(({ subsystems }) => subsystems),
    ...(blocks.length > 0 && { blocks }),
    ...(tasks.length > 0 && { tasks }),
    ...(timeSpread > 0 && { timeSpread }),
    crews: usualCrews(fleet),
    ...(failureCosts.length > 0 && { failureCost: failureCosts.reduce((sum, cost) => sum + cost) }),
  }
}

export const joinedWork = ({ id, name }: Pick<Member, 'id' | 'name'>, work: Logged<Work>): Logged<Work> => ({
  ...work,
  jobs: work.jobs.map((job) => ({ ...job, componentId: joinedId(id, job.componentId) })),
  overheads: work.overheads.map((each) => ({ ...each, subsystemId: joinedId(id, each.subsystemId) })),
  ...(work.tasks && {
    tasks: work.tasks.map((step) => ({
      ...step,
      taskId: joinedId(id, step.taskId),
      name: inMachine(name, step.name),
    })),
  }),
})

/** The latest of any machine. What is known of single components is left with that machine. */
export function lastMissionOf(machines: readonly Member[]): Logged<Mission> | undefined {
  const last = machines
    .flatMap(({ lastMission }) => lastMission ?? [])
    .sort(byPosition)
    .at(-1)
  if (!last) return undefined
  const { ran, layout, duty, predicted, ...mission } = last
  return { ...mission, failures: [] }
}

/** The fleet's break begins when its last machine comes in. A held machine's work before that is not charged to it. */
export function workOfBreak(machines: readonly Member[]): Logged<Work>[] {
  const last = lastMissionOf(machines)

  return machines
    .flatMap((machine) =>
      machine.workThisBreak
        .filter((work) => !last || byPosition(work, last) > 0)
        .map((work) => joinedWork(machine, work)),
    )
    .sort(byPosition)
}

function joinedRecurring(machines: readonly Member[]): Recurring | undefined {
  const first = machines.find(({ recurring }) => recurring)?.recurring
  const lastDone = machines.flatMap(
    ({ id, recurring }) =>
      recurring?.lastDone.map((each) => ({ ...each, taskId: joinedId(id, each.taskId) })) ?? [],
  )
  return first && { ...first, lastDone }
}

/** Its `id` is the fleet's, and `machines` tells it from a real system. */
export function asOneSystem(fleet: FleetDetail): SystemDetail {
  const { id, machines, breakRevision, stock, reservedElsewhere, order } = fleet
  const tasksLeftOpen = machines.flatMap(
    (machine) => machine.tasksLeftOpen?.map((taskId) => joinedId(machine.id, taskId)) ?? [],
  )
  const removed = machines.flatMap((machine) =>
    Object.entries(machine.removed ?? {}).map(
      ([own, was]) =>
        [joinedId(machine.id, own), { ...was, subsystem: inMachine(machine.name, was.subsystem) }] as const,
    ),
  )
  const recurring = joinedRecurring(machines)
  return {
    id,
    revision: machines.reduce((sum, { revision }) => sum + revision, fleet.revision),
    archived: false,
    setup: joinedSetup(fleet),
    break: joinedBreak(fleet),
    breakRevision,
    condition: Object.fromEntries(
      machines.flatMap((machine) =>
        Object.entries(machine.condition).map(([own, state]) => [joinedId(machine.id, own), state]),
      ),
    ),
    stock,
    ...(reservedElsewhere && { reservedElsewhere }),
    ...(order && { order }),
    lastMission: lastMissionOf(machines),
    workThisBreak: workOfBreak(machines),
    ...(tasksLeftOpen.length > 0 && { tasksLeftOpen }),
    ...(removed.length > 0 && { removed: Object.fromEntries(removed) }),
    ...(recurring && { recurring }),
    machines,
  }
}
