// Branch and cut on the linear relaxation (Land and Doig 1960). It takes the open node of least bound, and plunges from
// it for as long as the bound stays low, which finds solutions early. It takes any number of rows and the lazy
// constraint, and given time it always ends with a proof.
import { LEAST_BRANCHING_GAIN } from '@shared/model/tolerance'
import { Effort, MILLISECOND } from '../effort'
import type { Incumbent } from '../incumbent'
import { rowsFor, type Presolved } from '../presolve'
import { meetsAll, type Domain, type Picks, type Problem } from '../problem'
import { branchAwayFrom, Brancher, branchesOn, type Branch } from './branching'
import { DualSimplex } from './dual-simplex'
import { Exchanges } from './exchanges'
import { OpenNodes, type SearchNode } from './open-nodes'
import {
  domainWith,
  freeColumns,
  picksWith,
  sharesWith,
  sparseProblemOf,
  type SparseProblem,
  type SplitGroup,
} from './sparse-problem'

/** A plunge goes on while its bound is within this share of the way from the least bound to the cutoff. */
const PLUNGE_SHARE = 0.3
/** Strong branching solves both children of this many branches, and takes the one that raises their bounds most. */
const BRANCHES_TRIED = 4
/** Cuts are dense rows, and each slows every node. */
const MOST_CUTS = 60
/** After a vain search for cuts, the next waits until this many times its work has been done. */
const PAUSE_BETWEEN_SEPARATIONS = 10
/** A branch that closes less than this share of a node's gap shows options of like size, which suit the core. */
const WEAK_GAIN = 0.03
/** After the core has failed on a node, the next waits for this `factor` times its work, and for `least` more. */
const PAUSE_BETWEEN_CORES = { factor: 2, least: 0.6 * MILLISECOND }
/** A long check of the lazy constraint starts anew each time, so after an undecided one the next gets more work. */
const CHECK_GROWTH = 1.5
/** Meanwhile the other nodes get this many times its work, since they may hold a better solution than the incumbent. */
const PAUSE_BETWEEN_CHECKS = 1

export class BranchAndBound {
  private sparse: SparseProblem
  private simplex: DualSimplex
  private readonly brancher: Brancher
  private readonly open = new OpenNodes()
  private cuts = 0
  private separateAt = 0
  private turnEnds = 0
  private releaseAt = Infinity
  private tryCoreAt = Infinity

  /** Cuts that it finds are added to the problem's constraints. */
  constructor(
    private readonly problem: Problem,
    private readonly presolved: Presolved,
    private readonly incumbent: Incumbent,
    private readonly effort: Effort,
    /** Tried on a node now and then. Says whether that left nothing of it to search. */
    private readonly solveByCore: (domain: Domain) => boolean,
  ) {
    this.sparse = sparseProblemOf(presolved)
    this.simplex = new DualSimplex(this.sparse, effort)
    this.brancher = new Brancher(this.sparse, new Exchanges(presolved.domain, problem.kinds))
    this.open.plungeInto({
      columns: freeColumns(this.sparse),
      lowerBound: this.sparse.offset,
      basis: undefined,
    })
  }

  /** Of all that is not yet searched. */
  get lowerBound(): number {
    return this.open.lowerBound
  }

  /** Goes on for about this much work. Says whether the whole tree has been searched. */
  run(work: number): boolean {
    const { effort, open } = this
    this.turnEnds = effort.spent + work
    for (let node = open.take(); node; node = open.take()) {
      if (node.lowerBound > this.cutoff()) continue
      this.search(node)
      if (effort.spent >= this.releaseAt) {
        open.release()
        this.releaseAt = Infinity
      }
      if (!open.isEmpty && (effort.spent >= this.turnEnds || effort.stopped))
        return open.lowerBound > this.cutoff()
    }
    return true
  }

  private cutoff(): number {
    return Math.min(this.incumbent.tieCutoff(), this.sparse.ceiling)
  }

  /** Gives the bound of this very solve, which the reduced costs count from. */
  private relax(node: SearchNode): number {
    const bound = this.simplex.solve(node.columns, node.basis, this.cutoff())
    node.lowerBound = Math.max(node.lowerBound, bound)
    node.basis = this.simplex.optimal && bound <= this.cutoff() ? this.simplex.basis.save() : undefined
    return bound
  }

  private search(node: SearchNode): void {
    const { simplex, incumbent, open } = this
    const bound = this.relax(node)
    if (bound > this.cutoff()) return
    const split = simplex.optimal ? simplex.splitGroups() : []
    const branches = branchesOn(split, this.sparse, simplex)
    const isDue = this.effort.spent >= this.separateAt && node.lowerBound <= open.leastInPlay
    if (branches.length > 0 && isDue && this.addCuts(split)) return open.plungeInto(node)
    const toVary = branches.length > 0 ? [] : this.offerIntegral(node)
    if (!toVary) return

    const columns = simplex.columnsWithin(this.cutoff() - bound)
    if (node.lowerBound > incumbent.cutoff()) {
      if (incumbent.parameters.trackTies) incumbent.mayTie(domainWith(this.sparse, columns).options)
      return
    }
    if (branches.length === 0) branches.push(branchAwayFrom(toVary[0], simplex.key[toVary[0]]))
    const children = this.branch({ ...node, columns }, branches.slice(0, BRANCHES_TRIED))
    const [next, other] = children.filter(({ lowerBound }) => lowerBound <= this.cutoff())
    const gain = other && (next.lowerBound + other.lowerBound) / 2 - node.lowerBound
    if (toVary.length === 0 && gain < WEAK_GAIN * (this.cutoff() - node.lowerBound) && this.tryCore(columns))
      return
    if (other) open.postpone(other)
    if (!next) return
    const least = open.leastInPlay
    const isPromising =
      next.lowerBound <= least || next.lowerBound - least <= PLUNGE_SHARE * (this.cutoff() - least)
    if (isPromising || !incumbent.picks) open.plungeInto(next)
    else open.postpone(next)
  }

