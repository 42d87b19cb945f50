import { MAX } from '@shared/model/limits'
import type { Store } from '../../store'

/** Hands out names that are not taken: "Pumps", then "Pumps (2)", and so on. */
export function namer(taken: Iterable<string>): (wanted: string, ending?: string) => string {
  const used = new Set(taken)
  const nextNumber = new Map<string, number>()
  return (wanted, ending = '') => {
    const endingIn = (end: string): string => wanted.slice(0, MAX.nameLength - end.length) + end
    let number = nextNumber.get(wanted) ?? 2
    let name = endingIn(ending)
    while (used.has(name)) name = endingIn(`${ending} (${number++})`)
    nextNumber.set(wanted, number)
    used.add(name)
    return name
  }
}

export const freeSystemName = (store: Store, wanted: string, ending?: string): string =>
  namer(store.systems.names().map(({ name }) => name))(wanted, ending)

/** Where a name comes twice, the first keeps it. */
export function distinctNames(names: readonly string[]): string[] {
  const unclaimed = new Set(names)
  const another = namer(names)
  return names.map((name) => (unclaimed.delete(name) ? name : another(name)))
}
