// How the items of an order depend on its tasks, as they were planned.
import { needsFollower } from '../model/tasks'
import { activitiesOf, keyOfActivity } from '../schedule/activities'
import type { OrderItem, WorkOrder } from './work-order'

type Ordered = Pick<WorkOrder, 'plan' | 'items'>

export interface ItemNeeds {
  /** The names of the tasks that must be open for it. A closing needs its own task so. */
  tasksOf(item: OrderItem): ReadonlySet<string>
  /** The openings that come before any of these. */
  openingsFor(items: readonly OrderItem[]): OrderItem[]
  /** All that needs the task of any of these openings or closings, the closings themselves included. */
  under(steps: readonly OrderItem[]): OrderItem[]
}

export const isOpening = ({ task }: OrderItem): boolean => !!task && !task.closing

export const isClosing = ({ task }: OrderItem): boolean => !!task?.closing

export function itemNeeds({ plan, items: all }: Ordered): ItemNeeds {
  const { tasks = [] } = plan
  const withAllNeeds = needsFollower(tasks)
  const needs = new Map(
    (tasks.length > 0 ? activitiesOf(plan) : []).map((activity) => {
      const named = activity.task && activity.closing ? [activity.task.name] : activity.task?.needs
      return [keyOfActivity(activity), withAllNeeds(named ?? activity.job?.needs ?? [])]
    }),
  )
  const tasksOf = ({ key }: OrderItem): Set<string> => needs.get(key) ?? new Set()
  return {
    tasksOf,
    openingsFor(items) {
      const needed = new Set(items.flatMap((item) => [...tasksOf(item)]))
      return all.filter(({ task }) => task && !task.closing && needed.has(task.name))
    },
    under(steps) {
      const names = new Set(steps.map(({ task }) => task?.name))
      return all.filter((item) => [...tasksOf(item)].some((name) => names.has(name)))
    },
  }
}
