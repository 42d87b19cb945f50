import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import type { Page } from '@playwright/test'
import { modernNode } from '../../../src-main/hosts/launcher/machine.js'
import { ROOT, type Host } from './host'

/** Reads what the browser host prints, up to its address. */
export async function readAddress(output: Readable) {
  const before: string[] = []
  for await (const line of createInterface(output)) {
    const address = line.match(/http:\S+/)?.[0]
    if (address) return { address, before }
    before.push(line)
  }
  throw new Error(`The browser host printed no address.\n${before.join('\n')}`)
}

export async function startBrowserHost(dataFolder: string, page: Page): Promise<Host> {
  const server = spawn(modernNode(ROOT), [join(ROOT, 'out/main/browser.cjs')], {
    env: { ...process.env, TURNAROUND_DATA: dataFolder, TURNAROUND_PORT: '0', BROWSER: 'none' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  await page.goto((await readAddress(server.stdout)).address)

  return {
    page,
    async catchSave(folder, action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      const path = join(folder, download.suggestedFilename())
      await download.saveAs(path)
      return path
    },
    async answerPick(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
      await chooser.setFiles(path)
    },
    async close() {
      server.kill()
      await exited
    },
  }
}
