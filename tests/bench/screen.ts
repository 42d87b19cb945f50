// Times the built app's screens: `npm run bench -- screen`, and with `--desktop` in Electron instead of Chromium.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { findChromium } from '@main/hosts/launcher/machine.js'
import { importEntries } from '@main/service/log/import'
import { createStore } from '@main/store'
import { DataFile } from '@main/store/data-file'
import type { SystemDetail } from '@shared/api/systems'
import type { Entry } from '@shared/model/log'
import { App } from '../e2e/support/app'
import { startBrowserHost } from '../e2e/support/browser-host'
import { startDesktopHost } from '../e2e/support/desktop-host'
import { seeded } from '../unit/support/random'
import { generate, type Family } from './support/families'
import { fleet } from './support/fleets'
import { timeClick, timeScrolling, type Timing } from './support/screen-probes'

const TAPS = 20
const OPENINGS = 5
const MISSIONS = 10_000
const FRAME_MS = 17
const PAUSE_MS = 400

const PLAN = '.plan[aria-busy="false"] .answer'
const HISTORY = '[aria-label="History"] [role="listitem"] button'

const desktop = process.argv.includes('--desktop')
const scratch = mkdtempSync(join(tmpdir(), 'turnaround-bench-'))
const browser = desktop ? undefined : await chromium.launch({ executablePath: findChromium() })
const app = new App(
  browser ? async (folder) => startBrowserHost(folder, await browser.newPage()) : startDesktopHost,
  scratch,
)

function report(what: string, target: number, timings: Timing[]) {
  const quantile = (of: keyof Timing, share: number) => {
    const sorted = timings.map((timing) => timing[of]).sort((a, b) => a - b)
    return sorted[Math.ceil(share * sorted.length) - 1].toFixed(1)
  }
  const figures = [target, quantile('elapsed', 0.5), quantile('elapsed', 0.95), quantile('cpu', 0.5)]
  console.log(`| ${what} | ${figures.join(' | ')} |`)
}

const addSystem = (family: Family, size: number) =>
  app.call('systems.fromScenario', { scenario: generate(family, size, 1) })

/** A mission a day. In one of three a component fails, and is repaired in the break. */
async function addHistory({ id, setup }: SystemDetail) {
  const random = seeded(1)
  const working = setup.subsystems.flatMap(({ components }) => components.filter(({ failed }) => !failed))
  const entries = Array.from({ length: MISSIONS }, (_, day): Entry[] => {
    const common = { at: new Date(Date.UTC(1990, 0, day)).toISOString().slice(0, 16), note: '' }
    const failures = random.chance(1 / 3) ? [{ componentId: random.pick(working).id }] : []
    const repair = { action: 'repair', kind: 'repair', ageFactor: 1, cost: 100, time: 2 } as const
    const jobs = failures.map((failure) => ({ ...failure, ...repair }))
    const mission: Entry = { kind: 'mission', ...common, length: 100, failures }
    return jobs.length > 0 ? [mission, { kind: 'work', ...common, jobs, overheads: [] }] : [mission]
  })
  const dataFile = new DataFile(app.dataFolder)
  await dataFile.ready()
  importEntries(createStore(dataFile.sql), id, entries.flat())
  await dataFile.close()
}

async function repeat(times: number, measure: (round: number) => Promise<Timing>) {
  const timings: Timing[] = []
  for (let round = 0; round < times; round++) timings.push(await measure(round))
  return timings
}

async function taps({ id }: SystemDetail, panel = 'Jobs') {
  await app.goto(`/systems/${id}/break`)
  await app.page.getByRole('tab', { name: panel }).click()
  return tapTiles()
}

async function tapsInFleet(machines: number) {
  // Parts are shared by name, so each fleet gets its own.
  const text = JSON.stringify(fleet(machines, 1)).replaceAll('Kit ', `Kit ${machines}-`)
  const { id } = await app.call('fleets.fromScenario', { scenario: JSON.parse(text) })
  await app.goto(`/fleets/${id}/break`)
  await app.page
    .getByRole('button', { name: /^Machine 1\b/ })
    .first()
    .click()
  await app.page.locator('.tile').first().waitFor()
  return tapTiles()
}

/** Fails one of the tiles in view and then mends it, pausing as a hand would. */
async function tapTiles() {
  const { page } = app
  // A tap on a failure that is on record would ask a question first.
  const working = await page
    .locator('.tile')
    .evaluateAll((tiles) => tiles.flatMap((tile, at) => (tile.matches('.failed') ? [] : at)))
  return repeat(TAPS, async (round) => {
    await page.waitForTimeout(PAUSE_MS)
    return timeClick(page.locator('.tile').nth(working[(round >> 1) % 8]), PLAN)
  })
}

/** From a freshly loaded page, so that the screen's code has to be fetched too. */
const openings = (from: string, link: string, goal: string) =>
  repeat(OPENINGS, async () => {
    await app.goto(from)
    const target = app.page.getByRole('link', { name: link, exact: true })
    await target.waitFor()
    await app.page.waitForTimeout(PAUSE_MS)
    return timeClick(target, goal)
  })

const scrolling = () => timeScrolling(app.page.locator('.virtual-list').first())

try {
  await app.start()
  // tsx wraps named functions in a helper that the page lacks.
  await app.page.addInitScript('globalThis.__name = (named) => named')
  await app.goto('/systems')
  await app.page.setViewportSize({ width: 1366, height: 768 })
  const [plain, aged, workshop] = [
    await addSystem('plain', 50),
    await addSystem('aged', 50),
    await addSystem('workshop', 50),
  ]
  const [large, old] = [await addSystem('plain', 1000), await addSystem('overhead', 50)]
  await addHistory(old)

  console.log(`${desktop ? 'Electron' : 'Chromium'} on ${cpus().length} × ${cpus()[0].model}, in ms\n`)
  console.log('| What | Target | Median | 95th percentile | Page CPU |\n|---|--:|--:|--:|--:|')
  report('Tap to plan, 50 subsystems, plain', 100, await taps(plain))
  report('Tap to plan, 50 subsystems, aged', 100, await taps(aged))
  report('Tap to plan, 50 subsystems, workshop', 100, await taps(workshop))
  report('Tap to plan, 50 subsystems, aged, with Why open', 100, await taps(aged, 'Why'))
  report('Tap to plan, 50 subsystems, aged, with a curve open', 100, await taps(aged, 'Trade-offs'))
  report('Tap to plan, 50 subsystems and 10,000 missions', 100, await taps(old))
  report('Open Break, 1,000 subsystems', 1000, await openings('/systems', large.setup.name, PLAN))
  report('Frame, scrolling 1,000 subsystems', FRAME_MS, await scrolling())
  report('Open Break, 10,000 missions', 1000, await openings('/systems', old.setup.name, PLAN))
  report(
    'Open History, 10,000 missions',
    1000,
    await openings(`/systems/${old.id}/break`, 'History', HISTORY),
  )
  report('Frame, scrolling 10,000 missions', FRAME_MS, await scrolling())
  for (const machines of [6, 20, 100])
    report(`Tap to plan, fleet ${machines}`, 300, await tapsInFleet(machines))
} finally {
  await app.stop()
  await browser?.close()
  rmSync(scratch, { recursive: true, force: true })
}
