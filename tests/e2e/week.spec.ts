// A week as a workshop has it: two like machines, one store, and paperwork that is late, wrong and out of order.
import type { Page } from '@playwright/test'
import { hoursAfter, localNow } from '@shared/model/clock'
import type { ScenarioInput } from '@shared/model/scenario'
import { dateFieldText } from '@shared/text/date-field'
import { expect, test } from './support'
import { answer, breakScreen, closeOut, issue } from './support/break'
import { entries, openTab } from './support/history'
import { button, chooseFromMenu } from './support/plant'

const pair = (prefix: string) => [{ tag: `${prefix}-1` }, { tag: `${prefix}-2` }]

const booster = (name: string): ScenarioInput => ({
  format: 'turnaround/1',
  name,
  missionLength: 20,
  subsystems: [
    {
      name: 'Pumps',
      components: pair('P'),
      life: { shape: 2, scale: 200 },
      actions: [{ kind: 'repair', cost: 300, time: 2 }],
    },
    {
      name: 'Motors',
      components: pair('M'),
      life: { reliability: 0.9 },
      actions: [{ kind: 'repair', cost: 200, time: 1 }],
    },
    {
      name: 'Strainers',
      components: pair('S'),
      life: { reliability: 0.8 },
      actions: [
        { kind: 'replace', cost: 100, time: 1, part: 'Basket', instructions: 'Vent the housing first.' },
      ],
    },
  ],
  stock: { Basket: 1 },
  limits: { time: 4 },
})

/** Day 1 was eight days ago. As it is typed. */
const on = (day: number, clock: string) =>
  dateFieldText(`${hoursAfter(localNow(), 24 * (day - 9)).slice(0, 10)}T${clock}`, 'en-GB')

const field = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('textbox', { name, exact: true })

async function logMission(page: Page, ended: string, failed: string[] = [], more?: () => Promise<unknown>) {
  await button(page, 'Log a mission').click()
  await field(page, 'Ended').fill(ended)
  for (const name of failed)
    await page
      .getByRole('dialog')
      .getByRole('button', { name: new RegExp(`^${name}`) })
      .click()
  await more?.()
  await button(page, 'Log mission').click()
}

const saved = (page: Page) => expect(page.locator('.dialog')).toHaveCount(0)

