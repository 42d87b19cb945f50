// A limit on a project's makespan, as a lazy constraint of the knapsack: choose by hours, schedule the choice, and cut
// where it does not fit (logic-based Benders decomposition: Hooker 2007).
import { CUT_VIOLATION, HEADROOM } from '@shared/model/tolerance'
import type { Effort } from '../../knapsack/effort'
import {
  sumAt,
  sumOver,
  type Domain,
  type LazyConstraint,
  type LinearConstraint,
  type Picks,
  type Shares,
  type Sum,
  type Violation,
} from '../../knapsack/problem'
import { Conflicts } from './conflicts'
import { energyIn, fullestWindow, roomIn, type Window } from './energy'
import type { Project, Section } from './project'

/** When each activity of a plan starts, in the project's own unit of time. */
export interface Schedule {
  /** Equal for plans with the same work. */
  key: string
  /** In hours. */
  makespan: number
  sections: { section: Section; starts: Float64Array }[]
}

/** A larger schedule is left as it first met the deadline, unless a goal asks for less. */
const MOST_SHORTENED = 60

/** A goal asks many questions of one project, and what each learns serves the rest. */
const learnt = new WeakMap<Project, Conflicts>()

export class Deadline implements LazyConstraint {
  private readonly deadline: number
  /** The work that has passed. The project may forget its schedule, and a quick check not find it again. */
  private readonly passed = new Map<string, Section[]>()
  private readonly conflicts: Conflicts
  /** A task's option that does it, with its opening and closing. */
  private readonly steps: Map<number | undefined, number[]>
  private readonly loads: Sum[] = []

  /** `whole` has every option of every group. */
  constructor(
    private readonly project: Project,
    private readonly whole: Domain,
    hours: number,
  ) {
    this.deadline = hours < Infinity ? project.deadlineFor(hours) : hours
    this.steps = new Map(
      project.work.tasks.map(({ done }, task) => [done, [task, project.idOfClosing(task)]]),
    )
    this.conflicts = learnt.get(project) ?? new Conflicts(project)
    learnt.set(project, this.conflicts)
  }

  /** The options with some work that cannot be done in time even if nothing else is. */
  tooLong(): number[] {
    const limit = this.deadline * (1 + HEADROOM)
    const isLate = this.project.demands.map(({ head, length, tail }) => head + length + tail > limit)
    const options: number[] = []
    if (isLate.includes(true)) this.eachActivity((option, id) => isLate[id] && options.push(option))
    return options
  }

  /** A sum over the groups that have any job here. */
  allWork(): Sum {
    return sumOver([...this.project.work.groups], new Float64Array(this.whole.options.length))
  }

  violation(picks: Picks, effort?: Effort): Violation | undefined {
    const { project, deadline } = this
    const jobs = project.jobsIn(picks)
    const key = jobs.join()
    if (this.passed.has(key)) return undefined
    const groups = this.conflicts.blamed(picks, deadline)
    if (groups) return { groups, certain: true }
    const sections = project.sectionsFor(jobs)
    let doubtful: Section | undefined
    for (const section of sections) {
      const verdict = section.scheduler.within(deadline, effort)
      if (verdict === 'none')
        return { groups: this.conflicts.learn(section, picks, deadline, effort), certain: true }
      if (verdict === 'unknown') doubtful ??= section
    }
    if (doubtful) return { groups: this.conflicts.groupsIn(doubtful, picks), certain: false }
    this.passed.set(key, sections)
    return undefined
  }

