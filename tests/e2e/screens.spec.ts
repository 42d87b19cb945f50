// Every screen, empty and full, light and dark, at 1366 × 768 and at 200 % zoom. With SCREENSHOTS=1 it saves each.
import { castroCavalca, hajeeh } from '@shared/studies/examples'
import { scenarioOf } from '@shared/planning/scenario-of'
import { generate } from '../bench/support/families'
import { expect, test, type App } from './support'
import { breakScreen, issue, openBreak } from './support/break'
import { button } from './support/plant'

const VIEWS = {
  light: { width: 1366, height: 768, dark: false },
  dark: { width: 1366, height: 768, dark: true },
  zoomed: { width: 683, height: 384, dark: false },
}

const LONG = 'with a name that goes on for far longer than anyone planned for '.repeat(2)

async function inspect(app: App, name: string) {
  const { page } = app
  await expect(page.locator('h1')).toBeVisible()
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0, { timeout: 60_000 })
  for (const [view, look] of Object.entries(VIEWS)) {
    await test.step(`${name}, ${view}`, async () => {
      await app.lookAs(look)
      if (process.env.SCREENSHOTS) await app.screenshot(`${name}-${view}`)
      await app.expectAccessible()
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(look.width)
    })
  }
  await app.lookAs(VIEWS.light)
}

async function visit(app: App, routes: Record<string, string>) {
  for (const [name, route] of Object.entries(routes)) {
    await app.goto(route)
    await inspect(app, name)
  }
}

const systemScreens = (prefix: string, id: number) =>
  Object.fromEntries(
    ['break', 'history', 'lives', 'scenarios', 'setup'].map((tab) => [
      `${prefix}-${tab}`,
      `/systems/${id}/${tab}`,
    ]),
  )

test.describe.configure({ timeout: 300_000 })

test('the screens of a new installation', async ({ app }) => {
  await visit(app, {
    'empty-systems': '/systems',
    'empty-setup': '/systems/new',
    'empty-spares': '/spares',
    'empty-studies': '/studies',
    'empty-life-data': '/studies/life-data',
    'empty-import': '/import',
    settings: '/settings',
    help: '/help',
    'no-such-system': '/systems/99/break',
    'no-such-page': '/nowhere',
  })
})

test('the screens of a plant with its history', async ({ app }) => {
  const { id } = await app.call('examples.add', { key: 'pump-station' })
  const present = scenarioOf(await app.call('systems.get', { id }))
  const saved = []
  for (const [name, cost] of [
    ['Tight budget', 1500],
    ['Full budget', 9000],
  ] as const) {
    const scenario = { ...present, limits: { ...present.limits, cost } }
    const result = await app.call('plan.solve', { scenario })
    saved.push((await app.call('scenarios.save', { systemId: id, name, scenario, result })).id)
  }
  await visit(app, {
    systems: '/systems',
    spares: '/spares',
    ...systemScreens('plant', id),
    scenario: `/systems/${id}/scenarios/${saved[0]}`,
    comparison: `/systems/${id}/scenarios/${saved.join('/against/')}`,
  })
  await app.lookAs(VIEWS.zoomed)
  await app.goto('/systems')
  await expect(app.page.getByRole('button', { name: /^More for/ })).toBeInViewport({ ratio: 1 })
})

test('each panel of the plan, and a break with no plan', async ({ app }) => {
  const { id } = await app.call('examples.add', { key: 'packaging-line' })
  await app.goto(`/systems/${id}/break`)
  const tabs = app.page.getByRole('tab')
  await expect(tabs.first()).toBeVisible()
  for (const tab of await tabs.all()) {
    await tab.click()
    await inspect(app, `panel-${(await tab.innerText()).trim().toLowerCase().replaceAll(' ', '-')}`)
  }
  await app.page.getByRole('textbox', { name: /floor/i }).fill('99.9999 %')
  await expect(app.page.getByText('No plan is possible')).toBeVisible()
  await inspect(app, 'no-plan')
})

test('the screens of a work order', async ({ app }) => {
  const { id, tile } = await openBreak(app, 'haul-truck')
  const { page } = app
  await issue(app)
  await tile('HP-2').click()
  await inspect(app, 'order-overtaken')
  await button(page, 'Close out').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await inspect(app, 'order-close-out')
  await button(page, 'Cancel').click()
  await visit(app, { 'order-spares': '/spares', order: `/systems/${id}/history/orders/1` })
})

test('the screens of a fleet', async ({ app }) => {
  const { fleet } = await app.call('examples.add', { key: 'quarry' })
  const { page } = app
  const address = `/fleets/${fleet!.id}`
  await visit(app, { 'fleet-systems': '/systems', 'fleet-machines': `${address}/setup` })
  await app.goto(`${address}/break`)
  await button(page, 'Send it').click({ timeout: 60_000 })
  await inspect(app, 'fleet-break')
  await issue(app)
  await page
    .getByRole('button', { name: /^Truck 3/ })
    .first()
    .click()
  await breakScreen(page).tile('FP-1').click()
  await inspect(app, 'fleet-order-overtaken')
  for (const [name, opener] of [
    ['fleet-close-out', 'Close out'],
    ['fleet-shift', 'Log the shift'],
  ]) {
    await button(page, opener).click()
    await expect(page.getByRole('dialog')).toBeVisible()
    await inspect(app, name)
    await button(page, 'Cancel').click()
  }
  await visit(app, { 'fleet-order': `${address}/orders/1` })
})

test('the screens of 200 subsystems with long names', async ({ app }) => {
  const large = generate('aged', 200, 1)
  const subsystems = large.subsystems.map((subsystem) => ({
    ...subsystem,
    name: `${subsystem.name} ${LONG}`.trim(),
    crew: `Crew ${LONG}`.trim(),
  }))
  const { id } = await app.call('systems.fromScenario', {
    scenario: { ...large, name: `Plant ${LONG}`.trim(), subsystems },
  })
  await visit(app, { 'full-systems': '/systems', ...systemScreens('full', id) })
})

test('the studies', async ({ app }) => {
  const routes = { studies: '/studies' }
  for (const study of [castroCavalca, hajeeh]) {
    const { id } = await app.call('studies.save', { solved: await app.call('study.solve', { study }) })
    routes[study.study] = `/studies/${id}`
  }
  await visit(app, routes)
})
