// When a mission ran by the clock, which says what happened in mid-mission and how far into it.
import { hoursAfter, hoursBetween, laterOf } from '../model/clock'
import type { Entry, Mission } from '../model/log'
import { hoursIn } from '../text/parse-number'
import { byPosition } from './order'

/** A logged length is often the nominal one, break included, so a mission may start late by this share of it. */
export const LATE_START_SHARE = 0.1

/** The start of a mission that ran without a pause. Missions counted in km or cycles have none. */
export function impliedStart(
  { at, length }: Pick<Mission, 'at' | 'length'>,
  usageUnit: string,
): string | undefined {
  const hoursPerUnit = hoursIn(usageUnit)
  return hoursPerUnit === undefined ? undefined : hoursAfter(at, -length * hoursPerUnit)
}

/**
 * A mission began no sooner than the one before it ended, nor before the work order at its very start was done.
 * Where its dates overlap too far to mean anything, or it has no start, the answer is its end: nothing is within it.
 */
export function startOf(mission: Mission, previous?: Mission, between: readonly Entry[] = []): string {
  const { startedAt, at } = mission
  if (startedAt === undefined) return at
  if (((between.at(-1) ?? previous)?.at ?? '') <= startedAt) return startedAt
  const latest = hoursAfter(startedAt, LATE_START_SHARE * hoursBetween(startedAt, at))
  if (previous && previous.at > latest) return at
  const ordered = between.findLast((entry) => entry.kind === 'work' && entry.order && entry.at <= latest)
  return laterOf(startedAt, (ordered ?? previous)?.at ?? '')
}

/** Where a mission stands, or would stand, in a log that is oldest first. */
export function surroundingsOf<Item extends Entry & { id: number }>(
  log: readonly Item[],
  mission: Mission & { id?: number },
): { previous?: Item & Mission; next?: Item & Mission; start: string } {
  const { at, id = Infinity } = mission
  const others = log.filter((entry) => entry.id !== id)
  const place = others.findLastIndex((entry) => byPosition(entry, { at, id }) < 0) + 1
  const isMission = (entry: Item): entry is Item & Mission => entry.kind === 'mission'
  const earlier = others.slice(0, place)
  const previous = earlier.findLast(isMission)
  const between = earlier.slice(previous ? earlier.lastIndexOf(previous) + 1 : 0)
  return { previous, next: others.slice(place).find(isMission), start: startOf(mission, previous, between) }
}
