import type { LinearConstraint, Picks } from '../knapsack/problem'
import { valueWithNetworks } from '../networks/network'
import { candidateOf, type Candidate } from '../search/candidate'
import { EVERYWHERE, knapsackFor, type Knapsack } from '../search/region'
import type { Programme } from '../compile/programme'

/** A group's part in a constraint. */
interface Term {
  column: Float64Array
  constraint: number
}

/** The room that a plan leaves in some linear constraints. */
class Slack {
  private readonly terms: Term[][]
  private room: number[] = []

  constructor(
    private readonly constraints: LinearConstraint[],
    groups: number,
  ) {
    this.terms = Array.from({ length: groups }, () => [])
    constraints.forEach(({ sum }, constraint) =>
      sum.groups.forEach((group, i) => this.terms[group].push({ column: sum.columns[i], constraint })),
    )
  }

  reset({ picks, hazards }: Candidate): void {
    this.room = this.constraints.map(({ sum, most }) => most - valueWithNetworks(sum, hazards, picks))
  }

  allows(group: number, from: number, to: number): boolean {
    return this.terms[group].every(
      ({ column, constraint }) => column[to] - column[from] <= this.room[constraint],
    )
  }

  swap(group: number, from: number, to: number): void {
    for (const { column, constraint } of this.terms[group]) this.room[constraint] -= column[to] - column[from]
  }
}

/** A plan that meets the programme's constraints, kept so as to tell quickly whether it still would with one option swapped, outside the networks. */
export class Witness {
  picks!: Picks
  /** The plan that it was last set to. */
  private original!: Candidate
  private swapped = false
  private readonly knapsack: Knapsack
  private readonly linear: Slack
  private readonly safe: Slack

  constructor(
    private readonly programme: Programme,
    plan: Candidate,
  ) {
    const { groups, measures } = programme
    this.knapsack = knapsackFor(programme, EVERYWHERE, measures.cost)
    const { problem, cutoff, makespanLimit } = this.knapsack
    this.linear = new Slack([...problem.constraints, { sum: measures.cost, most: cutoff }], groups.length)
    this.safe = new Slack(makespanLimit.safeLoads(), groups.length)
    this.reset(plan)
  }

  reset(plan: Candidate): void {
    this.original = plan
    this.swapped = false
    this.picks = plan.picks.slice()
    this.knapsack.makespanLimit.adopt(plan.rosters)
    this.linear.reset(plan)
    this.safe.reset(plan)
  }

  allows(group: number, option: number): boolean {
    const was = this.picks[group]
    if (option === was) return true
    if (!this.linear.allows(group, was, option)) return false
    return (
      this.safe.allows(group, was, option) ||
      !this.knapsack.makespanLimit.violation(this.picks.with(group, option))
    )
  }

  /** Takes an option that it allows. */
  swap(group: number, option: number): void {
    if (option === this.picks[group]) return
    for (const slack of [this.linear, this.safe]) slack.swap(group, this.picks[group], option)
    this.picks[group] = option
    this.swapped = true
  }

  plan(): Candidate {
    if (!this.swapped) return this.original
    const picks = this.picks.slice()
    // A roster that took a long search would not be found again, so a crew whose work is the same keeps its own.
    const rosters = this.knapsack.makespanLimit.rosters(picks).map((fresh, crew) => {
      const kept = this.original.rosters[crew]
      return fresh.lengths.length > 0 && fresh.lengths.join() === kept.lengths.join() ? kept : fresh
    })
    return candidateOf(this.programme, picks, rosters)
  }
}
