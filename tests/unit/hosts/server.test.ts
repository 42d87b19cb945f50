// The browser host's guards, on a server that each test starts on 127.0.0.1.
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { startServer } from '@main/hosts/browser/server'
import { MAX_MESSAGE_BYTES } from '@shared/bridge'
import { tempFolder } from '../support/service'

async function testServer(port = 0) {
  const folder = tempFolder()
  const rendererFolder = join(folder, 'renderer')
  mkdirSync(join(rendererFolder, 'assets'), { recursive: true })
  writeFileSync(join(rendererFolder, 'index.html'), 'the page')
  writeFileSync(join(rendererFolder, 'assets', 'app-1a.js'), 'its script')
  for (const secret of ['secret.js', 'renderer/.secret.js', 'renderer/secret.sqlite'])
    writeFileSync(join(folder, secret), 'secret')

  const answer = vi.fn(async (_, input, { signal }) => {
    if (input === 'until stopped') await once(signal, 'abort')
    return { ok: true as const, value: input }
  })
  const server = await startServer({ answer, rendererFolder, port })
  onTestFinished(server.close)
  const url = new URL(server.address)

  /** Sends the path as it is written: `fetch` would tidy it first. */
  async function get(path: string, options = {}) {
    const sent = request({ host: url.hostname, port: url.port, path, agent: false, ...options })
    sent.flushHeaders()
    const [response] = await once(sent, 'response')
    const page = { status: response.statusCode, headers: response.headers, body: await text(response) }
    sent.destroy()
    return page
  }

  async function connect(path = `${url.pathname}bridge`, options: object = { origin: url.origin }) {
    const socket = new WebSocket(`ws://${url.host}${path}`, options)
    await once(socket, 'open')
    return socket
  }

  return { url, home: url.pathname, answer, get, connect }
}

const callOf = (input: unknown) => JSON.stringify({ type: 'call', id: '1', method: 'echo', input })

async function echo(socket: WebSocket, input: unknown) {
  socket.send(callOf(input))
  const [data] = await once(socket, 'message')
  return JSON.parse(data).reply.value
}

test('it serves its own page on loopback, under a policy that names no other address', async () => {
  const { url, home, get, connect } = await testServer()
  const page = await get(home)
  expect([url.hostname, page.body]).toEqual(['127.0.0.1', 'the page'])
  expect(page.headers).toMatchObject({
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  })
  expect(page.headers['content-security-policy'].split('; ')).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      "script-src 'self'",
      `connect-src ws://${url.host}`,
      "frame-ancestors 'none'",
    ]),
  )
  expect((await get(`${home}assets/app-1a.js?v=1`)).body).toBe('its script')
  expect(await echo(await connect(), 'hello')).toBe('hello')
})

test('a port that is taken gives way to a free one', async () => {
  const first = await testServer()
  const second = await testServer(Number(first.url.port))
  expect(second.url.port).not.toBe(first.url.port)
  expect((await second.get(second.home)).status).toBe(200)
})

describe('it refuses', () => {
  test('any token but this launch’s', async () => {
    const [{ home, get, connect }, other] = [await testServer(), await testServer()]
    expect(home).toMatch(/^\/[0-9a-f]{48}\/$/)
    for (const path of ['/', other.home, `${home.slice(0, -2)}/`, `${home.slice(0, -2)}x/`, `/x${home}`]) {
      expect((await get(path)).status, path).toBe(403)
      await expect(connect(`${path}bridge`)).rejects.toThrow('403')
    }
  })

  test('another Host, as a rebound name would give', async () => {
    const { url, home, get, connect } = await testServer()
    for (const host of [`other.invalid:${url.port}`, `localhost:${url.port}`, '127.0.0.1', `${url.host}0`]) {
      expect((await get(home, { headers: { host } })).status, host).toBe(403)
      await expect(connect(undefined, { origin: url.origin, headers: { host } })).rejects.toThrow('403')
    }
  })

  test('another Origin, and a socket with none', async () => {
    const { url, home, get, connect } = await testServer()
    for (const origin of ['http://other.invalid', 'null', `${url.origin}0`, `https://${url.host}`]) {
      expect((await get(home, { headers: { origin } })).status, origin).toBe(403)
      await expect(connect(undefined, { origin })).rejects.toThrow('403')
    }
    await expect(connect(undefined, {})).rejects.toThrow('403')
  })

  test.each([
    '../secret.js',
    'assets/../../secret.js',
    '%2e%2e/secret.js',
    '..%2fsecret.js',
    '%252e%252e/secret.js',
    '..\\secret.js',
    'assets\\..\\..\\secret.js',
    '/secret.js',
    'C:/secret.js',
    'index.html%00.js',
    '.secret.js',
    'secret.sqlite',
    'assets',
  ])('the path %s', async (path) => {
    const { home, get } = await testServer()
    expect(await get(home + path)).toMatchObject({ status: 404, body: 'There is no such page.' })
  })

  test.each([
    ['POST', 405],
    ['PUT', 405],
    ['GET', 413],
  ])('a body sent with %s, without waiting for it', async (method, status) => {
    const { home, get } = await testServer()
    for (const headers of [{ 'content-length': 1e12 }, { 'transfer-encoding': 'chunked' }])
      expect(await get(home, { method, headers })).toMatchObject({ status, headers: { connection: 'close' } })
  })

  test('a message past the limit, and serves the next page', async () => {
    const { answer, connect } = await testServer()
    const socket = await connect()
    socket.on('error', () => undefined).send(Buffer.alloc(MAX_MESSAGE_BYTES + 1))
    const [code] = await once(socket, 'close')
    expect([code, answer.mock.calls]).toEqual([1009, []])
    expect(await echo(await connect(), 'still here')).toBe('still here')
  })
})

test('a page that closes stops its searches', async () => {
  const { answer, connect } = await testServer()
  const socket = await connect()
  socket.send(callOf('until stopped'))
  await vi.waitUntil(() => answer.mock.calls.length > 0, 10_000)
  socket.close()
  expect(await answer.mock.results[0].value).toMatchObject({ ok: true })
})
