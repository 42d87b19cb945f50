import type { stockApi } from '@shared/api/stock'
import { AppError } from '@shared/errors'
import type { Context, Handlers } from './context'

function whyNotSet(name: string, was: number | undefined, stored: number | undefined): string {
  if (stored === undefined) return `"${name}" was removed from the stock in another window.`
  if (was === undefined) return `"${name}" is already listed, with ${stored} in stock.`
  return `The stock of "${name}" has changed from ${was} to ${stored} since it was shown. Check it and try again.`
}

export const stockHandlers = ({ store }: Context): Handlers<typeof stockApi> => ({
  'stock.list': () => store.stock.list(),
  'stock.set': ({ name, quantity, was }) =>
    store.write(() => {
      const stored = store.stock.quantity(name)
      if (stored !== was) throw new AppError('conflict', whyNotSet(name, was, stored))
      store.stock.set(name, quantity)
      return store.stock.list()
    }),
  'stock.remove': ({ name }) =>
    store.write(() => {
      const users = store.stock.usersOf(name)
      if (users.length > 0)
        throw new AppError(
          'invalid',
          `"${name}" is used by ${users.join(', ')}. Take it out of the set-up first.`,
        )
      store.stock.remove(name)
      return store.stock.list()
    }),
})
