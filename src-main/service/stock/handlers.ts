import type { Part, stockApi } from '@shared/api/stock'
import { AppError } from '@shared/errors'
import { count } from '@shared/model/fields'
import type { Store } from '../../store'
import type { Context, Handlers } from '../context'

const wasRemoved = (name: string): string => `"${name}" was removed from the stock in another window.`

function whyNotSet(name: string, was: number | undefined, stored: number | undefined): string {
  if (stored === undefined) return wasRemoved(name)
  if (was === undefined) return `"${name}" is already listed, with ${stored} in stock.`
  return `The stock of "${name}" has changed from ${was} to ${stored} since it was shown. Check it and try again.`
}

function onHand(store: Store, name: string): number {
  const quantity = store.stock.quantity(name)
  if (quantity === undefined) throw new AppError('missing', wasRemoved(name))
  return quantity
}

function expectUnused(store: Store, name: string): void {
  const users = store.stock.usersOf(name)
  if (users.length > 0)
    throw new AppError(
      'invalid',
      `"${name}" is used by ${users.join(', ')}. Take it out of the set-up first.`,
    )
  const [held] = store.stock.reservations().get(name) ?? []
  if (held)
    throw new AppError(
      'invalid',
      `"${name}" is reserved for work order ${held.order}. Close that out or cancel it first.`,
    )
}

export function stockHandlers({ store }: Context): Handlers<typeof stockApi> {
  const changing = (change: () => void): Part[] =>
    store.write(() => {
      change()
      return store.stock.list()
    })

  return {
    'stock.list': () => store.read(store.stock.list),
    'stock.set': ({ name, quantity, was, note, ...details }) =>
      changing(() => {
        const stored = store.stock.quantity(name)
        if (stored !== was) throw new AppError('conflict', whyNotSet(name, was, stored))
        store.ledger.count(name, quantity, note)
        store.stock.adoptIfShared(name)
        if (Object.keys(details).length > 0)
          store.stock.describe(name, { ...store.stock.list().find((part) => part.name === name), ...details })
      }),
    'stock.receive': ({ name, quantity, note }) =>
      changing(() => {
        if (!count.safeParse(onHand(store, name) + quantity).success)
          throw new AppError('too-large', `That is more of "${name}" than the stock can hold.`)
        store.ledger.move({ part: name, kind: 'received', change: quantity, note, undoable: true })
        store.stock.adoptIfShared(name)
      }),
    'stock.undo': ({ id }) =>
      changing(() => {
        const receipt = store.ledger.claimReceipt(id)
        if (!receipt) throw new AppError('conflict', 'This receipt has been taken back already.')
        const { part, change } = receipt
        if (onHand(store, part) < change)
          throw new AppError(
            'invalid',
            `Fewer than the ${change} received are left of "${part}". Count it instead.`,
          )
        store.ledger.move({ part, kind: 'undone', change: -change, note: 'Receipt taken back' })
      }),
    'stock.describe': ({ name, ...details }) =>
      changing(() => {
        onHand(store, name)
        store.stock.describe(name, details)
      }),
    'stock.ledger': ({ name, ...range }) =>
      store.read(() => ({ moves: store.ledger.page(name, range), total: store.ledger.size(name) })),
    'stock.remove': ({ name }) =>
      changing(() => {
        expectUnused(store, name)
        store.stock.remove(name)
      }),
  }
}
