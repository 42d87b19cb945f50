// The few questions that every goal, curve and explanation is made of.
import { mustEnd, type Control } from '../control'
import { roundDown } from '../engine/grid'
import { total, type Picks } from '../engine/problem'
import { gridOf, type OptionTable } from '../options/table'
import { below, gapBetween, upTo } from '../tolerance'
import { candidateOf, holding, type Bounds, type Candidate, type Figure } from './candidate'
import { least, timeIsASum, type Answer, type Query } from './least'

export const TIE_ORDER: readonly Figure[] = ['risk', 'cost', 'time']

/** Ties are settled exactly, unless one takes longer than this: the goal's own figure is proved by then. */
const TIE_MILLISECONDS = 3000
const MILLISECONDS_BETWEEN_REPORTS = 250

export interface SearchSettings {
  impatient?: boolean
  /** Hears plans found on the way that meet these bounds. */
  progress?: { bounds: Bounds; report(candidate: Candidate, gap: number): void }
}

export class Search {
  /** Undefined while every answer given has been proved. Otherwise how far the worst of them may be from the best. */
  gap: number | undefined
  private reportedAt = performance.now()

  constructor(
    readonly table: OptionTable,
    private readonly control: Control,
    private readonly settings: SearchSettings = {},
  ) {}

  doubt(gap: number): void {
    this.gap = Math.max(this.gap ?? 0, gap)
  }

  /** For loops of many questions. Ending early leaves the answer in doubt by `gap`. */
  givesUp(gap = 1): boolean {
    if (!mustEnd(this.control)) return false
    this.doubt(gap)
    return true
  }

  /** Some plan within the bounds, leaning to a low `figure`. */
  async any(
    bounds: Bounds,
    figure: 'risk' | 'cost' = bounds.risk < Infinity ? 'risk' : 'cost',
  ): Promise<Candidate | undefined> {
    const { found, proved } = await this.ask({ column: this.table[figure], bounds, any: true })
    if (!found && !proved) this.doubt(1)
    return found
  }

  /** The least of any column, as in a weighted sum. */
  async leastOf(query: Query): Promise<Answer> {
    const watch = (picks: Picks, bound: number): void =>
      this.show(picks, gapBetween(total(query.column, picks), bound))
    const answer = await this.ask({ ...query, watch })
    if (!answer.proved)
      this.doubt(answer.found ? gapBetween(total(query.column, answer.found.picks), answer.bound) : 1)
    return answer
  }

  /** The plan with the least of the first figure, then of the next among those that tie, and so on. */
  async inOrder(order: readonly Figure[], bounds: Bounds, known?: Candidate): Promise<Candidate | undefined> {
    const [figure, ...rest] = order
    const { found, unique, within } =
      figure === 'time' && !timeIsASum(this.table)
        ? { found: await this.quickest(bounds, known), unique: false, within: () => bounds.domain }
        : await this.leastOf({ column: this.table[figure], bounds, known, ties: rest.length > 0 })
    if (!found || unique || rest.length === 0) return found
    const most = upTo(found[figure])
    return this.settleTies({ ...holding(bounds, figure, most), domain: within(most) }, found, rest)
  }

  /** The best by `order` of the plans within the bounds, all of which are equally good for the goal. */
  async settleTies(bounds: Bounds, known: Candidate, order = TIE_ORDER): Promise<Candidate> {
    this.show(known.picks, this.gap ?? 0, known)
    if (this.gap !== undefined && order[0] !== 'risk') return known
    const deadline = Math.min(this.control.deadline, performance.now() + TIE_MILLISECONDS)
    const forTies = new Search(
      this.table,
      { stopped: () => this.control.stopped(), deadline },
      { impatient: this.settings.impatient },
    )
    return (await forTies.inOrder(order, bounds, known)) ?? known
  }

  /** Reports a plan found on the way, if one is due and it is fit to be shown. */
  show(picks: Picks, gap: number, shared?: Candidate): void {
    const { progress } = this.settings
    if (!progress || performance.now() - this.reportedAt < MILLISECONDS_BETWEEN_REPORTS) return
    const candidate = shared ?? candidateOf(this.table, picks, progress.bounds.time)
    if (TIE_ORDER.every((figure) => candidate[figure] <= progress.bounds[figure]))
      progress.report(candidate, gap)
    this.reportedAt = performance.now()
  }

  private ask(query: Query): Promise<Answer> {
    return least(this.table, { ...query, impatient: this.settings.impatient }, this.control)
  }

  /** The busiest person's load is no sum, so the least is closed in on: is there a plan within so many hours? */
  private async quickest(bounds: Bounds, known?: Candidate): Promise<Candidate | undefined> {
    let best = known ?? (await this.any(bounds))
    const step = gridOf(this.table, 'time')
    let tooFew = -Number.MIN_VALUE
    // A plan that is already known has mostly been through a tie, and cannot be bettered.
    let tryJustUnder = known !== undefined
    while (best) {
      const justUnder = roundDown(below(best.time), step)
      const gap = gapBetween(best.time, tooFew)
      if (justUnder <= tooFew || this.givesUp(gap)) break
      this.show(best.picks, gap, best)
      const halfway = roundDown((Math.max(0, tooFew) + justUnder) / 2, step)
      const hours: number = tryJustUnder || halfway <= tooFew ? justUnder : halfway
      const { found, proved } = await this.ask({
        column: this.table.risk,
        bounds: { ...bounds, time: hours },
        any: true,
      })
      if (!found && !proved) this.doubt(gap)
      if (found) best = found
      else tooFew = hours
      // Off the grid, halving alone would never end.
      tryJustUnder = !found && step === 0
    }
    return best
  }
}
