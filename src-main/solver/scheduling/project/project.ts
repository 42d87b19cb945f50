// The work of the crews that have tasks, needs or jobs for several people. Any plan's share of it is an RCPSP. Within
// this folder, time is counted in steps of the grid, if all lengths lie on one.
import { commonStep, stepsIn, TICKS } from '../../knapsack/grid'
import type { Picks } from '../../knapsack/problem'
import { instanceOf, type Activity, type Demand } from './instance'
import { Scheduler, type TreeSlot } from './scheduler'

/** Jobs of one type are alike to a schedule. Crews and tasks go by index. */
export interface JobType {
  crew: number
  people: number
  time: number
  needs: readonly number[]
}

/** Each comes after those that it needs. */
export interface ProjectTask extends JobType {
  name: string
  closeTime: number
  due: boolean
  /** Its group, and there its options. A task that must be done, or that cannot be, has only one. */
  group: number
  done?: number
  notDone?: number
}

export interface ProjectWork {
  crews: readonly { name: string; people: number }[]
  types: readonly JobType[]
  tasks: readonly ProjectTask[]
  /** The groups that have jobs for these crews, and by option the type of each job. */
  groups: readonly number[]
  jobsOf: readonly (readonly number[] | undefined)[]
}

/** Activities that share no crew and no task with the others of a plan, and so are scheduled alone. */
export interface Section {
  /** Each activity's index in `Project.demands`. Predecessors come first. */
  ids: number[]
  activities: Activity[]
  scheduler: Scheduler
}

/** Sections are forgotten when they have more activities in all, which only costs their time again. */
const MOST_REMEMBERED = 100_000

export class Project {
  /** The grid of all lengths, in ticks, or 0. */
  readonly step: number
  /** Of the tasks' openings, then of the job types, then of the closings, last task first. */
  readonly demands: Demand[]
  private readonly capacities: number[]
  private readonly sections = new Map<string, Section>()
  private remembered = 0
  private readonly treeSlot: TreeSlot = {}

  constructor(readonly work: ProjectWork) {
    const { tasks, types, crews } = work
    const lengths = [
      ...[...tasks, ...types].map(({ time }) => time),
      ...tasks.map(({ closeTime }) => closeTime),
    ]
    this.step = lengths.reduce((step, length) => commonStep(step, length), 0) || 0
    this.capacities = crews.map(({ people }) => people)
    this.demands = []
    const closings: Demand[] = []
    const leads = new Map<string, Pick<Demand, 'head' | 'tail'>>()
    for (const { crew, people, time, needs } of [...tasks, ...types]) {
      const lead = leads.get(needs.join()) ?? this.leadFor(needs, closings)
      leads.set(needs.join(), lead)
      const [length, task] = [this.lengthOf(time), tasks.at(closings.length)]
      const closing = task ? this.lengthOf(task.closeTime) : 0
      this.demands.push({ crew, people, length, head: lead.head, tail: closing + lead.tail })
      if (task) closings.push({ crew, people, length: closing, head: lead.head + length, tail: lead.tail })
    }
    this.demands.push(...closings.reverse())
  }

  idOfType(type: number): number {
    return this.work.tasks.length + type
  }

  idOfClosing(task: number): number {
    return this.demands.length - 1 - task
  }

  deadlineFor(hours: number): number {
    return this.step > 0 ? stepsIn(hours, this.step) : hours
  }

  hoursIn(length: number): number {
    return this.step > 0 ? (length * this.step) / TICKS : length
  }

  /** The least hours that each person of a crew waits, before their first work and after their last. */
  waitingOf(name: string): number | undefined {
    const crew = this.work.crews.findIndex((each) => each.name === name)
    if (crew < 0) return undefined
    const own = this.demands.filter((demand) => demand.crew === crew && demand.length > 0)
    const least = (of: 'head' | 'tail'): number =>
      own.reduce((low, demand) => Math.min(low, demand[of]), Infinity)
    return own.length > 0 ? this.hoursIn(least('head') + least('tail')) : 0
  }

  /** The ids of the jobs that the picked options have. */
  jobsIn(picks: Picks): number[] {
    const ids: number[] = []
    for (const group of this.work.groups)
      for (const type of this.work.jobsOf[picks[group]] ?? []) ids.push(this.idOfType(type))
    return ids.sort((a, b) => a - b)
  }

  /** The picks with just those tasks done that are due or needed. The knapsack may take others, where that is free. */
  withNeededTasks(picks: Picks): Picks {
    const { tasks } = this.work
    if (tasks.length === 0) return picks
    const needed = new Set(this.tasksFor(this.jobsIn(picks)))
    let settled = picks
    tasks.forEach(({ group, notDone }, task) => {
      if (needed.has(task) || notDone === undefined || picks[group] === notDone) return
      if (settled === picks) settled = picks.slice()
      settled[group] = notDone
    })
    return settled
  }

