// A date and time as a form's field shows and reads it: in figures, in the order that the chosen locale uses.
import { dateSpellingOf, type DateOrder } from './parse-date'

const FIGURES = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' } as const
const DAY = { ...FIGURES, day: '2-digit', month: '2-digit', year: 'numeric' } as const

function layoutOf(locale: string): { order: DateOrder; mark: string; halfDays: boolean } {
  const parts = new Intl.DateTimeFormat(locale || undefined, DAY).formatToParts(0)
  const first = parts.find(({ type }) => type !== 'literal')?.type
  const { hour12 = false, locale: used } = new Intl.DateTimeFormat(locale || undefined, {
    hour: 'numeric',
  }).resolvedOptions()
  return {
    order: first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy',
    mark:
      parts
        .map(({ value }) => value)
        .join('')
        .match(/[./-]/)?.[0] ?? '/',
    // Other languages' words for the halves of the day could not be read back.
    halfDays: hour12 && used.startsWith('en'),
  }
}

/** "24.03.2026 14:30", or "03/24/2026 2:30 PM". */
export function dateFieldText(localTime: string, locale: string): string {
  const { order, mark, halfDays } = layoutOf(locale)
  const [y, m, d, hour, minute] = localTime.split(/[-T:]/)
  const day = { dmy: [d, m, y], mdy: [m, d, y], ymd: [y, m, d] }[order].join(mark)
  const clock = halfDays
    ? `${Number(hour) % 12 || 12}:${minute} ${Number(hour) < 12 ? 'AM' : 'PM'}`
    : `${hour}:${minute}`
  return `${day} ${clock}`
}

export function readDateField(text: string, locale: string): { value?: string; cause?: string } {
  const { order } = layoutOf(locale)
  const spelling = dateSpellingOf(text)
  const day = spelling?.days[order]
  if (day && spelling.clock) return { value: `${day}T${spelling.clock}` }
  const example = dateFieldText(`${day ?? '2026-03-24'}T14:30`, locale)
  return {
    cause: day ? `needs a time of day too, as in ${example}` : `must be a date and time such as ${example}`,
  }
}

const MIDNIGHT = '00:00'

/** For a field in which the day is enough: the time shows only where one was given. */
export function dayFieldText(localTime: string, locale: string): string {
  const text = dateFieldText(localTime, locale)
  return localTime.endsWith(MIDNIGHT) ? text.split(' ')[0] : text
}

export function readDayField(text: string, locale: string): { value?: string; cause?: string } {
  const spelling = dateSpellingOf(text)
  const day = spelling?.days[layoutOf(locale).order]
  if (day) return { value: `${day}T${spelling.clock ?? MIDNIGHT}` }
  return { cause: `must be a date such as ${dayFieldText(`2026-03-24T${MIDNIGHT}`, locale)}` }
}
