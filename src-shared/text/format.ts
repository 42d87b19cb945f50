import type { Settings } from '../model/settings'

/** Spells every figure that a user reads, on screen, on paper and in the terminal. */
export interface Format {
  number(value: number, mostDecimals?: number): string
  /** With just so many decimals, for figures that stand in a column. */
  fixed(value: number, decimals: number): string
  /** For figures of any size, such as rates. */
  significant(value: number, digits?: number): string
  /** A probability as a percentage. It takes more decimals above 99.9 %, and never rounds up to 100 %. */
  chance(probability: number, leastDecimals?: number): string
  /** Chances that stand side by side: all to the same decimals, and to enough of them to show a difference. */
  chances(probabilities: readonly number[]): string[]
  /** A share that was chosen rather than worked out, such as a target or an axis's tick, with no digit lost. */
  percent(share: number): string
  /** A difference of two probabilities: "1.2 points". */
  points(difference: number): string
  money(value: number): string
  hours(value: number): string
  /** A mission length, age or life. */
  usage(value: number): string
  date(localTime: string): string
  dateTime(localTime: string): string
  /** The time of day. */
  clock(localTime: string): string
  /** "Tue 24". */
  day(localTime: string): string
}

const NO_BREAK = '\u00a0'
const MOST_CHANCE_DECIMALS = 10

const DECIMALS_TO_DIFFER = 2

/** The fewest that keep a chance from reading as certain. Above 99.9 %, enough for two digits of the risk. */
function decimalsFor(probability: number): number {
  if (probability <= 0.99 || probability === 1) return 0
  if (probability <= 0.999) return 1
  return Math.min(Math.ceil(-Math.log10((1 - probability) * 100) - 1e-9) + 1, MOST_CHANCE_DECIMALS)
}

export function createFormat(settings: Pick<Settings, 'locale' | 'currency' | 'usageUnit'>): Format {
  const locale = settings.locale || undefined
  const formats = new Map<string, Intl.NumberFormat>()
  const spell = (value: number, options: Intl.NumberFormatOptions): string => {
    const key = JSON.stringify(options)
    const format = formats.get(key) ?? new Intl.NumberFormat(locale, options)
    formats.set(key, format)
    return format.format(value)
  }
  const number = (value: number, mostDecimals = 2): string =>
    spell(value, { maximumFractionDigits: mostDecimals })
  const fixed = (value: number, decimals: number): string =>
    spell(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
  const significant = (value: number, digits = 4): string => {
    const extreme = value !== 0 && (Math.abs(value) >= 1e12 || Math.abs(value) < 1e-6)
    return spell(value, { maximumSignificantDigits: digits, notation: extreme ? 'scientific' : 'standard' })
  }
  const moment = (options: Intl.DateTimeFormatOptions): ((localTime: string) => string) => {
    let format: Intl.DateTimeFormat | undefined
    // Read and shown as UTC, so that no daylight-saving gap moves a wall-clock time.
    return (localTime) =>
      (format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' })).format(
        new Date(`${localTime}Z`),
      )
  }

  const chance = (probability: number, leastDecimals = 1): string => {
    if (probability === 0 || probability === 1) return `${number(probability * 100)}${NO_BREAK}%`
    if (probability < 0.001) return `${significant(probability * 100, 2)}${NO_BREAK}%`
    const decimals = Math.max(leastDecimals, decimalsFor(probability))
    return `${fixed(Math.min(probability * 100, 100 - 10 ** -decimals), decimals)}${NO_BREAK}%`
  }

  return {
    number,
    fixed,
    significant,
    chance,
    chances(probabilities) {
      const least = probabilities.reduce((most, each) => Math.max(most, decimalsFor(each)), 1)
      const spelt = (decimals: number): string[] => probabilities.map((each) => chance(each, decimals))
      const kinds = (decimals: number): number => new Set(spelt(decimals)).size
      const most = Math.min(least + DECIMALS_TO_DIFFER, MOST_CHANCE_DECIMALS)
      let decimals = least
      while (kinds(decimals) === 1 && kinds(most) > 1) decimals++
      return spelt(decimals)
    },
    percent: (share) => `${significant(share * 100, 15)}${NO_BREAK}%`,
    points(difference) {
      const points = difference * 100
      const spelt = Math.abs(points) >= 1 ? number(points, 1) : significant(points, 2)
      return `${spelt}${NO_BREAK}${spelt === '1' ? 'point' : 'points'}`
    },
    money(value) {
      const decimals = Math.abs(value - Math.round(value)) < 0.005 ? 0 : 2
      const currency = settings.currency ? ({ style: 'currency', currency: settings.currency } as const) : {}
      return spell(value, { ...currency, minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    },
    hours: (value) => `${number(value)}${NO_BREAK}h`,
    usage: (value) =>
      `${value >= 1e12 ? significant(value) : number(value, value >= 100 ? 0 : 2)}${NO_BREAK}${settings.usageUnit}`,
    date: moment({ dateStyle: 'medium' }),
    dateTime: moment({ dateStyle: 'medium', timeStyle: 'short' }),
    clock: moment({ timeStyle: 'short' }),
    day: moment({ weekday: 'short', day: 'numeric' }),
  }
}