  /**
   * Offers the relaxation's solution, which takes one column of each group. Gives the groups of which one must change
   * for any other solution of the node to count, or nothing if the node has been dealt with.
   */
  private offerIntegral(node: SearchNode): number[] | undefined {
    const { simplex, incumbent } = this
    const picks = picksWith(this.sparse, simplex.key)
    const feasible = meetsAll(this.problem.constraints, picks)
    const violation = feasible ? incumbent.offer(picks) : undefined
    if (!violation) {
      if (simplex.free.length > 0) return simplex.free
      if (feasible && node.lowerBound <= incumbent.tieCutoff()) incumbent.mayTie(picks)
      return undefined
    }
    if (this.effort.spent >= this.separateAt && this.addCuts([])) return void this.open.plungeInto(node)
    const toVary = violation.groups.filter((group) => simplex.columnsOf(group).length > 1)
    if (toVary.length > 0) return toVary
    if (!violation.certain) this.checkAtLength(node, picks)
    return undefined
  }

  /** Says whether the core was due, and solved the node. */
  private tryCore(columns: Int32Array): boolean {
    const { effort } = this
    const began = effort.spent
    // The root has had its try.
    if (this.tryCoreAt === Infinity) this.tryCoreAt = began
    if (began <= this.tryCoreAt) return false
    if (this.solveByCore(domainWith(this.sparse, columns))) return true
    const { factor, least } = PAUSE_BETWEEN_CORES
    this.tryCoreAt = effort.spent + factor * (effort.spent - began) + least
    return false
  }

  /** For a node that hangs on a check which was left undecided. Nodes of lower bound may yet make it needless. */
  private checkAtLength(node: SearchNode, picks: Picks): void {
    const { effort, open } = this
    if (node.lowerBound <= open.leastInPlay || !open.hasRoom) {
      const work = Math.max(MILLISECOND, CHECK_GROWTH * (node.checked ?? 0), this.turnEnds - effort.spent)
      const longer = new Effort(
        effort.control,
        Math.min(work, Math.max(MILLISECOND, effort.limit - effort.spent)),
      )
      const violation = this.incumbent.offer(picks, longer)
      effort.spent += longer.spent
      if (violation?.certain) return
      if (violation) {
        this.releaseAt = Math.min(this.releaseAt, effort.spent + PAUSE_BETWEEN_CHECKS * work)
        return open.park({ ...node, checked: work })
      }
    }
    open.postpone(node)
  }

  /** The children by the best of these branches, the one to plunge into first. */
  private branch(node: SearchNode, branches: Branch[]): SearchNode[] {
    // All are made before any is solved, since they read the parent's solution.
    const pairs = branches.map((branch) =>
      this.brancher
        .childrenOf(node.columns, branch, this.simplex)
        .flatMap((columns) => (columns ? { ...node, columns } : [])),
    )
    if (pairs.length === 1)
      return branches[0].heavyShare > 0.5 && this.incumbent.picks ? pairs[0].reverse() : pairs[0]
    const cutoff = this.cutoff()
    const leastGain = LEAST_BRANCHING_GAIN * Math.min(cutoff - node.lowerBound, node.lowerBound)
    let best = pairs[0]
    let highest = -Infinity
    for (const children of pairs) {
      for (const child of children) this.relax(child)
      if (children.length < 2 || children.some(({ lowerBound }) => lowerBound > cutoff)) return children
      const score = children.reduce(
        (product, child) => product * (child.lowerBound - node.lowerBound + leastGain),
        1,
      )
      if (score > highest) [best, highest] = [children, score]
    }
    return this.incumbent.picks ? best.sort((a, b) => a.lowerBound - b.lowerBound) : best
  }

  /** Says whether the lazy constraint has cuts against the relaxation's solution. */
  private addCuts(split: SplitGroup[]): boolean {
    const { problem, presolved, effort } = this
    if (!problem.lazy || this.cuts >= MOST_CUTS) return false
    const began = effort.spent
    const cuts = problem.lazy.separate(sharesWith(this.sparse, this.simplex.key, split), effort)
    if (cuts.length === 0) {
      this.separateAt = effort.spent + PAUSE_BETWEEN_SEPARATIONS * (effort.spent - began)
      return false
    }
    this.cuts += cuts.length
    problem.constraints.push(...cuts)
    presolved.rows.push(...rowsFor(cuts, presolved.domain))
    this.sparse = sparseProblemOf(presolved)
    this.simplex = new DualSimplex(this.sparse, effort)
    return true
  }
}
