import { actionName, appliesTo, type Action } from '@shared/model/equipment'
import { componentsOf, type Pin, type Subsystem } from '@shared/model/scenario'
import type { Chance } from '@shared/reliability/life'
import { componentChance } from '@shared/reliability/score'

export interface Treatment {
  action: Action
  chance: Chance
}

/** Components that are alike in all that matters, so that only how many get each action counts, not which. */
export interface Batch {
  components: number[]
  /** The chance with no job, unless a pin demands one. */
  untouched: Chance | undefined
  treatments: Treatment[]
}

const NO_PINS: Pin[] = []

const sameChance = (a: Chance | undefined, b: Chance | undefined): boolean =>
  a?.up === b?.up && a?.down === b?.down

const sameAction = (a: Action, b: Action): boolean =>
  a === b || (actionName(a) === actionName(b) && a.cost === b.cost && a.time === b.time && a.part === b.part)

const alike = (batch: Batch, untouched: Chance | undefined, treatments: Treatment[]): boolean =>
  sameChance(batch.untouched, untouched) &&
  batch.treatments.length === treatments.length &&
  batch.treatments.every(
    ({ action, chance }, i) =>
      sameChance(chance, treatments[i].chance) && sameAction(action, treatments[i].action),
  )

const allows = ({ rule, action: named }: Pin, action: Action): boolean =>
  (named === undefined || named === actionName(action)) === (rule === 'do')

/** Batches with no choice come first and the largest last, which keeps the lists in between short. */
export function batchesOf(subsystem: Subsystem, missionLength: number | undefined): Batch[] {
  const { overhead, minJobs } = subsystem
  const idleJobsHelp =
    minJobs > 0 || (overhead !== undefined && (overhead.costGrowth < 0 || overhead.timeGrowth < 0))
  const batches: Batch[] = []
  componentsOf(subsystem).forEach((component, index) => {
    const pins = subsystem.pins?.filter((pin) => pin.component === component.tag) ?? NO_PINS
    const untouched = pins.some(({ rule }) => rule === 'do')
      ? undefined
      : componentChance(component, undefined, missionLength)
    const treatments: Treatment[] = []
    for (const action of component.actions) {
      if (!appliesTo(action, component.failed) || !pins.every((pin) => allows(pin, action))) continue
      const chance = componentChance(component, action, missionLength)
      const helps = !untouched || chance.up > untouched.up || chance.down < untouched.down
      if (helps || idleJobsHelp) treatments.push({ action, chance })
    }
    const batch = batches.find((other) => alike(other, untouched, treatments))
    if (batch) batch.components.push(index)
    else batches.push({ components: [index], untouched, treatments })
  })
  const choices = (batch: Batch): number => (batch.components.length + 1) ** batch.treatments.length
  return batches.sort((a, b) => choices(a) - choices(b))
}

/** Failed with nothing to be done: such components take no part in the count of survivors. */
export const isLost = ({ untouched, treatments }: Batch): boolean =>
  treatments.length === 0 && untouched?.up === 0
