import { createSearch } from '@renderer/search/search'
import { expect, test } from 'vitest'
import { AppError } from '@shared/errors'

/** A search whose questions are answered by hand, in any order. */
function byHand(keeps?) {
  const asked = []
  const ask = (input, options) =>
    new Promise((resolve, reject) => asked.push({ ...options, resolve, reject }))
  return { asked, search: createSearch(ask, keeps) }
}

test('a stale answer never overwrites a newer one', async () => {
  const { asked, search } = byHand()
  const [first, second] = [search.start('old'), search.start('new')]
  expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false])

  asked[1].resolve('new answer')
  await second
  asked[0].onProgress('old progress')
  asked[0].resolve('old answer')
  await first
  expect(search.answer.value).toEqual({ input: 'new', output: 'new answer' })
})

test('an earlier question neither ends nor fails the latest', async () => {
  const { asked, search } = byHand()
  const earlier = [search.start(1), search.start(2)]
  const latest = search.start(3)
  asked[0].resolve('one')
  asked[1].reject(new AppError('stopped', 'Stopped.'))
  await Promise.all(earlier)
  expect([search.answer.value, search.running.value, search.error.value]).toEqual([
    undefined,
    true,
    undefined,
  ])

  asked[2].reject(new AppError('too-large', 'Too many options.'))
  await latest
  expect([search.running.value, search.error.value?.message]).toEqual([false, 'Too many options.'])
})

test('stopping takes the best so far, and cancelling takes nothing', async () => {
  const { asked, search } = byHand()
  const stopped = search.start('a')
  asked[0].onProgress('so far')
  expect(search.answer.value.output).toBe('so far')
  search.stop()
  expect(asked[0].signal.aborted).toBe(true)
  asked[0].resolve('best')
  await stopped

  const cancelled = search.start('b')
  search.cancel()
  asked[1].resolve('unwanted')
  await cancelled
  expect([search.answer.value, search.running.value]).toEqual([{ input: 'a', output: 'best' }, false])
})

test('a better answer is kept only against one to the same question', async () => {
  const { asked, search } = byHand((known, heard) => known > heard)
  const outputs = []
  for (const [input, output] of [
    ['a', 9],
    ['a', 5],
    ['b', 1],
  ]) {
    const running = search.start(input)
    asked.at(-1).resolve(output)
    await running
    outputs.push(search.answer.value.output)
  }
  expect(outputs).toEqual([9, 9, 1])
})
