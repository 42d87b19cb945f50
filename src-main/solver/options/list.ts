// Lists a subsystem's undominated options, batch by batch, dropping beaten drafts as it goes.
import { AppError } from '@shared/errors'
import { overheadFor } from '@shared/model/equipment'
import type { Subsystem } from '@shared/model/scenario'
import { logChance } from '@shared/reliability/life'
import { batchesOf, type Batch, type Treatment } from './batches'
import { undominated, withoutBeaten, type Draft } from './dominance'
import type { Allowance, Option } from './option'
import { including, lastingFrom, NOBODY_YET, oddsOf, windowAfter, type Window } from './survivors'
import { Tallies } from './tally'
import { withTask } from './tasks'

/** The stated limit: drafts weighed for one subsystem. It stands for a few seconds' work. */
const MOST_DRAFTS = 4_000_000
const MOST_NUMBERS_HELD = 16_000_000
/** A list this short is cheaper to carry on than to sort. */
const WORTH_PRUNING = 24
/** A layer is pruned again once it has grown by this much. Where little is ever beaten, that saves most of the sorting. */
const GROWTH_BETWEEN_PRUNINGS = 1.25

export interface Listing {
  /** The scarce parts that the options' tallies count. */
  parts: readonly string[]
  options: Option[]
}

class Lister {
  readonly tallies: Tallies
  private readonly batches: Batch[]
  private readonly all: number
  private seen = 0
  private effort = 0

  constructor(
    private readonly subsystem: Subsystem,
    private readonly allowance: Allowance,
  ) {
    const { scarce, people, missionLength } = allowance
    this.batches = batchesOf(subsystem, missionLength)
    const parts: string[] = []
    this.all = 0
    for (const { components, treatments } of this.batches) {
      this.all += components.length
      for (const { action } of treatments) {
        if (action.part !== undefined && scarce.has(action.part) && !parts.includes(action.part))
          parts.push(action.part)
      }
    }
    this.tallies = new Tallies(parts, scarce, subsystem.overhead ? Infinity : subsystem.minJobs, people > 1)
  }

  drafts(): Draft[] {
    let drafts: Draft[] = [
      { cost: 0, time: 0, odds: Infinity, survivors: NOBODY_YET, tally: this.tallies.empty, jobs: undefined },
    ]
    for (const batch of this.batches) {
      drafts = this.withBatch(drafts, batch)
      this.seen += batch.components.length
      if (this.seen === this.all || drafts.length > WORTH_PRUNING)
        drafts = withoutBeaten(drafts, this.spendOnComparisons)
    }
    return drafts
  }

  private readonly spendOnComparisons = (comparisons: number): void => this.spend(comparisons / 50)

  private spend(effort: number): void {
    if ((this.effort += effort) <= MOST_DRAFTS) return
    throw new AppError(
      'too-large',
      `"${this.subsystem.name}" has too many ways to be worked on: more than ${MOST_DRAFTS.toLocaleString('en')} ` +
        'would have to be weighed. Give it fewer actions, rule some jobs out, or set a budget or hours.',
    )
  }

  private window(more: number): Window {
    return windowAfter(this.seen + more, this.all, this.subsystem.needed)
  }

  /**
   * A layer gives jobs to the batch's first so many components. Each, with the rest untouched, joins the result. So that
   * no set of jobs is made twice, `layers[t]` holds the drafts that use no treatment after t, and only those take t.
   */
  private withBatch(drafts: Draft[], { components, untouched, treatments }: Batch): Draft[] {
    const size = components.length
    const to = this.window(size)
    const rests = lastingFrom(untouched)
    const layers = treatments.map(() => ({ drafts, pruneAt: WORTH_PRUNING }))
    let result: Draft[] = []
    let pruneAt = 50_000
    let whole = drafts
    for (let done = 0; done < size && whole.length > 0; done++) {
      const rest = rests[done]
      if (rest) {
        const from = this.window(done)
        this.spend(whole.length * (1 + (rest.length * (to.high - to.low)) / 200))
        for (const { cost, time, survivors: before, tally, jobs } of whole) {
          const survivors = including(before, from, rest, to)
          result.push({ cost, time, odds: oddsOf(survivors), survivors, tally, jobs })
        }
      }
      whole = []
      for (let t = 0; t < layers.length; t++) {
        const layer = layers[t]
        if (done < treatments[t].reach)
          this.addJob(layer.drafts, treatments[t], components[done], done, whole)
        if (done + 1 === size) continue
        if (whole.length > layer.pruneAt) {
          whole = withoutBeaten(whole, this.spendOnComparisons)
          layer.pruneAt = Math.max(WORTH_PRUNING, GROWTH_BETWEEN_PRUNINGS * whole.length)
        }
        layer.drafts = whole.slice()
      }
      if (result.length < pruneAt) continue
      result = withoutBeaten(result, this.spendOnComparisons)
      pruneAt = 50_000 + 2 * result.length
      if (result.length * 2 * (to.high - to.low + 8) > MOST_NUMBERS_HELD) this.spend(Infinity)
    }
    for (const draft of whole) result.push(draft)
    return result
  }

  /** Adds each draft to `next` with one more job, after the `done` that the batch has so far. */
  private addJob(
    drafts: Draft[],
    treatment: Treatment,
    component: number,
    done: number,
    next: Draft[],
  ): void {
    const { cost: budget, time: hours, people } = this.allowance
    const { action, chance } = treatment
    if (action.time > hours) return
    const from = this.window(done)
    const to = this.window(done + 1)
    const held = (next.length + drafts.length) * 2 * (to.high - to.low + 8)
    this.spend(held > MOST_NUMBERS_HELD ? Infinity : drafts.length)
    const exactly = [chance.down, chance.up]
    for (const draft of drafts) {
      const cost = draft.cost + action.cost
      const time = draft.time + action.time
      const tally = cost <= budget && time <= hours * people ? this.tallies.after(draft.tally, action) : null
      if (!tally) continue
      const survivors = including(draft.survivors, from, exactly, to)
      const jobs = { component, action, previous: draft.jobs }
      next.push({ cost, time, odds: oddsOf(survivors), survivors, tally, jobs })
    }
  }
}

/** With `evenIfDown`, options that leave the subsystem unable to run are listed too. */
export function listOptions(subsystem: Subsystem, allowance: Allowance, evenIfDown = false): Listing {
  const lister = new Lister(subsystem, allowance)
  const { people } = allowance
  const options: Option[] = []
  let talliesDiffer = false
  for (const { cost, time, survivors, tally, jobs } of lister.drafts()) {
    const down = survivors.length > 0 ? survivors[0] : 1
    const up = survivors.length > 0 ? survivors[1] : 0
    const overhead = overheadFor(subsystem.overhead, tally.jobs)
    const option: Option = {
      cost: cost + overhead.cost,
      time: time + overhead.time,
      down,
      risk: 0 - logChance({ up, down }),
      tally,
      tasks: people > 1 ? withTask(tally.tasks, overhead.time) : tally.tasks,
      jobs,
    }
    const allowed =
      option.cost <= allowance.cost &&
      option.time <= allowance.time * people &&
      overhead.time <= allowance.time
    if (!allowed || tally.jobs < subsystem.minJobs || (up === 0 && !evenIfDown)) continue
    talliesDiffer ||= options.length > 0 && options[0].tally !== tally
    options.push(option)
  }
  return { parts: lister.tallies.parts, options: talliesDiffer ? undominated(options) : options }
}
