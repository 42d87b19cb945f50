import type { settingsApi } from '@shared/api/settings'
import { DEFAULT_SETTINGS, type Settings } from '@shared/model/settings'
import type { Store } from '../store'
import type { Context, Handlers } from './context'

export const readSettings = (store: Store): Settings => ({ ...DEFAULT_SETTINGS, ...store.settings.all() })

export const settingsHandlers = ({ store, dataFile }: Context): Handlers<typeof settingsApi> => ({
  // The recovery screen needs settings too.
  'settings.get': () => (dataFile.problem ? DEFAULT_SETTINGS : readSettings(store)),
  'settings.set': (changes) =>
    store.write(() => {
      for (const [key, value] of Object.entries(changes))
        if (value !== undefined) store.settings.set(key, value)
      return readSettings(store)
    }),
})
