// What this computer has. Plain JavaScript, like all that `npm start` runs before anything is installed.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'

/** better-sqlite3 and the build tools crash or refuse to run under an older Node. */
const MODERN_NODE = 24

const isModernNode = () => parseInt(process.versions.node) >= MODERN_NODE

export const hasScreen = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/**
 * The folder of an installed package, wherever npm put it.
 * @param {string} root The folder of our package.json.
 * @param {string} name
 */
export function packageFolder(root, name) {
  return createRequire(join(root, 'package.json'))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}

/**
 * This Node if it is new enough, or else the one that npm installed for this platform.
 * @param {string} root
 */
export function modernNode(root) {
  if (isModernNode()) return process.execPath
  const onWindows = process.platform === 'win32'
  // Windows on ARM runs the x64 build.
  const platform = onWindows ? 'win-x64' : `${process.platform}-${process.arch}`
  const folder = packageFolder(root, `node-${platform}`) ?? packageFolder(root, `node-bin-${platform}`)
  if (folder) return join(folder, 'bin', onWindows ? 'node.exe' : 'node')
  // The app itself needs no more than better-sqlite3 does.
  if (parseInt(process.versions.node) >= 22) return process.execPath
  throw new Error(`No newer Node was installed for this computer. Install Node ${MODERN_NODE} and try again.`)
}

/**
 * Electron's binary, if it is there. Importing `electron` would try to download it, with no time limit.
 * @param {string} root
 */
export function findElectron(root) {
  const folder = packageFolder(root, 'electron')
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'))
  if (!dist) return undefined
  const record = folder && join(folder, 'path.txt')
  // The record is written last, so a download that was cut short does not count.
  const recorded = record && existsSync(record) ? [readFileSync(record, 'utf8')] : []
  const names = process.env.ELECTRON_OVERRIDE_DIST_PATH
    ? ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron']
    : recorded
  return names.map((name) => join(dist, name)).find(existsSync)
}

/** Chromium refuses to start as root with its sandbox on. */
export const electronFlags = () => (process.getuid?.() === 0 ? ['--no-sandbox'] : [])

/** @param {string} program */
export function findOnPath(program) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync)
}

/** An installed Chromium, Chrome or Edge for the tests. `CHROMIUM_PATH` names another. */
export function findChromium() {
  const { CHROMIUM_PATH, ProgramFiles = '', 'ProgramFiles(x86)': ProgramFiles86 = '' } = process.env
  if (CHROMIUM_PATH) return CHROMIUM_PATH
  return [
    ...['chromium', 'google-chrome', 'microsoft-edge', 'chromium-browser'].map(findOnPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(ProgramFiles, 'Google', 'Chrome', 'Application', 'chrome.exe'),
    join(ProgramFiles86, 'Microsoft', 'Edge', 'Application', 'msedge.exe'),
  ].find((path) => path && existsSync(path))
}
