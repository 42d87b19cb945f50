// Gathers the options' work for the crews of the project.
import { AppError } from '@shared/errors'
import { NO_WORK } from '../../scheduling/durations'
import { Project, type JobType, type ProjectTask } from '../../scheduling/project/project'
import { isOrdered, type Group, type OrderedJobs, type Work } from '../programme'
import type { Ordering } from './ordering'
import { TaskGroup, withPieces } from './task-group'

export type Workload = Pick<Group, 'options' | 'crews' | 'workOf'>

/** A group's work with its ordered jobs in it, as a piece for each of their people. */
export function workloadOf(group: Group): Workload {
  const ordered = group.parts.flatMap((jobs, part) => (isOrdered(jobs) ? { jobs, part } : []))
  if (ordered.length === 0) return group
  const crews = [...new Set([...group.crews, ...ordered.map(({ jobs }) => jobs.crew)])]
  const works = crews.map((name, crew) =>
    group.options.map((_, option) => {
      let work: Work =
        crew < group.crews.length ? group.workOf(option, crew) : { hours: 0, durations: NO_WORK }
      for (const { jobs, part } of ordered)
        if (jobs.crew === name)
          work = withPieces(work, jobs.time, jobs.people * group.partsTaken(option, part))
      return work
    }),
  )
  return { options: group.options, crews, workOf: (option, crew) => works[crew][option] }
}

/** Work this many times shorter than the longest would end at its own start, in the rounding of sums. */
const WIDEST_RATIO = 1e12

function refuseSpecks(
  crews: readonly string[],
  types: readonly JobType[],
  tasks: readonly ProjectTask[],
): void {
  const work = [
    ...types.map(({ crew, time }) => ({ time, what: `Some work of the crew "${crews[crew]}"` })),
    ...tasks.flatMap(({ name, time, closeTime }) =>
      [time, closeTime].map((own) => ({ time: own, what: `"${name}"` })),
    ),
  ]
  const longest = work.reduce((most, { time }) => Math.max(most, time), 0)
  const speck = work.find(({ time }) => time > 0 && time * WIDEST_RATIO < longest)
  if (!speck) return
  const cause = `takes ${speck.time.toPrecision(3)} hours, too little to schedule beside work of ${longest} hours`
  throw new AppError('invalid', `${speck.what} ${cause}. Give it 0, or its real length.`)
}

export function projectOf(
  ordering: Ordering,
  groups: readonly Group[],
  start: Int32Array,
  peopleIn: (crew: string) => number,
): Project | undefined {
  if (ordering.crews.size === 0) return undefined
  const crews = [...ordering.crews]
  const taskIndices = new Map(ordering.tasks.map(({ name }, index) => [name, index]))
  const typeFor = ({ crew, people, time, needs }: Omit<OrderedJobs, 'name' | 'most'>): JobType => ({
    crew: crews.indexOf(crew),
    people,
    time,
    needs: needs.map((name) => taskIndices.get(name) as number),
  })
  const types: JobType[] = []
  const numbers = new Map<OrderedJobs | string, number>()
  function numberOf(key: OrderedJobs | string, make: () => JobType): number {
    if (!numbers.has(key)) numbers.set(key, types.push(make()) - 1)
    return numbers.get(key) as number
  }

  const tasks: ProjectTask[] = []
  const working = new Set<number>()
  const jobsOf = new Array<number[] | undefined>(start[groups.length])
  groups.forEach((group, index) => {
    if (group instanceof TaskGroup) {
      const { name, closeTime, due } = group.task
      const [done, notDone] = [group.done, group.notDone].map((own) =>
        own === undefined ? own : start[index] + own,
      )
      return void tasks.push({ ...typeFor(group.task), name, closeTime, due, group: index, done, notDone })
    }
    for (let option = 0; option < group.options.length; option++) {
      const add = (count: number, key: OrderedJobs | string, make: () => JobType): void => {
        for (let job = 0; job < count; job++) (jobsOf[start[index] + option] ??= []).push(numberOf(key, make))
        if (count > 0) working.add(index)
      }
      group.parts.forEach(
        (jobs, part) => isOrdered(jobs) && add(group.partsTaken(option, part), jobs, () => typeFor(jobs)),
      )
      group.crews.forEach((crew, own) => {
        if (!ordering.crews.has(crew)) return
        for (const [time, count] of group.workOf(option, own).durations)
          add(count, `${time} ${crew}`, () => typeFor({ crew, people: 1, time, needs: [] }))
      })
    }
  })
  refuseSpecks(crews, types, tasks)
  return new Project({
    crews: crews.map((name) => ({ name, people: peopleIn(name) })),
    types,
    tasks,
    groups: [...working],
    jobsOf,
  })
}
