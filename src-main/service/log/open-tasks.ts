// No order is closed out, and no mission logged, with a task open unnoticed: the locks may still be on.
import { doneTaskOf, idOfStep } from '@shared/history/done-work'
import { hasClosing, isOpeningOf, leavingOpen, openAtEndOf } from '@shared/history/open-tasks'
import { TaskNeeds } from '@shared/history/task-needs'
import { earlierOf } from '@shared/model/clock'
import type { DoneTask, Entry, Logged, Mission, Work } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import type { TaskSetup } from '@shared/model/system'
import { tasksUnderWay } from '@shared/planning/tasks-at-break'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { amend } from './amend'
import { addEntry } from './edit'
import { justBefore } from './mission-dates'

interface Occasion {
  /** The log is read as far as this. */
  until: string
  /** When a closing is dated, and the order that it is logged under. */
  at: string
  order?: number
  isMission: boolean
}

/** In the order of closing. One that a later entry names has been dealt with there. */
function tasksOpenAt(
  { setup, break: { pins } }: StoredSystem,
  log: readonly Logged[],
  until: string,
): TaskSetup[] {
  const [before, after] = [log.filter(({ at }) => at <= until), log.filter(({ at }) => at > until)]
  const underWay = after.some(({ kind }) => kind === 'mission') ? [] : tasksUnderWay(setup, pins)
  const open = openAtEndOf(setup, before, underWay)
  for (const entry of after)
    if (entry.kind === 'work') for (const { taskId } of entry.tasks ?? []) open.delete(taskId)
  const names = (setup.tasks ?? []).flatMap(({ id, name }) => (open.has(id) ? name : []))
  return new TaskNeeds(setup)
    .called(names)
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
      amend<Work>(store, system.id, opened, ({ tasks }) => ({ tasks: leavingOpen(task, tasks) }))
  }
  if (steps.length > 0)
    addEntry(
      store,
      system,
      { kind: 'work', at, note: '', order, jobs: [], overheads: [], tasks: steps },
      asker,
    )
}

/** For a new mission, and for one whose corrected date moves it past work on a task. */
export function settleTasksBefore(
  store: Store,
  system: StoredSystem,
  mission: Mission,
  was: Logged<Mission> | undefined,
  asker: Asker,
): void {
  if (!system.setup.tasks?.length || (was && mission.at <= was.at)) return
  const log = store.log.all(system.id)
  const isEarlierWork = (entry: Logged): entry is Logged<Work> =>
    entry.kind === 'work' && entry.at <= mission.at
  if (was && !log.some((entry) => isEarlierWork(entry) && entry.at >= was.at && entry.tasks?.length)) return
  const last = log.findLast(isEarlierWork)
  const at = earlierOf(justBefore(log, { ...mission, id: was?.id }, last), mission.at)
  const order = last?.order === store.orders.open(system.id)?.number ? last?.order : undefined
  settleOpenTasks(store, system, { until: mission.at, at, order, isMission: true }, asker)
}

const stepsAndTime = (entry?: Entry): string =>
  entry?.kind === 'work' && entry.tasks?.length ? [entry.at, ...entry.tasks.map(idOfStep).sort()].join() : ''

/** For work on tasks that is entered, or corrected, after the mission that followed it was logged. */
export function settleLateOpenings(
  store: Store,
  system: StoredSystem,
  work: Logged<Work>,
  was: Entry | undefined,
  asker: Asker,
): void {
  if (stepsAndTime(work) === stepsAndTime(was)) return
  const log = store.log.all(system.id)
  const place = log.findIndex(({ id }) => id === work.id)
  const next = log.findIndex(({ kind }, index) => kind === 'mission' && index > place)
  if (next < 0) return
  const { at } = log[next - 1]
  settleOpenTasks(store, system, { until: at, at, order: work.order, isMission: false }, asker)
}
