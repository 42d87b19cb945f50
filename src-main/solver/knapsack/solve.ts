// Solves the knapsack problem of `problem.ts` exactly. The core is the few options that the Lagrangian relaxation leaves
// in doubt, and most problems fall to a search of the first small one. For the rest, three methods take ever longer
// turns and share one incumbent: a larger core, which is best where options are of like size; branch and bound, which
// is best where they are not; and HiGHS. The search ends when one of them has a proof.
import type { Control } from '../control'
import { BranchAndBound } from './branch-and-bound/tree'
import { diveOn } from './branch-and-bound/dive'
import { attemptCore, type CoreAttempt } from './core/attempt'
import { Effort, MILLISECOND } from './effort'
import { TICKS } from './grid'
import { solveWithHighs } from './highs/solve'
import { Incumbent, type SearchParameters } from './incumbent'
import { optionsWithin, type Relaxation } from './lagrangian/relaxation'
import { presolve, type Presolved } from './presolve'
import { sharesOf, type Domain, type LinearConstraint, type Picks, type Problem } from './problem'

export interface Result {
  /** The best found. With `proved` and no picks, there is no solution. */
  picks: Picks | undefined
  proved: boolean
  /** No solution has a lower objective. */
  bound: number
  /** Holds the solutions that tie with the picks. If ties were tracked and the picks are proved, it holds few others. */
  ties: Domain
  /** The work that it took. */
  spent: number
}

/**
 * The states that each half of the core may have: at first, at a node of the tree, and at most, which takes some
 * 200 MB.
 */
const CORE_STATES = { first: 2 ** 9, atNode: 2 ** 13, most: 2 ** 20 }
/** Each turn of a method is this many times as long as its last. */
const GROWTH = 4
/** The tree's turns are short, since it goes on where it left off. The core starts anew each time. */
const TREE_TURN = { first: 2 * MILLISECOND, longest: 50 * MILLISECOND }
/** Of the core and the tree, the one with the higher bound may do this many times the other's work. */
const LEAD = 3
/** The tree holds a dense inverse of its basis, which takes 32 MB at this many rows. */
const MOST_TREE_ROWS = 2000
/**
 * HiGHS is slow to start and needs some 5 kB for each column. So it `waits` for that much work by the others and gets at
 * most these `columns`, unless the core cannot be used.
 */
const HIGHS_TURNS = {
  withCore: { waits: 1500 * MILLISECOND, columns: 10_000 },
  withoutCore: { waits: 100 * MILLISECOND, columns: 400_000 },
}
/** About what one of its nodes takes. */
const HIGHS_NODE = 2 * MILLISECOND
/** How often the first core is tried again with cuts, and then with margins, while the lazy constraint refuses it. */
const MOST_CUT_ROUNDS = 5
const MOST_MARGINS = 8
/** Each dive backs off in finer steps than the last. */
const MOST_DIVES = 4

/** A method's lower bound, and the work that it has had. */
interface Standing {
  bound: number
  spent: number
}

class KnapsackSolver {
  readonly incumbent: Incumbent
  bound = 0
  readonly effort: Effort
  /** It gains cuts, and loses the options that the incumbent rules out. */
  private readonly problem: Problem
  private relaxation: Relaxation | undefined
  private tree: BranchAndBound | undefined
  private coreStates = CORE_STATES.first
  private dives = 0
  private treeTurn = TREE_TURN.first

  constructor(problem: Problem, parameters: SearchParameters, control: Control) {
    this.problem = { ...problem, constraints: problem.constraints.slice() }
    this.incumbent = new Incumbent(problem, parameters, () => this.report())
    this.effort = new Effort(control, parameters.workLimit)
  }

  /** Says whether the incumbent is proved optimal or, if there is none, the problem infeasible. */
  async solve(): Promise<boolean> {
    const { incumbent, problem } = this
    // A warm start stays in the domain, so that the objective's grid holds for it too.
    const cutoff = incumbent.picks ? incumbent.value + incumbent.tolerance() : incumbent.cutoff()
    const presolved = presolve(problem, cutoff)
    if (!presolved) return true
    problem.domain = presolved.domain
    incumbent.step = presolved.objective.step / TICKS
    // The larger the problem, the more states cost no more than laying it out did.
    this.coreStates = Math.min(
      CORE_STATES.atNode,
      Math.max(CORE_STATES.first, presolved.domain.options.length >> 2),
    )
    let attempt = this.tryCore(presolved)
    for (let round = 0; attempt.refused && round < MOST_CUT_ROUNDS && !this.effort.stopped; round++) {
      const cuts = problem.lazy?.separate(sharesOf(attempt.refused), this.effort) ?? []
      if (cuts.length === 0) break
      problem.constraints.push(...cuts)
      attempt = this.tryCore(this.narrowed())
    }
    if (attempt.refused) this.backOff(attempt.refused)
    if (!attempt.proved && !this.relaxation) this.dive()
    return attempt.proved || this.takeTurns({ bound: attempt.bound, spent: this.effort.spent })
  }

