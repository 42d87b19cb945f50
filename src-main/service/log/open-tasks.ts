// No order is closed out, and no mission logged, with a task open unnoticed: the locks may still be on.
import { doneTaskOf } from '@shared/history/done-work'
import { hasClosing, openAfter, tasksCalled } from '@shared/history/open-tasks'
import type { DoneTask, Logged, Work } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import type { TaskSetup } from '@shared/model/system'
import { tasksUnderWay } from '@shared/planning/tasks-at-break'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { amend } from './amend'
import { addEntry } from './edit'

interface Occasion {
  /** The log is read as far as this. */
  until: string
  /** When a closing is dated, and the order that it is logged under. */
  at: string
  order?: number
  isMission: boolean
}

const isOpeningOf = (task: TaskSetup, { taskId, closing }: DoneTask): boolean =>
  taskId === task.id && !closing

/** In the order of closing. One that a later entry names has been dealt with there. */
function tasksOpenAt(
  { setup, break: { pins } }: StoredSystem,
  log: readonly Logged[],
  until: string,
): TaskSetup[] {
  const [before, after] = [log.filter(({ at }) => at <= until), log.filter(({ at }) => at > until)]
  const breakBegins = before.findLastIndex(({ kind }) => kind === 'mission') + 1
  const underWay = after.some(({ kind }) => kind === 'mission') ? [] : tasksUnderWay(setup, pins)
  const carried = openAfter(setup, before.slice(0, breakBegins))
  const open = openAfter(setup, before.slice(breakBegins), [...carried, ...underWay])
  for (const entry of after)
    if (entry.kind === 'work') for (const { taskId } of entry.tasks ?? []) open.delete(taskId)
  const names = (setup.tasks ?? []).flatMap(({ id, name }) => (open.has(id) ? name : []))
  return tasksCalled(setup, names)
    .filter((task) => open.has(task.id) && hasClosing(task))
    .reverse()
}

/** Asks about each task that is open. It is then logged as closed, or marked to stay open until it is. */
export function settleOpenTasks(
  store: Store,
  system: StoredSystem,
  { until, at, order, isMission }: Occasion,
  asker: Asker,
): void {
  if (!system.setup.tasks?.length) return
  const log = store.log.all(system.id)
  const { choose, format } = asker
  const steps: DoneTask[] = []
  for (const task of tasksOpenAt(system, log, until)) {
    const opened = log.findLast(
      (entry): entry is Logged<Work> =>
        entry.kind === 'work' && entry.at <= until && !!entry.tasks?.some((step) => isOpeningOf(task, step)),
    )
    const answer = choose({
      key: questionKey('still-open', task.id),
      title: `“${task.name}” is still open`,
      text:
        `${opened ? `It was opened on ${format.dateTime(opened.at)}, and its` : 'Its'} closing is not logged. ` +
        'If it stays open, every plan will have its closing until that is done.',
      answers: {
        closed: `It was closed${isMission ? ' before this mission' : ''}: log that`,
        open: isMission ? 'It stayed open through the mission' : 'Leave it open',
      },
    })
    if (answer === 'closed') steps.push(doneTaskOf(task, true))
    else if (!opened) steps.push({ ...doneTaskOf(task), leftOpen: true })
    else if (!opened.tasks?.some((step) => isOpeningOf(task, step) && step.leftOpen))
      amend<Work>(store, system.id, opened, ({ tasks }) => ({
        tasks: tasks?.map((step) => (isOpeningOf(task, step) ? { ...step, leftOpen: true } : step)),
      }))
  }
  if (steps.length > 0)
    addEntry(
      store,
      system,
      { kind: 'work', at, note: '', order, jobs: [], overheads: [], tasks: steps },
      asker,
    )
}
