import type { Locator, Page } from '@playwright/test'
import { winch } from '../unit/support/winch'
import { expect, test } from './support'
import { answer, breakScreen, closeOut, issue, openBreak } from './support/break'
import { button, chooseFromMenu } from './support/plant'

test('an order is closed in two presses or ticked off job by job, and undone exactly', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const state = async () => {
    const { condition, stock, workThisBreak } = await app.call('systems.get', { id: screen.id })
    return { condition, stock, workThisBreak }
  }
  const before = await state()

  expect(await issue(app)).toEqual({ name: 'Work order 1 Winch.pdf', pages: 1 })
  await closeOut(app.page, () => app.expectAccessible())
  await expect(screen.plan).toContainText(/Work order 1\s*Closed.*86\.5/s)
  await app.expectAccessible()
  await expect
    .poll(state)
    .toMatchObject({ stock: { Cartridge: 1 }, workThisBreak: [{ jobs: { length: 3 } }] })
  await screen.undo()
  await expect(screen.plan).toContainText('0 of 3 jobs done')
  expect(await state()).toEqual(before)

  const places = () =>
    Promise.all(['Repair M-1', 'Repair P-1', 'Replace F-1'].map((job) => screen.tick(job).boundingBox()))
  const placesBefore = await places()
  await screen.tick('Replace F-1').click()
  await screen.tick('Repair M-1').click()
  await expect(screen.plan).toContainText('2 of 3 jobs done')
  expect(await places()).toEqual(placesBefore)
  await expect(screen.field('Budget (£400 left)')).toHaveValue('700')
  await app.expectAccessible()
  await screen.tick('Repair M-1').click()
  await expect(screen.plan).toContainText('1 of 3 jobs done')

  const page = await app.restart()
  await app.goto(`/systems/${screen.id}/break`)
  const again = breakScreen(page)
  await expect(again.tick('Replace F-1')).toBeChecked()
  await again.tile('M-1').click()
  await answer(page, 'Is Motors M-1 working again?', 'It was repaired, as in work order 1')
  await expect(again.tick('Repair M-1')).toBeChecked()
  await chooseFromMenu(page, 'More for this order', 'Cancel the order')
  await button(page, 'Cancel the order').click()
  await expect(page.getByRole('heading', { name: 'Plan for the rest' })).toBeVisible()
  expect((await issue(app)).name).toBe('Work order 2 Winch.pdf')
})

test('a crew’s size changes the schedule, and the rest is planned mid-break', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const { page } = app
  await screen.open('Schedule')
  const schedule = page.getByRole('img', { name: 'Schedule by person' })
  await expect(schedule).toContainText(/Mechanical\s*6\sh/)

  await button(page, '2 people').click()
  await button(page, 'One more in Mechanical').click()
  await page.getByLabel('Name of person 1 in Mechanical').fill('Fitter A')
  await app.expectAccessible()
  await button(page, 'Done').click()
  await screen.expectFigures('92.5 %', '700 of 700', '4 h of 6 h')
  await expect(schedule).toContainText(/Fitter A\s*4\sh.*Mechanical 2\s*4\sh/)
  await app.expectAccessible()

  await screen.open('Jobs')
  await issue(app)
  await screen.tick('Replace F-1').click()
  await expect(screen.field('Hours left')).toHaveValue('4')
  await screen.field('Hours left').fill('3')
  await screen.expectFigures('92.5 %', '700 of 700', '4 h of 6 h')
  await button(page, 'See the revision').click()
  await expect(page.getByRole('heading', { name: 'Revision 2, not issued' })).toBeVisible()
  await screen.expectFigures('77.1 %', '300 of 600', '3 h of 3 h')

  // With both pumps down, three hours cannot get the winch running.
  await screen.tile('P-2').click()
  await button(page, 'Allow 4 h').click()
  await expect(screen.field('Hours left')).toHaveValue('4')
  // Each mechanic mends a pump: 0.9 × 0.96 × 0.91.
  await screen.expectFigures('78.6 %', '600 of 600', '4 h of 4 h')

  await page.getByRole('button', { name: 'Undo Replace: Filters F-1' }).click()
  await expect(screen.field('Hours')).toHaveValue('6')
  await expect(screen.tile('F-1')).toHaveAttribute('aria-pressed', 'true')
})

test('a job under way is kept when the rest is planned, and a spare that has run out is named', async ({
  app,
}) => {
  const screen = await openBreak(app, { ...winch, stock: { Cartridge: 1 } })
  const { page } = app
  await expect(page.getByRole('region', { name: 'Stays failed' })).toContainText('No Cartridge left')
  await issue(app)
  await screen.tick('Replace F-1').click()
  await screen.field('Hours left').fill('3')
  await button(page, 'It is under way: Repair P-1 in Pumps').click()
  await screen.field('Hours it still needs').fill('2:30')
  await app.expectAccessible()
  await button(page, 'Keep the job').click()
  await expect(page.getByText(/^Drops/)).toBeHidden()
  await issue(app, 'Revise and print')
  await screen.expectFigures('86.5 %', '500 of 600', '3 h of 3 h')
  await expect(page.getByRole('region', { name: 'Pins' })).toContainText(/under way, 2.5\sh to go/)
})

