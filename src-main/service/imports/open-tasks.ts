// A mission that comes from a table cannot be asked about the tasks that it finds open, so the preview says what is done.
import { openingsFirst } from '@shared/history/done-work'
import { hasClosing, leavingOpen, openAtEndOf } from '@shared/history/open-tasks'
import type { Logged } from '@shared/model/log'
import type { Setup, TaskSetup } from '@shared/model/system'
import { tasksInWords } from '@shared/orders/wording'
import type { Format } from '@shared/text/format'
import type { Step, Timeline } from './timeline'

interface Opening {
  task: TaskSetup
  step: Step
  leftOpen: boolean
  /** The first mission after it. */
  mission?: Step
  isOpenedAgain?: boolean
}

/** The openings that no closing follows, of the tasks that have one. */
function unclosedIn(steps: readonly Step[], tasks: readonly TaskSetup[]): Opening[] {
  const byId = new Map(tasks.map((task) => [task.id, task]))
  const latest = new Map<TaskSetup, Opening>()
  const earlier: Opening[] = []
  for (const step of steps) {
    const { entry } = step
    if (entry.kind === 'mission') for (const opening of latest.values()) opening.mission ??= step
    if (entry.kind !== 'work' || !entry.tasks) continue
    for (const { taskId, closing, leftOpen = false } of openingsFirst(entry.tasks)) {
      const task = byId.get(taskId)
      if (!task) continue
      const last = latest.get(task)
      if (last && !closing) earlier.push({ ...last, isOpenedAgain: true })
      if (closing) latest.delete(task)
      else latest.set(task, { task, step, leftOpen })
    }
  }
  return [...earlier, ...latest.values()]
}

/**
 * A task that is open today stays so: the locks may still be on. But many logs of the past list no closings, so any
 * other is taken as closed by the next mission. Answers with the lines that say so.
 */
export function settleUnclosed(
  setup: Setup,
  stored: readonly Logged[],
  { steps }: Timeline,
  format: Format,
): string[] {
  const tasks = setup.tasks?.filter(hasClosing) ?? []
  if (tasks.length === 0) return []
  const openToday = openAtEndOf(setup, stored)
  const [kept, lapsed] = [new Set<string>(), new Set<string>()]
  for (const { task, step, leftOpen, mission, isOpenedAgain } of unclosedIn(steps, tasks)) {
    if (!mission || (step.stored && mission.stored)) continue
    const staysOpen = !isOpenedAgain && (leftOpen || (!!step.stored && openToday.has(task.id)))
    if (staysOpen) kept.add(task.name)
    else if (!leftOpen) lapsed.add(task.name)
    if (staysOpen && !leftOpen && step.entry.kind === 'work')
      step.entry = { ...step.entry, tasks: leavingOpen(task, step.entry.tasks) }
  }
  const named = (names: Set<string>): string => tasksInWords([...names], format)
  return [
    kept.size > 0 &&
      `Leaves ${named(kept)} open through a mission, as no closing is logged. Every plan will have the closing until it is.`,
    lapsed.size > 0 &&
      `Takes ${named(lapsed)} as closed before the next mission, where no closing is logged.`,
  ].filter((line) => line !== false)
}
