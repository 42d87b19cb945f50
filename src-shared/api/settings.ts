import { settingsSchema, type Settings } from '../model/settings'
import { nothing, returns } from './method'

export const settingsApi = {
  'settings.get': returns<Settings>()(nothing),
  'settings.set': returns<Settings>()(settingsSchema),
}
