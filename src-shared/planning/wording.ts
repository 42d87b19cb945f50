// What a result says in words, alike on screen, on paper and in the terminal.
import type { Fleet } from '../model/fleet'
import type { Limits } from '../model/goal'
import type { Change, Figures, FleetPlan, Plan, Remedy } from '../model/plan'
import { isJob, needsOf, type PlacedActivity } from '../schedule/activities'
import type { OutlineLine } from '../schedule/outline'
import type { Format } from '../text/format'
import { capitalised, someOf } from '../text/lists'
import { crewLabel } from './jobs'
import { fleetYardstick } from './yardstick'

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

/** "5 of 6", and "go out; 93 % chance that at least 4 finish". */
function goingOutInWords(
  { enough, machines }: FleetPlan,
  finishing: number,
  fleet: Fleet | undefined,
  format: Format,
): [figure: string, caption: string] {
  const sent = machines.filter((machine) => machine.sent).length
  const needed = fleet?.needed ?? 0
  const { spell, phrase } = fleetYardstick(fleet, format)
  const outlook =
    needed > 0
      ? `${briefChance(enough, format)} chance that at least ${format.number(needed)} ${needed === 1 ? 'finishes' : 'finish'}`
      : phrase(spell([finishing])[0])
  const verb = sent === 1 ? 'goes out' : 'go out'
  return [
    `${format.number(sent)} of ${format.number(machines.length)}`,
    sent > 0 ? `${verb}; ${outlook}` : verb,
  ]
}

/**
 * The plan's chance, and what follows that figure: "chance to finish the next mission, up from 43.2 %". For a plan of
 * the `fleet`, how many go out.
 */
export function chanceInWords(
  plan: Pick<Plan, 'reliability' | 'before' | 'finishing' | 'fleet'>,
  format: Format,
  fleet?: Fleet,
): [figure: string, caption: string] {
  const { reliability, before, finishing = 0 } = plan
  if (plan.fleet) return goingOutInWords(plan.fleet, finishing, fleet, format)
  const caption = 'chance to finish the next mission'
  const [figure, from] = format.chances([reliability, before])
  return [
    figure,
    figure === from ? caption : `${caption}, ${reliability > before ? 'up' : 'down'} from ${from}`,
  ]
}

/** Of two figures that are already spelt: "from 97.8 to 98.7 %". */
export const fromTo = ([first, second]: string[]): string => `from ${first.replace(/\s%$/, '')} to ${second}`

const against = (value: number, limit: number | undefined, spell: (value: number) => string): string =>
  limit === undefined ? spell(value) : `${spell(value)} of ${spell(limit)}`

/** "675 of 680". */
export const costAgainstLimit = ({ cost }: Figures, limits: Limits, format: Format): string =>
  against(cost, limits.cost, format.money)

/** "9 h of 10 h". */
export const timeAgainstLimit = ({ time }: Figures, limits: Limits, format: Format): string =>
  against(time, limits.time, format.hours)

/** "92.5 % chance to finish the next mission, up from 43.2 %. Cost 675 of 680, 10 h of 10 h." */
export const headline = (plan: Plan, limits: Limits, format: Format, fleet?: Fleet): string =>
  `${chanceInWords(plan, format, fleet).join(' ')}. ` +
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
  return capitalised(
    someOf(
      changes.map((change) => changeLabel(change, format)),
      format,
    ),
  )
}
