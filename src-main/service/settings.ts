import type { settingsApi } from '@shared/api/settings'
import { DEFAULT_SETTINGS, type Settings } from '@shared/model/settings'
import type { Store } from '../store'
import type { Context, Handlers } from './context'

export const readSettings = (store: Store): Settings => ({ ...DEFAULT_SETTINGS, ...store.settings.all() })

export const settingsHandlers = ({ store }: Context): Handlers<typeof settingsApi> => ({
  'settings.get': () => readSettings(store),
  'settings.set': (settings) =>
    store.write(() => {
      for (const [key, value] of Object.entries(settings)) store.settings.set(key, value)
      return readSettings(store)
    }),
})
