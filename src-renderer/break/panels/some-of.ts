import type { Format } from '@shared/text/format'

const MOST_NAMED = 5

/** "A, B and 12 more", or "nothing". */
export function someOf(names: readonly string[], format: Format): string {
  const more = names.length - MOST_NAMED
  const listed = more > 1 ? [...names.slice(0, MOST_NAMED), `${format.number(more)} more`] : names
  return new Intl.ListFormat('en-GB').format(listed) || 'nothing'
}
