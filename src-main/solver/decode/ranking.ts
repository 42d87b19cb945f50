// The order in which jobs are worth doing, so that a break cut short has done the most good.
import type { Job } from '@shared/model/plan'
import type { Unit } from '@shared/reliability/life'
import { logicOf } from '@shared/reliability/logic'
import { unitChance } from '@shared/reliability/score'
import { componentsUnder, isSeries, type Structure } from '@shared/reliability/shape'
import { evaluate, type Evaluation } from '@shared/reliability/structure'
import { sortFew } from '../sort-few'

/** A component in a plan. One that has failed is no unit. */
export interface Treated {
  tag: string
  before: Unit | undefined
  after: Unit | undefined
  job: Job | undefined
  /** How many do its job together. */
  people: number
  /** The log reliability that its job gains per hour. It is infinite for a job without which the stage cannot run. */
  worth: number
  /** Its job's place among those of the stage, falling in worth. */
  turn: number
}

const hoursOf = ({ job }: Treated): number => job?.time || Number.MIN_VALUE ** 0.5

/** In the component's own chance of lasting. */
const ownGain = ({ before, after }: Treated, missionLength: number | undefined): number =>
  unitChance(before, missionLength).down - unitChance(after, missionLength).down

/** Like components: each job by what it gains as they are done one by one. */
function rankInTurn(
  stage: Structure<Treated>,
  worked: Treated[],
  missionLength: number | undefined,
  logBefore: number,
  logAfter: number,
): void {
  const promise = (component: Treated): number => ownGain(component, missionLength) / hoursOf(component)
  const pending = sortFew(worked, (a, b) => promise(b) - promise(a))
  let log = logBefore
  let worth = Infinity
  for (let turn = 1; pending.length > 0; turn++) {
    // While the subsystem cannot run, only bringing a failed component back is any use.
    const next = log === -Infinity ? pending.findIndex(({ before }) => !before) : 0
    const [component] = pending.splice(Math.max(0, next), 1)
    const before = log
    component.turn = turn
    log =
      pending.length > 0
        ? evaluate(stage, (each) => (each.turn > 0 ? each.after : each.before), missionLength).log
        : logAfter
    if (before > -Infinity)
      worth = Math.min(worth, Number.MAX_VALUE, (log - before) / (component.job?.time ?? 0) || 0)
    component.worth = worth
  }
}

/** Weighing jobs one by one takes an evaluation each. Past this many components in all, that is not worth the time. */
const MOST_WEIGHED = 20_000
/** A standby group's integrals take about as long as so many components, for each that runs. */
const COMPONENTS_PER_RUNNER = 30

function isCheapToWeigh(part: Structure<Treated>, components: number, jobs: number): boolean {
  const size = part.start === undefined ? components : components * COMPONENTS_PER_RUNNER * part.needed
  return size * jobs <= MOST_WEIGHED
}

/** In a train, one job may gain nothing until another is done. So each goes by what the plan would lose without it. */
function weighByLoss(part: Structure<Treated>, missionLength: number | undefined, after: Evaluation): void {
  // The members of a series lose what it does.
  if ('blocks' in part && part.start === undefined && isSeries(part) && logicOf(part).inputs === part.blocks)
    return part.blocks.forEach((block, i) => weighByLoss(block, missionLength, after.blocks[i]))
  const components = componentsUnder(part)
  const worked = components.filter(({ job }) => job)
  const isExact = isCheapToWeigh(part, components.length, worked.length)
  for (const component of worked) {
    const without = (each: Treated): Unit | undefined => (each === component ? each.before : each.after)
    const loss = isExact
      ? after.log - evaluate(part, without, missionLength).log
      : ownGain(component, missionLength)
    component.worth = loss === Infinity ? loss : Math.min(Number.MAX_VALUE, loss / hoursOf(component))
  }
}

/** Gives one stage's jobs their worth and turn, from its evaluations with no job and with all. */
export function rankJobs(
  stage: Structure<Treated>,
  missionLength: number | undefined,
  before: Evaluation,
  after: Evaluation,
): void {
  const isPlain = 'components' in stage && stage.start === undefined
  const worked = (isPlain ? stage.components : componentsUnder(stage)).filter(({ job }) => job)
  if (isPlain) return rankInTurn(stage, worked, missionLength, before.log, after.log)
  weighByLoss(stage, missionLength, after)
  sortFew(worked, (a, b) => (a.worth === b.worth ? 0 : b.worth - a.worth))
  worked.forEach((component, index) => (component.turn = index + 1))
}
