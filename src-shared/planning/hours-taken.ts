// The least time that logged work can have taken, since crews, and the people in them, work side by side.
import { TaskNeeds } from '../history/task-needs'
import type { Crew } from '../model/equipment'
import type { DoneJob, DoneTask, Work } from '../model/log'
import type { Setup, TaskSetup } from '../model/system'

interface Stretch {
  crew: string
  people: number
  time: number
  /** The earliest that it can have begun, after all that it had to wait for. */
  start: number
}

function stretchesOf(work: readonly Work[], setup: Setup, hoursOf: (job: DoneJob) => number): Stretch[] {
  const crewOf = new Map<string, string>()
  for (const { id, crew, components } of setup.subsystems) {
    crewOf.set(id, crew)
    for (const component of components) crewOf.set(component.id, crew)
  }
  const tasks = new Map(setup.tasks?.map((task) => [task.id, task]))
  const needs = new TaskNeeds(setup)
  // By task: when it was open, and when all that was done to it or under it had ended.
  const [openAt, clearAt] = [new Map<TaskSetup, number>(), new Map<TaskSetup, number>()]
  const stretches: Stretch[] = []

  function add(stretch: Stretch, under: readonly TaskSetup[]): number {
    const start = Math.max(stretch.start, ...under.map((task) => openAt.get(task) ?? 0))
    const end = start + stretch.time
    stretches.push({ ...stretch, start })
    for (const task of under) clearAt.set(task, Math.max(clearAt.get(task) ?? 0, end))
    return end
  }

  function addSteps(steps: readonly DoneTask[], closing: boolean): void {
    if (steps.length === 0) return
    const byId = new Map(steps.flatMap((step) => (!!step.closing === closing ? [[step.taskId, step]] : [])))
    const inOrder = needs.called([...byId.keys()].flatMap((id) => tasks.get(id)?.name ?? []))
    for (const task of closing ? inOrder.toReversed() : inOrder) {
      const step = byId.get(task.id)
      if (!step) continue
      const { time, people = 1 } = step
      const start = clearAt.get(task) ?? 0
      const end = add({ crew: task.crew, people, time, start }, needs.called([task.name]))
      if (!closing) openAt.set(task, end)
    }
  }

  for (const { jobs, overheads, tasks: steps = [] } of work) {
    addSteps(steps, false)
    for (const job of jobs) {
      const { crew = crewOf.get(job.componentId), people = 1 } = job
      if (crew !== undefined) add({ crew, people, time: hoursOf(job), start: 0 }, needs.ofJob(job))
    }
    for (const { subsystemId, time } of overheads) {
      const crew = crewOf.get(subsystemId)
      if (crew !== undefined) add({ crew, people: 1, time, start: 0 }, [])
    }
    addSteps(steps, true)
  }
  return stretches
}

/** What cannot begin before some moment must all fit after it, and work that takes the whole crew has none beside it. */
function leastHoursOf(stretches: readonly Stretch[], size: number): number {
  let [hours, ofWholeCrew, load, longest] = [0, 0, 0, 0]
  for (const { start, time, people } of stretches.toSorted((a, b) => b.start - a.start)) {
    if (people >= size) ofWholeCrew += time
    else [load, longest] = [load + time * people, Math.max(longest, time)]
    hours = Math.max(hours, start + ofWholeCrew + Math.max(longest, load / size))
  }
  return hours
}

export function hoursTakenBy(
  work: readonly Work[],
  setup: Setup,
  crews: ReadonlyMap<string, Crew>,
  hoursOf: (job: DoneJob) => number,
): number {
  const byCrew = new Map<string, Stretch[]>()
  for (const stretch of stretchesOf(work, setup, hoursOf))
    if (!byCrew.get(stretch.crew)?.push(stretch)) byCrew.set(stretch.crew, [stretch])
  return Math.max(0, ...[...byCrew].map(([crew, own]) => leastHoursOf(own, crews.get(crew)?.people ?? 1)))
}
