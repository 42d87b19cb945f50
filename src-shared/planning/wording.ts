// What a result says in words, alike on screen, on paper and in the terminal.
import type { Limits } from '../model/goal'
import type { Change, Figures, Plan, Remedy } from '../model/plan'
import { isJob, needsOf, type PlacedActivity } from '../schedule/activities'
import type { OutlineLine } from '../schedule/outline'
import type { Format } from '../text/format'
import { inWords, someOf } from '../text/lists'
import { crewLabel } from './jobs'

/** "1 job", "3 jobs". */
export const counted = (count: number, one: string, format: Format, many = `${one}s`): string =>
  `${format.number(count)} ${count === 1 ? one : many}`

/** "2 tasks, 3 jobs". Tasks are named only where there are some, and then jobs likewise. */
export function workCounted(activities: readonly PlacedActivity[], format: Format): string {
  const tasks = new Set(activities.flatMap(({ task }) => task?.name ?? [])).size
  const jobs = activities.filter(isJob).length
  return [
    tasks > 0 && counted(tasks, 'task', format),
    (jobs > 0 || tasks === 0) && counted(jobs, 'job', format),
  ]
    .filter(Boolean)
    .join(', ')
}

/** A long list of what must be open is still given nearly whole: it keeps people safe. */
const MOST_NEEDS_NAMED = 12

export const needsInWords = (names: readonly string[], format: Format): string =>
  someOf(names, format, MOST_NEEDS_NAMED)

/** "Also needs Scaffold": the tasks that its place in the list does not show. */
export const alsoNeedsInWords = ({ activity, alsoNeeds }: OutlineLine, format: Format): string =>
  alsoNeeds.length === 0
    ? ''
    : `${alsoNeeds.length < needsOf(activity).length ? 'Also needs' : 'Needs'} ${needsInWords(alsoNeeds, format)}`

const NEAR_CERTAIN = 0.999

/** A chance where there is room for few digits: "93.6 %", or ">99.9 %". */
export const briefChance = (chance: number, format: Format): string =>
  chance > NEAR_CERTAIN && chance < 1 ? `>${format.number(NEAR_CERTAIN * 100)}\u00a0%` : format.chance(chance)

/** The plan's chance, and what follows that figure: "chance to finish the next mission, up from 43.2 %". */
export function chanceInWords(
  { reliability, before }: Pick<Plan, 'reliability' | 'before'>,
  format: Format,
): [figure: string, caption: string] {
  const caption = 'chance to finish the next mission'
  const [figure, from] = format.chances([reliability, before])
  return [
    figure,
    figure === from ? caption : `${caption}, ${reliability > before ? 'up' : 'down'} from ${from}`,
  ]
}

/** "from 97.8 to 98.7 %". */
export function chanceFromTo(from: number, to: number, format: Format): string {
  const [first, second] = format.chances([from, to])
  return `from ${first.replace(/\s%$/, '')} to ${second}`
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
  `${chanceInWords(plan, format).join(' ')}. ` +
  `Cost ${costAgainstLimit(plan, limits, format)}, ${timeAgainstLimit(plan, limits, format)}.`

/** "Proved best", or how far from the best the plan may be. */
export function proofLabel({ status, gap }: Pick<Plan, 'status' | 'gap'>, format: Format): string {
  if (status === 'optimal') return 'Proved best'
  // A gap of 1 says only that no bound is known yet.
  if (gap === undefined || gap >= 1) return 'Best found, not proved'
  if (gap === 0) return 'Best for the goal; ties not settled'
  return `Best found, not proved: gap ${format.significant(gap * 100, 2)}\u00a0%`
}

function changeLabel(change: Change, format: Format): string {
  switch (change.of) {
    case 'cost':
      return `raise the budget to ${format.money(change.value)}`
    case 'time':
      return `allow ${format.hours(change.value)}`
    case 'reliability':
      return `lower the reliability floor to ${format.percent(change.value)}`
    case 'margin':
      return change.value > 0 ? `cut the margin to ${format.hours(change.value)}` : 'give up the margin'
    case 'stock':
      return `try it with ${format.number(change.value)} of ${change.part} in stock`
    case 'people':
      return `put ${counted(change.value, 'person', format, 'people')} in ${crewLabel(change.crew)}`
    case 'putOff':
      return `put off “${change.task}”`
    case 'needed':
      return `ask for ${counted(change.value, 'machine', format)}`
    case 'floor':
      return `lower the floor of ${change.machine} to ${format.percent(change.value)}`
    case 'mayHold':
      return `let ${change.machine} be held`
    case 'maySend':
      return `let ${change.machine} go out`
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
