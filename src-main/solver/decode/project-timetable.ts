// Gives the project's jobs and tasks their starts and their people, from the schedule that the search found.
import type { Activity, Job, TaskPlan, TaskStep } from '@shared/model/plan'
import type { Task } from '@shared/model/tasks'
import { nearlyEqual } from '@shared/model/tolerance'
import type { Schedule } from '../scheduling/project/deadline'
import { makespanOf } from '../scheduling/project/instance'
import type { Project, Section } from '../scheduling/project/project'
import { insist } from './check'
import { mostWorthFirst, type RankedActivity } from './timetable'

/** Past this many activities, trying to bring each forward by itself takes too long. */
const MOST_TRIED_SINGLY = 150

const typeKey = (crew: string, people: number, time: number, needs: readonly string[]): string =>
  JSON.stringify([crew, people, time, needs.toSorted()])

/** Brings the `wanted` activities forward, in that order, as far as the end stays what it is. */
function promoted(
  { scheduler }: Section,
  found: Float64Array,
  wanted: readonly number[],
  end: number,
): Float64Array {
  const { instance, schedule } = scheduler
  const latest = makespanOf(instance, found)
  function startsWith(first: readonly number[]): Float64Array | undefined {
    const keys = found.slice()
    first.forEach((index, turn) => schedule.bringForward(keys, index, turn - first.length))
    const starts = schedule.inOrder(keys)
    const own = makespanOf(instance, starts)
    return nearlyEqual(own, latest) || (own > latest && own <= end) ? starts : undefined
  }
  const all = startsWith(wanted)
  if (all || found.length > MOST_TRIED_SINGLY) return all ?? found
  const first: number[] = []
  return wanted.reduce((best, index) => {
    const starts = startsWith([...first, index])
    if (starts) first.push(index)
    return starts ?? best
  }, found)
}

/** By place in the section, for those of no length too. */
function startsOfAll({ activities, scheduler }: Section, starts: Float64Array): number[] {
  const all = new Array<number>(activities.length)
  scheduler.instance.sources.forEach((place, index) => (all[place] = starts[index]))
  activities.forEach(({ length, predecessors }, place) => {
    if (length === 0)
      all[place] = predecessors.reduce(
        (ready, other) => Math.max(ready, all[other] + activities[other].length),
        0,
      )
  })
  return all
}

/** Those who did what it waits for, which adds no waiting if that is late; or else who has been free longest. */
function personsFor({ activities, scheduler }: Section, starts: readonly number[]): number[][] {
  const crews = scheduler.instance.capacities.map((people) =>
    Array.from({ length: people }, (_, index) => ({ person: index + 1, last: -1, freeAt: 0 })),
  )
  const persons = activities.map((): number[] => [])
  for (const place of [...activities.keys()].sort((a, b) => starts[a] - starts[b])) {
    const { crew, people, length, predecessors } = activities[place]
    if (length === 0) continue
    const follows = ({ last }: { last: number }): number => Number(predecessors.includes(last))
    const team = crews[crew]
      .filter(({ freeAt }) => freeAt <= starts[place])
      .sort((a, b) => follows(b) - follows(a) || a.freeAt - b.freeAt)
      .slice(0, people)
    insist(team.length === people, 'it takes too many people')
    for (const member of team) Object.assign(member, { last: place, freeAt: starts[place] + length })
    persons[place] = team.map(({ person }) => person).sort((a, b) => a - b)
  }
  return persons
}

function taskPlanOf(task: Task, opening: Omit<TaskStep, 'time'>, closing: Omit<TaskStep, 'time'>): TaskPlan {
  const { name, crew, needs, due, open } = task
  return {
    name,
    crew,
    cost: open ? 0 : task.cost,
    time: open ? 0 : task.time,
    ...opening,
    needs,
    close: { time: task.closeTime, ...closing },
    ...(due && { due }),
    ...(open && { open }),
  }
}

function book(activity: Activity, { start, persons }: Omit<TaskStep, 'time'>): void {
  activity.start = start
  activity.person = persons[0] ?? 1
  if (persons.length > 1) activity.persons = persons
}

/** Books the activities of the project's crews, the most worthwhile first. Gives the tasks that are done, by start. */
export function projectTimetable(
  project: Project,
  schedule: Schedule,
  byCrew: ReadonlyMap<string, RankedActivity[]>,
  tasks: readonly Task[],
): TaskPlan[] {
  const { work } = project
  const waiting = new Map<string, RankedActivity[]>()
  for (const { name } of work.crews)
    for (const ranked of (byCrew.get(name) ?? []).sort(mostWorthFirst)) {
      const { time, needs = [] } = ranked.activity as Partial<Job> & Activity
      const key = typeKey(name, ranked.people, time, needs)
      if (!waiting.get(key)?.push(ranked)) waiting.set(key, [ranked])
    }
  function nextOfType(id: number): RankedActivity | undefined {
    if (project.taskOf(id) !== undefined) return undefined
    const { crew, people, time, needs } = work.types[id - project.idOfType(0)]
    const ranked = waiting
      .get(
        typeKey(
          work.crews[crew].name,
          people,
          time,
          needs.map((task) => work.tasks[task].name),
        ),
      )
      ?.shift()
    // Work of no length may stand for a task's being due, and is then no job.
    insist(ranked !== undefined || time === 0, 'its schedule has work that it lacks')
    return ranked
  }

  const end = Math.max(
    0,
    ...schedule.sections.map(({ section, starts }) => makespanOf(section.scheduler.instance, starts)),
  )
  const steps = new Map<number, Omit<TaskStep, 'time'>>()
  for (const { section, starts: found } of schedule.sections) {
    const { ids, scheduler } = section
    const asFound = startsOfAll(section, found)
    const jobs = new Array<RankedActivity | undefined>(ids.length)
    for (const place of [...ids.keys()].sort((a, b) => asFound[a] - asFound[b]))
      jobs[place] = nextOfType(ids[place])
    const wanted = scheduler.instance.sources
      .flatMap((place, index) => (jobs[place] ? { ...jobs[place], index } : []))
      .sort(mostWorthFirst)
      .map(({ index }) => index)
    const starts = startsOfAll(section, promoted(section, found, wanted, end))
    personsFor(section, starts).forEach((persons, place) => {
      const step = { start: project.hoursIn(starts[place]), persons }
      const job = jobs[place]
      if (job) book(job.activity, step)
      else steps.set(ids[place], step)
    })
  }
  const byName = new Map(tasks.map((task) => [task.name, task]))
  return work.tasks
    .flatMap(({ name }, task) => {
      const [opening, closing] = [steps.get(task), steps.get(project.idOfClosing(task))]
      return opening && closing ? taskPlanOf(byName.get(name) as Task, opening, closing) : []
    })
    .sort((a, b) => a.start - b.start)
}
