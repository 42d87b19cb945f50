import type { Page } from '@playwright/test'
import type { ScenarioInput } from '@shared/model/scenario'
import { expect, test, type App } from './support'
import { answer, breakScreen, issue } from './support/break'
import { button, chooseFromMenu } from './support/plant'

/** With nothing failed it finishes with 0.9 × 0.96 = 86.4 %, and on one fuel pump with 72 %. */
const truck = {
  format: 'turnaround/1',
  name: 'Truck 1',
  missionLength: 120,
  subsystems: [
    {
      name: 'Transmission',
      components: [{ tag: 'TX-1' }],
      life: { reliability: 0.9 },
      actions: [{ kind: 'replace', cost: 2000, time: 6, part: 'Gearbox' }],
    },
    {
      name: 'Fuel pumps',
      components: [{ tag: 'FP-1' }, { tag: 'FP-2' }],
      life: { reliability: 0.8 },
      actions: [{ kind: 'repair', cost: 300, time: 2 }],
    },
  ],
  stock: { Gearbox: 2 },
} satisfies ScenarioInput

function fleetScreen(page: Page) {
  const screen = breakScreen(page)
  const row = (number: number) => page.getByRole('listitem', { name: `Truck ${number}`, exact: true })
  const heading = (number: number) => row(number).getByRole('heading', { name: /^Truck/ })
  return {
    ...screen,
    row,
    heading,
    async tap(number: number, ...tags: string[]) {
      await heading(number).click()
      for (const tag of tags) await screen.tile(tag).click()
      await heading(number).click()
    },
  }
}

async function sixTrucks(app: App) {
  await app.call('systems.fromScenario', { scenario: truck })
  await app.goto('/systems')
  await chooseFromMenu(app.page, 'More for Truck 1', 'Add more like this')
  await app.page.getByLabel('How many more').fill('5')
  await button(app.page, 'Add 5 machines').click()
  const screen = fleetScreen(app.page)
  await expect(screen.headline).toContainText('6 of 6 go out')
  return screen
}

test.slow()

test('a fleet made from one truck is planned with too few parts, issued, closed out and restarted', async ({
  app,
}) => {
  const { page } = app
  const screen = await sixTrucks(app)
  await screen.field('Hours').fill('16')
  await screen.field('Machines needed').fill('4')
  await screen.tap(2, 'TX-1')
  await screen.tap(3, 'TX-1')
  await screen.tap(5, 'TX-1', 'FP-2')

  // Two gearboxes for three trucks. At least four of five finish with 0.864⁵ + 5 × 0.864⁴ × 0.136.
  await expect(screen.headline).toContainText('5 of 6 go out; 86.0 % chance that at least 4 finish')
  await expect(screen.heading(2)).toContainText(/Sent.*Failed: TX-1.*Replace TX-1.*0\s% → 86\.4\s%/s)
  await expect(screen.heading(5)).toContainText('Held')
  await expect(screen.row(5)).toContainText('Held back by the stock of Gearbox')

  await button(page, 'Send it').click()
  await button(page, 'Send it anyway').click()
  await expect(screen.heading(5)).toContainText(/Must go.*Repair FP-2/s)
  await expect(screen.headline).toContainText('5 of 6')
  await screen.undo()
  await expect(screen.heading(5)).toContainText('Held')

  // The summary, and a work order for each truck that has work.
  expect((await issue(app)).pages).toBe(3)
  await expect(screen.heading(2)).toContainText('Work order 1: 0 of 1 job done')
  await page.getByRole('checkbox', { name: /^Done: .*Truck 3/ }).click()
  await expect(screen.heading(3)).toContainText(/Nothing failed.*Work order 2: 1 of 1 job done/s)

  await screen.tap(6, 'FP-1')
  await expect(page.getByRole('group', { name: 'Revision' })).toContainText(/Adds: Repair FP-1 in Truck 6/)
  await issue(app, 'Revise and print')
  await expect(screen.heading(6)).toContainText('Work order 3')
  await button(page, 'Close out').click()
  await button(page, 'Close all orders').click()
  await expect(screen.plan).toContainText(/Fleet order 1, revision 2\s*Closed/)

  const again = fleetScreen(await app.restart())
  await app.goto('/fleets/1/break')
  await expect(again.plan).toContainText(/Closed.*5 of 6\s+go out; 86\.0\s%/s)
  await expect(again.heading(2)).toContainText(/Nothing failed.*Work order 1, closed/s)
  await expect(again.heading(5)).toContainText(/Held.*Failed: TX-1, FP-2/s)
  expect((await app.call('fleets.get', { id: 1 })).stock).toEqual({ Gearbox: 0 })

  await app.page.keyboard.press('ControlOrMeta+l')
  await expect(app.page.getByRole('dialog')).toContainText('5 of 6 went out')
  await button(app.page, 'Log shift').click()
  await answer(app.page, /done before this mission/, /^Yes/)
  // If the minute turned between the tick and the close-out, the work has two dates, and each is asked about.
  const plan = app.page.getByRole('heading', { name: 'Plan', exact: true })
  const second = app.page.getByRole('alertdialog', { name: /^Truck 3: .*done before this mission/ })
  await expect(plan.or(second)).toBeVisible()
  if (await second.isVisible()) await answer(app.page, /done before this mission/, /^Yes/)
  await expect(plan).toBeVisible()
  await expect(again.row(5)).toContainText('Held back by the stock of Gearbox')
})

