// What a study's result says in words, alike on screen, on paper and in the terminal.
import { counted } from '../planning/wording'
import type { Format } from '../text/format'
import { inWords } from '../text/lists'
import { cycleOf, type RatesResult, type RatesRow, type RatesStudy } from './rates'
import {
  ALL_RESOURCES,
  MEASURES,
  type Choice,
  type Design,
  type DesignLimits,
  type Measure,
  type NoDesign,
  type RedundancyStudy,
  type StudySubsystem,
} from './redundancy'
import { limitsBroken, resourcesIn, unitsIn } from './score-design'

const HOURS_IN_YEAR = 8760

export const MEASURE_NAMES: Record<Measure, string> = {
  cost: 'Cost',
  weight: 'Weight',
  volume: 'Volume',
  maintenanceCost: 'Maintenance cost',
}

export const LIMIT_NAMES: Record<Measure, string> = {
  cost: 'Budget',
  weight: 'Weight limit',
  volume: 'Volume limit',
  maintenanceCost: 'Maintenance budget',
}

export const spellMeasure = (measure: Measure, value: number, format: Format): string =>
  measure === 'weight' || measure === 'volume' ? format.number(value) : format.money(value)

export const spellShare = (perCent: number, format: Format): string => `${format.number(perCent)}\u00a0%`

/** With three figures of the downtime, which is what sets two good designs apart. */
export function spellAvailability(availability: number, format: Format): string {
  const decimals = Math.ceil(-Math.log10((1 - availability) * 100) - 1e-9) + 2
  return format.chance(availability, Math.max(2, decimals))
}

export const hoursDownAYear = (availability: number): number => (1 - availability) * HOURS_IN_YEAR

/** A few seconds, in hours. */
const SHORTEST_DOWNTIME = 0.001

export function spellDowntime(availability: number, format: Format): string {
  const hours = hoursDownAYear(availability)
  if (hours > 0 && hours < SHORTEST_DOWNTIME) return `under ${format.significant(SHORTEST_DOWNTIME)}\u00a0h`
  return `${hours >= 100 ? format.number(hours, 0) : format.significant(hours, 3)}\u00a0h`
}

export const designHeadline = ({ availability }: Design, format: Format): string =>
  `Available ${spellAvailability(availability, format)} of the time: ${spellDowntime(availability, format)} down a year.`

export const makeName = ({ models }: StudySubsystem, index: number): string =>
  models[index].name ?? `Make ${index + 1}`

/** "2 × Standard, 1 × Heavy duty". */
export const unitsLabel = (subsystem: StudySubsystem, { units }: Choice): string =>
  units
    .flatMap((count, index) => (count > 0 ? `${count}\u00a0×\u00a0${makeName(subsystem, index)}` : []))
    .join(', ') || 'none'

function raises(remedy: DesignLimits, format: Format, present: DesignLimits = {}): string {
  const words = MEASURES.flatMap((measure) => {
    const [from, to] = [present[measure], remedy[measure]]
    if (to === undefined) return []
    const start = from === undefined ? '' : ` from ${spellMeasure(measure, from, format)}`
    return `the ${LIMIT_NAMES[measure].toLowerCase()}${start} to ${spellMeasure(measure, to, format)}`
  })
  return inWords(words)
}

/** "Raise the budget to 260". */
export const designRemedyLabel = (remedy: DesignLimits, format: Format): string =>
  `Raise ${raises(remedy, format)}`

export function noDesignReason(
  { status, remedies }: Pick<NoDesign, 'status' | 'remedies'>,
  limits: DesignLimits,
  format: Format,
): string {
  if (status === 'unknown') return 'The search ended before it found a design or showed that there is none.'
  const problem = 'Even the fewest units that run the system do not fit the limits.'
  const ways = remedies.map((remedy) => raises(remedy, format, limits))
  return ways.length > 0 ? `${problem} Raise ${inWords(ways, 'or')}.` : problem
}

/** Each rule of the study that a design breaks. */
export function rulesBroken(study: RedundancyStudy, design: Design, format: Format): string[] {
  const broken = limitsBroken(design, study.limits).map((measure) => {
    const excess = spellMeasure(measure, design[measure] - (study.limits[measure] ?? 0), format)
    return `It is ${excess} over the ${LIMIT_NAMES[measure].toLowerCase()}.`
  })
  if (resourcesIn(design) > ALL_RESOURCES) {
    broken.push(`It shares out ${spellShare(resourcesIn(design), format)} of the maintenance resources.`)
  }
  design.subsystems.forEach((choice, index) => {
    const { name, needed, maxUnits } = study.subsystems[index]
    if (unitsIn(choice) < needed) broken.push(`${name} has too few units to run.`)
    if (unitsIn(choice) > maxUnits) broken.push(`${name} has more units than the ${maxUnits} allowed.`)
    if (!study.mix && choice.units.filter(Boolean).length > 1) broken.push(`${name} mixes makes.`)
  })
  return broken
}

