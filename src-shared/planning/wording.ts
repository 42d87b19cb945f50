// What a result says in words, alike on screen, on paper and in the terminal.
import type { Limits } from '../model/goal'
import type { Change, Figures, Plan, Remedy } from '../model/plan'
import type { Format } from '../text/format'
import { inWords } from '../text/lists'
import { crewLabel } from './jobs'

/** "1 job", "3 jobs". */
export const counted = (count: number, one: string, format: Format, many = `${one}s`): string =>
  `${format.number(count)} ${count === 1 ? one : many}`

const NEAR_CERTAIN = 0.999

/** A chance where there is room for few digits: "93.6 %", or ">99.9 %". */
export const briefChance = (chance: number, format: Format): string =>
  chance > NEAR_CERTAIN && chance < 1 ? `>${format.number(NEAR_CERTAIN * 100)}\u00a0%` : format.chance(chance)

/** What follows the figure: "chance to finish the next mission, up from 43.2 %". */
export function chanceCaption(
  { reliability, before }: Pick<Plan, 'reliability' | 'before'>,
  format: Format,
): string {
  const caption = 'chance to finish the next mission'
  if (format.chance(reliability) === format.chance(before)) return caption
  return `${caption}, ${reliability > before ? 'up' : 'down'} from ${format.chance(before)}`
}

/** "0.9248 (92.48 %)", as an engineer would quote it. Like a chance, it is never rounded up to certainty. */
export function reliabilityInFull(reliability: number, format: Format): string {
  const showingTheRisk = reliability < 1 ? Math.ceil(-Math.log10(1 - reliability)) + 1 : 1
  const digits = Math.min(Math.max(4, showingTheRisk), 17)
  return `${format.significant(reliability, digits)} (${format.chance(reliability, 2)})`
}

const against = (value: number, limit: number | undefined, spell: (value: number) => string): string =>
  limit === undefined ? spell(value) : `${spell(value)} of ${spell(limit)}`

/** "675 of 680". */
export const costAgainstLimit = ({ cost }: Figures, limits: Limits, format: Format): string =>
  against(cost, limits.cost, format.money)

/** "9 h of 10 h". */
export const timeAgainstLimit = ({ time }: Figures, limits: Limits, format: Format): string =>
  against(time, limits.time, format.hours)

/** "92.5 % chance to finish the next mission, up from 43.2 %. Cost 675 of 680, 10 h of 10 h." */
export const headline = (plan: Plan, limits: Limits, format: Format): string =>
  `${format.chance(plan.reliability)} ${chanceCaption(plan, format)}. ` +
  `Cost ${costAgainstLimit(plan, limits, format)}, ${timeAgainstLimit(plan, limits, format)}.`

/** "Proved best", or how far from the best the plan may be. */
export function proofLabel({ status, gap }: Pick<Plan, 'status' | 'gap'>, format: Format): string {
  if (status === 'optimal') return 'Proved best'
  if (gap === undefined) return 'Best found, not proved'
  return `Best found, not proved: gap ${format.significant(gap * 100, 2)}\u00a0%`
}

function changeLabel(change: Change, format: Format): string {
  switch (change.of) {
    case 'cost':
      return `raise the budget to ${format.money(change.value)}`
    case 'time':
      return `allow ${format.hours(change.value)}`
    case 'reliability':
      return `lower the reliability floor to ${format.chance(change.value, 2)}`
    case 'stock':
      return `raise the stock of ${change.part} to ${format.number(change.value)}`
    case 'people':
      return `put ${counted(change.value, 'person', format, 'people')} in ${crewLabel(change.crew)}`
    case 'pins':
      return 'remove the pins'
    case 'ranges':
      return 'clear the goal’s ranges'
  }
}

/** "Raise the budget to 850 and allow 12 h". */
export function remedyLabel({ changes }: Remedy, format: Format): string {
  const words = inWords(changes.map((change) => changeLabel(change, format)))
  return words.charAt(0).toUpperCase() + words.slice(1)
}
