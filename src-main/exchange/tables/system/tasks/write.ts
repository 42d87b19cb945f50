import type { TaskSetup } from '@shared/model/system'
import { namesCell } from '../../reader/lists'
import type { Filled } from '../../write'
import { spreadCell } from '../spread'
import * as column from './fields'

/** All but its crew. */
export const taskCells = (task: TaskSetup): Filled => [
  [column.TASK, task.name],
  [column.NEEDS[0], namesCell(task.needs)],
  [column.COST, task.cost],
  [column.TIME, task.time],
  [column.CLOSE_TIME, task.closeTime],
  [column.PEOPLE, task.people],
  [column.SPREAD, spreadCell(task.timeSpread)],
  [column.DUE, task.due || undefined],
  [column.RUNNING_INTERVAL, task.every?.hours],
  [column.DAYS_BETWEEN, task.every?.days],
  [column.LAST_DONE, task.lastDone?.at?.replace('T00:00', '').replace('T', ' ')],
  [column.RUN_SINCE, task.lastDone?.hoursAgo],
  [column.INSTRUCTIONS, task.instructions],
]
