import type * as z from 'zod'
import { invalidInput } from '@shared/errors'
import { seconds } from '@shared/model/fields'
import { settingsSchema } from '@shared/model/settings'
import { check } from '@shared/model/validate'
import { parseNumber, type Quantity } from '@shared/text/parse-number'
import type { Printing } from '../../exchange/pdf/paper'
import { misuse } from './arguments'
import type { Invocation } from './verb'

type Options = Invocation['options']

/** Checks an option's value by the schema of the field that it sets, and names the option if it is wrong. */
export function checkOption<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const checked = check(schema, value)
  if (checked.ok) return checked.value
  throw invalidInput(checked.faults.map((fault) => ({ ...fault, place: `--${name}` })))
}

/** The command line keeps no settings of its own, and never opens the app's. */
export function settingsFrom(options: Options): Printing['settings'] {
  const { locale, currency, usageUnit, paper } = settingsSchema.shape
  const capitalised = options
    .get('paper')
    ?.toLowerCase()
    .replace(/^./, (first) => first.toUpperCase())
  return {
    locale: checkOption('locale', locale, options.get('locale')),
    currency: checkOption('currency', currency, options.get('currency')?.toUpperCase()),
    usageUnit: checkOption('unit', usageUnit, options.get('unit')),
    paper: checkOption('paper', paper, capitalised),
  }
}

/** Takes what a form field takes, but refuses a mark that parts thousands here and could be meant for decimals. */
export function numberOption(
  options: Options,
  name: string,
  quantity: Quantity,
  schema: z.ZodType<number | undefined>,
): number | undefined {
  const text = options.get(name)
  if (text === undefined) return undefined
  const { locale, usageUnit } = settingsFrom(options)
  const parsed = parseNumber(text, { locale, quantity, usageUnit })
  if (!parsed.ok) throw misuse(`--${name}: ${parsed.cause}, not "${text}"`)
  const asDecimal =
    /[.,]\d{3}(?!\d)/.test(text) &&
    parseNumber(text, { locale: text.includes(',') ? 'de' : 'en', quantity, usageUnit })
  if (asDecimal && asDecimal.ok && asDecimal.value !== parsed.value) {
    throw misuse(
      `--${name}: "${text}" could be ${parsed.value} or ${asDecimal.value}. Write it with no mark, or add a 0 to its decimals.`,
    )
  }
  return checkOption(name, schema, parsed.value)
}

export const secondsFrom = (options: Options): number | undefined =>
  numberOption(options, 'seconds', 'number', seconds)
