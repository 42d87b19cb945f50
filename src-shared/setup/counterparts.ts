// Which subsystem, component or task of one machine is which of another. Each machine has ids of its own, which its
// history names, so ids are never compared between machines.
import type { ComponentSetup, Setup } from '../model/system'

/** From an id of the first set-up to one of the second. */
export type Counterparts = ReadonlyMap<string, string>

export const idsIn = ({ subsystems, tasks = [] }: Setup): string[] =>
  [...subsystems.flatMap((subsystem) => [subsystem, ...subsystem.components]), ...tasks].map(({ id }) => id)

/** For two machines of one type, which list the same things in the same order. */
export function counterpartsInType(one: Setup, other: Setup): Counterparts {
  const others = idsIn(other)
  return new Map(idsIn(one).map((id, index) => [id, others[index]]))
}

function pairedBy<Item>(keyOf: (item: Item) => string, ones: Item[], others: Item[]): [Item, Item][] {
  const byKey = new Map(others.map((other) => [keyOf(other), other]))
  return ones.flatMap((one): [Item, Item][] => {
    const other = byKey.get(keyOf(one))
    return other ? [[one, other]] : []
  })
}

/** By tag, and the rest in their order: P-101A in one station is P-201A in the next. */
function pairedComponents(ones: ComponentSetup[], others: ComponentSetup[]): ComponentSetup[][] {
  const byTag = pairedBy(({ tag }) => tag, ones, others)
  const paired = new Set(byTag.flat())
  const [left, othersLeft] = [ones, others].map((all) => all.filter((each) => !paired.has(each)))
  return [...byTag, ...left.slice(0, othersLeft.length).map((one, index) => [one, othersLeft[index]])]
}

/** For two systems that were set up apart. Subsystems and tasks go by name. */
export function counterpartsByName(one: Setup, other: Setup): Counterparts {
  const subsystems = pairedBy(({ name }) => name, one.subsystems, other.subsystems)
  const pairs = [
    ...subsystems,
    ...subsystems.flatMap(([mine, theirs]) => pairedComponents(mine.components, theirs.components)),
    ...pairedBy(({ name }) => name, one.tasks ?? [], other.tasks ?? []),
  ]
  return new Map(pairs.map(([mine, theirs]) => [mine.id, theirs.id]))
}
