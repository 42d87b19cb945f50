import { call } from '@renderer/core'
import { inTurn } from '@renderer/ui/in-turn'
import { DEFAULT_SETTINGS, type Settings } from '@shared/model/settings'
import { settingsInForce } from '@shared/text/currency'
import { createFormat, type Format } from '@shared/text/format'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watchEffect } from 'vue'

export const useSettingsStore = defineStore('settings', () => {
  const settings = shallowRef(DEFAULT_SETTINGS)
  /** The language tag in force: never empty. */
  const locale = computed(() => settings.value.locale || navigator.language)
  const inForce = computed(() => settingsInForce(settings.value, locale.value))
  /** The code in force: empty for bare numbers. */
  const currency = computed(() => inForce.value.currency)
  const format = computed(() => createFormat(inForce.value))

  const darkQuery = window.matchMedia('(prefers-color-scheme: dark)')
  const computerIsDark = ref(darkQuery.matches)
  darkQuery.addEventListener('change', ({ matches }) => (computerIsDark.value = matches))
  /** The theme in force. The page's tokens have already changed when a watcher of this runs. */
  const theme = computed(() => {
    if (settings.value.theme !== 'system') return settings.value.theme
    return computerIsDark.value ? 'dark' : 'light'
  })
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })

  async function load(): Promise<void> {
    settings.value = await call('settings.get', {})
  }

  const queue = inTurn()

  /** Changes are saved in turn, so that a quick second one builds on the first. */
  const change = (changes: Partial<Settings>): Promise<void> =>
    queue(async () => {
      settings.value = await call('settings.set', changes)
    })

  return { settings, locale, currency, format, theme, load, change }
})

/** Spells figures by the user's settings, and follows them as they change. */
export function useFormat(): Format {
  const store = useSettingsStore()
  return new Proxy(store.format, { get: (_, key) => Reflect.get(store.format, key) })
}
