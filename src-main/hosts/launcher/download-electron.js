import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findElectron, modernNode, packageFolder } from './machine.js'

const RELEASES = 'https://github.com/electron/electron/releases/download/'
/** A plant's firewall often drops a request without refusing it, and the download would wait for minutes. */
const ANSWER_MS = 5_000
const DOWNLOAD_MS = 600_000

// It follows redirects, since the files come from another host, which may be the one that is blocked.
const PROBE = `fetch(process.argv[1], { method: 'HEAD' })
  .then(({ status }) => process.exit(status === 403 || status >= 500 ? 1 : 0), () => process.exit(1))`

/**
 * @param {string} node
 * @param {string[]} args
 * @param {number} timeout
 */
async function succeeds(node, args, timeout) {
  const env = { NODE_USE_ENV_PROXY: '1', ELECTRON_GET_USE_PROXY: '1', ...process.env }
  const [code] = await once(spawn(node, args, { stdio: 'ignore', timeout, env }), 'exit')
  return code === 0
}

/**
 * Electron's binary, downloaded first if need be. Undefined, within seconds, where it cannot be had.
 * @param {string} root
 */
export async function obtainElectron(root) {
  const { ELECTRON_OVERRIDE_DIST_PATH, ELECTRON_SKIP_BINARY_DOWNLOAD } = process.env
  const folder = packageFolder(root, 'electron')
  const found = findElectron(root)
  if (found || !folder || ELECTRON_OVERRIDE_DIST_PATH || ELECTRON_SKIP_BINARY_DOWNLOAD) return found

  const node = modernNode(root)
  const source = process.env.ELECTRON_MIRROR || process.env.npm_config_electron_mirror || RELEASES
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const smallFile = `${source}v${version}/SHASUMS256.txt`
  if (!(await succeeds(node, ['-e', PROBE, smallFile], ANSWER_MS))) return undefined
  console.log('Downloading Electron, once…')
  await succeeds(node, [join(folder, 'install.js')], DOWNLOAD_MS)
  return findElectron(root)
}
