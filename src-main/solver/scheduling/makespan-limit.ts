// A limit on the makespan, in the knapsack's terms. A crew's load over its people is a linear bound on it, and is all
// there is to say for a crew of one. That a larger crew's work also packs is a lazy constraint, and so is that
// the project's has a schedule.
import { HEADROOM } from '@shared/model/tolerance'
import type { Effort } from '../knapsack/effort'
import { roundDown, TICKS } from '../knapsack/grid'
import {
  restrict,
  sumAt,
  sumOver,
  type Domain,
  type LazyConstraint,
  type LinearConstraint,
  type Picks,
  type Shares,
  type Violation,
} from '../knapsack/problem'
import { longestFirst, pack, type Assignment } from './bin-packing'
import { lengthsIn, type Crew } from './crew'
import { cutAgainst, type Cut } from './cuts'
import { longestOf } from './durations'
import { packingEffort, QUICK_PACKING } from './makespan'
import { Deadline } from './project/deadline'
import type { Project } from './project/project'
import { rosterFor, scheduleIn, type Roster } from './roster'

type Verdict = Assignment | 'none' | 'unknown'

/** Verdicts are forgotten when there are more, which only costs their time again. */
const MOST_VERDICTS = 20_000

/** Where one person can do more than this many of any piece, work seldom fails to pack, and cuts wait until it has. */
const FEW_PIECES = 3

export class MakespanLimit implements LazyConstraint {
  /** The crews of several people, and those of them that are outside the project. */
  private readonly several: Crew[]
  private readonly shared: Crew[]
  private readonly deadline: Deadline | undefined
  private readonly failedToPack = new Set<Crew>()
  private readonly verdicts = new Map<string, Verdict>()
  /** The packings that took a long search. */
  private readonly hardWon = new Map<string, Assignment>()

  /** `whole` has every option of every group. */
  constructor(
    private readonly crews: readonly Crew[],
    private readonly whole: Domain,
    private readonly hours: number,
    project?: Project,
  ) {
    this.several = hours < Infinity ? crews.filter(({ people }) => people > 1) : []
    this.shared = this.several.filter(({ waiting }) => waiting === undefined)
    this.deadline = project && new Deadline(project, whole, hours)
  }

  /** If not, the `loads` say all. */
  get isLazy(): boolean {
    return this.hours < Infinity && (this.shared.length > 0 || this.deadline !== undefined)
  }

  loads(): LinearConstraint[] {
    if (this.hours === Infinity) return []
    return this.crews.map((crew) => ({ sum: crew.load, most: crew.people * this.capacityOf(crew) }))
  }

  /** Without the options that have a piece of work too long for anyone. */
  narrow(domain: Domain): Domain {
    const { start } = this.whole
    const tooLong = new Set(this.deadline?.tooLong())
    for (const { load, durationsOf } of this.shared) {
      load.groups.forEach((group, i) => {
        for (let option = start[group]; option < start[group + 1]; option++)
          if (load.columns[i][option] > this.hours && longestOf(durationsOf(group, option)) > this.hours)
            tooLong.add(option)
      })
    }
    return tooLong.size === 0 ? domain : restrict(domain, (option) => !tooLong.has(option))
  }

  /** Loads so low that handing each piece to the idlest person always keeps the limit. No load of the project's is. */
  safeLoads(): LinearConstraint[] {
    const { start } = this.whole
    const unsafe = this.isLazy && this.deadline ? [{ sum: this.deadline.allWork(), most: -Infinity }] : []
    const safe = this.shared.map(({ load, people, durationsOf }) => {
      let longest = 0
      for (const group of load.groups) {
        for (let option = start[group]; option < start[group + 1]; option++)
          longest = Math.max(longest, longestOf(durationsOf(group, option)))
      }
      return { sum: load, most: (people * (this.hours - longest) + longest) * (1 - HEADROOM) }
    })
    return [...safe, ...unsafe]
  }

  violation(picks: Picks, effort?: Effort): Violation | undefined {
    let doubtful: Crew | undefined
    for (const crew of this.shared) {
      const verdict = this.verdictOn(crew, picks, effort)
      if (verdict === 'none') return { groups: busyGroups(crew, picks), certain: true }
      if (verdict === 'unknown') doubtful ??= crew
    }
    const ofProject = this.isLazy ? this.deadline?.violation(picks, effort) : undefined
    return doubtful && !ofProject?.certain
      ? { groups: busyGroups(doubtful, picks), certain: false }
      : ofProject
  }

