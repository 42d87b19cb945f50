// A knapsack problem with networks, laid out for the search: its strands, their groups, and the rows that those add to.
import { optionsOf, type Domain, type Picks, type Problem } from '../knapsack/problem'
import { Importance } from './importance'
import { EASED, type TrueTerms } from './incumbent'
import { outcomeIn, valueWithNetworks, type Network, type NetworkTerm, type SumWithNetworks } from './network'

export interface NetworkProblem extends Problem {
  /** The objective as a sum, with its terms. The constraints' sums may have terms too. */
  total: SumWithNetworks
  /** Each must run, whether a term names it or not. */
  networks: readonly Network[]
  /** Each option's own. */
  hazards: Float64Array
}

export interface LaidNetwork {
  importance: Importance
  /** Its strands are those from here on. */
  first: number
}

export interface Row {
  sum: SumWithNetworks
  most: number
  /** The least that the groups outside the networks add. */
  outside: number
  terms: { term: NetworkTerm; network: number }[]
}

/** The row of the objective. */
export const OBJECTIVE = 0

export class Layout implements TrueTerms {
  readonly networks: LaidNetwork[] = []
  /** Each has indexes into `members`. */
  readonly strands: number[][] = []
  /** The groups that are in a network. */
  readonly members: number[] = []
  /** The objective, and the constraints that a network has a part in. */
  readonly rows: Row[] = []
  // A candidate is an option of a member. They are numbered member by member, and in each by rising hazard.
  readonly optionOf: number[] = []
  readonly memberOf: number[] = []
  readonly hazardOf: Float64Array
  /** By candidate, then by row. */
  readonly amounts: Float64Array
  /** Unless there is one network of single groups, and no choice outside it. Then narrowing alone is quicker. */
  readonly needsKnapsack: boolean

  constructor(
    readonly problem: NetworkProblem,
    readonly domain: Domain,
  ) {
    const { total, constraints, hazards } = problem
    const all = [{ sum: total, most: Infinity }, ...constraints] as Pick<Row, 'sum' | 'most'>[]
    const named = all.flatMap(({ sum }) => sum.terms?.map(({ network }) => network) ?? [])
    const networks = [...new Set([...problem.networks, ...named])]
    const memberAt = new Map<number, number>()
    const enter = (group: number): number => {
      if (!memberAt.has(group)) memberAt.set(group, this.members.push(group) - 1)
      return memberAt.get(group) as number
    }
    for (const { diagram, strands } of networks) {
      this.networks.push({ importance: new Importance(diagram), first: this.strands.length })
      this.strands.push(...strands.map((groups) => groups.map(enter)))
    }
    const firstCandidate = this.members.map((group, member) => {
      const first = this.optionOf.length
      for (const option of Array.from(optionsOf(domain, group)).sort(
        (a, b) => hazards[a] - hazards[b] || a - b,
      )) {
        this.optionOf.push(option)
        this.memberOf.push(member)
      }
      return first
    })
    this.hazardOf = Float64Array.from(this.optionOf, (option) => hazards[option])
    const involved = all.filter(
      ({ sum }) => sum.terms?.length || sum.groups.some((group) => memberAt.has(group)),
    )
    this.amounts = new Float64Array(this.optionOf.length * involved.length)
    involved.forEach(({ sum, most }, row) => {
      let outside = 0
      sum.groups.forEach((group, i) => {
        const [member, column] = [memberAt.get(group), sum.columns[i]]
        if (member === undefined)
          outside += optionsOf(domain, group).reduce(
            (least, option) => Math.min(least, column[option]),
            Infinity,
          )
        else
          for (let candidate = firstCandidate[member]; this.memberOf[candidate] === member; candidate++)
            this.amounts[candidate * involved.length + row] = column[this.optionOf[candidate]]
      })
      const terms = (sum.terms ?? []).map((term) => ({ term, network: networks.indexOf(term.network) }))
      this.rows.push({ sum, most, outside, terms })
    })
    const outsideGroups = domain.start.length - 1 - this.members.length
    this.needsKnapsack =
      problem.networks.length > 1 ||
      domain.options.length - this.optionOf.length > outsideGroups ||
      this.strands.some(({ length }) => length > 1)
  }

  rowAt(row: number, picks: Picks): number {
    return valueWithNetworks(this.rows[row].sum, this.problem.hazards, picks)
  }

  objectiveAt(picks: Picks): number {
    return this.rowAt(OBJECTIVE, picks)
  }

  admits(picks: Picks): boolean {
    const { networks, hazards } = this.problem
    return (
      networks.every((network) => outcomeIn(network, hazards, picks).hazard < Infinity) &&
      this.rows.every(({ most, terms }, row) => terms.length === 0 || this.rowAt(row, picks) <= most * EASED)
    )
  }
}
