import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createFormat } from '@shared/text/format'
import { parseNumber, type Quantity } from '@shared/text/parse-number'

describe('a typed number', () => {
  test.each<[string, Quantity, number]>([
    ['1250.5', 'number', 1250.5],
    ['1250,5', 'number', 1250.5],
    [' +3 ', 'number', 3],
    ['−0,5', 'number', -0.5],
    ['.5', 'number', 0.5],
    ['0,250', 'number', 0.25],
    ['1.5E-3', 'number', 0.0015],
    ['1,250,000', 'number', 1_250_000],
    ['12,50,000', 'number', 1_250_000],
    ['１２', 'count', 12],
    ['3.0', 'count', 3],
    ['4 pcs', 'count', 4],
    ['€1,250.50', 'money', 1250.5],
    ['1.250,50 €', 'money', 1250.5],
    ['1\u202f250,50\u00a0zł', 'money', 1250.5],
    ["CHF 1'250.50", 'money', 1250.5],
    ['Fr. 180.-', 'money', 180],
    ['180,- €', 'money', 180],
    ['US$ 95', 'money', 95],
    ['2:30', 'hours', 2.5],
    ['36:15:00', 'hours', 36.25],
    ['2h30', 'hours', 2.5],
    ['1 h 45 min', 'hours', 1.75],
    ['90 min', 'hours', 1.5],
    ['2,5 h', 'hours', 2.5],
    ['7 days', 'usage', 168],
    ['85 %', 'chance', 0.85],
    ['99,9%', 'chance', 0.999],
    ['0.85', 'chance', 0.85],
    ['1.2', 'chance', 1.2],
    ['85', 'percent', 0.85],
    ['85 %', 'percent', 0.85],
  ])('%s as %s is %d in any locale', (text, quantity, value) => {
    for (const locale of ['en-GB', 'de-DE'])
      expect(parseNumber(text, { locale, quantity })).toEqual({ ok: true, value })
  })

  test.each<[string, Quantity]>([
    ['', 'number'],
    ['abc', 'number'],
    ['1,25,0', 'number'],
    ['1.2.3', 'number'],
    ['1 2', 'number'],
    ['0x10', 'number'],
    ['1e999', 'number'],
    ['Infinity', 'number'],
    ['2.5', 'count'],
    ['12k', 'money'],
    ['85 %', 'money'],
    ['2:30', 'money'],
    ['2:75', 'hours'],
    ['2 days', 'hours'],
    ['2-3', 'hours'],
    ['500 km', 'usage'],
  ])('"%s" is no %s', (text, quantity) => {
    expect(parseNumber(text, { locale: 'en-GB', quantity }).ok).toBe(false)
  })

  test('"1,250" means what it means in the locale, and is refused where it means nothing', () => {
    expect(parseNumber('1,250', { locale: 'en-GB' })).toEqual({ ok: true, value: 1250 })
    expect(parseNumber('1,250', { locale: 'de-DE' })).toEqual({ ok: true, value: 1.25 })
    expect(parseNumber('1.250', { locale: 'de-DE' })).toEqual({ ok: true, value: 1250 })
    expect(parseNumber('1.250', { locale: 'fr-FR' })).toEqual({
      ok: false,
      cause: 'could mean two things: write 1250 or 1,250',
    })
  })

  test('takes the unit of the settings', () => {
    expect(parseNumber('500 km', { quantity: 'usage', usageUnit: 'km' })).toEqual({ ok: true, value: 500 })
    expect(parseNumber('5 h', { quantity: 'usage', usageUnit: 'km' })).toEqual({
      ok: false,
      cause: 'must be in km',
    })
  })

  test('reads back whatever the app shows', () => {
    const locales = fc.constantFrom('en-GB', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'pl-PL', 'es-ES', 'sv-SE')
    const property = fc.property(locales, fc.nat(1e10), (locale, cents) => {
      const shown = createFormat({ locale, currency: 'EUR', usageUnit: 'h' }).money(cents / 100)
      expect(parseNumber(shown, { locale, quantity: 'money' })).toEqual({ ok: true, value: cents / 100 })
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