test('a week of untidy use gives the right condition, stock and history', async ({ app }) => {
  test.setTimeout(240_000)
  const north = (await app.call('systems.fromScenario', { scenario: booster('North') })).id
  const south = (await app.call('systems.fromScenario', { scenario: booster('South') })).id
  await app.goto(`/systems/${north}/break`)
  let { page } = app
  let screen = breakScreen(page)

  await test.step('day 1: a pump fails, and its order is closed with today’s date', async () => {
    await logMission(page, on(1, '06:00'), ['Pumps P-1'])
    await saved(page)
    await issue(app)
    await closeOut(page, (dialog) => expect(dialog).toContainText('Was this work done right after it?'))
    await saved(page)
  })

  await test.step('day 2: the same pump fails again', async () => {
    await logMission(page, on(2, '06:00'), ['Pumps P-1'])
    await answer(page, 'Was work order 1 done before this mission?', /^Yes/)
    await saved(page)
    await expect(screen.tile('P-1')).toHaveAttribute('aria-pressed', 'true')
  })

  await test.step('a tap on that failure asks, and the repair is logged on its own day', async () => {
    await screen.tile('P-1').click()
    await app.expectAccessible()
    await answer(page, 'Is Pumps P-1 working again?', 'It was repaired')
    await field(page, 'Done').fill(on(2, '09:00'))
    await button(page, 'Log work').click()
    await saved(page)
  })

  await test.step('day 3: a motor is tapped before its mission is logged, and its repair is backdated', async () => {
    await screen.tile('M-1').click()
    await logMission(page, on(3, '06:00'), [], () => button(page, 'Yes, in this mission').click())
    await saved(page)
    await issue(app)
    await closeOut(page, (dialog) => dialog.getByRole('button', { name: /^Yes, date it/ }).click())
    await saved(page)
    await expect(screen.tile('M-1')).toHaveAttribute('aria-pressed', 'false')
  })

  await test.step('day 4: a pump is replaced in mid-mission, and that is logged first', async () => {
    await openTab(page, 'History')
    await chooseFromMenu(page, 'Add', 'Log work done outside a plan')
    await field(page, 'Done').fill(on(3, '18:00'))
    await button(page, 'Pumps P-2').click()
    await page.getByRole('combobox', { name: 'Action' }).selectOption('Replace')
    await button(page, 'Log work').click()
    await saved(page)
    await logMission(page, on(4, '06:00'), ['Pumps P-2'], () => field(page, 'Failed after').fill('5'))
    await saved(page)
    await openTab(page, 'Break')
    await expect(screen.tile('P-2')).toHaveAccessibleName(/working.*age 12\sh/)
  })

  await test.step('day 5: a mistyped year and an overlap are caught, and a wrong failure is taken out', async () => {
    await logMission(page, on(370, '06:00'), ['Motors M-2', 'Strainers S-1'])
    await answer(page, 'This mission ends in the future', 'Go back')
    await field(page, 'Ended').fill(on(4, '16:00'))
    await button(page, 'Log mission').click()
    await answer(page, 'This mission overlaps the one before', 'Go back')
    await field(page, 'Ended').fill(on(5, '06:00'))
    await button(page, 'Log mission').click()
    await saved(page)
    await screen.tile('M-2').click()
    await answer(page, 'Is Motors M-2 working again?', 'It was marked by mistake')
    await expect(screen.tile('M-2')).toHaveAttribute('aria-pressed', 'false')
  })

  await test.step('its order takes the last basket, which the other machine then cannot have', async () => {
    await issue(app)
    await app.goto(`/systems/${south}/break`)
    await screen.tile('S-2').click()
    await expect(screen.plan).toContainText('No Basket free: work order 3 has it')
    await expect(button(page, 'Issue and print')).toBeDisabled()
  })

  await test.step('a what-if changes no record, and a receipt does', async () => {
    await screen.open('Why')
    await button(page, /^What if: Try it with 1 of Basket/).click()
    await expect(screen.plan).toContainText('This plan supposes 1 more Basket')
    await expect(button(page, 'Issue and print')).toBeDisabled()
    expect(await app.call('stock.list', {})).toMatchObject([{ quantity: 1, reserved: 1, free: 0 }])
    await button(page, 'Receive Basket').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Receive' }).click()
    await expect(screen.plan).not.toContainText('supposes')
    expect((await issue(app)).name).toBe('Work order 4 South.pdf')
  })

  await test.step('after a restart, a new failure offers a revision and changes nothing by itself', async () => {
    page = await app.restart()
    screen = breakScreen(page)
    await app.goto(`/systems/${north}/break`)
    await screen.tile('M-2').click()
    await expect(page.getByRole('group', { name: 'Revision' })).toContainText(
      /Motors M-2 has failed since.*Adds: Repair M-2/s,
    )
    await expect(screen.plan).toContainText('0 of 1 job done')
    await app.expectAccessible()
    expect((await issue(app, 'Revise and print')).name).toBe('Work order 3 revision 2 North.pdf')
  })

  await test.step('close-out: one job is not done, one is dearer, and one more takes a part that was never received', async () => {
    await closeOut(page, async (dialog) => {
      await field(page, 'Done by').fill('Fitter A')
      await dialog.getByRole('checkbox', { name: /Repair M-2/ }).uncheck()
      await dialog
        .getByRole('group', { name: /Replace S-1/ })
        .getByRole('textbox', { name: 'Cost' })
        .fill('135')
      await button(page, 'Work that was not in the plan').click()
      await button(page, 'Strainers S-2').click()
      await field(page, 'Findings').fill('Housing is pitted.')
    })
    await answer(page, 'Where did “Basket” come from?', /^Receive 1 now/)
    await saved(page)
    await expect(screen.plan).toContainText(/Not done.*£235.*Housing is pitted/s)
  })

  await test.step('the order is found in History, and printed again', async () => {
    await openTab(page, 'History')
    await expect(entries(page).first()).toContainText(/Work order 3.*2\sh of labour.*by Fitter A/s)
    await page
      .getByRole('region', { name: 'Work orders' })
      .getByRole('link', { name: /Work order 3/ })
      .click()
    await app.expectAccessible()
    expect(await app.printed(() => button(page, 'Print').click())).toMatchObject({ pages: 1 })
    const pdf = await app.saved(() => chooseFromMenu(page, 'Export', 'Work order (PDF)'))
    expect(pdf.text).toMatch(/Vent the housing first.*Housing is pitted/)
  })

  await test.step('the records', async () => {
    const working = (age: number) => ({ failed: false, age })
    expect(Object.values((await app.call('systems.get', { id: north })).condition)).toEqual([
      working(100),
      working(32),
      working(100),
      { failed: true, age: 100 },
      working(0),
      working(0),
    ])
    expect((await app.call('history.trends', { systemId: north })).failures).toEqual([
      { subsystem: 'Pumps', count: 3 },
      { subsystem: 'Motors', count: 2 },
      { subsystem: 'Strainers', count: 1 },
    ])
    const { entries: log } = await app.call('log.list', { systemId: north })
    expect(log.map(({ kind }) => kind[0]).join('')).toBe('wmmwwmwmwm')
    expect((await app.call('log.questions', { systemId: north })).total).toBe(0)

    await page.getByRole('link', { name: 'Spares' }).click()
    await expect(page.getByRole('row', { name: /Basket/ }).getByRole('cell')).toContainText([
      '1 for work order 4',
      '1',
      '1',
      '0',
    ])
    await chooseFromMenu(page, 'More for Basket', 'Ledger')
    await expect(page.getByRole('dialog').getByRole('row')).toContainText([
      /When/,
      /Drawn.*work order 3.*−2/s,
      /Received/,
      /Received/,
      /Received/,
    ])
    await app.expectAccessible()
  })
})
