import { expect, it } from 'vitest'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { testService } from '../support/service'

it('change one at a time, and outlast a restart', async () => {
  const { call, close, dataFolder } = testService()
  expect(await call('settings.get', {})).toEqual(DEFAULT_SETTINGS)
  await call('settings.set', { currency: 'EUR', locale: 'de-DE' })
  await call('settings.set', { paper: 'Letter', locale: '' })
  await close()
  expect(await testService(dataFolder).call('settings.get', {})).toEqual({
    ...DEFAULT_SETTINGS,
    currency: 'EUR',
    currencyFromLocale: false,
    paper: 'Letter',
  })
})

it.each([
  [{ currency: 'euro' }, 'currency: must be a three-letter code such as EUR'],
  [{ locale: 'not a tag' }, 'locale: is not a known language tag'],
  [{ colour: 'red' }, 'colour: is not a known field: check its spelling'],
])('refuse %j, and the sound change beside it', async (change, message) => {
  const { call, refusal } = testService()
  expect((await refusal('settings.set', { theme: 'dark', ...change })).message).toBe(message)
  expect(await call('settings.get', {})).toEqual(DEFAULT_SETTINGS)
})