test('a machine cannot be in two open orders', async ({ app }) => {
  const { page } = app
  const screen = await sixTrucks(app)
  const openOwnScreen = async (number: number) => {
    await screen.heading(number).click()
    await chooseFromMenu(page, `More for Truck ${number}`, 'Its own Break screen')
    await expect(page).toHaveTitle(`Break – Truck ${number} – Turnaround`)
  }
  const backToFleet = () => screen.plan.getByRole('link', { name: 'Truck fleet' }).click()
  await screen.tap(2, 'FP-1')
  await screen.tap(4, 'FP-1')

  await openOwnScreen(2)
  await expect(screen.plan).toContainText('Planned with its fleet')
  await issue(app)
  await backToFleet()
  await expect(screen.plan).toContainText('Truck 2 is in work order 1, which is still open.')
  await expect(button(page, 'Issue and print')).toBeDisabled()

  await screen.heading(2).click()
  await page.getByRole('radio', { name: 'Hold' }).check()
  await expect(screen.heading(2)).toContainText('Held by hand')
  await issue(app)

  await openOwnScreen(4)
  await expect(screen.plan).toContainText(/Work order 2.*Part of fleet order 1/s)
  await screen.tile('TX-1').click()
  await expect(screen.plan).toContainText('TX-1 has failed since the order was issued.')
  await expect(page.getByRole('button', { name: /(Issue|Revise) and print/ })).toHaveCount(0)

  const { machines } = await app.call('fleets.get', { id: 1 })
  const { scenario, plan, startsAt } = machines[3].order!
  await expect(
    app.call('orders.issue', { systemId: machines[3].id, scenario, plan, startsAt }),
  ).rejects.toThrow(/order 2/)
})

test('a fleet’s plan is questioned, compared with another, and read back from its file', async ({ app }) => {
  const { page } = app
  const { fleet } = await app.call('examples.add', { key: 'quarry' })
  await app.goto(`/fleets/${fleet!.id}/break`)
  const screen = fleetScreen(page)
  const panel = page.getByRole('tabpanel')
  const save = async (name: string) => {
    await button(page, 'Save scenario').click()
    await page.getByRole('dialog').getByRole('textbox').first().fill(name)
    await button(page, 'Save').click()
  }
  await expect(screen.headline).toContainText('5 of 6 go out')
  await save('Generous')
  await screen.open('Schedule')
  await expect(panel).toContainText(/Truck \d · TX-1/)
  await screen.open('Why')
  await expect(panel).toContainText(/Truck 3 · Lock out.*While “Lock out” is open/s)
  await screen.open('Compare')
  await expect(panel).toContainText(/Cheapest.*Holds Truck 2 and Truck 5/s)
  await screen.field('Budget').fill('5000')
  await expect(screen.headline).toContainText('4 of 6 go out')
  await save('Lean')
  const file = await app.saved(() => chooseFromMenu(page, 'Export', 'Fleet file (JSON)'))

  await page.getByRole('link', { name: 'Scenarios' }).click()
  await page.getByLabel('Compare Generous').check()
  await page.getByLabel('Compare Lean').check()
  await button(page, 'Compare').click()
  await expect(page.getByRole('row', { name: /^Held/ })).toContainText('Truck 2, Truck 5')

  await page.getByRole('link', { name: 'Systems' }).click()
  await app.pick(file, () => chooseFromMenu(page, 'Import', 'Import a scenario file'))
  await expect(page).toHaveTitle(/^Break – Quarry \(2\)/)
  await expect(screen.headline).toContainText('4 of 6 go out')
})

test('a machine’s floor and a repair are entered in its row, and the plan is saved and exported', async ({
  app,
}) => {
  const { page } = app
  const screen = await sixTrucks(app)
  await screen.field('Budget').fill('100')
  await screen.tap(3, 'FP-2')
  await screen.heading(3).click()
  await chooseFromMenu(page, 'More for Truck 3', 'Worth and floor…')
  await screen.field('Reliability floor').fill('80')
  await button(page, 'Save').click()
  await expect(screen.heading(3)).toContainText(/Held.*72\.0\s%/s)
  await expect(screen.tile('FP-2')).toContainText('Stays failed')
  await button(page, 'Send it').click()
  await button(page, 'Raise the budget to £300').click()
  await expect(screen.tile('FP-2')).toContainText('Repair')

  await screen.tile('TX-1').focus()
  for (const key of ['ArrowDown', 'ArrowRight', 'Space']) await page.keyboard.press(key)
  await button(page, 'It was repaired').click()
  await page.getByRole('dialog').getByRole('button', { name: /^Log/ }).click()
  await expect(screen.heading(3)).toContainText('Nothing failed')
  await expect(screen.field('Budget (£0 left)')).toBeVisible()
  await button(page, /^Undo Repair: Truck 3/).click()
  await expect(screen.heading(3)).toContainText(/Failed: FP-2.*Repair FP-2/s)

  expect((await app.saved(() => page.keyboard.press('ControlOrMeta+e'))).text).toMatch(/Truck 3.*FP-2/)
  await button(page, 'Save scenario').click()
  await button(page, 'Save').click()
  await button(page, 'Open').click()
  await expect(page).toHaveTitle(/^Scenarios – Truck fleet/)
  await expect(screen.headline).toContainText('6 of 6')
})
