import { defineConfig } from '@playwright/test'
import everyday from '../../playwright.config'

// These take minutes and need the npm registry, so `npm test` leaves them to `npm run test:install`.
export default defineConfig({
  ...everyday,
  testDir: '.',
  outputDir: '../../test-results/install',
  timeout: 20 * 60_000,
  fullyParallel: false,
  // Packing and packaging both build the checkout.
  workers: 1,
  projects: [{ name: 'browser' }],
})
