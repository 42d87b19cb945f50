// The few questions that every goal, curve and explanation is made of.
import { below, upTo } from '@shared/model/tolerance'
import { gridOf, totalOf } from '../compile/measures'
import type { Criterion, Figure, Objective, Programme, Total } from '../compile/programme'
import { mustEnd, type Control } from '../control'
import { MILLISECOND } from '../knapsack/effort'
import { roundDown } from '../knapsack/grid'
import type { SearchParameters } from '../knapsack/incumbent'
import { groupCount, sumAt, type Picks } from '../knapsack/problem'
import { solveWithMachines } from '../machines/solve'
import { leastPossibleMakespan } from '../scheduling/crew'
import { canBeProvedEven, scheduleIn, type Roster } from '../scheduling/roster'
import type { Answer, Listener, Optimum } from './answer'
import { bisect, type Bottleneck } from './bottleneck'
import { candidateOf, valueOf, type Candidate } from './candidate'
import { holding, knapsackFor, limitOn, type Region } from './region'

/** Ties go to the higher reliability, then the lower cost, then the lower time. */
export const TIE_ORDER: readonly Figure[] = ['hazard', 'cost', 'time']

/**
 * Work of many questions is done in passes, with these limits on each question. Otherwise one hard question could take
 * all the time, and leave no answer at all. Nearly all work is proved in the first pass.
 */
export const WORK_LIMITS = [100 * MILLISECOND, Infinity]

export interface Hints {
  /** A plan in the region. */
  warmStart?: Candidate
  listener?: Listener
}

export class Search {
  /** Every answer so far was proved, and no loop of questions was cut short. */
  proved = true

  /** With a `workLimit`, each question ends after that much work, proved or not. */
  constructor(
    readonly programme: Programme,
    readonly control: Control,
    readonly workLimit = Infinity,
  ) {}

  /** For loops of many questions, which then leave their answer unproved. */
  mustEnd(): boolean {
    if (!mustEnd(this.control)) return false
    this.proved = false
    return true
  }

  /** Some plan in the region. `guide` steers the search. */
  find(region: Region, guide = this.guideFor(region)): Promise<Answer> {
    return this.solve(guide, region, { firstFeasible: true })
  }

  /** With `trackTies`, the region of ties is narrow, which makes the next objective quick to minimise. */
  async minimise(
    objective: Objective,
    region: Region,
    hints: Hints = {},
    trackTies = false,
  ): Promise<Optimum> {
    const isSum = objective.kind === 'sum'
    const answer = isSum
      ? await this.solve(
          objective,
          region,
          { trackTies, absoluteTolerance: objective.absoluteTolerance },
          hints,
        )
      : { ...(await this.leastMakespan(region, hints)), ties: region }
    // Cut short with nothing to show, it settles for any plan.
    if (!answer.plan && !answer.proved && isSum && objective !== this.guideFor(region))
      answer.plan = (await this.find(region)).plan
    if (!answer.plan) return answer
    const most = upTo(valueOf(objective, answer.plan)) + ((isSum && objective.absoluteTolerance) || 0)
    return { ...answer, ties: holding(answer.ties, objective, most) }
  }

  /** The least of the first objective, then of the next among the plans that tie, and so on. The bound is the first's. */
  async lexicographic(
    order: readonly (Criterion | Total)[],
    region: Region,
    hints: Hints = {},
  ): Promise<Answer> {
    const [first, ...rest] = order
    const objective = typeof first === 'string' ? this.programme.measures[first] : first
    const answer = await this.minimise(objective, region, hints, rest.length > 0)
    const { plan, proved, bound, ties } = answer
    if (!plan || rest.length === 0) return answer
    if (proved && (await this.tiesAreSettled(ties, plan, rest))) return answer
    // What ties with an unproved plan matters little, unless it is how reliable that plan is.
    if (!proved && rest[0] !== 'hazard') return answer
    hints.listener?.(() => plan, bound)
    const listener: Listener | undefined = hints.listener && ((tied) => hints.listener?.(tied, bound))
    const settled = await this.lexicographic(rest, ties, { warmStart: plan, listener })
    return { plan: settled.plan ?? plan, proved: proved && settled.proved, bound }
  }

  /** The best by the tie rule of the plans in a region, all of which are equally good for the goal. */
  async settleTies(region: Region, plan: Candidate): Promise<Candidate> {
    return (await this.lexicographic(TIE_ORDER, region, { warmStart: plan })).plan ?? plan
  }

