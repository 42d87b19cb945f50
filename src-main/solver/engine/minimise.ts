import { mustEnd, type Control } from '../control'
import { Best, type Wish } from './best'
import { branches } from './branching'
import { CoreSearch } from './core'
import { solveWithHighs } from './highs'
import { buildModel } from './model'
import { presolve } from './presolve'
import type { Domain, Picks, Problem } from './problem'
import { narrowed, relax, type Relaxation } from './relaxation'

export interface Outcome {
  /** The best found. With `proved` and no picks, none exist. */
  picks: Picks | undefined
  proved: boolean
  /** No picks have a lower objective. */
  bound: number
  /** No other picks tie with these. */
  unique: boolean
  /** The options that can be part of picks whose objective is at most `highest`, for any `highest` up to a tie. */
  within(highest: number): Domain
}

/** States in a half before branching is tried, and before HiGHS takes over. */
const STATES_BEFORE_BRANCHING = 2 ** 14
const MOST_STATES = 2 ** 20
const MOST_BRANCHINGS = 400
/** Past this many priced rows, finding the prices is itself a job for a general solver. */
const MOST_ROWS = 24

class Explorer {
  private branchings = 0
  private gaveUp = false

  constructor(
    private readonly problem: Problem,
    private readonly best: Best,
    private readonly control: Control,
  ) {}

  /** Searches one part of the problem. Gives a bound on what it left unsearched: infinity, if nothing. */
  explore(relaxation: Relaxation): number {
    if (this.gaveUp) return relaxation.bound > this.best.better() ? Infinity : relaxation.bound
    const core = new CoreSearch(relaxation, this.best, this.control)
    if (core.run(STATES_BEFORE_BRANCHING)) return Infinity
    const parts = this.worthwhileParts(relaxation, core.covered)
    if (parts)
      return Math.max(relaxation.bound + core.covered, Math.min(...parts.map((part) => this.explore(part))))
    if (!mustEnd(this.control) && core.run(MOST_STATES)) return Infinity
    this.gaveUp = true
    return relaxation.bound + core.covered
  }

  /** The two sides of a split, if it raises the bound by a fair share of what the core search had covered. */
  private worthwhileParts(relaxation: Relaxation, covered: number): Relaxation[] | undefined {
    const { best, control } = this
    if (this.branchings++ >= MOST_BRANCHINGS || mustEnd(control)) return undefined
    const domains = branches(relaxation, best.asGood())
    const parts: Relaxation[] = []
    for (const domain of domains) {
      const presolved = presolve({ ...this.problem, domain }, best.asGood())
      const model = presolved && buildModel(presolved)
      if (model && model.rows > MOST_ROWS) return undefined
      const part = model && relax(model, best, control)
      if (part) parts.push(part)
    }
    parts.sort((a, b) => a.bound - b.bound)
    const worthwhile =
      domains.length > 0 && (parts.length < 2 || parts[0].bound >= relaxation.bound + covered / 4)
    if (!worthwhile) return undefined
    // A tie may lie on the other side of the split, so none is looked for.
    best.wish.ties = false
    return parts
  }
}

/** The exact engine. docs/architecture.md explains the idea. */
export async function minimise(problem: Problem, wish: Wish, control: Control): Promise<Outcome> {
  const best = new Best(problem.objective, { ...wish })
  const presolved = wish.any && best.picks ? undefined : presolve(problem, best.asGood())
  const model = presolved && buildModel(presolved)
  best.step = model?.step ?? 0
  const priceable = model !== undefined && model.rows <= MOST_ROWS
  const root = priceable ? relax(model, best, control) : undefined
  const within = (highest: number): Domain =>
    root ? narrowed(root, highest) : (model?.domain ?? problem.domain)

  let open = Infinity
  if (root) open = new Explorer(problem, best, control).explore(root)
  else if (model && !priceable) open = model.floor
  if (open < Infinity && !mustEnd(control)) {
    open = Math.max(open, await solveWithHighs({ ...problem, domain: within(best.asGood()) }, best, control))
  }
  const proved = open === Infinity || open > best.better()
  return { picks: best.picks, proved, bound: proved ? best.value : open, unique: best.unique, within }
}

/** The options that can be part of picks whose objective is at most `highest`, by reduced costs alone. */
export function domainUpTo(problem: Problem, highest: number, control: Control): Domain {
  const presolved = presolve(problem, highest)
  const model = presolved && buildModel(presolved)
  const relaxation =
    model &&
    model.rows <= MOST_ROWS &&
    relax(model, new Best(problem.objective, { ceiling: highest }), control)
  return relaxation ? narrowed(relaxation, highest) : (presolved ?? problem).domain
}