/** How the user's own design stands beside the best. */
export function ownVerdict(study: RedundancyStudy, own: Design, best: Design, format: Format): string {
  const broken = rulesBroken(study, own, format)
  if (broken.length > 0) {
    const more = broken.length > 4 ? [`And ${format.number(broken.length - 4)} more.`] : []
    return ['Your design does not fit the study.', ...broken.slice(0, 4), ...more].join(' ')
  }
  const cut = 1 - (1 - best.availability) / (1 - own.availability)
  if (cut < -1e-6) return 'Your design is better than the best that the search had found when it ended.'
  return cut > 1e-6
    ? `The best design has ${format.chance(cut, 0)} less downtime than yours, within the same limits.`
    : 'Your design is as available as the best.'
}

/** Says why any row's availability is above its target. */
export function ratesNotes({ rows }: RatesResult, format: Format): string[] {
  const about = (setBy: RatesRow['setBy'], note: (row: RatesRow, targets: string) => string): string[] => {
    const found = rows.filter((row) => row.setBy === setBy).sort((a, b) => a.target - b.target)
    if (found.length === 0) return []
    const spelt = found.map(({ target }) => format.percent(target))
    const which = spelt.length > 3 ? `from ${spelt[0]} to ${spelt.at(-1)}` : `of ${inWords(spelt)}`
    return [note(found[0], `the ${spelt.length > 1 ? 'targets' : 'target'} ${which}`)]
  }
  const mostSaved = Math.max(...rows.map(({ saving = 0 }) => saving))
  return [
    ...about(
      'downtime',
      ({ availability }, targets) =>
        `A higher availability is cheaper. Downtime is so dear that ${spellAvailability(availability, format)} ` +
        `costs less than just meeting ${targets}, and saves up to ${format.money(mostSaved)}.`,
    ),
    ...about(
      'repair-rate',
      ({ availability }, targets) =>
        `Repairs must be at least as quick as failures. That alone gives ` +
        `${spellAvailability(availability, format)}, which is more than ${targets}.`,
    ),
  ]
}

/** Charts space availability by its nines, so that 99 %, 99.9 % and 99.99 % lie equally far apart. */
export const ninesOf = (availability: number): number => -Math.log10(Math.max(1 - availability, 1e-12))

export const spellNines = (nines: number, format: Format): string =>
  format.percent(1 - Number((10 ** -nines).toPrecision(2)))

const MOST_BLOCKS = 8

/** The labels of a subsystem's blocks in a diagram: one a unit, or one a make where units are many. */
export function unitBlocks(subsystem: StudySubsystem, choice: Choice): string[] {
  const singly = unitsIn(choice) <= MOST_BLOCKS
  return choice.units.flatMap((count, index) => {
    const name = makeName(subsystem, index)
    return singly || count === 0 ? new Array<string>(count).fill(name) : `${count}\u00a0×\u00a0${name}`
  })
}

export function redundancyFacts({ mix, impact, period }: RedundancyStudy, format: Format): string[] {
  return [
    mix ? 'Makes may be mixed' : 'One make in each subsystem',
    ...(impact > 1 ? [`Impact of resources: ${format.number(impact)}`] : []),
    ...(period > 0 ? [`Costing period: ${format.hours(period)}`] : []),
  ]
}

export function ratesFacts(study: RatesStudy, format: Format): string[] {
  const { alpha, beta } = cycleOf(study)
  const repairs = study.repairs
    ? `${counted(study.repairs.count, 'repair', format)} before replacement: `
    : ''
  return [
    study.units === 1 ? 'One machine' : `${format.number(study.units)} machines in series`,
    alpha === 1 && beta === 1
      ? 'Perfect repair'
      : `${repairs}α = ${format.significant(alpha)}, β = ${format.significant(beta)}`,
    `Cost factors: purchase ${format.money(study.purchaseCost)}, repair ${format.money(study.repairCost)}, ` +
      `downtime ${format.money(study.downtimeCost)}`,
  ]
}