  /** Of these jobs, with the tasks that they need and those that are due. */
  sectionsFor(jobs: readonly number[]): Section[] {
    const tasks = this.tasksFor(jobs)
    const ids = [...tasks, ...jobs, ...tasks.map((task) => this.idOfClosing(task)).reverse()]
    // A union-find over the tasks and then the crews.
    const firstCrew = this.work.tasks.length
    const leaders = Array.from({ length: firstCrew + this.capacities.length }, (_, node) => node)
    const leaderOf = (node: number): number => {
      while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]]
      return node
    }
    const nodeOf = (id: number): number => this.taskOf(id) ?? firstCrew + this.demands[id].crew
    for (const id of ids) {
      const linked = [...this.needsOf(id), firstCrew + this.demands[id].crew]
      for (const node of linked) leaders[leaderOf(node)] = leaderOf(nodeOf(id))
    }
    const byLeader = new Map<number, number[]>()
    for (const id of ids) {
      const leader = leaderOf(nodeOf(id))
      if (!byLeader.get(leader)?.push(id)) byLeader.set(leader, [id])
    }
    return [...byLeader.values()].map((own) => this.sectionOf(own))
  }

  /** The task that an activity opens or closes, if it does. */
  taskOf(id: number): number | undefined {
    const { length } = this.work.tasks
    const fromEnd = this.demands.length - 1 - id
    return id < length ? id : fromEnd < length ? fromEnd : undefined
  }

  private lengthOf(hours: number): number {
    return this.step > 0 ? Math.round((hours * TICKS) / this.step) : hours
  }

  private needsOf(id: number): readonly number[] {
    const { tasks, types } = this.work
    const task = this.taskOf(id)
    return (task === undefined ? types[id - tasks.length] : tasks[task]).needs
  }

  /** These tasks and all that they need, in rising order. */
  private withNeeds(tasks: Iterable<number>): number[] {
    const all = new Set(tasks)
    for (const task of all) for (const needed of this.work.tasks[task].needs) all.add(needed)
    return [...all].sort((a, b) => a - b)
  }

  private tasksFor(jobs: readonly number[]): number[] {
    const due = this.work.tasks.flatMap((task, index) => (task.due ? index : []))
    return this.withNeeds([...due, ...[...new Set(jobs)].flatMap((id) => this.needsOf(id))])
  }

  /** The least time to open these tasks, and to close them: by the longest chain, or by the busiest crew. */
  private leadFor(needs: readonly number[], closings: readonly Demand[]): Pick<Demand, 'head' | 'tail'> {
    const all = this.withNeeds(needs)
    const leastFor = (steps: readonly Demand[], of: 'head' | 'tail'): number => {
      const energies = this.capacities.map(() => 0)
      let least = 0
      for (const task of all) {
        const { crew, people, length } = steps[task]
        energies[crew] += people * length
        least = Math.max(least, steps[task][of] + length, energies[crew] / this.capacities[crew])
      }
      return this.step > 0 ? Math.ceil(least) : least
    }
    return { head: leastFor(this.demands, 'head'), tail: leastFor(closings, 'tail') }
  }

  private sectionOf(ids: number[]): Section {
    const key = ids.join()
    const known = this.sections.get(key)
    if (known) return known
    const places = new Map(ids.map((id, place) => [id, place]))
    const placeOf = (id: number): number => places.get(id) as number
    const activities = ids.map((id): Activity => ({
      ...this.demands[id],
      predecessors: [],
      isStep: this.taskOf(id) !== undefined,
      isClosing: (this.taskOf(id) ?? id) !== id,
    }))
    ids.forEach((id, place) => {
      const task = this.taskOf(id)
      if (task !== undefined && task !== id) return void activities[place].predecessors.push(placeOf(task))
      const last = task === undefined ? place : placeOf(this.idOfClosing(task))
      for (const needed of this.needsOf(id)) {
        activities[place].predecessors.push(placeOf(needed))
        activities[placeOf(this.idOfClosing(needed))].predecessors.push(last)
      }
    })
    const scheduler = new Scheduler(instanceOf(activities, this.capacities, this.step > 0), this.treeSlot)
    if ((this.remembered += ids.length) > MOST_REMEMBERED) {
      this.sections.clear()
      this.remembered = ids.length
    }
    const section = { ids, activities, scheduler }
    this.sections.set(key, section)
    return section
  }
}
