import { defineConfig } from '@playwright/test'
import { findChromium, findElectron, hasScreen } from './src-main/hosts/launcher/machine.js'
import type { HostOption } from './tests/e2e/support'

const desktopRuns = hasScreen() && findElectron(import.meta.dirname) !== undefined

// Every spec runs on both hosts, but for those named *.browser.spec.ts and *.desktop.spec.ts.
export default defineConfig<HostOption>({
  testDir: 'tests/e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    locale: 'en-GB',
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: findChromium() },
  },
  projects: [
    { name: 'browser', use: { host: 'browser' }, testIgnore: '*.desktop.spec.ts' },
    ...(desktopRuns
      ? [{ name: 'desktop', use: { host: 'desktop' as const }, testIgnore: '*.browser.spec.ts' }]
      : []),
  ],
})
