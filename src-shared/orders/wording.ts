import type { Reservation } from '../api/stock'
import type { SystemDetail } from '../api/systems'
import { labourOf } from '../history/done-work'
import { equipmentName } from '../history/names'
import { totalOf } from '../planning/jobs'
import { counted } from '../planning/wording'
import type { Format } from '../text/format'
import { inWords, someOf } from '../text/lists'
import type { SinceIssue } from './since-issue'

/** Each in quotes, since a task's name is often a sentence. */
export const tasksInWords = (names: readonly string[], format: Format): string =>
  someOf(
    names.map((name) => `“${name}”`),
    format,
  )

/** "Pumps P-2 has failed since the order was issued." The weightiest grounds stand for the rest. */
export function groundsInWords(since: SinceIssue, system: SystemDetail, format: Format): string {
  const { failed, mended, short, leftOut, mission, inputsChanged, rosterChanged } = since
  const have = (ids: string[], one: string, many: string): string | false =>
    ids.length > 0 &&
    `${someOf(
      ids.map((id) => equipmentName(system, id)),
      format,
    )} ${ids.length === 1 ? one : many}`
  const tasksAre = (names: string[], state: string): string | false =>
    names.length > 0 && `${tasksInWords(names, format)} ${names.length === 1 ? 'is' : 'are'} ${state}.`
  const events = [
    mission &&
      `A mission has been logged since, on ${format.date(mission.at)}: close the order out, or revise it.`,
    have(failed, 'has failed since the order was issued.', 'have failed since the order was issued.'),
    have(mended, 'is no longer failed.', 'are no longer failed.'),
    leftOut &&
      `${someOf(leftOut, format)} ${leftOut.length === 1 ? 'has' : 'have'} work left that is no longer in the order.`,
    short.length > 0 && `The store is short of ${someOf(short, format)}.`,
    tasksAre(since.closed, 'not open for the work that is still to do'),
    tasksAre(since.unclosed, 'open, with no closing in the order'),
    tasksAre(since.due, 'due, and not in the order'),
  ].filter(Boolean)
  if (events.length > 0) return events.join(' ')
  if (inputsChanged)
    return `The limits, goal, pins${system.break.duty ? ', duty' : ''} or set-up have changed.`
  return rosterChanged ? 'The names or the start have changed.' : 'The history has changed.'
}

/** "work order 3 (North) and work order 4 (South)". */
export const holdersInWords = (reservations: readonly Reservation[]): string =>
  inWords(reservations.map(({ order, system }) => `work order ${order} (${system})`))

/** "2 jobs · 1 task · cost 600 · 5 h of labour". `all` is those jobs and steps, with any overhead. */
export function workInFigures(
  jobs: number,
  steps: readonly { taskId: string }[],
  all: readonly { cost: number; time: number; people?: number }[],
  format: Format,
): string {
  const tasks = new Set(steps.map(({ taskId }) => taskId)).size
  return [
    ...(jobs > 0 || tasks === 0 ? [counted(jobs, 'job', format)] : []),
    ...(tasks > 0 ? [counted(tasks, 'task', format)] : []),
    `cost ${format.money(totalOf(all).cost)}`,
    `${format.hours(labourOf(all))} of labour`,
  ].join(' · ')
}

/** "2 of 6 jobs done". */
export const progressInWords = (done: number, jobs: number, format: Format): string =>
  `${format.number(done)} of ${counted(jobs, 'job', format)} done`