test('among like components, the rest of a break keeps to those that were printed', async ({ app }) => {
  const fans = {
    name: 'Fans',
    components: ['F-1', 'F-2', 'F-3'].map((tag) => ({ tag, failed: true })),
    life: { reliability: 0.8 },
    actions: [
      { kind: 'repair', cost: 10, time: 3 },
      { kind: 'replace', cost: 100, time: 1 },
    ],
  } as const
  const screen = await openBreak(app, {
    format: 'turnaround/1',
    name: 'Kiln',
    subsystems: [fans],
    limits: { cost: 210, time: 5 },
  })
  await issue(app)
  await screen.tick('Replace F-2').click()
  await expect(screen.tick('Replace F-2')).toBeChecked()
  // One hour leaves room for one replacement, which was F-3's. F-1 was to be repaired.
  await screen.field('Hours left').fill('1')
  await expect(app.page.getByRole('group', { name: 'Revision' }).getByRole('listitem')).toHaveText([
    /^Drops: Repair F-1/,
  ])
  await issue(app, 'Revise and print')
  await screen.expectFigures('96.0 %', '100 of 110', '1 h of 1 h')
  await expect(screen.tick('Replace F-3')).toBeVisible()
})

test('what is tapped before its mission is logged can be put into that mission', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const { page } = app
  await issue(app)
  await closeOut(page)
  await expect(screen.plan).toContainText('Closed')
  await screen.tile('P-2').click()
  await button(page, 'Log a mission').click()
  // Undo must not reach the work behind the dialog.
  await expect(page.getByRole('dialog')).toContainText('Marked failed on the Break tab: Pumps P-2.')
  await page.keyboard.press('ControlOrMeta+z')
  await button(page, 'Yes, in this mission').click()
  await button(page, 'Log mission').click()
  await answer(page, 'Was work order 1 done before this mission?', /^Yes/)
  await expect(page.getByRole('dialog')).toBeHidden()
  expect((await app.call('log.list', { systemId: screen.id })).entries).toMatchObject([
    { kind: 'mission', failures: { length: 1 }, predicted: expect.closeTo(0.99 * 0.96 * 0.91, 9) },
    { kind: 'work' },
  ])
})

test('a change that another window got to first is refused, and the screen catches up', async ({ app }) => {
  const screen = await openBreak(app, winch)
  await screen.expectFigures('86.5 %', '600 of 700', '6 h')
  const { breakRevision } = await app.call('systems.get', { id: screen.id })
  await app.call('systems.setBreak', {
    id: screen.id,
    revision: breakRevision,
    break: { limits: { cost: 100 } },
  })
  await screen.field('Hours').fill('8')
  await expect(app.page.getByRole('alert')).toContainText('This break')
  await screen.expectFigures('65.5 %', '100 of 100', '2 h')
})

async function tabTo(page: Page, target: Locator) {
  await target.waitFor()
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await page.keyboard.press('Tab')
  }
  throw new Error(`Tab never reaches ${target}`)
}

test('the daily loop works by keyboard alone', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const { page } = app
  const { keyboard } = page
  const dialog = page.getByRole('dialog')

  await tabTo(page, button(page, 'Log a mission'))
  await keyboard.press('Enter')
  await tabTo(page, button(page, 'Log mission'))
  await keyboard.press('Enter')
  await expect(dialog).toBeHidden()

  await tabTo(page, screen.tile('M-1'))
  for (const key of ['ArrowDown', 'ArrowRight', 'Space']) await keyboard.press(key)
  await expect(screen.tile('P-2')).toHaveAttribute('aria-pressed', 'true')
  await tabTo(page, screen.field('Hours'))
  await keyboard.type('4')
  await screen.expectFigures('55.4 %', '500 of 700', '4 h of 4 h')

  await keyboard.press('ControlOrMeta+s')
  await tabTo(page, button(page, 'Save'))
  await keyboard.press('Enter')
  await expect(dialog).toBeHidden()
  expect(await app.call('scenarios.list', { systemId: screen.id })).toMatchObject([
    { figures: { cost: 500 } },
  ])

  expect((await app.saved(() => keyboard.press('ControlOrMeta+p'))).text).toContain('P-1')
  expect((await app.saved(() => keyboard.press('ControlOrMeta+e'))).text).toContain('M-1')

  await app.printed(() => keyboard.press('ControlOrMeta+i'))
  await tabTo(page, screen.tick('Repair M-1'))
  await keyboard.press('Space')
  await expect(screen.plan).toContainText('1 of 2 jobs done')
  await expect(screen.tick('Repair M-1')).toBeFocused()
  await keyboard.press('ControlOrMeta+d')
  await expect(dialog).toBeVisible()
  await keyboard.press('Enter')
  await expect(screen.plan).toContainText('Closed')
})
