import type { Setup } from '@shared/model/system'
import { tasksLost } from '@shared/planning/tasks-at-break'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { detailOf } from './detail'

/** For the preview of a new set-up: a warning for each lock that may stay on because its task goes. */
export const lostTasksInWords = (store: Store, system: StoredSystem, { tasks }: Setup): string[] =>
  tasksLost(detailOf(store, system), tasks).map(
    (name) => `“${name}” is still open on ${system.setup.name}, and nothing will remind anyone to close it.`,
  )
