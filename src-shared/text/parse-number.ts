// Every way in which people spell a number, for form fields and table cells alike.

export type DecimalMark = '.' | ','

/**
 * What a number stands for, which decides the signs and units that it may carry. `hours` is work and `usage` is a
 * mission length, age or life. A `chance` is 0.85 or 85 %; a `percent` is the same, but a bare 85 means 85 %.
 */
export type Quantity = 'number' | 'count' | 'money' | 'hours' | 'usage' | 'chance' | 'percent'

/** The value under each decimal mark that makes sense of the text: "1,250" has two, and they differ. */
export interface Spelling {
  values: Partial<Record<DecimalMark, number>>
  /** `%`, `h` for every unit of time, a currency, another unit as it was written, or empty. */
  unit: string
  /** What `values` must be multiplied by to be in that unit: 24 for days. */
  factor: number
}

export type Unit = Pick<Spelling, 'unit' | 'factor'>

export type ParsedNumber = { ok: true; value: number } | { ok: false; cause: string }

const MARKS = ['.', ','] as const
const LONGEST = 80

const HOURS_IN: [RegExp, number][] = [
  [/^(h|hrs?|hours?|std|stunden?|heures?|horas?|godz)$/, 1],
  [/^(mins?|minutes?|minuten)$/, 1 / 60],
]
/** A day of running is 24 hours. A day of work is not, so work is never read in days. */
const HOURS_RUN_IN: [RegExp, number][] = [
  ...HOURS_IN,
  [/^(d|days?|tage?)$/, 24],
  [/^(wks?|weeks?)$/, 168],
  [/^(yrs?|years?|jahre?)$/, 8760],
]
const OTHER_USAGE = /^(km|mi|miles?|cycles?|starts?|t|tonnes?|months?)$/
const PIECES = /^(x|×|pcs?|pieces?|ea|each|off|units?|stk|szt)$/
const CURRENCY_SIGN =
  /^((us|ca?|au?|nz|hk|s|r|mx|nt|cn|jp)?\p{Sc}|zł|kč|kr|ft|fr|lei|rs|r|руб|euros?|dollars?|pounds?)$/u
const SIGN_CODES = new Map(Object.entries({ eur: '€', euro: '€', euros: '€', usd: '$', gbp: '£', pln: 'zł' }))

let currencyCodes: Set<string> | undefined

