// What has happened since an order was issued. None of it changes the order: it is grounds to offer a revision.
import type { SystemDetail } from '../api/systems'
import { chanceInCondition } from '../history/chance'
import { idOfStep, idOfWork } from '../history/done-work'
import { connectedStagesOf, dutyInForce } from '../history/layout'
import { ageAfter } from '../model/equipment'
import { own } from '../model/fields'
import { goalSchema } from '../model/goal'
import type { Logged, Mission } from '../model/log'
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
  ])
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
  inputsChanged: boolean
  /** The people's names or the time of starting. */
  rosterChanged: boolean
  /** Work outside the order, or a correction of the history that moves the chance. */
  historyChanged: boolean
  mission?: Logged<Mission>
  /** The chance of finishing once the rest of the order is done. */
  chance: number
}

export function chanceOnceDone(system: SystemDetail, order: WorkOrder): number {
  const { setup, condition } = system
  const jobs = new Map(order.state === 'open' ? itemsToDo(order).map(({ id, job }) => [id, job]) : [])
  return chanceInCondition(
    setup,
    (id) => {
      const [state, job] = [own(condition, id), jobs.get(id)]
      return state && job ? { failed: false, age: ageAfter(job, state.age) } : state
    },
    system.break.missionLength ?? setup.missionLength,
    system.break.duty,
  )
}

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
  const unopened = states.filter(({ open }, index) => !open && !ids.has(tasks[index].id))
  const nameOf = ({ name }: { name: string }): string => name
  return {
    closed: unopened.filter(({ name }) => needed.has(name)).map(nameOf),
    unclosed: tasksToClose(system)
      .filter(({ id }) => !ids.has(idOfStep({ taskId: id, closing: true })))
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
  const grounds = {
    failed: Object.keys(system.condition).filter((id) => system.condition[id].failed && !hadFailed.has(id)),
    mended: [...hadFailed].filter((id) => isOpen && own(system.condition, id)?.failed === false),
    short: [...(isOpen ? partsStillNeeded(order) : [])].flatMap(([part, needed]) =>
      needed > (own(system.stock, part) ?? 0) ? part : [],
    ),
    ...tasksAmiss(system, order),
    inputsChanged: order.inputs !== fingerprintOf(system),
    rosterChanged:
      isOpen &&
      ((system.break.startsAt ?? order.startsAt) !== order.startsAt ||
        Object.keys(crews).some((crew) => namesIn(crews, crew) !== namesIn(order.scenario.crews, crew))),
    historyChanged:
      isOpen &&
      (Math.abs(chance - order.plan.reliability) > TIE ||
        workSinceIssue(order).some(({ jobs, tasks = [] }) =>
          [...jobs, ...tasks].some((work) => !done.has(idOfWork(work))),
        )),
    mission: missionSince(system, order),
  }
  return anyOf(grounds) ? { ...grounds, chance } : undefined
}
