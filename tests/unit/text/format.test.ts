import { localeChoices } from '@renderer/settings/choices'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { settingsInForce } from '@shared/text/currency'
import { dateFieldText, readDateField } from '@shared/text/date-field'
import { createFormat } from '@shared/text/format'
import { expect, test } from 'vitest'

const formatIn = (locale: string, currency = '') => createFormat({ locale, currency, usageUnit: 'km' })
const plain = (text: string) => text.replace(/\s/g, ' ')

test.each([
  [0.9248, '92.5 %'],
  [0.9958, '99.6 %'],
  [0.9996, '99.960 %'],
  [1 - 1e-16, '99.9999999999 %'],
  [1, '100 %'],
  [0.00004, '0.004 %'],
])('a chance of %d reads %s, and is never rounded to certainty', (chance, text) => {
  expect(plain(formatIn('en-GB').chance(chance))).toBe(text)
})

test('figures follow the locale, the currency and the unit', () => {
  const { money, hours, usage, date } = formatIn('de-DE', 'EUR')
  expect([money(1250.5), money(680), hours(2.5), usage(12_000), date('2026-03-04T06:00')].map(plain)).toEqual(
    ['1.250,50 €', '680 €', '2,5 h', '12.000 km', '04.03.2026'],
  )
})

test.each([
  [
    [0.987, 0.991],
    ['98.7 %', '99.1 %'],
  ],
  [
    [0.9781, 0.9784],
    ['97.81 %', '97.84 %'],
  ],
  [
    [0.9, 0.9996],
    ['90.000 %', '99.960 %'],
  ],
  [
    [0.9, 0.9 + 1e-12],
    ['90.0 %', '90.0 %'],
  ],
])('the chances %j stand side by side as %j', (chances, texts) => {
  expect(formatIn('en-GB').chances(chances).map(plain)).toEqual(texts)
})

test.each([
  [{}, 'de-CH', 'CHF'],
  [{}, 'pl-PL', 'PLN'],
  [{}, 'en', ''],
  [{ currency: 'EUR' }, 'en-US', 'EUR'],
  [{ currencyFromLocale: false }, 'en-US', ''],
])('with %j in %s, the currency is "%s"', (chosen, locale, currency) => {
  expect(settingsInForce({ ...DEFAULT_SETTINGS, ...chosen }, locale).currency).toBe(currency)
})

test.each([
  ['de-DE', '04.03.2026 18:05'],
  ['en-GB', '04/03/2026 18:05'],
  ['en-US', '03/04/2026 6:05 PM'],
  ['sv-SE', '2026-03-04 18:05'],
])('a date field in %s shows %s', (locale, text) => {
  expect(dateFieldText('2026-03-04T18:05', locale)).toBe(text)
})

test('a date field reads back what it shows, and an ISO date, in every locale on offer', () => {
  for (const { value: locale } of [...localeChoices(''), { value: 'ar-EG' }, { value: 'th-TH' }])
    for (const value of ['2026-03-04T00:00', '2026-12-14T12:30', '2027-01-31T23:59']) {
      expect(readDateField(dateFieldText(value, locale), locale), locale).toEqual({ value })
      expect(readDateField(value, locale), locale).toEqual({ value })
    }
})

test.each([
  ['14.12.2026', 'needs a time of day too, as in 14.12.2026 14:30'],
  ['12/14/2026 06:00', 'must be a date and time such as 24.03.2026 14:30'],
])('a German date field refuses %s', (text, cause) => {
  expect(readDateField(text, 'de-DE')).toEqual({ cause })
})
