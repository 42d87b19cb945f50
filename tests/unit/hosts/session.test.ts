import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { openSession } from '@main/hosts/session'
import { encode } from '@shared/bridge'

function testSession(answer) {
  const sent = []
  const session = openSession(answer, (text) => sent.push(JSON.parse(text)))
  const call = (id: string, input?: unknown) =>
    session.receive(encode({ type: 'call', id, method: 'm', input }))
  return { session, sent, call }
}

test('a stop reaches its own call alone, which still answers', async () => {
  const { session, sent, call } = testSession(async (_, input, { signal, progress }) => {
    progress(`${input} so far`)
    await once(signal, 'abort')
    return { ok: true, value: input }
  })
  call('1', 'old')
  call('2', 'new')
  session.receive(encode({ type: 'stop', id: '2' }))
  await setImmediate()
  expect(sent).toEqual([
    { type: 'progress', id: '1', progress: 'old so far' },
    { type: 'progress', id: '2', progress: 'new so far' },
    { type: 'reply', id: '2', reply: { ok: true, value: 'new' } },
  ])
  session.stopAll()
  await setImmediate()
  expect(sent.at(-1)).toMatchObject({ id: '1', reply: { value: 'old' } })
})

test('an answer that cannot be sent becomes an error, so that the page does not wait for ever', async () => {
  const { sent, call } = testSession(async () => ({ ok: true, value: 1n }))
  call('1', {})
  await setImmediate()
  expect(sent).toMatchObject([{ id: '1', reply: { ok: false, error: { kind: 'internal' } } }])
})

test('whatever is not a message is ignored', () => {
  const answer = vi.fn()
  const { session } = testSession(answer)
  const mangled = fc.oneof(fc.anything(), fc.json())
  fc.assert(fc.property(mangled, session.receive), { seed: 1, examples: [['['.repeat(1e5)]] })
  expect(answer).not.toHaveBeenCalled()
})

test('infinities cross the bridge, and text stays text', () => {
  const progress = { bound: Infinity, least: -Infinity, none: null, name: '1e999' }
  expect(JSON.parse(encode({ type: 'progress', id: '1', progress })).progress).toEqual(progress)
})