  private async takeTurns(core: Standing): Promise<boolean> {
    const { effort } = this
    const tree: Standing = { bound: Infinity, spent: 0 }
    const highs = this.relaxation || this.dives > 0 ? HIGHS_TURNS.withCore : HIGHS_TURNS.withoutCore
    for (let highsAt = highs.waits; ;) {
      this.report()
      effort.control.pause?.()
      if (effort.over && (this.incumbent.picks || tree.spent > 0)) return false
      const presolved = this.narrowed()
      if (!presolved) return true
      const began = effort.spent
      const fitsTree = this.tree !== undefined || presolved.rows.length <= MOST_TREE_ROWS
      // Even after a stop the tree has one turn if there is no solution to show.
      if (effort.over && !fitsTree) return false
      const fitsCore = this.relaxation !== undefined && this.coreStates < CORE_STATES.most
      const onlyHighs = !fitsTree && !fitsCore
      const fitsHighs =
        presolved.domain.options.length <= (onlyHighs ? HIGHS_TURNS.withoutCore : highs).columns
      const coreShare = core.bound > tree.bound ? LEAD : 1 / LEAD

      if (fitsHighs && (began >= highsAt || onlyHighs)) {
        if (await this.tryHighs(highsAt / 2)) return true
        highsAt *= GROWTH
      } else if (fitsCore && (!fitsTree || core.spent < coreShare * tree.spent)) {
        this.coreStates = Math.min(CORE_STATES.most, GROWTH * this.coreStates)
        const attempt = this.tryCore(presolved)
        if (attempt.proved) return true
        if (attempt.refused) this.backOff(attempt.refused)
        core = { bound: attempt.bound, spent: core.spent + effort.spent - began }
      } else if (this.dives > 0 && this.dives < MOST_DIVES && core.spent < tree.spent) {
        this.dive()
        core.spent += effort.spent - began
      } else {
        const searching = (this.tree ??= this.newTree(presolved))
        if (searching.run(Math.min(this.treeTurn, effort.limit - began))) return true
        tree.spent += effort.spent - began
        this.treeTurn = Math.min(TREE_TURN.longest, Math.max(this.treeTurn, tree.spent))
        this.raiseBound((tree.bound = searching.lowerBound))
      }
    }
  }

  private report(): void {
    const { picks, parameters } = this.incumbent
    if (picks) parameters.onProgress?.(picks, this.bound)
  }

  private raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound)
  }

  /** What is left of the problem with the incumbent as it is, if anything. */
  private narrowed(): Presolved | undefined {
    const cutoff = this.incumbent.tieCutoff()
    if (this.relaxation) this.problem.domain = optionsWithin(this.relaxation, cutoff)
    return this.presolved({})
  }

  private presolved(changes: Partial<Problem>): Presolved | undefined {
    return presolve({ ...this.problem, ...changes }, this.incumbent.tieCutoff())
  }

  private tryCore(presolved: Presolved | undefined): CoreAttempt {
    if (!presolved) return { proved: true, bound: Infinity }
    const attempt = attemptCore(presolved, this.incumbent, this.effort, this.coreStates)
    this.relaxation = attempt.relaxation ?? this.relaxation
    this.raiseBound(attempt.bound)
    return attempt
  }

  /** A heuristic: lets the core solve what is left once the switches are decided. */
  private dive(): void {
    const { problem, incumbent, effort } = this
    const presolved = problem.switches?.length ? this.narrowed() : undefined
    if (!presolved || presolved.rows.length > MOST_TREE_ROWS) return void (this.dives &&= MOST_DIVES)
    const { bound, domain } = diveOn(problem.switches ?? [], presolved, incumbent.tieCutoff(), effort)
    this.raiseBound(Math.min(bound, incumbent.value))
    const left = domain && this.presolved({ domain })
    const refused = left && attemptCore(left, incumbent, effort, CORE_STATES.first).refused
    if (refused) this.backOff(refused, domain, -this.dives)
    this.dives++
  }

  /** A heuristic: tightens the rows by ever wider margins, until the lazy constraint passes the core's solution. */
  private backOff(refused: Picks, domain = this.problem.domain, first = 0): void {
    const { problem, incumbent, effort } = this
    const margins: LinearConstraint[] = []
    let picks: Picks | undefined = refused
    for (
      let attempt = first;
      picks && attempt < MOST_MARGINS && (!incumbent.picks || !effort.stopped || !problem.switches);
      attempt++
    ) {
      margins.push(...(problem.lazy?.margins(picks, attempt) ?? []))
      const presolved = this.presolved({
        domain,
        constraints: tightest([...problem.constraints, ...margins]),
      })
      picks = presolved && attemptCore(presolved, incumbent, effort, CORE_STATES.first).refused
    }
  }

  private newTree(presolved: Presolved): BranchAndBound {
    return new BranchAndBound(this.problem, presolved, this.incumbent, this.effort, (domain) => {
      const node = this.presolved({ domain })
      const states = Math.min(this.coreStates, CORE_STATES.atNode)
      return !node || attemptCore(node, this.incumbent, this.effort, states).proved
    })
  }

  private async tryHighs(work: number): Promise<boolean> {
    const { problem, incumbent, effort } = this
    const bound = await solveWithHighs(
      problem,
      incumbent,
      effort.control,
      Math.min(Math.ceil(work / HIGHS_NODE), 2 ** 31 - 1),
    )
    effort.spent += work
    this.raiseBound(bound)
    if (bound <= incumbent.cutoff() && bound < Infinity) return false
    incumbent.mayTie(this.narrowed()?.domain.options ?? problem.domain.options)
    return true
  }
}

/** Of constraints on one sum, the tightest. */
function tightest(constraints: LinearConstraint[]): LinearConstraint[] {
  const falling = constraints.toSorted((a, b) => b.most - a.most)
  return [...new Map(falling.map((constraint) => [constraint.sum, constraint])).values()]
}

export async function solveKnapsack(
  problem: Problem,
  parameters: SearchParameters,
  control: Control,
): Promise<Result> {
  const solver = new KnapsackSolver(problem, parameters, control)
  const proved = await solver.solve()
  const { incumbent } = solver
  return {
    picks: incumbent.picks,
    proved,
    bound: proved ? incumbent.value : Math.min(solver.bound, incumbent.value),
    ties: proved && parameters.trackTies ? incumbent.tiesIn(problem.domain) : problem.domain,
    spent: solver.effort.spent,
  }
}
