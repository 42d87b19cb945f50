// Lists a subsystem's undominated options, batch by batch, dropping dominated drafts as it goes.
import { overheadFor } from '@shared/model/equipment'
import type { Axis } from '@shared/model/goal'
import type { Subsystem } from '@shared/model/scenario'
import { logChance } from '@shared/reliability/life'
import { withDuration } from '../../scheduling/durations'
import { takingsOf } from '../parts'
import type { Store } from '../programme'
import { batchesOf, type Batch, type Treatment } from './batches'
import { undominated, paretoFront, type Draft } from './dominance'
import type { Allowance, SubsystemOption } from './option'
import type { SizeGuard } from './size-guard'
import { including, lastingFrom, NOBODY_YET, oddsOf, windowAfter, type Window } from './survivors'
import { Tallies } from './tally'

/** A list this short is cheaper to carry on than to sort. */
const WORTH_PRUNING = 24
/** A layer is pruned again once it has grown by this much. Where little is ever dominated, that saves most of the sorting. */
const GROWTH_BETWEEN_PRUNINGS = 1.25
/** A batch's finished drafts are pruned whenever this many have gathered, to bound the memory. */
const WORTH_GATHERING = 50_000
/** With shorter lists, no limit is in sight. */
const WORTH_FORECASTING = 200
/** Other work, as drafts weighed. */
const COMPARISONS_PER_DRAFT = 50
const PRODUCTS_PER_DRAFT = 200
/** In a crew of several, nearly every draft has a tally of its own, which is as slow to make as this many numbers. */
const NUMBERS_IN_A_TALLY = 100

export interface Listing {
  /** What the options' tallies count. */
  parts: readonly Store[]
  options: SubsystemOption[]
}

/** The size of a draft, with its own fields. */
const numbersIn = ({ low, high }: Window): number => 2 * (high - low + 8)

/** About how many of a batch's components can get a job: as many as the limits allow of its mean treatment. */
function stepsFor({ components, treatments }: Batch, { cost, time, people }: Allowance): number {
  const times = (room: number, axis: Axis): number =>
    (room * treatments.length) / treatments.reduce((sum, { action }) => sum + action[axis], 0) || Infinity
  return Math.min(components.length, Math.ceil(Math.min(times(cost, 'cost'), times(time * people, 'time'))))
}

class Lister {
  readonly tallies: Tallies
  private readonly batches: Batch[]
  private readonly all: number
  private steps: number[] | undefined
  private batchesDone = 0
  /** The components of the batches that are done. */
  private seen = 0

  constructor(
    private readonly subsystem: Subsystem,
    private readonly allowance: Allowance,
    private readonly guard: SizeGuard,
  ) {
    const { scarce, orderOf, missionLength } = allowance
    this.batches = batchesOf(subsystem, missionLength)
    const parts: Store[] = []
    this.all = 0
    for (const { components, treatments } of this.batches) {
      this.all += components.length
      for (const { action } of treatments)
        for (const [store] of takingsOf(action, scarce, orderOf?.(action)))
          if (!parts.includes(store)) parts.push(store)
    }
    this.tallies = new Tallies(parts, allowance, subsystem.overhead ? Infinity : subsystem.minJobs)
  }

  drafts(): Draft[] {
    let drafts: Draft[] = [
      { cost: 0, time: 0, odds: Infinity, survivors: NOBODY_YET, tally: this.tallies.empty, jobs: undefined },
    ]
    for (const batch of this.batches) {
      drafts = this.withBatch(drafts, batch)
      this.batchesDone++
      this.seen += batch.components.length
      if (this.seen === this.all || drafts.length > WORTH_PRUNING) drafts = this.pruned(drafts)
    }
    return drafts
  }

  private pruned(drafts: Draft[]): Draft[] {
    return paretoFront(drafts, (comparisons) => this.guard.weigh(comparisons / COMPARISONS_PER_DRAFT))
  }

