// The questions that a mission's dates raise, before it is stored.
import { LATE_START_SHARE, surroundingsOf } from '@shared/history/mission-start'
import { hoursBetween, laterOf, localNow, minuteAfter, minuteBefore } from '@shared/model/clock'
import type { Entry, Logged, Mission, Work } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { amend } from './amend'
import { answersMission } from './mission-taps'

type Placed = Mission & { id?: number }

/** Clocks differ a little, and summer time moves them by an hour. */
const CLOCK_ERROR_HOURS = 1

const AS_ENTERED = { keep: 'Log it as it is' }

export function queryFuture({ kind, at }: Entry, { choose, format }: Asker): void {
  if (hoursBetween(localNow(), at) <= CLOCK_ERROR_HOURS) return
  choose({
    key: questionKey('future', at),
    alike: questionKey('future', at),
    title: kind === 'mission' ? 'This mission ends in the future' : 'This is dated in the future',
    text: `You entered ${format.dateTime(at)}. By this computer’s clock it is now ${format.dateTime(localNow())}.`,
    answers: AS_ENTERED,
  })
}

function overlaps(first: Mission, second: Mission): boolean {
  if (first.at === second.at) return true
  if (second.startedAt === undefined) return false
  const allowed = Math.min(CLOCK_ERROR_HOURS, LATE_START_SHARE * hoursBetween(second.startedAt, second.at))
  return hoursBetween(second.startedAt, first.at) > allowed
}

export function queryOverlap(log: readonly Logged[], mission: Placed, { choose, format }: Asker): void {
  const { previous, next } = surroundingsOf(log, mission)
  const told = ({ length, startedAt, at }: Mission): string =>
    `of ${format.usage(length)} ran ${startedAt ? `from ${format.dateTime(startedAt)} ` : ''}until ${format.dateTime(at)}`
  const ask = (other: Mission, which: string): unknown =>
    choose({
      key: questionKey('overlap', other.at),
      alike: questionKey('overlap', other.at),
      title: `This mission overlaps the one ${which}`,
      text: `As entered, this mission ${told(mission)}. The one ${which} ${told(other)}. Check the date and the length.`,
      answers: AS_ENTERED,
    })
  if (previous && overlaps(previous, mission)) ask(previous, 'before')
  if (next && overlaps(mission, next)) ask(next, 'after')
}

/** The last moment of the break before a mission, after `earlier`, if the two leave any. */
export function justBefore(log: readonly Logged[], mission: Placed, earlier?: Logged): string {
  const { previous, start } = surroundingsOf(log, mission)
  const floor = laterOf(previous?.at ?? '', earlier?.at ?? '')
  if (start < mission.at) return start > floor ? start : minuteAfter(floor)
  return floor && minuteAfter(floor) < mission.at
    ? minuteAfter(floor)
    : laterOf(floor, minuteBefore(mission.at))
}

/**
 * An order is a break's work, so one that is dated within a new mission, or after it, may well have come before it.
 * Answers with the mission, which then starts no sooner than that work.
 */
export function placeAfterOrders(
  store: Store,
  system: StoredSystem,
  mission: Mission,
  asker: Asker,
): Mission {
  const { choose, format } = asker
  const log = store.log.all(system.id)
  const { previous, next, start } = surroundingsOf(log, mission)
  const isInTheWay = (entry: Logged): entry is Logged<Work> =>
    entry.kind === 'work' &&
    !!entry.order &&
    entry.at > laterOf(start, previous?.at ?? '') &&
    (!next || entry.at < next.at)
  let placed = mission
  const inTheWay = log.filter(isInTheWay)
  for (const order of new Set(inTheWay.map((entry) => entry.order))) {
    const work = inTheWay.filter((entry) => entry.order === order)
    if (answersMission(log, system, work, mission, asker)) continue
    const { at } = work[work.length - 1]
    const isLater = at > mission.at
    const answer = choose({
      key: questionKey('order-or-mission', order ?? 0, at),
      alike: questionKey('order-or-mission', at),
      title: `Was work order ${order} done before this mission?`,
      text: `Its work is dated ${format.dateTime(at)}, which is ${isLater ? 'after this mission ended' : 'while this mission was under way'}.`,
      answers: {
        before: isLater
          ? `Yes: date its work ${format.dateTime(justBefore(log, placed))}`
          : 'Yes: the mission began after it',
        keep: isLater ? 'No: it was done after the mission' : 'No: it was done in mid-mission',
      },
    })
    if (answer !== 'before') continue
    if (!isLater) placed = { ...placed, startedAt: laterOf(placed.startedAt ?? at, at) }
    else for (const entry of work) amend(store, system.id, entry, () => ({ at: justBefore(log, placed) }))
  }
  return placed
}
