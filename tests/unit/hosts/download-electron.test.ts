// The mirror is a server that each test starts on 127.0.0.1, and the package a stand-in for Electron's.
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { obtainElectron } from '@main/hosts/launcher/download-electron.js'
import { tempFolder } from '../support/service'

afterEach(() => vi.unstubAllEnvs())

async function checkoutWith(mirror: RequestListener) {
  const root = tempFolder()
  const folder = join(root, 'node_modules', 'electron')
  const binary = join(folder, 'dist', 'electron')
  // A binary with no record is what a download that was cut short leaves.
  mkdirSync(join(folder, 'dist'), { recursive: true })
  writeFileSync(binary, '')
  writeFileSync(join(folder, 'package.json'), '{"version":"45.0.0"}')
  writeFileSync(
    join(folder, 'install.js'),
    'require("fs").writeFileSync(`${__dirname}/path.txt`, "electron")',
  )

  const server = createServer(mirror)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${server.address().port}/`)
  vi.stubEnv('NODE_USE_ENV_PROXY', '0')
  for (const name of ['ELECTRON_OVERRIDE_DIST_PATH', 'ELECTRON_SKIP_BINARY_DOWNLOAD'])
    vi.stubEnv(name, undefined)
  return { root, binary }
}

test('Electron is downloaded once', async () => {
  const mirror = vi.fn((_, response) => response.end())
  const { root, binary } = await checkoutWith(mirror)
  expect([await obtainElectron(root), await obtainElectron(root)]).toEqual([binary, binary])
  expect(mirror.mock.calls.map(([{ url }]) => url)).toEqual(['/v45.0.0/SHASUMS256.txt'])
})

test.each<[string, RequestListener]>([
  ['cuts the connection', ({ socket }) => socket.destroy()],
  ['forbids it', (_, response) => response.writeHead(403).end()],
  [
    'drops the request for the file itself',
    ({ url }, response) => url === '/file' || response.writeHead(302, { location: '/file' }).end(),
  ],
])('no download is begun where the network %s', async (_, mirror) => {
  const { root } = await checkoutWith(mirror)
  expect(await obtainElectron(root)).toBeUndefined()
})
