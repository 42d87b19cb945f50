// `turnaround` with no arguments, which is also what `npm start` runs.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support'
import { COMMAND, firstLineOf, planInBrowser } from './support/command'

function withElectronFolder() {
  const folder = test.info().outputPath('electron')
  mkdirSync(folder)
  const data = test.info().outputPath('data')
  return { folder, env: { ...process.env, TURNAROUND_DATA: data, ELECTRON_OVERRIDE_DIST_PATH: folder } }
}

test('with no Electron, it says so in one line and serves the app until it is ended', async ({ page }) => {
  const { address, before } = await planInBrowser(COMMAND, withElectronFolder().env, page)
  expect(before).toEqual(['Electron could not be downloaded, so Turnaround opens in a browser instead.'])
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/)

  await page.getByRole('link', { name: 'Systems' }).click()
  await expect(page.getByRole('alert').first()).toContainText('lost touch with Turnaround')
})

test('with an Electron that cannot run, it does the same', async () => {
  const { folder, env } = withElectronFolder()
  writeFileSync(join(folder, 'electron'), '#!/bin/sh\nexit 127\n', { mode: 0o755 })
  expect(await firstLineOf(COMMAND, { ...env, DISPLAY: ':none' })).toBe(
    'Electron cannot run on this computer, so Turnaround opens in a browser instead.',
  )
})