  /** The share of the steps that is done, after `done` in the batch in hand. A batch ends early where the limits stop it. */
  private shareDone(done: number): number {
    const steps = (this.steps ??= this.batches.map((batch) => stepsFor(batch, this.allowance)))
    const sumOf = (some: number[]): number => some.reduce((sum, own) => sum + own, 0)
    return (sumOf(steps.slice(0, this.batchesDone)) + Math.min(done, steps[this.batchesDone])) / sumOf(steps)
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
    let pruneAt = WORTH_GATHERING
    let whole = drafts
    for (let done = 0; done < size && whole.length > 0; done++) {
      const rest = rests[done]
      if (rest) {
        const from = this.window(done)
        this.guard.weigh(whole.length * (1 + (rest.length * (to.high - to.low)) / PRODUCTS_PER_DRAFT))
        for (const { cost, time, survivors: before, tally, jobs } of whole) {
          const survivors = including(before, from, rest, to)
          result.push({ cost, time, odds: oddsOf(survivors), survivors, tally, jobs })
        }
      }
      whole = []
      for (let t = 0; t < layers.length; t++) {
        const layer = layers[t]
        if (done < treatments[t].extent)
          this.addJob(layer.drafts, treatments[t], components[done], done, whole)
        if (done + 1 === size) continue
        if (whole.length > layer.pruneAt) {
          whole = this.pruned(whole)
          layer.pruneAt = Math.max(WORTH_PRUNING, GROWTH_BETWEEN_PRUNINGS * whole.length)
        }
        layer.drafts = whole.slice()
      }
      if (result.length + whole.length > WORTH_FORECASTING) this.guard.reached(this.shareDone(done + 1))
      if (result.length < pruneAt) continue
      result = this.pruned(result)
      pruneAt = WORTH_GATHERING + 2 * result.length
      this.guard.hold(result.length * numbersIn(to))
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
    const { cost: budget, time: hours, people, countsPieces, orderOf } = this.allowance
    const { action, chance } = treatment
    if (action.time > hours) return
    const plainTime = orderOf?.(action) ? 0 : action.time
    const from = this.window(done)
    const to = this.window(done + 1)
    this.guard.hold((next.length + drafts.length) * numbersIn(to))
    this.guard.weigh(drafts.length, numbersIn(to) + (countsPieces || orderOf ? NUMBERS_IN_A_TALLY : 0))
    const exactly = [chance.down, chance.up]
    for (const draft of drafts) {
      const cost = draft.cost + action.cost
      const time = draft.time + plainTime
      const tally = cost <= budget && time <= hours * people ? this.tallies.after(draft.tally, action) : null
      if (!tally) continue
      const survivors = including(draft.survivors, from, exactly, to)
      const jobs = { component, action, previous: draft.jobs }
      next.push({ cost, time, odds: oddsOf(survivors), survivors, tally, jobs })
    }
  }
}

/** With `evenIfDown`, options that leave the subsystem unable to run are listed too. */
export function listOptions(
  subsystem: Subsystem,
  allowance: Allowance,
  guard: SizeGuard,
  evenIfDown = false,
): Listing {
  const lister = new Lister(subsystem, allowance, guard)
  const { people, countsPieces } = allowance
  const options: SubsystemOption[] = []
  let talliesDiffer = false
  for (const { cost, time, survivors, tally, jobs } of lister.drafts()) {
    const down = survivors.length > 0 ? survivors[0] : 1
    const up = survivors.length > 0 ? survivors[1] : 0
    const overhead = overheadFor(subsystem.overhead, tally.jobs)
    const option: SubsystemOption = {
      cost: cost + overhead.cost,
      hours: time + overhead.time,
      down,
      hazard: 0 - logChance({ up, down }),
      tally,
      durations: countsPieces ? withDuration(tally.durations, overhead.time) : tally.durations,
      jobs,
    }
    const allowed =
      option.cost <= allowance.cost &&
      option.hours <= allowance.time * people &&
      overhead.time <= allowance.time
    if (!allowed || tally.jobs < subsystem.minJobs || (up === 0 && !evenIfDown)) continue
    talliesDiffer ||= options.length > 0 && options[0].tally !== tally
    options.push(option)
  }
  return { parts: lister.tallies.parts, options: talliesDiffer ? undominated(options) : options }
}
