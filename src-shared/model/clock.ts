// Wall-clock times at the plant, such as 2026-03-04T06:00. They have no zone, and compare as text.

export const DAY_HOURS = 24

const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS

const instantOf = (localTime: string): number => Date.parse(`${localTime}Z`)
const spelt = (instant: number): string => new Date(instant).toISOString().slice(0, 16)

const [FIRST, LAST] = ['0001-01-01T00:00', '9999-12-31T23:59'].map(instantOf)

/** A moment as the plant's wall clock shows it. */
export const localTimeOf = (moment: Date): string =>
  spelt(moment.getTime() - moment.getTimezoneOffset() * MINUTE_MS)

export const localNow = (): string => localTimeOf(new Date())

export const hoursBetween = (from: string, to: string): number => (instantOf(to) - instantOf(from)) / HOUR_MS

/** To the nearest minute, and within the years that can be written. */
export function hoursAfter(localTime: string, hours: number): string {
  const instant = instantOf(localTime) + Math.round(hours * 60) * MINUTE_MS
  return spelt(Math.min(Math.max(instant, FIRST), LAST))
}

export const minuteBefore = (localTime: string): string => hoursAfter(localTime, -1 / 60)
export const minuteAfter = (localTime: string): string => hoursAfter(localTime, 1 / 60)

export const earlierOf = (one: string, other: string): string => (one < other ? one : other)
export const laterOf = (one: string, other: string): string => (one > other ? one : other)

/** The midnight that begins its day. */
export const dayOf = (localTime: string): string => `${localTime.slice(0, 10)}T00:00`

/** By the calendar: from late on Monday to early on Tuesday is one. */
export const daysBetween = (from: string, to: string): number =>
  hoursBetween(dayOf(from), dayOf(to)) / DAY_HOURS
