import type { SystemDetail } from '../api/systems'
import { equipmentName } from '../history/names'
import type { DoneJob } from '../model/log'
import { asLogged, entriesOfItems, idsIn, type OrderItem, type WorkOrder } from './work-order'
import { actionLabel, activitiesInOrder, activityName } from '../planning/jobs'
import { keyOfActivity, activitiesOf } from '../schedule/activities'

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
  /** What this revision asked for. */
  planned?: OrderItem
  /** Another action was done in place of the planned one. */
  instead?: boolean
}

export function outcomeLines(
  system: Pick<SystemDetail, 'setup' | 'removed'>,
  order: WorkOrder,
): OutcomeLine[] {
  const holders = entriesOfItems(order)
  const names = new Map(activitiesOf(order.plan).map((task) => [keyOfActivity(task), activityName(task)]))
  const nameOf = (id: string, job?: Partial<DoneJob>): string =>
    `${actionLabel(job?.action ?? 'overhead of')} ${equipmentName(system, id)}`
  const line = (
    id: string,
    figures: Partial<DoneJob> & Pick<DoneJob, 'cost' | 'time'>,
    done: boolean,
  ): OutcomeLine => {
    const { cost, time, by, part, action } = figures
    return { id, name: nameOf(id, figures), isJob: action !== undefined, done, cost, time, by, part }
  }
  const places = new Map(
    activitiesInOrder(order.scenario, order.plan).map((task, at) => [keyOfActivity(task), at]),
  )
  const asPrinted = order.items.toSorted((a, b) => (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0))
  const items = asPrinted.map((item): OutcomeLine => {
    const logged = asLogged(holders.get(item.id), item.id)
    const shown = line(item.id, logged ?? item.job ?? item, logged !== undefined)
    const isAsPlanned = !logged || !('action' in logged) || logged.action === item.job?.action
    return {
      ...shown,
      name: (isAsPlanned && names.get(item.key)) || shown.name,
      planned: item,
      instead: !isAsPlanned,
    }
  })
  const others = order.work.flatMap((entry) =>
    idsIn(entry).flatMap((id) => {
      const logged = holders.get(id) === entry ? undefined : asLogged(entry, id)
      return logged ? line(id, logged, true) : []
    }),
  )
  return [...items, ...others]
}
