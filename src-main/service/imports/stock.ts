import type { TableChoices } from '@shared/model/table'
import { folded, listed } from '../../exchange/tables/reader/cells'
import { readStock } from '../../exchange/tables/stock'
import type { Store } from '../../store'
import { several, type Prepared } from './prepared'

/** Gives a part the spelling that the stock has, where the two differ only in case or spacing. */
export function partSpeller(store: Store): (part: string) => string {
  const names = store.stock.list().map(({ name }) => name)
  const [exact, loose] = [new Set(names), new Map(names.map((name) => [folded(name), name]))]
  return (part) => (exact.has(part) ? part : (loose.get(folded(part)) ?? part))
}

/** Sets the parts given, and leaves every other alone. */
export function stockChange(
  store: Store,
  stock: Iterable<[string, number]>,
): { outcome: string[]; apply(): undefined } {
  const moved = [...stock]
    .map(([part, quantity]) => ({ part, quantity, was: store.stock.quantity(part) }))
    .filter(({ quantity, was }) => quantity !== was)
  const added = moved
    .filter(({ was }) => was === undefined)
    .map(({ part, quantity }) => `${part} (${quantity})`)
  const changed = moved
    .filter(({ was }) => was !== undefined)
    .map(({ part, quantity, was }) => `${part} (${was} to ${quantity})`)
  return {
    outcome: [
      ...(added.length > 0 ? [`Adds ${several(added.length, 'spare part')}: ${listed(added)}.`] : []),
      ...(changed.length > 0
        ? [`Changes the stock of ${several(changed.length, 'spare part')}: ${listed(changed)}.`]
        : []),
    ],
    apply() {
      for (const { part, quantity } of moved) store.ledger.count(part, quantity, 'From an imported table')
    },
  }
}

export function prepareStock(store: Store, bytes: Uint8Array, choices: TableChoices): Prepared {
  const { table, stock } = readStock(bytes, choices, partSpeller(store))
  if (!table.sound) return { table }
  const change = stockChange(
    store,
    [...stock].map(([part, { quantity }]) => [part, quantity]),
  )
  const stored = new Map(store.stock.list().map((part) => [part.name, part]))
  const described = [...stock].flatMap(([name, row]) => {
    const was = stored.get(name)
    const { partNumber = was?.partNumber, reorderLevel = was?.reorderLevel } = row
    return partNumber === was?.partNumber && reorderLevel === was?.reorderLevel
      ? []
      : { name, partNumber, reorderLevel }
  })
  const adopted = [...stock.keys()].filter((name) => stored.get(name)?.example)
  const outcome = [
    ...change.outcome,
    ...(described.length > 0
      ? [`Sets the part number or reorder level of ${several(described.length, 'spare part')}.`]
      : []),
  ]
  if (outcome.length === 0) return { table, outcome: ['The stock already matches this table.'] }
  return {
    table,
    outcome,
    apply() {
      change.apply()
      for (const { name, ...details } of described) store.stock.describe(name, details)
      // A part on the store's own list is real, even if an example had one of that name first.
      for (const name of adopted) store.stock.setExample(name)
      return undefined
    },
  }
}
