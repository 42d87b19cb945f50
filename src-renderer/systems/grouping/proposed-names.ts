import { tagAfter } from '@renderer/setup/components'

/** Truck 2, Truck 3 and so on after Truck 1, without those that are taken. */
export function namesAfter(name: string, count: number, taken: ReadonlySet<string>): string[] {
  const names: string[] = []
  for (let next = tagAfter(name); names.length < count; next = tagAfter(next))
    if (!taken.has(next)) names.push(next)
  return names
}

/** "Truck" for Truck 1 and "Line" for Line B. A code such as T-04 stays whole. */
export const kindOf = (name: string): string =>
  name.match(/^(.*\p{L}{2}\S*?)[\s#-]+(?:\d+|[A-Z])$/u)?.[1] ?? name
