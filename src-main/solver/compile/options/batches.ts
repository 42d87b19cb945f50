import { actionName, appliesTo, type Action } from '@shared/model/equipment'
import { componentsOf, type FittedComponent, type Pin, type Subsystem } from '@shared/model/scenario'
import type { Chance } from '@shared/reliability/life'
import { componentChance } from '@shared/reliability/score'
import { sortFew } from '../../sort-few'

export interface Treatment {
  action: Action
  chance: Chance
  /** It applies to this many of the batch's components, from the first. */
  extent: number
}

/**
 * Components that an action leaves alike, weakest first, each with no treatment that those before it lack. Jobs are then
 * best given from the first component on, so only how many get each action counts, not which. Say one pump has failed
 * and two are worn: a repair of the failed has an extent of 1, and a replacement of any an extent of 3.
 */
export interface Batch {
  components: number[]
  /** Each one's chance with no job, unless a pin demands one. */
  untouched: (Chance | undefined)[]
  /** Shortest extent first. */
  treatments: Treatment[]
}

const NO_PINS: Pin[] = []

const isSameJson = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

const sameAction = (a: Action, b: Action): boolean =>
  a === b ||
  (actionName(a) === actionName(b) &&
    a.kind === b.kind &&
    a.cost === b.cost &&
    a.time === b.time &&
    a.part === b.part &&
    a.people === b.people &&
    a.crew === b.crew &&
    isSameJson(a.parts, b.parts) &&
    isSameJson(a.needs, b.needs))

const sameTreatment = (a: Treatment, b: Treatment): boolean =>
  a.chance.up === b.chance.up && a.chance.down === b.chance.down && sameAction(a.action, b.action)

export const allows = ({ rule, action: named }: Pin, action: Action): boolean =>
  (named === undefined || named === actionName(action)) === (rule === 'do')

const areAlike = (a: FittedComponent, b: FittedComponent): boolean =>
  a.failed === b.failed && a.age === b.age && a.life === b.life && a.actions === b.actions

/**
 * A batch for each run of like components, but for those that have failed with nothing to be done: they never count as
 * survivors.
 */
function runsOf(subsystem: Subsystem, missionLength: number | undefined): Batch[] {
  const { overhead, minJobs, pins: allPins = NO_PINS } = subsystem
  const idleJobsHelp =
    minJobs > 0 || (overhead !== undefined && (overhead.costGrowth < 0 || overhead.timeGrowth < 0))
  const all = componentsOf(subsystem)
  const runs: Batch[] = []
  for (let next = 0; next < all.length;) {
    const component = all[next]
    const pins = allPins.length > 0 ? allPins.filter((pin) => pin.component === component.tag) : NO_PINS
    const chance = pins.some(({ rule }) => rule === 'do')
      ? undefined
      : componentChance(component, undefined, missionLength)
    const run: Batch = { components: [next++], untouched: [chance], treatments: [] }
    while (next < all.length && allPins.length === 0 && areAlike(component, all[next])) {
      run.components.push(next++)
      run.untouched.push(chance)
    }
    for (const action of component.actions) {
      if (!appliesTo(action, component.failed) || !pins.every((pin) => allows(pin, action))) continue
      const after = componentChance(component, action, missionLength)
      const helps = !chance || after.up > chance.up || after.down < chance.down
      if (helps || idleJobsHelp) run.treatments.push({ action, chance: after, extent: run.components.length })
    }
    if (run.treatments.length > 0 || chance?.up !== 0) runs.push(run)
  }
  return runs
}

function weakestFirst(a: Batch, b: Batch): number {
  const [first, second] = [a.untouched[0], b.untouched[0]]
  return (
    (first?.up ?? -1) - (second?.up ?? -1) ||
    (second?.down ?? 0) - (first?.down ?? 0) ||
    b.treatments.length - a.treatments.length
  )
}

/** Adds a run of like components to the end of the batch, if it belongs there. */
function tryToAppend(batch: Batch, run: Batch): boolean {
  const size = batch.components.length
  if (run.treatments.length === 0 && batch.treatments.length > 0) return false
  const shared: Treatment[] = []
  for (const own of run.treatments) {
    const same = batch.treatments.find((other) => other.extent === size && sameTreatment(own, other))
    if (!same) return false
    shared.push(same)
  }
  for (const treatment of shared) treatment.extent = size + run.components.length
  if (shared.length < batch.treatments.length) batch.treatments.sort((a, b) => a.extent - b.extent)
  batch.components.push(...run.components)
  batch.untouched.push(...run.untouched)
  return true
}

const choicesIn = ({ treatments }: Batch): number =>
  treatments.reduce((product, { extent }) => product * (extent + 1), 1)

const fewestChoicesFirst = (a: Batch, b: Batch): number =>
  choicesIn(a) - choicesIn(b) || a.components[0] - b.components[0]

/** Batches with no choice come first and the largest last, which keeps the lists in between short. */
export function batchesOf(subsystem: Subsystem, missionLength: number | undefined): Batch[] {
  const batches: Batch[] = []
  for (const run of sortFew(runsOf(subsystem, missionLength), weakestFirst))
    if (!batches.some((batch) => tryToAppend(batch, run))) batches.push(run)
  return sortFew(batches, fewestChoicesFirst)
}
