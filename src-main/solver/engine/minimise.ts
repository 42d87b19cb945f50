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

/**
 * The core search may grow a half to each of these sizes in turn. Between two, the problem is split instead if that raises
 * the bound by more than this share of what the search has covered. After the last, HiGHS takes over.
 */
const EFFORTS = [
  { states: 2 ** 9, gain: 0.25 },
  { states: 2 ** 12, gain: 0.03 },
  { states: 2 ** 15, gain: 0.002 },
  { states: 2 ** 20 },
]
const MOST_BRANCHINGS = 2000
/** Past this many priced rows, finding the prices is itself a job for a general solver. */
const MOST_ROWS = 24

interface Split {
  parts: Relaxation[]
  /** How much the bound rises, on average over the two sides. */
  gain: number
  amongTwins: boolean
}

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
    const { best, control } = this
    if (relaxation.bound > best.asGood()) return Infinity
    if (this.gaveUp) return relaxation.bound
    const core = new CoreSearch(relaxation, best, control)
    let split: Split | undefined
    for (const { states, gain } of EFFORTS) {
      if (core.run(states)) return Infinity
      if (gain === undefined || mustEnd(control)) break
      split ??= this.split(relaxation)
      if (!split || split.gain <= gain * core.covered + best.tolerance(relaxation.bound)) continue
      // Twins that change sides tie with each other, and only one of each such pair is kept.
      if (split.amongTwins) best.wish.ties = false
      return Math.max(
        relaxation.bound + core.covered,
        Math.min(...split.parts.map((part) => this.explore(part))),
      )
    }
    this.gaveUp = true
    return relaxation.bound + core.covered
  }

  private split(relaxation: Relaxation): Split | undefined {
    const { best, control } = this
    const sides = this.branchings++ < MOST_BRANCHINGS ? branches(relaxation, best.asGood()) : undefined
    if (!sides) return undefined
    const parts: Relaxation[] = []
    for (const domain of sides.domains) {
      const presolved = presolve({ ...this.problem, domain }, best.asGood())
      const model = presolved && buildModel(presolved)
      if (model && model.rows > MOST_ROWS) return undefined
      const part = model && relax(model, best, control)
      if (part) parts.push(part)
    }
    parts.sort((a, b) => a.bound - b.bound)
    const gain = parts.length < 2 ? Infinity : (parts[0].bound + parts[1].bound) / 2 - relaxation.bound
    return { parts, gain, amongTwins: sides.amongTwins }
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
  const searched = open === Infinity
  if (!searched && !mustEnd(control)) {
    open = Math.max(open, await solveWithHighs({ ...problem, domain: within(best.asGood()) }, best, control))
  }
  const proved = open === Infinity || open > best.better()
  return {
    picks: best.picks,
    proved,
    bound: proved ? best.value : open,
    unique: searched && best.isUnique(),
    within,
  }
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
