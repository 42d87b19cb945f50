import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { App } from './app'
import { startBrowserHost } from './browser-host'
import { startDesktopHost } from './desktop-host'

export { expect }
export type { App }

export interface HostOption {
  host: 'browser' | 'desktop'
}

/** Tests take `{ app }` and drive `app.page`, which is the same on both hosts. */
export const test = base.extend<HostOption & { app: App }>({
  host: ['browser', { option: true }],
  app: async ({ host, context }, use) => {
    const scratch = mkdtempSync(join(tmpdir(), 'turnaround-e2e-'))
    const inBrowser = async (dataFolder: string) => {
      await Promise.all(context.pages().map((page) => page.close()))
      return startBrowserHost(dataFolder, await context.newPage())
    }
    const app = new App(host === 'desktop' ? startDesktopHost : inBrowser, scratch)
    try {
      await app.start()
      await use(app)
    } finally {
      await app.stop()
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
    }
    expect(app.pageErrors).toEqual([])
  },
})
