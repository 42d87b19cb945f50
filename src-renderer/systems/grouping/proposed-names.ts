import { tagAfter } from '@renderer/setup/components'

/** Truck 2, Truck 3 and so on after Truck 1, without those that are taken. */
export function namesAfter(name: string, count: number, taken: ReadonlySet<string>): string[] {
  const names: string[] = []
  for (let next = tagAfter(name); names.length < count; next = tagAfter(next))
    if (!taken.has(next)) names.push(next)
  return names
}

/** The name without a last word that only numbers it: "Truck" for Truck 1, Truck B or Truck HT-07. */
export const kindOf = (name: string): string => name.replace(/(?<=\S)\s+(\S*\d\S*|[A-Z])$/, '')
