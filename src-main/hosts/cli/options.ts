import type * as z from 'zod'
import { invalidInput } from '@shared/errors'
import { settingsSchema, type Settings } from '@shared/model/settings'
import { check } from '@shared/model/validate'
import type { Invocation } from './verb'

type Options = Invocation['options']

/** Checks an option's value by the schema of the field that it sets, and names the option if it is wrong. */
function checkOption<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const checked = check(schema, value)
  if (checked.ok) return checked.value
  throw invalidInput(checked.faults.map((fault) => ({ ...fault, place: `--${name}` })))
}

/** The command line keeps no settings of its own, and never opens the app's. */
export function settingsFrom(options: Options): Omit<Settings, 'theme'> {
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
