import { marksOf, type Quantity } from '@shared/text/parse-number'

const decimalMarks = new Map<string, string>()

/** A value as one would type it: every digit that matters, the locale's decimal mark, no grouping. */
export function numberText(value: number | undefined, locale: string, quantity: Quantity = 'number'): string {
  if (value === undefined) return ''
  const mark = decimalMarks.get(locale) ?? marksOf(locale).decimal
  decimalMarks.set(locale, mark)
  const shown = quantity === 'percent' ? value * 100 : value
  return String(Number(shown.toPrecision(15))).replace('.', mark)
}
