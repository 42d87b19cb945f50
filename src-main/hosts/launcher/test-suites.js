import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { attempt, ROOT, run, tool } from './checkout.js'
import { obtainElectron } from './download-electron.js'
import { findChromium, findOnPath, hasScreen } from './machine.js'

const VIRTUAL_SCREEN = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1080x24']

async function hasChromium() {
  const { chromium } = await import('@playwright/test')
  return findChromium() !== undefined || existsSync(chromium.executablePath())
}

async function obtainChromium() {
  if (await hasChromium()) return
  console.log('Installing a Chromium for the end-to-end tests…')
  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    await attempt(['apt-get', 'update', '-qq'])
    await attempt(['apt-get', 'install', '-y', '-qq', 'chromium'])
  }
  if (!(await hasChromium())) await attempt(tool('playwright', 'install', 'chromium'))
  if (!(await hasChromium()))
    throw new Error('No Chromium could be installed. Install Chrome or Edge, or name one in CHROMIUM_PATH.')
}

/** Why the desktop host cannot be tested here, if it cannot. */
async function desktopObstacle() {
  const electron = await obtainElectron(ROOT)
  if (!electron) return 'Electron could not be downloaded'
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  if (spawnSync(electron, ['-e', '0'], { env }).status !== 0) return 'Electron cannot run on this computer'
  return hasScreen() || findOnPath('xvfb-run') ? undefined : 'there is no screen, and no xvfb-run'
}

/** @param {string[]} args Passed on to Playwright. */
export async function testEndToEnd(args) {
  await obtainChromium()
  const obstacle = await desktopObstacle()
  const playwright = tool('playwright', 'test', ...args)
  if (!obstacle) return run(hasScreen() ? playwright : [...VIRTUAL_SCREEN, ...playwright])
  await run([...playwright, '--project', 'browser'])
  console.log(`The desktop host was not tested: ${obstacle}.`)
}
