import countryToCurrency from 'country-to-currency'
import { own } from '../model/fields'
import type { Settings } from '../model/settings'

/** That of the locale's country. A bare "en" or "de" names no country, and so has none. */
export function currencyOfLocale(locale: string): string {
  const { region = '' } = new Intl.Locale(locale || new Intl.NumberFormat().resolvedOptions().locale)
  return own<string>(countryToCurrency, region) ?? ''
}

/** The settings as figures are spelt by them. `locale` is the one in force on screen. */
export function settingsInForce(settings: Settings, locale: string): Settings {
  const inForce = locale || settings.locale
  const currency = settings.currency || (settings.currencyFromLocale ? currencyOfLocale(inForce) : '')
  return { ...settings, locale: inForce, currency }
}