const isCurrency = (unit: string): boolean =>
  CURRENCY_SIGN.test(unit) ||
  (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(unit.toUpperCase())

const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([, ']\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?$/,
}
const PARTS =
  /^([+-]?) ?([^\d\s.,+-]{1,4}\.?(?= )|[^\d\s.,+-]{0,4}) ?([+-]?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?:e([+-]?\d{1,3}))? ?(\D*)$/
const CLOCK =
  /^(\d+):([0-5]\d)(?::([0-5]\d))?(?: ?(?:h|hrs?))?$|^(\d+) ?(?:h|hrs?|hours?) ?([0-5]?\d) ?(?:m|mins?|minutes?)?$/

/** Folds wide digits, every kind of space, minus and apostrophe, and the marks of writing direction. */
const tidy = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–]/g, '-')
    .replace(/[’`]/g, "'")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/٫/g, '.')
    .replace(/٬/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()

const either = (value: number, unit: string): Spelling => ({
  values: { '.': value, ',': value },
  unit,
  factor: 1,
})

/** The unit's usual name and what it multiplies by, if this quantity may carry it. */
export function unitOf(written: string, quantity: Quantity): Unit | undefined {
  const unit = written.replace(/\.$/, '')
  if (unit === '' || (quantity === 'count' && PIECES.test(unit))) return { unit: '', factor: 1 }
  if (quantity === 'money')
    return isCurrency(unit) ? { unit: SIGN_CODES.get(unit) ?? unit, factor: 1 } : undefined
  if (quantity === 'chance' || quantity === 'percent')
    return /^(%|per ?cent|pct)$/.test(unit) ? { unit: '%', factor: 1 } : undefined
  if (quantity !== 'hours' && quantity !== 'usage') return undefined
  const time = (quantity === 'hours' ? HOURS_IN : HOURS_RUN_IN).find(([words]) => words.test(unit))
  if (time) return { unit: 'h', factor: time[1] }
  return quantity === 'usage' && OTHER_USAGE.test(unit)
    ? { unit: unit.replace(/s$/, ''), factor: 1 }
    : undefined
}

/** How many hours one unit of missions and ages is, if it is a unit of time. */
export function hoursIn(usageUnit: string): number | undefined {
  const known = unitOf(usageUnit.toLowerCase(), 'usage')
  return known?.unit === 'h' ? known.factor : undefined
}

/** Without the noise of thirds: 100 min is 100 / 60 h, to the last digit. */
export const convert = (value: number, from: number, to: number): number =>
  from === to ? value : (value * Math.round(from * 60)) / Math.round(to * 60)

/** Moves the decimal point in the text, since 99.9 / 100 is not the number nearest to 0.999. */
export function fromPercent(value: number): number {
  const [digits, exponent] = value.toExponential().split('e')
  return Number(`${digits}e${Number(exponent) - 2}`)
}

/** All that a text could mean as this quantity, or nothing if it is no such number. */
export function spellingOf(written: string, quantity: Quantity): Spelling | undefined {
  if (written.length > LONGEST) return undefined
  if (quantity !== 'percent' && /^\d{1,15}$/.test(written)) return either(Number(written), '')
  const text = tidy(written).replace(/(?<=\d)[.,]--?(?=\D*$)/, '')
  const clock = quantity === 'hours' || quantity === 'usage' ? CLOCK.exec(text) : null
  if (clock) {
    const [hours, minutes, seconds] = [clock[1] ?? clock[4], clock[2] ?? clock[5], clock[3] ?? 0].map(Number)
    return either((hours * 3600 + minutes * 60 + seconds) / 3600, 'h')
  }
  const parts = PARTS.exec(text)
  if (!parts) return undefined
  const [, outerSign, before, innerSign, digits, exponent = '0', after] = parts
  if ((outerSign && innerSign) || (before && (after || (quantity !== 'money' && before !== '%'))))
    return undefined
  const found = unitOf(before || after, quantity)
  if (!found) return undefined
  const values: Spelling['values'] = {}
  for (const mark of MARKS.filter((each) => DIGITS[each].test(digits))) {
    const plain = digits.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.')
    const value = Number(`${outerSign}${innerSign}${plain}e${exponent}`) + 0
    if (!Number.isFinite(value)) return undefined
    values[mark] = found.unit === '%' || quantity === 'percent' ? fromPercent(value) : value
  }
  return Object.keys(values).length > 0 ? { values, ...found } : undefined
}

/** The one value that a spelling can have, if it has only one. */
export function soleValue({ values }: Spelling): number | undefined {
  const [point, comma] = [values['.'], values[',']]
  return point === undefined || comma === undefined || point === comma ? (point ?? comma) : undefined
}

/** The marks of a locale such as de-DE. Empty means the computer's own. */
export function marksOf(locale: string): { decimal: DecimalMark; group: string } {
  const parts = new Intl.NumberFormat(locale || undefined).formatToParts(1234567.5)
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? ''
  return { decimal: mark('decimal') === ',' ? ',' : '.', group: mark('group') }
}

/** What to say of a text that is no such number. */
export const EXPECTED: Record<Quantity, string> = {
  number: 'must be a number',
  count: 'must be a whole number',
  money: 'must be an amount of money',
  hours: 'must be hours, such as 3, 2:30 or 45 min',
  usage: 'must be a number',
  chance: 'must be a chance, such as 85 %',
  percent: 'must be a percentage, such as 85',
}

/**
 * Reads what was typed into a field. "1,250" means what it means in the user's locale; where that locale uses the
 * mark for neither decimals nor thousands, it is refused as ambiguous. `usageUnit` is the unit in the settings.
 */
export function parseNumber(
  text: string,
  {
    locale = '',
    quantity = 'number',
    usageUnit = 'h',
  }: { locale?: string; quantity?: Quantity; usageUnit?: string } = {},
): ParsedNumber {
  const typed = text.trim()
  const suffix = usageUnit.toLowerCase()
  const inOwnUnit = quantity === 'usage' && typed.toLowerCase().endsWith(suffix) && suffix !== 'h'
  const spelling = spellingOf(inOwnUnit ? typed.slice(0, -suffix.length) : typed, quantity)
  if (!spelling) return { ok: false, cause: EXPECTED[quantity] }
  const own = quantity === 'usage' ? unitOf(suffix, 'usage') : undefined
  if (quantity === 'usage' && spelling.unit && spelling.unit !== own?.unit)
    return { ok: false, cause: `must be in ${usageUnit}` }
  let value = soleValue(spelling)
  if (value === undefined) {
    const { decimal, group } = marksOf(locale)
    if (!typed.includes(decimal) && !typed.includes(group)) {
      const [whole, rest] = typed.replace(/[^\d.,]/g, '').split(/[.,]/)
      return { ok: false, cause: `could mean two things: write ${whole}${rest} or ${whole}${decimal}${rest}` }
    }
    value = spelling.values[decimal] as number
  }
  if (spelling.unit) value = convert(value, spelling.factor, own?.factor ?? 1)
  return quantity === 'count' && !Number.isInteger(value)
    ? { ok: false, cause: EXPECTED.count }
    : { ok: true, value }
}
