// Sets of jobs that cannot all be scheduled in time. More work never helps, so each rules out every plan that has it, and
// the smaller it is, the more plans those are.
import { CUT_VIOLATION } from '@shared/model/tolerance'
import { Effort } from '../../knapsack/effort'
import { sumOver, type Domain, type LinearConstraint, type Picks, type Shares } from '../../knapsack/problem'
import type { Project, Section } from './project'

/** By group: the types of its jobs that are in the conflict. */
type Conflict = Map<number, number[]>

interface Job {
  group: number
  type: number
}

/** Shrinking a conflict takes a check for each job, so it is done for no more than these. */
const MOST_SUSPECTS = 40
/** Every plan is held against all that are kept. */
const MOST_CONFLICTS = 2000
/** The cut of a conflict between more groups is too weak to be worth a row. */
const MOST_GROUPS_IN_CUT = 8

function includes(all: readonly number[] | undefined, some: readonly number[]): boolean {
  const count = (types: readonly number[], type: number): number =>
    types.reduce((sum, own) => sum + Number(own === type), 0)
  return all !== undefined && some.every((type) => count(all, type) >= count(some, type))
}

function conflictOf(jobs: readonly Job[]): Conflict {
  const conflict: Conflict = new Map()
  for (const { group, type } of jobs) if (!conflict.get(group)?.push(type)) conflict.set(group, [type])
  return conflict
}

export class Conflicts {
  private readonly known: { conflict: Conflict; deadline: number }[] = []

  constructor(private readonly project: Project) {}

  /** The groups to blame, if the picks have a conflict that is known. */
  blamed(picks: Picks, deadline: number): number[] | undefined {
    const { jobsOf } = this.project.work
    const isIn = (conflict: Conflict): boolean => {
      for (const [group, types] of conflict) if (!includes(jobsOf[picks[group]], types)) return false
      return true
    }
    const found = this.known.find((each) => each.deadline >= deadline && isIn(each.conflict))
    return found && [...found.conflict.keys()]
  }

  /** The groups with jobs in a section, the one with the largest first. */
  groupsIn(section: Section, picks: Picks): number[] {
    return [...conflictOf(this.jobsIn(section, picks)).keys()]
  }

  /** From a section that has no schedule. Gives the groups to blame. `effort` is that of a long check which showed it. */
  learn(section: Section, picks: Picks, deadline: number, effort?: Effort): number[] {
    const { project } = this
    const { types } = project.work
    let jobs = this.jobsIn(section, picks)
    const tryWithout = (isLeft: (job: Job) => boolean, own?: Effort): void => {
      const others = jobs.filter((job) => !isLeft(job))
      const ids = others.map(({ type }) => project.idOfType(type)).sort((a, b) => a - b)
      if (project.sectionsFor(ids).some(({ scheduler }) => scheduler.refutes(deadline, own))) jobs = others
    }
    const work = effort?.spent ?? 0
    for (const crew of new Set(jobs.toReversed().map(({ type }) => types[type].crew))) {
      const own = effort && new Effort(effort.control, work)
      tryWithout(({ type }) => types[type].crew === crew, own)
      if (effort) effort.spent += own?.spent ?? 0
    }
    if (jobs.length <= MOST_SUSPECTS)
      for (const suspect of jobs.toReversed()) tryWithout((job) => job === suspect)
    const conflict = conflictOf(jobs)
    if (this.known.push({ conflict, deadline }) > MOST_CONFLICTS) this.known.shift()
    return [...conflict.keys()]
  }

  /** Of the conflicts that the shares have most of, if that is too much: not all its groups can take their part of it. */
  cutAgainst(shares: Shares, deadline: number, { start, options }: Domain): LinearConstraint | undefined {
    const { jobsOf } = this.project.work
    const byGroup = new Map<number, Shares>()
    for (const each of shares) if (!byGroup.get(each.group)?.push(each)) byGroup.set(each.group, [each])
    let worst: Conflict | undefined
    let least = 1 - CUT_VIOLATION
    for (const { conflict, deadline: own } of this.known) {
      if (own < deadline || conflict.size > MOST_GROUPS_IN_CUT || conflict.size === 0) continue
      let missing = conflict.size
      for (const [group, types] of conflict)
        for (const { option, share } of byGroup.get(group) ?? [])
          if (includes(jobsOf[option], types)) missing -= share
      if (missing < least) [worst, least] = [conflict, missing]
    }
    if (!worst) return undefined
    const column = new Float64Array(options.length)
    for (const [group, types] of worst)
      for (let option = start[group]; option < start[group + 1]; option++)
        column[option] = Number(includes(jobsOf[option], types))
    return { sum: sumOver([...worst.keys()], column), most: worst.size - 1 }
  }

  /** The largest first. */
  private jobsIn({ ids }: Section, picks: Picks): Job[] {
    const { project } = this
    const { groups, jobsOf, types } = project.work
    const inSection = new Set(ids)
    const sizeOf = ({ type }: Job): number => types[type].people * types[type].time
    return groups
      .flatMap((group) => jobsOf[picks[group]]?.map((type) => ({ group, type })) ?? [])
      .filter(({ type }) => inSection.has(project.idOfType(type)))
      .sort((a, b) => sizeOf(b) - sizeOf(a))
  }
}
