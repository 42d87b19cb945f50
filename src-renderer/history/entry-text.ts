// An entry of the history in words.
import type { HistoryRow, UnitRun } from '@shared/api/learning'
import type { SystemDetail } from '@shared/api/systems'
import { allWorkIn } from '@shared/history/done-work'
import { equipmentName } from '@shared/history/names'
import type { DoneTask, Entry } from '@shared/model/log'
import { nearlyEqual } from '@shared/model/tolerance'
import { workInFigures } from '@shared/orders/wording'
import type { Format } from '@shared/text/format'
import { someOf } from '@shared/text/lists'
import { entryName } from './use-entry-form'

/** "Mission 42". */
export const entryTitle = ({ entry, mission }: HistoryRow, format: Format): string =>
  mission ? `${entryName(entry)} ${format.number(mission.number)}` : entryName(entry)

/** "168 h · 92.5 % predicted", "2 jobs · cost 600 · 5 h of labour". */
export function entryFigures(entry: Entry, format: Format): string {
  if (entry.kind === 'correction') return ''
  if (entry.kind === 'mission') {
    const predicted = entry.predicted === undefined ? [] : [`${format.chance(entry.predicted)} predicted`]
    return [format.usage(entry.length), ...predicted].join(' · ')
  }
  return workInFigures(entry.jobs.length, entry.tasks ?? [], allWorkIn(entry), format)
}

/** "Ran in part: Train A (50 h) and Train B (110 h) · Did not run: Train C". Nothing where all ran throughout. */
export function shortRunsText(runs: readonly UnitRun[], length: number, format: Format): string {
  const short = runs.filter(({ hours }) => !nearlyEqual(hours, length))
  const part = short.flatMap(({ name, hours }) => (hours > 0 ? `${name} (${format.usage(hours)})` : []))
  const none = short.flatMap(({ name, hours }) => (hours > 0 ? [] : name))
  return [
    part.length > 0 && `Ran in part: ${someOf(part, format)}`,
    none.length > 0 && `Did not run: ${someOf(none, format)}`,
  ]
    .filter(Boolean)
    .join(' · ')
}

/** Each task once, by the name that it had then: "Isolate header (opened and closed)". */
function tasksOf(steps: readonly DoneTask[]): string[] {
  const opened = new Set(steps.flatMap(({ taskId, closing }) => (closing ? [] : taskId)))
  const closed = new Set(steps.flatMap(({ taskId, closing }) => (closing ? taskId : [])))
  return steps.flatMap(({ taskId, name, closing, leftOpen, by }) => {
    if (closing && opened.has(taskId)) return []
    const state = closing ? 'closed' : closed.has(taskId) ? 'opened and closed' : leftOpen && 'left open'
    const remarks = [state, by && `by ${by}`].filter(Boolean).join(', ')
    return remarks ? `${name} (${remarks})` : name
  })
}

/** What happened to which component. */
export function entryDetail(entry: Entry, system: SystemDetail, format: Format): string {
  const name = (id: string): string => equipmentName(system, id)
  if (entry.kind === 'mission') {
    const failed = entry.failures.map(
      ({ componentId, after, notStarted }) =>
        name(componentId) +
        (notStarted ? ' (did not start)' : after === undefined ? '' : ` after ${format.usage(after)}`),
    )
    return failed.length > 0 ? `Failed: ${someOf(failed, format)}` : ''
  }
  if (entry.kind === 'work') {
    const jobs = entry.jobs.map(
      ({ action, componentId, by }) => `${name(componentId)} (${by ? `${action}, by ${by}` : action})`,
    )
    const lists = [entry.overheads.length > 0 ? [...jobs, 'overhead'] : jobs, tasksOf(entry.tasks ?? [])]
    return lists.flatMap((list) => (list.length > 0 ? someOf(list, format) : [])).join(' · ')
  }
  const changes = entry.changes.map(({ componentId, failed, age }) => {
    const state = failed === undefined ? [] : [failed ? 'failed' : 'working']
    return `${name(componentId)} (${[...state, ...(age === undefined ? [] : [`age ${format.usage(age)}`])].join(', ')})`
  })
  return someOf(changes, format)
}
