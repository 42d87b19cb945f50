// What has happened since an order was issued. None of it changes the order: it is grounds to offer a revision.
import type { SystemDetail } from '../api/systems'
import { joinedId, machineIdOf } from '../fleets/ids'
import { machinesOf } from '../fleets/joined-break'
import { machinesSentBy, withChances } from '../fleets/once-done'
import { chanceInCondition } from '../history/chance'
import { idOfStep, idOfWork } from '../history/done-work'
import { connectedStagesOf, dutyInForce } from '../history/layout'
import { ageAfter } from '../model/equipment'
import { own } from '../model/fields'
import { termsSchema } from '../model/fleet'
import { goalSchema, MOST_FINISHING } from '../model/goal'
import type { Logged, Mission } from '../model/log'
import type { Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import { TIE } from '../model/tolerance'
import { crewsAtBreak } from '../planning/present-break'
import { tasksAtBreak, tasksToClose } from '../planning/tasks-at-break'
import { isClosing, itemNeeds } from './item-needs'
import {
  beginningOf,
  entriesOfItems,
  itemsToDo,
  partsStillNeeded,
  workSinceIssue,
  type WorkOrder,
} from './work-order'

function fleetInputs(fleet: SystemDetail): unknown[] {
  const { needed = 0, terms } = fleet.break.fleet ?? {}
  return machinesOf(fleet).map(({ id, break: { missionLength } }) => {
    const { worth, floor, mustRun, hold = false } = own(terms, String(id)) ?? termsSchema.parse({})
    return [id, missionLength, needed, worth, floor, mustRun, hold]
  })
}

/** Stored with each revision, so its form must not change. */
export function fingerprintOf(system: SystemDetail): string {
  const { limits, goal, missionLength, pins, hoursLeft, margin, putOff } = system.break
  const duty = system.break.duty ? dutyInForce(connectedStagesOf(system.setup), system.break.duty) : []
  return JSON.stringify([
    system.revision,
    [limits.cost, limits.time, limits.reliability, hoursLeft && [hoursLeft.hours], missionLength],
    goalSchema.parse(goal),
    [...crewsAtBreak(system).values()].map(({ people }) => people),
    pins.map((pin) => [pin.componentId, pin.rule, pin.action, pin.hoursToGo]),
    ...(duty.length > 0 ? [duty] : []),
    ...(margin ? [{ margin }] : []),
    ...(putOff?.length ? [{ putOff }] : []),
    ...(system.machines ? [fleetInputs(system)] : []),
  ])
}

/** For a machine's work order under a fleet order. The limits, goal and crews that it has on its own play no part. */
export function fingerprintInFleet(machine: SystemDetail): string {
  const { missionLength, pins, duty, putOff } = machine.break
  const settings = { limits: {}, goal: MOST_FINISHING, crews: {}, missionLength, pins, duty, putOff }
  return fingerprintOf({ ...machine, break: settings })
}

export interface SinceIssue {
  /** Component ids. */
  failed: string[]
  /** They had failed, and work again though no job of the order mended them. */
  mended: string[]
  /** The parts of which the store no longer has enough for it. */
  short: string[]
  /** The names of tasks: that its work needs and that are closed, that are open and it does not close, and that are due. */
  closed: string[]
  unclosed: string[]
  due: string[]
  /** The names of a fleet's machines that have work left, and no open order for it. */
  leftOut?: string[]
  inputsChanged: boolean
  /** The people's names or the time of starting. */
  rosterChanged: boolean
  /** Work outside the order, or a correction of the history that moves the chance. */
  historyChanged: boolean
  mission?: Logged<Mission>
  /** The chance of finishing once the rest of the order is done. For a fleet, see `planOnceDone`. */
  chance: number
}

/** The order's plan, with the chances that it gives once the rest of it is done. */
export function planOnceDone(system: SystemDetail, order: WorkOrder): Plan {
  const jobs = new Map(order.state === 'open' ? itemsToDo(order).map(({ id, job }) => [id, job]) : [])
  const chanceOf = (
    { setup, condition, break: settings }: SystemDetail,
    itemId: (id: string) => string,
  ): number =>
    chanceInCondition(
      setup,
      (id) => {
        const [state, job] = [own(condition, id), jobs.get(itemId(id))]
        return state && job ? { failed: false, age: ageAfter(job, state.age) } : state
      },
      settings.missionLength ?? setup.missionLength,
      settings.duty,
    )
  return system.machines
    ? withChances(order, machinesOf(system), (machine) => chanceOf(machine, (id) => joinedId(machine.id, id)))
    : { ...order.plan, reliability: chanceOf(system, (id) => id) }
}

export const chanceOnceDone = (system: SystemDetail, order: WorkOrder): number =>
  planOnceDone(system, order).reliability

const namesIn = (crews: Scenario['crews'], crew: string): string =>
  (own(crews, crew)?.names ?? []).join('\n').trimEnd()

/** The latest mission, if it was logged after the order was issued and ended after its work began. */
export const missionSince = (
  { lastMission }: Pick<SystemDetail, 'lastMission'>,
  order: Pick<WorkOrder, 'lastEntryId' | 'startsAt' | 'work'>,
): Logged<Mission> | undefined =>
  lastMission && lastMission.id > order.lastEntryId && lastMission.at > beginningOf(order)
    ? lastMission
    : undefined

/** Its work is of a break that has ended, so it cannot be revised to take in the next. */
export function isOfPastBreak(system: Pick<SystemDetail, 'lastMission'>, order: WorkOrder): boolean {
  const mission = missionSince(system, order)
  return !!mission && order.work.some(({ at }) => at < mission.at)
}

function tasksAmiss(system: SystemDetail, order: WorkOrder): Pick<SinceIssue, 'closed' | 'unclosed' | 'due'> {
  const { tasks = [] } = system.setup
  if (tasks.length === 0 || order.state !== 'open' || missionSince(system, order))
    return { closed: [], unclosed: [], due: [] }
  const toDo = itemsToDo(order)
  const ids = new Set(toDo.map(({ id }) => id))
  const { tasksOf } = itemNeeds(order)
  const needed = new Set(toDo.flatMap((item) => (isClosing(item) ? [] : [...tasksOf(item)])))
  const states = tasksAtBreak(system)
  // The tasks of a machine that is held wait with it, but for closing those that were opened under this order.
  const sent = machinesSentBy(order)
  const atWork = [
    ...sent,
    ...(order.orders ?? []).flatMap(({ systemId, state }) => (state === 'open' ? systemId : [])),
  ]
  const isLacking = (taskId: string, closing = false): boolean =>
    !ids.has(idOfStep({ taskId, closing })) &&
    (!system.machines || (closing ? atWork : sent).includes(machineIdOf(taskId)))
  const unopened = states.filter(({ open }, index) => !open && isLacking(tasks[index].id))
  const nameOf = ({ name }: { name: string }): string => name
  return {
    closed: unopened.filter(({ name }) => needed.has(name)).map(nameOf),
    unclosed: tasksToClose(system)
      .filter(({ id }) => isLacking(id, true))
      .map(nameOf),
    due: unopened.filter(({ due }) => due).map(nameOf),
  }
}

const anyOf = (grounds: Partial<SinceIssue>): boolean =>
  Object.values(grounds).some((ground) => (Array.isArray(ground) ? ground.length > 0 : ground))

export const isOnlyHistory = ({ historyChanged, chance, ...others }: SinceIssue): boolean => !anyOf(others)

/** Nothing while the order still answers the system as it stands. */
export function sinceIssue(system: SystemDetail, order: WorkOrder): SinceIssue | undefined {
  const done = entriesOfItems(order)
  const hadFailed = new Set(order.failed.filter((id) => !done.has(id)))
  const crews = Object.fromEntries(crewsAtBreak(system))
  const chance = chanceOnceDone(system, order)
  const isOpen = order.state === 'open'
  // Work on a machine that has no order here comes out of the fleet's budget and hours too.
  const work = system.machines ? [...order.work, ...system.workThisBreak] : order.work
  const grounds = {
    failed: Object.keys(system.condition).filter((id) => system.condition[id].failed && !hadFailed.has(id)),
    mended: [...hadFailed].filter((id) => isOpen && own(system.condition, id)?.failed === false),
    short: [...(isOpen ? partsStillNeeded(order) : [])].flatMap(([part, needed]) =>
      needed > (own(system.stock, part) ?? 0) ? part : [],
    ),
    ...tasksAmiss(system, order),
    ...(isOpen && order.leftOut && { leftOut: order.leftOut }),
    inputsChanged: order.inputs !== (order.fleetOrder ? fingerprintInFleet : fingerprintOf)(system),
    rosterChanged:
      isOpen &&
      !order.fleetOrder &&
      ((system.break.startsAt ?? order.startsAt) !== order.startsAt ||
        Object.keys(crews).some((crew) => namesIn(crews, crew) !== namesIn(order.scenario.crews, crew))),
    historyChanged:
      isOpen &&
      (Math.abs(chance - order.plan.reliability) > TIE ||
        workSinceIssue({ ...order, work }).some(({ jobs, tasks = [] }) =>
          [...jobs, ...tasks].some((work) => !done.has(idOfWork(work))),
        )),
    mission: missionSince(system, order),
  }
  return anyOf(grounds) ? { ...grounds, chance } : undefined
}
