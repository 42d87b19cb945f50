import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect } from '@playwright/test'
import { App } from '../e2e/support/app'
import { startDesktopHost } from '../e2e/support/desktop-host'
import { ROOT } from '../e2e/support/host'
import { manyCrews } from '../e2e/support/many-crews'
import { electron, run, test } from './support'

test.skip(!electron || process.platform !== 'linux', 'It needs Linux, Electron and a screen.')

test('the unpacked package holds only what it needs, and does the daily loop', async ({ folder }) => {
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const options = ['--dir', `-c.directories.output=${folder}`, ...(dist ? [`-c.electronDist=${dist}`] : [])]
  run(ROOT, ['npm', 'run', 'package', '--', ...options])
  const unpacked = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('-unpacked'))!,
  )
  const asar = join(unpacked, 'resources/app.asar')

  await test.step('contents', () => {
    const paths = listPackage(asar, { isPack: false })
    const inside = (parent: string) =>
      paths
        .filter((path) => path.slice(0, path.lastIndexOf('/')) === parent)
        .map((path) => path.slice(parent.length + 1))
        .sort()
    expect(inside('')).toEqual(['node_modules', 'out', 'package.json', 'resources'])
    expect(inside('/node_modules')).toEqual(['better-sqlite3', 'highs'])
    expect(inside('/node_modules/better-sqlite3/prebuilds')).toEqual([`linux-${process.arch}.node`])
    expect(paths.filter((path) => /\.(map|ts|c|cpp|h)$/.test(path))).toEqual([])
    expect(readdirSync(join(unpacked, 'resources/licences'))).toHaveLength(6)
  })

  await test.step('fuses', async () => {
    const [off, on] = ['0', '1'].map((digit) => digit.charCodeAt(0))
    expect(await getCurrentFuseWire(join(unpacked, 'turnaround'))).toMatchObject({
      [FuseV1Options.RunAsNode]: off,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
      [FuseV1Options.EnableNodeCliInspectArguments]: off,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
      [FuseV1Options.OnlyLoadAppFromAsar]: on,
    })
  })

  // The fuses shut Playwright out of the package's own program, so a plain Electron runs its app.asar.
  await test.step('journey', () => {
    const specs = ['journey', 'help', '--project', 'desktop', '--output', join(folder, 'results')]
    const report = run(ROOT, ['npm', 'run', 'test:e2e', '--', ...specs], { TURNAROUND_APP: asar })
    expect(report).toMatch(/\b4 passed/)
  })

  await test.step('the journey’s plan did need the packaged HiGHS', async () => {
    rmSync(`${asar}.unpacked/node_modules/highs/build/highs.wasm`)
    const app = new App((dataFolder) => startDesktopHost(dataFolder, asar), folder)
    await app.start()
    await expect(app.call('plan.solve', { scenario: manyCrews }).finally(() => app.stop())).rejects.toThrow(
      'highs.wasm',
    )
  })
})
