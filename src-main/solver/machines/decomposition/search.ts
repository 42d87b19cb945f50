// Solves a fleet's problem machine by machine. Most fall to the root's first few lists. Where a few large jobs fill a
// limit, or the relaxation sends part of a machine, the gap is too wide to list. So for the rest, the root's ever
// longer lists take turns with branch and price (Barnhart and others 1998), until one of them has a proof.
import { Heap } from '../../knapsack/branch-and-bound/heap'
import type { Domain } from '../../knapsack/problem'
import type { MachineProblem } from '../machine'
import { METHODS } from '../methods'
import type { Progress } from '../progress'
import type { PlanLists } from './choice'
import { Chooser } from './chooser'
import { Places } from './modes'
import { SearchNode } from './node'
import { roundShares } from './rounding'
import type { Shared } from './shared'

/** Of the root and the tree, the one with the higher bound may do this many times the other's work. */
const LEAD = 3
/** A first solution this far from the bound, as a share of it, is worth a heuristic. */
const WIDE_GAP = 0.005

/** Once a question is settled, the next is mostly asked of its ties. By their domain: the plans that they take. */
const tiedPlans = new WeakMap<Domain, PlanLists>()

export class Decomposition {
  private readonly shared: Shared & { chooser: Chooser }
  private readonly waiting = new Heap<SearchNode>()

  constructor(problem: MachineProblem, progress: Progress) {
    const shared = { problem, places: new Places(problem.machines), progress }
    this.shared = { ...shared, chooser: new Chooser(shared) }
  }

  /** Says whether the incumbent is proved. If not, the search had to end, or the lists would be too long. */
  async run(): Promise<boolean> {
    const { problem, progress, chooser } = this.shared
    const known = tiedPlans.get(problem.domain)
    if (known) return (await chooser.choose(known, problem.constraints, Infinity, () => 0)).proved

    const { waiting } = this
    const { effort } = progress
    const root = new SearchNode(this.shared, problem.domain)
    let [hasTree, inTree] = [false, 0]
    for (let turn = 0; !root.isDone; turn++) {
      if (progress.mustEnd()) return false
      if (turn === 1 && root.shares && root.bound < (1 - WIDE_GAP) * progress.incumbent.cutoff())
        await roundShares(this.shared, root.shares)
      if (turn === METHODS.turnsBeforeBranching) hasTree = this.branch(root)
      if (hasTree && progress.rulesOut(waiting.least)) return true
      const treeShare = waiting.least > root.bound ? LEAD : 1 / LEAD
      if (hasTree && (root.isStuck || inTree < treeShare * (effort.spent - inTree))) {
        const began = effort.spent
        hasTree = await this.advanceTree(root)
        inTree += effort.spent - began
      } else if (root.isStuck) return false
      else await root.advance((bound) => bound)
      progress.report(Math.max(root.bound, hasTree ? waiting.least : 0))
    }
    return true
  }

  /** `ties` is the domain that the search's answer gives for them. */
  remember(ties: Domain): void {
    const plans = this.shared.chooser.tiedPlans()
    if (plans) tiedPlans.set(ties, plans)
  }

  private branch(node: SearchNode): boolean {
    const children = node.children()
    for (const child of children ?? []) this.waiting.push(child, child.bound)
    return children !== undefined
  }

  /** Says whether the tree can still give a proof. */
  private async advanceTree(root: SearchNode): Promise<boolean> {
    const { waiting } = this
    const node = waiting.pop() as SearchNode
    await node.advance((bound) => Math.max(root.bound, Math.min(waiting.least, bound)))
    if (node.isDone || this.branch(node)) return true
    waiting.push(node, node.bound)
    return !node.isStuck
  }
}
