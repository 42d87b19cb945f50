// Every way in which people and spreadsheets spell a date and a time of day.

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export interface DateSpelling {
  /** The day, as 2026-03-04, under each order that gives a real date. */
  days: Partial<Record<DateOrder, string>>
  /** The time of day as 06:00, if one was written. A time zone is dropped: the log is in the plant's own time. */
  clock?: string
  /** Written with full stops, which only countries that put the day first do. */
  dotted?: boolean
}

/** The starts of each month's name in English, German, French, Spanish, Italian, Dutch and Polish. */
const MONTHS = [
  /^(jan|ene|gen|sty)/,
  /^(feb|fev|lut)/,
  /^(mar|mrz|mrt|maa)/,
  /^(apr|avr|abr|kwi)/,
  /^(may|mai|mag|mei|maj)/,
  /^(jun|juin|giu|cze)/,
  /^(jul|juil|lug|lip)/,
  /^(aug|aou|ago|sie)/,
  /^(sep|set|wrz)/,
  /^(oct|okt|ott|paz)/,
  /^(nov|lis)/,
  /^(dec|dez|dic|gru)/,
]
const WEEKDAY = /^((mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son)[a-z]*|mo|di|mi|do|fr|sa|so)\b\.?,? ?/
const CLOCK = /^(\d{1,2})(?:[:h.](\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m\.?|uhr|h)?$/
const DAY_AND_CLOCK =
  /^(.+?)(?:t|,? (?:at |um )?)(\d{1,2}(?::\d\d[\d:.]*(?: ?[ap]\.?m\.?| uhr)?| ?[ap]m|h\d\d)) ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/
const LONGEST = 60
const DAY_MS = 86_400_000

/** Serial numbers from 1954 to 2099. A lesser number is more likely a count, or a year. */
const SERIALS = { least: 20_000, most: 73_050 }

const two = (value: number): string => String(value).padStart(2, '0')

/** A spreadsheet's serial number as 2026-03-04 06:00, with no time of day for a whole number. */
export function fromSerial(serial: number): string {
  const minutes = Math.floor(serial * 1440 + 1 / 120)
  const moment = new Date(Date.UTC(1899, 11, 30) + minutes * 60_000).toISOString()
  return minutes % 1440 === 0 ? moment.slice(0, 10) : `${moment.slice(0, 10)} ${moment.slice(11, 16)}`
}

function dayOf(year: string, month: string | number, day: string): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return undefined
  const fullYear = Number(year) + (year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900)
  const [monthIndex, dayNumber] = [Number(month) - 1, Number(day)]
  const daysInMonth = (Date.UTC(fullYear, monthIndex + 1) - Date.UTC(fullYear, monthIndex)) / DAY_MS
  const real = fullYear >= 1900 && fullYear < 2200 && monthIndex >= 0 && monthIndex < 12
  return real && dayNumber >= 1 && dayNumber <= daysInMonth
    ? `${fullYear}-${two(monthIndex + 1)}-${two(dayNumber)}`
    : undefined
}

const inAnyOrder = (day?: string): DateSpelling['days'] => ({ dmy: day, mdy: day, ymd: day })

function daysOf(text: string): DateSpelling['days'] {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)
  if (compact) return inAnyOrder(dayOf(compact[1], compact[2], compact[3]))
  const parts =
    text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b|[年月日]/g, ' ').match(/\d+|[^\d\s.,/'-]+/g) ?? []
  if (parts.length !== 3) return {}
  const figures = parts.filter((part) => /^\d/.test(part))
  const [first, second, third] = figures
  if (figures.length === 2) {
    const word = parts.find((part) => !figures.includes(part)) ?? ''
    const month = MONTHS.findIndex((start) => start.test(word)) + 1
    return inAnyOrder(first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first))
  }
  if (figures.length < 3) return {}
  if (first.length === 4) return inAnyOrder(dayOf(first, second, third))
  // A short year comes first only where the date is written like an ISO one.
  const ymd = /^\d\d-\d\d-\d\d$/.test(text) ? dayOf(first, second, third) : undefined
  return { dmy: dayOf(third, second, first), mdy: dayOf(third, first, second), ymd }
}

const tidy = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()

/** A time of day such as 6:00, 18:30:15 or 6 pm, as 06:00. */
export function parseClock(written: string): string | undefined {
  const parts = written.length > LONGEST ? null : CLOCK.exec(tidy(written))
  if (!parts || (parts[2] === undefined && !parts[4])) return undefined
  const [hour, minute, half] = [Number(parts[1]), Number(parts[2] ?? 0), parts[4]]
  if (hour === 24 && minute === 0 && !half) return '23:59'
  if (minute > 59 || hour > (half ? 12 : 23)) return undefined
  return `${two(half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour)}:${two(minute)}`
}

/** All that a text could mean as a date, or nothing if it is no date. */
export function dateSpellingOf(written: string): DateSpelling | undefined {
  if (written.length > LONGEST) return undefined
  let text = tidy(written).replace(WEEKDAY, '')
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const serial = Number(text.replace(',', '.'))
    if (serial < SERIALS.least || serial > SERIALS.most) return undefined
    text = fromSerial(serial)
  }
  const [, day = text, time] = DAY_AND_CLOCK.exec(text) ?? []
  const clock = time === undefined ? undefined : parseClock(time)
  const days = daysOf(day)
  if ((time !== undefined && !clock) || DATE_ORDERS.every((order) => !days[order])) return undefined
  return { days, clock, dotted: day.includes('.') }
}