  separate(shares: Shares, effort: Effort): LinearConstraint[] {
    const { demands, work } = this.project
    const counts = new Map<number, number>()
    for (const { option, share } of shares)
      for (const id of this.idsOf(option)) counts.set(id, (counts.get(id) ?? 0) + share)
    effort.spent += 100 * counts.size
    const windows = work.crews.flatMap(({ people }, crew) => {
      const ids = [...counts.keys()].filter((id) => demands[id].crew === crew && demands[id].length > 0)
      const own = ids.map((id) => demands[id])
      const { window, filled } = fullestWindow(
        own,
        people,
        this.deadline,
        ids.map((id) => counts.get(id) ?? 0),
      )
      return filled > 1 + CUT_VIOLATION ? this.constraintOn(crew, window) : []
    })
    return windows.length > 0
      ? windows
      : [this.conflicts.cutAgainst(shares, this.deadline, this.whole) ?? []].flat()
  }

  /** Less work for each crew that ends late. */
  margins(picks: Picks, attempt: number): LinearConstraint[] {
    const { project, deadline } = this
    const overruns = project.work.crews.map(() => 0)
    for (const { scheduler } of project.sectionsFor(project.jobsIn(picks))) {
      if (scheduler.within(deadline) === 'fits') continue
      const { starts } = scheduler.schedule
      const { activities } = scheduler.instance
      const late = activities.map(({ length, tail }, index) => starts[index] + length + tail - deadline)
      activities.forEach(({ crew, people, predecessors }, index) => {
        // Work that is late because it waits for late work is not its crew's doing.
        if (late[index] > 0 && predecessors.every((other) => late[other] <= 0))
          overruns[crew] += people * late[index]
      })
    }
    return overruns.flatMap((overrun, crew) => {
      if (overrun === 0) return []
      const sum = this.loadOf(crew)
      return {
        sum,
        most: sumAt(sum, picks) - Math.max(project.step > 0 ? 0.5 : 0, (overrun * 2 ** attempt) / 4),
      }
    })
  }

  /** As short as a quick search finds. It meets the deadline if the picks have no violation. */
  schedule(picks: Picks): Schedule {
    const { project } = this
    const jobs = project.jobsIn(picks)
    const key = jobs.join()
    let makespan = 0
    const sections = (this.passed.get(key) ?? project.sectionsFor(jobs)).map((section) => {
      const { scheduler } = section
      scheduler.within(this.deadline)
      if (scheduler.instance.activities.length <= MOST_SHORTENED) scheduler.shorten()
      makespan = Math.max(makespan, scheduler.schedule.makespan)
      return { section, starts: scheduler.schedule.starts }
    })
    return { key, makespan: project.hoursIn(makespan), sections }
  }

  /** Lets a schedule that is known pass with no search. */
  adopt({ key, sections }: Schedule): void {
    if (sections.every(({ section }) => section.scheduler.schedule.makespan <= this.deadline))
      this.passed.set(
        key,
        sections.map(({ section }) => section),
      )
  }

  private loadOf(crew: number): Sum {
    return (this.loads[crew] ??= this.constraintOn(crew, { head: 0, tail: 0, team: 1 }).sum)
  }

  private idsOf(option: number): number[] {
    const { project } = this
    return this.steps.get(option) ?? project.work.jobsOf[option]?.map((type) => project.idOfType(type)) ?? []
  }

  private eachActivity(visit: (option: number, id: number, group: number) => void): void {
    const { start } = this.whole
    const { groups, tasks } = this.project.work
    for (const group of [...groups, ...tasks.map((task) => task.group)])
      for (let option = start[group]; option < start[group + 1]; option++)
        for (const id of this.idsOf(option)) visit(option, id, group)
  }

  private constraintOn(crew: number, window: Window): LinearConstraint {
    const { project, deadline } = this
    const energies = project.demands.map((demand) =>
      demand.crew === crew ? energyIn(window, demand, deadline) : 0,
    )
    const column = new Float64Array(this.whole.options.length)
    const groups = new Set<number>()
    this.eachActivity((option, id, group) => {
      if (energies[id] === 0) return
      column[option] += energies[id]
      groups.add(group)
    })
    const most = roomIn(window, project.work.crews[crew].people, deadline) * (1 + HEADROOM)
    return { sum: sumOver([...groups], column), most }
  }
}
