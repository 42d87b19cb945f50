// Hands a problem to HiGHS: one with many limits, one whose core outgrew the engine, or one with side conditions.
// HiGHS works to tolerances, so whatever it finds is checked here in exact terms before it counts.
import type { Highs, Model } from 'highs'
import { mustEnd, type Control } from '../control'
import type { Best } from './best'
import { stepsIn, TICKS } from './grid'
import { Mip, type Term } from './mip'
import { presolve, type Presolved, type Row } from './presolve'
import { groupCount, measured, type Domain, type Picks, type Problem } from './problem'

/** Conditions that are no sum over groups. Column i of the programme picks `domain.options[i]`. */
export interface SideConditions {
  add(mip: Mip, domain: Domain): void
  accept(picks: Picks, values: Float64Array): boolean
}

/** The objective is scaled to about this, and each row's room to `ROW_SIZE`, to stay clear of HiGHS's tolerances. */
const OBJECTIVE_SIZE = 1e6
export const ROW_SIZE = 1e3
/**
 * HiGHS gets this much more room than there is, and what overshoots is refused here. With a sum just past a limit, as
 * in "less than the last plan", it may otherwise cut off better plans and call the rest optimal.
 */
export const EASE = 1 + 1e-5
const MOST_RUNS = 12
/** Past this, HiGHS would take more memory than a laptop can spare. */
const MOST_COLUMNS = 400_000

let loading: Promise<Highs> | undefined

export const loadHighs = (): Promise<Highs> =>
  (loading ??= import('highs').then((module) => module.default()))

function termsOf(
  { measure, least }: Row,
  { start, options }: Domain,
  scale: (amount: number) => number,
): Term[] {
  const terms: Term[] = []
  measure.groups.forEach((group, i) => {
    for (let column = start[group]; column < start[group + 1]; column++) {
      const amount = measure.columns[i][options[column]] - least[i]
      if (amount > 0) terms.push({ column, factor: scale(amount) })
    }
  })
  return terms
}

/** A variable for each option, in the domain's order. Objective units are worth `unit`. */
function programmeOf({ domain, objective, rows }: Presolved, unit: number): Mip {
  const mip = new Mip()
  for (let group = 0; group < groupCount(domain); group++) {
    const terms: Term[] = []
    for (let place = domain.start[group]; place < domain.start[group + 1]; place++) {
      const cost = (objective.measure.columns[group][domain.options[place]] - objective.least[group]) / unit
      terms.push({ column: mip.addColumn(cost, 1), factor: 1 })
    }
    mip.addRow(1, terms, 1)
  }
  for (const row of rows) {
    const { step, room } = row
    if (step > 0)
      mip.addRow(
        -Infinity,
        termsOf(row, domain, (amount) => Math.round((amount * TICKS) / step)),
        Math.floor(stepsIn(room, step) * EASE),
      )
    else
      mip.addRow(
        -Infinity,
        termsOf(row, domain, (amount) => (amount / room) * ROW_SIZE),
        ROW_SIZE * EASE,
      )
  }
  return mip
}

/** The column that each group takes in a solution. */
function columnsTaken({ start }: Domain, values: Float64Array): Int32Array {
  return start.slice(0, -1).map((first, group) => {
    let taken = first
    for (let column = first + 1; column < start[group + 1]; column++)
      if (values[column] > values[taken]) taken = column
    return taken
  })
}

/** HiGHS throws when its numbers go wrong. That ends the search, and leaves the best plan unproved. */
function unlessItFails<Result>({ errors }: Highs, solve: () => Result): Result | undefined {
  try {
    return solve()
  } catch (error) {
    if (error instanceof errors.HighsError && error.operation === 'run') return undefined
    throw error
  }
}

/** Improves `best`. Gives a bound on what it left unsearched: infinity, if nothing. */
export async function solveWithHighs(
  problem: Problem,
  best: Best,
  control: Control,
  side?: SideConditions,
): Promise<number> {
  const highs = await loadHighs()
  const { callbackType, modelStatus } = highs.constants
  const refused: Picks[] = []
  let bound = -Infinity

  for (let run = 0; run < MOST_RUNS && !mustEnd(control); run++) {
    const presolved = presolve(problem, best.better())
    if (!presolved) return Infinity
    const { domain, objective } = presolved
    bound = Math.max(bound, objective.floor)
    if (domain.options.length > MOST_COLUMNS) break
    const size = Math.min(objective.floor + objective.span, best.asGood()) || 1
    const unit = size / OBJECTIVE_SIZE
    const mip = programmeOf(presolved, unit)
    side?.add(mip, domain)
    for (const picks of refused) {
      const terms = Array.from(picks, (option) => ({ column: domain.options.indexOf(option), factor: 1 }))
      if (terms.every(({ column }) => column >= 0)) mip.addRow(-Infinity, terms, terms.length - 1)
    }

    const take = (values: Float64Array): Picks | undefined => {
      const picks = columnsTaken(domain, values).map((column) => domain.options[column])
      const fits = problem.limits.every(({ measure, most }) => measured(measure, picks) <= most)
      if (!fits || side?.accept(picks, values) === false) return picks
      best.offer(picks)
      return undefined
    }
    const solve = (model: Model): { status?: number; misfit?: Picks } => {
      model.options.set({
        output_flag: false,
        mip_rel_gap: 0,
        mip_abs_gap: 1e-4,
        mip_feasibility_tolerance: 1e-9,
        time_limit: Math.max(0.001, (control.deadline - performance.now()) / 1000),
        ...(best.better() < Infinity && { objective_bound: (best.better() - objective.floor) / unit + 1e-5 }),
      })
      model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) take(data.mip_solution)
          return undefined
        },
        [callbackType.mipInterrupt]: (event) => {
          bound = Math.max(bound, objective.floor + unit * (event.data.mip_dual_bound ?? 0))
          if (best.picks) best.wish.watch?.(best.picks, bound)
          if (control.stopped() || bound > best.better()) event.interrupt()
          return undefined
        },
      })
      const solved = model.getModelStatus() === modelStatus.optimal
      return {
        status: model.getModelStatus(),
        misfit: solved ? take(model.getSolution().colValue) : undefined,
      }
    }
    const { status, misfit } = unlessItFails(highs, () => highs.withModel(mip.toModel(), solve)) ?? {}

    if (status === modelStatus.infeasible || status === modelStatus.objectiveBound) return Infinity
    if (status !== modelStatus.optimal) break
    if (misfit) refused.push(misfit)
    // An optimum far below the scale was found to too few digits: solve again at its own scale.
    else if (!best.picks || best.value > size / 10) return Infinity
  }
  return bound
}
