import { built } from '../built'
import { startChild } from './child.js'
import { DESKTOP_READY } from './desktop-ready'
import { obtainElectron } from './download-electron.js'
import { electronFlags, hasScreen, modernNode } from './machine.js'

/** Editors built on Electron leave this variable set, and it would start ours as a plain Node. */
function startElectron(binary: string): ReturnType<typeof startChild> {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  return startChild(binary, [...electronFlags(), built.root], { env, stdio: ['ignore', 'pipe', 'ignore'] })
}

/** The desktop host's exit code, or why it could not be used. */
async function runDesktop(): Promise<number | string> {
  if (process.env.TURNAROUND_HOST === 'browser') return 'TURNAROUND_HOST is set'
  const binary = await obtainElectron(built.root)
  if (!binary) return 'Electron could not be downloaded'
  if (!hasScreen()) return 'There is no screen for a window'
  try {
    const { child: electron, exitCode } = startElectron(binary)
    let opened = false
    electron.stdout?.on('data', (text: Buffer) => {
      if (!text.includes(DESKTOP_READY)) return
      opened = true
      console.log(DESKTOP_READY)
    })
    const code = await exitCode
    // A second instance ends well with no window, having raised the first one's.
    if (!opened && code === 0) console.log('Turnaround is already open.')
    if (opened || code === 0 || electron.killed) return code
  } catch {
    // Not a program that this computer can start.
  }
  return 'Electron cannot run on this computer'
}

/** Opens the desktop app, or the same app in a browser where that cannot be. Gives the exit code when it closes. */
export async function openApp(): Promise<number> {
  const outcome = await runDesktop()
  if (typeof outcome === 'number') return outcome
  console.log(`${outcome}, so Turnaround opens in a browser instead.`)
  return startChild(modernNode(built.root), [built.browserHost], { stdio: 'inherit' }).exitCode
}
