import type { SystemDetail } from '../api/systems'
import { allWorkIn, idOfWork, stepName, type DoneWork } from '../history/done-work'
import { equipmentName } from '../history/names'
import type { DoneJob, DoneTask } from '../model/log'
import { actionLabel, activitiesInOrder, activityName } from '../planning/jobs'
import { activitiesOf, keyOfActivity } from '../schedule/activities'
import { asLogged, entriesOfItems, type OrderItem, type WorkOrder } from './work-order'

/** An item of an order, or other work that was logged under it. Where it is done, the figures are those logged. */
export interface OutcomeLine {
  id: string
  name: string
  isJob: boolean
  done: boolean
  cost: number
  time: number
  by?: string
  part?: string
  parts?: DoneJob['parts']
  /** Where several worked together. `time` is that of each. */
  people?: number
  /** For a task's opening or closing. */
  step?: Pick<DoneTask, 'taskId' | 'name' | 'closing'>
  /** What this revision asked for. */
  planned?: OrderItem
  /** Another action was done in place of the planned one. */
  instead?: boolean
}

/** Names an order's items as they were printed. */
export function itemNamer({ plan }: Pick<WorkOrder, 'plan'>): (item: OrderItem) => string {
  const names = new Map(activitiesOf(plan).map((each) => [keyOfActivity(each), activityName(each)]))
  return ({ key }) => names.get(key) ?? ''
}

type Named = Pick<SystemDetail, 'setup' | 'removed'>

function lineOf(system: Named, work: DoneWork, done: boolean): OutcomeLine {
  const id = idOfWork(work)
  const line = { id, done, isJob: false, cost: work.cost, time: work.time }
  if ('subsystemId' in work) return { ...line, name: `Overhead of ${equipmentName(system, id)}` }
  const { by, people } = work
  if ('taskId' in work) {
    const { taskId, name, closing } = work
    return { ...line, by, people, name: stepName(work), step: { taskId, name, closing } }
  }
  const { action, part, parts } = work
  const name = `${actionLabel(action)} ${equipmentName(system, id)}`
  return { ...line, by, people, name, isJob: true, part, parts }
}

export function outcomeLines(system: Named, order: WorkOrder): OutcomeLine[] {
  const holders = entriesOfItems(order)
  const nameOf = itemNamer(order)
  const places = new Map(
    activitiesInOrder(order.scenario, order.plan).map((task, at) => [keyOfActivity(task), at]),
  )
  const asPrinted = order.items.toSorted((a, b) => (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0))
  const items = asPrinted.map((item): OutcomeLine => {
    const logged = asLogged(holders.get(item.id), item.id)
    const overhead = { subsystemId: item.id, cost: item.cost, time: item.time }
    const shown = lineOf(system, logged ?? item.job ?? item.task ?? overhead, logged !== undefined)
    const isAsPlanned = !logged || !('action' in logged) || logged.action === item.job?.action
    return {
      ...shown,
      name: (isAsPlanned && nameOf(item)) || shown.name,
      planned: item,
      instead: !isAsPlanned,
    }
  })
  const others = order.work.flatMap((entry) =>
    allWorkIn(entry).flatMap((work) =>
      holders.get(idOfWork(work)) === entry ? [] : lineOf(system, work, true),
    ),
  )
  return [...items, ...others]
}
