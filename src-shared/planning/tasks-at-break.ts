// A system's tasks as they stand in the present break.
import { joinedId } from '../fleets/ids'
import { machinesOf } from '../fleets/joined-break'
import { dueTaskIds } from '../history/due'
import { hasClosing, openAfter } from '../history/open-tasks'
import { TaskNeeds } from '../history/task-needs'
import { inMachine } from '../model/fleet'
import type { BreakSettings, Setup, TaskSetup } from '../model/system'
import type { Task } from '../model/tasks'
import type { SystemAtBreak } from './present-break'

/** The ids of the tasks that jobs under way need. They were opened, even if that was not logged. */
export function tasksUnderWay(setup: Setup, pins: BreakSettings['pins']): string[] {
  const needs = new TaskNeeds(setup)
  return pins.flatMap((pin) => (pin.hoursToGo === undefined ? [] : needs.ofJob(pin).map(({ id }) => id)))
}

type WorkSoFar = Pick<SystemAtBreak, 'setup' | 'break' | 'workThisBreak' | 'tasksLeftOpen' | 'machines'>

export function openTaskIds(system: WorkSoFar): Set<string> {
  if (system.machines)
    return new Set(
      machinesOf(system).flatMap((machine) =>
        [...openTaskIds(machine)].map((id) => joinedId(machine.id, id)),
      ),
    )
  const { setup, workThisBreak: work = [], tasksLeftOpen = [] } = system
  return openAfter(setup, work, [...tasksLeftOpen, ...tasksUnderWay(setup, system.break.pins)])
}

/** Those that are open, and have yet to be closed. */
export function tasksToClose(system: WorkSoFar): TaskSetup[] {
  const open = openTaskIds(system)
  return (system.setup.tasks ?? []).filter((task) => open.has(task.id) && hasClosing(task))
}

/** The names of open tasks that nothing would close, were these the system's tasks. */
export function tasksLost(system: WorkSoFar, tasks: readonly TaskSetup[] = []): string[] {
  const stillCloses = new Set(tasks.filter(hasClosing).map(({ id }) => id))
  return tasksToClose(system).flatMap(({ id, name }) => (stillCloses.has(id) ? [] : name))
}

/** The tasks of the rest of the break, in the set-up's order. */
export function tasksAtBreak(system: SystemAtBreak): Task[] {
  if (system.machines)
    return machinesOf(system).flatMap((machine) => {
      const joined = (own: string): string => inMachine(machine.name, own)
      return tasksAtBreak(machine).map((task) => ({
        ...task,
        name: joined(task.name),
        needs: task.needs.map(joined),
      }))
    })
  const open = openTaskIds(system)
  const steps = (system.workThisBreak ?? []).flatMap(({ tasks = [] }) => tasks)
  const done = new Set(steps.flatMap(({ taskId, closing }) => (closing ? [] : taskId)))
  const recurring = dueTaskIds(system)
  return (system.setup.tasks ?? []).map(({ id, every, lastDone, ...task }) => {
    // While no mission is logged, one break can outlast an interval of days.
    const isDueAgain = recurring.has(id) && done.has(id) && !hasClosing(task)
    return {
      ...task,
      due: !system.break.putOff?.includes(id) && (recurring.has(id) || (task.due && !done.has(id))),
      ...(open.has(id) && !isDueAgain && { open: true }),
    }
  })
}

/** Those that would be due, had they not been put off. */
export function tasksPutOff(system: SystemAtBreak): Task[] {
  const { putOff = [], ...settings } = system.break
  if (putOff.length === 0) return []
  const { tasks = [] } = system.setup
  return tasksAtBreak({ ...system, break: settings }).filter(
    ({ due }, index) => due && putOff.includes(tasks[index].id),
  )
}
