import { currencyOfLocale } from '@shared/text/currency'

interface Choice {
  value: string
  label: string
}

const LOCALES =
  `cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-CL es-ES es-MX
  fi-FI fr-CA fr-CH fr-FR hu-HU id-ID it-IT ja-JP ko-KR nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sv-SE tr-TR
  uk-UA vi-VN zh-CN`.split(/\s+/)

/** `none` comes first. The value in use is always offered, even one that these lists lack. */
function choices(none: string, codes: string[], inUse: string, nameOf: (code: string) => string): Choice[] {
  const named = [...new Set([...codes, inUse])]
    .filter(Boolean)
    .map((value) => ({ value, label: nameOf(value) }))
  return [{ value: '', label: none }, ...named.sort((a, b) => a.label.localeCompare(b.label))]
}

export function localeChoices(inUse: string): Choice[] {
  const names = new Intl.DisplayNames('en-GB', { type: 'language', languageDisplay: 'standard' })
  return choices('As on this computer', LOCALES, inUse, (tag) => names.of(tag) ?? tag)
}

export const FROM_LOCALE = 'locale'

export function currencyChoices(inUse: string, locale: string): Choice[] {
  const names = new Intl.DisplayNames('en-GB', { type: 'currency' })
  // The names of withdrawn currencies carry their years.
  const current = Intl.supportedValuesOf('currency').filter((code) => !/\d{4}/.test(names.of(code) ?? ''))
  return [
    { value: FROM_LOCALE, label: `As the country uses (${currencyOfLocale(locale) || 'none known'})` },
    ...choices('None: plain numbers', current, inUse, (code) => `${code}, ${names.of(code)}`),
  ]
}
