import { createFormat } from '@shared/text/format'
import { expect, test } from 'vitest'

const formatIn = (locale: string, currency = '') => createFormat({ locale, currency, usageUnit: 'km' })
const plain = (text: string) => text.replace(/\s/g, ' ')

test.each([
  [0.9248, '92.5 %'],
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
