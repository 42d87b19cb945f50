// The rows of a log that say that a task was done, or closed.
import { given } from '@shared/model/fields'
import type { DoneTask } from '@shared/model/log'
import { folded } from '../reader/cells'
import type { Table } from '../reader/table'
import type { KnownTask } from './equipment'
import type { LogRow } from './rows'

export const STEP_WORDS = {
  task: /^(task( done| opened)?|open(ed|ing)?)$/,
  closing: /^(task closed|closed?|closing)$/,
}

export interface Step {
  name: string
  closing: boolean
}

interface Said {
  kind?: LogRow['kind']
  action?: string
  task?: string
  /** Whether the row has a component, and that has such an action. */
  isJob: boolean
}

/** The task that a row is about: by its kind, as a plan lists it, or because the work that it names is one. */
export function stepIn(
  { kind, action, task, isJob }: Said,
  isTask: (name: string) => boolean,
): Step | undefined {
  const worded = (['task', 'closing'] as const).find((each) => STEP_WORDS[each].test(folded(action ?? '')))
  if (kind === 'task' || kind === 'closing')
    return { name: task ?? action ?? '', closing: kind === 'closing' }
  if ((kind && kind !== 'work') || isJob) return undefined
  if (task !== undefined && worded) return { name: task, closing: worded === 'closing' }
  const name = action ?? task
  return name !== undefined && isTask(name) ? { name, closing: false } : undefined
}

/** What a row leaves unsaid comes from the task in the set-up. Its cost is paid on opening. */
export function doneTaskIn(
  table: Table,
  row: LogRow,
  { id, name, usual }: KnownTask,
  closing: boolean,
): DoneTask {
  if (!closing && usual && row.cost === undefined)
    table.notes.add('A task with no cost takes the cost in the set-up.')
  const people = row.people ?? (row.isWhole ? 1 : (usual?.people ?? 1))
  return {
    taskId: id,
    name,
    cost: row.cost ?? (closing ? 0 : (usual?.cost ?? 0)),
    time: row.time ?? (closing ? usual?.closeTime : usual?.time) ?? 0,
    ...given({
      closing: closing || undefined,
      leftOpen: (!closing && row.leftOpen) || undefined,
      people: people > 1 ? people : undefined,
      by: row.by,
    }),
  }
}