  async bisect(
    bottleneck: Bottleneck,
    first: Candidate,
    hints: Hints,
  ): Promise<Answer & { plan: Candidate }> {
    // A step that was left undecided does not matter if a later one settles it.
    const provedBefore = this.proved
    const answer = await bisect(bottleneck, first, {
      likelyBest: hints.warmStart !== undefined,
      mustEnd: () => this.mustEnd(),
      listener: hints.listener,
    })
    this.proved = provedBefore && answer.proved
    return answer
  }

  /** The objective that leads to some plan soonest. The floor, if there is one, is what is hard to meet. */
  private guideFor(region: Region): Total {
    const { hazard, cost } = this.programme.measures
    return limitOn(hazard, this.programme, region) < Infinity ? hazard : cost
  }

  /**
   * Whether the objectives that are left have no other set of jobs to choose, in a region that holds the plan. Its rosters
   * must be proved the most even as well, unless that cannot be done (see `canBeProvedEven`).
   */
  private async tiesAreSettled(
    region: Region,
    plan: Candidate,
    left: readonly (Criterion | Total)[],
  ): Promise<boolean> {
    const { crews, domain: whole, options, measures } = this.programme
    const { domain = whole } = region
    const oneSetOfJobs = domain.options.length === groupCount(domain)
    if (!left.includes('time')) return oneSetOfJobs
    if (measures.time.kind === 'makespan' && scheduleIn(plan.rosters)?.makespan === plan.time) return false
    if (crews.every(({ people }) => people === 1)) return oneSetOfJobs
    const leastTime = crews.reduce(
      (most, { load, people }) => Math.max(most, sumAt(load, plan.picks) / people),
      0,
    )
    const canBeProved = (roster: Roster, crew: number): boolean =>
      roster.makespan <= leastTime || canBeProvedEven(crews[crew], roster)
    if (plan.rosters.every(canBeProved)) return false
    if (oneSetOfJobs || left.length > 1) return oneSetOfJobs
    const kept = new Float64Array(options.length)
    for (const option of plan.picks) kept[option] = 1
    const inCommon = totalOf('options kept', plan.picks.length, kept)
    const other = await this.find(holding(region, inCommon, plan.picks.length - 1), inCommon)
    return other.proved && !other.plan
  }

  private async solve(
    objective: Total,
    region: Region,
    parameters: SearchParameters,
    { warmStart, listener }: Hints = {},
  ): Promise<Optimum> {
    const { programme, workLimit } = this
    const { problem, cutoff, makespanLimit } = knapsackFor(programme, region, objective)
    if (warmStart) makespanLimit.adopt(warmStart.rosters)
    const planOf = (picks: Picks): Candidate =>
      picks === warmStart?.picks ? warmStart : candidateOf(programme, picks, makespanLimit.rosters(picks))
    const onProgress = listener && ((picks: Picks, bound: number) => listener(() => planOf(picks), bound))
    const settings = { ...parameters, cutoff, workLimit, warmStart: warmStart?.picks, onProgress }
    const { networks, hazards, machines, likeness } = programme
    const whole = { ...problem, total: objective, networks, hazards, machines, likeness }
    const { picks, proved, bound, ties } = await solveWithMachines(whole, settings, this.control)
    this.proved &&= proved
    return { plan: picks && planOf(picks), proved, bound, ties: { ...region, domain: ties } }
  }

  private async leastMakespan(region: Region, hints: Hints): Promise<Answer> {
    const { programme } = this
    const { hazard, time } = programme.measures
    const first = hints.warmStart
      ? { plan: hints.warmStart, proved: true, bound: 0 }
      : await this.find(region)
    if (!first.plan) return { ...first, bound: 0 }
    const step = gridOf(programme, 'time')
    const reaching = (hours: number): Promise<Answer> => this.find(holding(region, time, hours), hazard)
    const under = (hours: number): number => roundDown(below(hours), step)
    const bottleneck: Bottleneck = {
      valueOf: (plan) => plan.time,
      lowerBound: leastPossibleMakespan(programme.crews, region.domain ?? programme.domain),
      reaching,
      beating: (hours) => reaching(under(hours)),
      grid: step > 0 ? { atMost: (hours) => roundDown(Math.max(0, hours), step), under } : undefined,
    }
    return this.bisect(bottleneck, first.plan, hints)
  }
}
