import type { settingsApi } from '@shared/api/settings'
import { DEFAULT_SETTINGS, type Settings } from '@shared/model/settings'
import { settingsInForce } from '@shared/text/currency'
import { createFormat, type Format } from '@shared/text/format'
import type { Store } from '../store'
import type { Context, Handlers } from './context'

export const readSettings = (store: Store): Settings => ({ ...DEFAULT_SETTINGS, ...store.settings.all() })

/** `locale` is the one in force on screen. */
export const formatFor = (store: Store, locale = ''): Format =>
  createFormat(settingsInForce(readSettings(store), locale))

export const settingsHandlers = ({ store, dataFile }: Context): Handlers<typeof settingsApi> => ({
  // The recovery screen needs settings too.
  'settings.get': () => (dataFile.problem ? DEFAULT_SETTINGS : readSettings(store)),
  'settings.set': (changes) =>
    store.write(() => {
      // Choosing a currency, or none, is choosing not to follow the locale.
      if (changes.currency !== undefined) store.settings.set('currencyFromLocale', false)
      for (const [key, value] of Object.entries(changes))
        if (value !== undefined) store.settings.set(key, value)
      return readSettings(store)
    }),
})
