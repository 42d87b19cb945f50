import { spawn } from 'node:child_process'
import { hasScreen } from '../launcher/machine.js'

function opener(): string[] {
  if (process.env.BROWSER) return [process.env.BROWSER]
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler']
  return [process.platform === 'darwin' ? 'open' : 'xdg-open']
}

/** Opens the user's browser if there is one. `BROWSER` names another program, or `none`. */
export function openBrowser(address: string): void {
  if (process.env.BROWSER === 'none' || !(process.env.BROWSER || hasScreen())) return
  const [program, ...args] = opener()
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser was found: paste the address into one.'))
    .unref()
}