  separate(shares: Shares, effort: Effort): LinearConstraint[] {
    const ofProject = this.deadline?.separate(shares, effort) ?? []
    return this.several
      .flatMap((crew) => {
        effort.spent += 10 * shares.length
        const demand = new Map<number, number>()
        for (const { group, option, share } of shares) {
          for (const [length, count] of crew.durationsOf(group, option))
            demand.set(length, (demand.get(length) ?? 0) + count * share)
        }
        const isLumpy = [...demand.keys()].some((length) => length * FEW_PIECES > this.hours)
        if ((!isLumpy && !this.failedToPack.has(crew)) || this.capacityOf(crew) === 0) return []
        const cut = cutAgainst(demand, crew.people, this.capacityOf(crew), crew.step, effort)
        return cut ? this.constraintFor(crew, cut) : []
      })
      .concat(ofProject)
  }

  margins(picks: Picks, attempt: number): LinearConstraint[] {
    const ofProject = this.deadline?.margins(picks, attempt) ?? []
    return this.shared
      .flatMap((crew) => {
        if (typeof this.verdictOn(crew, picks) !== 'string') return []
        const overrun = rosterFor(crew, picks).makespan - this.hours
        const margin = Math.max(crew.step / TICKS / 2, overrun * 2 ** attempt)
        return { sum: crew.load, most: sumAt(crew.load, picks) - margin }
      })
      .concat(ofProject)
  }

  /** In the order of the crews. They keep the limit if the picks have no violation. */
  rosters(picks: Picks): Roster[] {
    const schedule = this.deadline?.schedule(picks)
    return this.crews.map((crew) => {
      if (schedule && crew.waiting !== undefined)
        return { lengths: [], person: [], makespan: schedule.makespan, schedule }
      const roster = rosterFor(crew, picks)
      if (roster.makespan <= this.hours || crew.people === 1) return roster
      const verdict = this.verdictOn(crew, picks)
      return typeof verdict === 'string' ? roster : { ...roster, ...verdict }
    })
  }

  /** Keeps the schedule of a plan that is known, since a search might not find it again. */
  adopt(rosters: readonly Roster[]): void {
    const schedule = scheduleIn(rosters)
    if (schedule) this.deadline?.adopt(schedule)
  }

  private capacityOf({ people, step, waiting = 0 }: Crew): number {
    const hours = waiting > 0 ? Math.max(0, this.hours * (1 + HEADROOM) - waiting) : this.hours
    return people > 1 ? roundDown(hours, step) : hours
  }

  private verdictOn(crew: Crew, picks: Picks, effort?: Effort): Verdict {
    const lengths = lengthsIn(crew, picks)
    const greedy = longestFirst(lengths, crew.people)
    if (greedy.makespan <= this.hours) return greedy
    const key = `${crew.people} ${lengths.join()}`
    const known = this.hardWon.get(key) ?? this.verdicts.get(key)
    if (known && !(known === 'unknown' && effort)) return known
    const verdict = pack(lengths, crew.people, this.capacityOf(crew), effort ?? packingEffort(QUICK_PACKING))
    if (typeof verdict === 'string') this.failedToPack.add(crew)
    if (this.verdicts.size === MOST_VERDICTS) this.verdicts.clear()
    this.verdicts.set(key, verdict)
    if (effort && typeof verdict !== 'string') this.hardWon.set(key, verdict)
    return verdict
  }

  private constraintFor({ load, people, durationsOf }: Crew, cut: Cut): LinearConstraint {
    const { start, options } = this.whole
    const weights = new Float64Array(options.length)
    for (const group of load.groups) {
      for (let option = start[group]; option < start[group + 1]; option++)
        for (const [length, count] of durationsOf(group, option)) weights[option] += count * cut.weigh(length)
    }
    return { sum: sumOver(load.groups, weights), most: people * cut.perPerson * (1 + HEADROOM) }
  }
}

/** The groups that give the crew work, those with most first. Work from any other could only make packing harder. */
function busyGroups({ load: { groups, columns } }: Crew, picks: Picks): number[] {
  const hours = groups.map((group, i) => ({ group, hours: columns[i][picks[group]] }))
  return hours
    .filter((each) => each.hours > 0)
    .sort((a, b) => b.hours - a.hours)
    .map(({ group }) => group)
}
