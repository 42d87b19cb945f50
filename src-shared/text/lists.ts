import type { Format } from './format'

const MOST_NAMED = 5

export const capitalised = (words: string): string => words.replace(/^./u, (first) => first.toUpperCase())

/** "A, B and C", of the items that are not false. */
export const inWords = (items: readonly (string | false)[], joiner: 'and' | 'or' = 'and'): string =>
  new Intl.ListFormat('en-GB', { type: joiner === 'and' ? 'conjunction' : 'disjunction' }).format(
    items.filter((item) => item !== false),
  )

/** "A, B and 12 more", or "nothing". */
export function someOf(names: readonly string[], format: Format, most = MOST_NAMED): string {
  const more = names.length - most
  return inWords(more > 1 ? [...names.slice(0, most), `${format.number(more)} more`] : names) || 'nothing'
}
