import { spentOn } from '@shared/planning/present-break'
import { expect, test } from './support'
import { answer, closeOut, issue, openBreak } from './support/break'
import { openTab } from './support/history'
import { button, chooseFromMenu } from './support/plant'

test('the pump station’s isolation is paid once through a revision, and is not left on unnoticed', async ({
  app,
}) => {
  const screen = await openBreak(app, 'pump-station')
  const { page } = app
  const work = async () => (await app.call('systems.get', { id: screen.id })).workThisBreak
  await expect(screen.plan).toContainText('Isolate the pumps')
  await screen.open('Schedule')
  await expect(
    screen.plan.getByRole('img').getByText('Drain the header', { exact: true }).first(),
  ).toBeVisible()
  await screen.open('Jobs')
  await issue(app)

  await screen.tick('Drain the header').click()
  await answer(page, 'Was “Isolate the pumps” done first?', 'Yes: tick it too')
  await expect(screen.tick('Isolate the pumps')).toBeChecked()
  await expect(screen.field('Budget (£1,300 left)')).toBeVisible()
  await expect(screen.field('Hours left')).toHaveValue('7')

  await screen.tile('NRV-101A').click()
  const offer = page.getByRole('group', { name: 'Revision' })
  await expect(offer).toContainText('Adds: Replace NRV-101A')
  await expect(offer).not.toContainText(/Isolate|Drain/)
  await issue(app, 'Revise and print')
  await expect(screen.tick('Close: Isolate the pumps')).not.toBeChecked()
  await expect(screen.tick('Drain the header')).toBeHidden()
  const { text } = await app.saved(() => chooseFromMenu(page, 'Export', 'Work order (PDF)'))
  expect(text).toMatch(/Isolate the pumps \(already open\).*Drain the header \(already done\)/)
  expect(text).not.toContain('Also done')

  await closeOut(page, async (dialog) => {
    await dialog.getByRole('checkbox', { name: 'Close: Isolate the pumps' }).uncheck()
    await expect(dialog).toContainText('Not done: the task stays open')
    await app.expectAccessible()
  })
  await answer(page, '“Isolate the pumps” is still open', 'Leave it open')
  await expect(screen.plan).toContainText(/Closed.*“Isolate the pumps” is still open/s)
  await openTab(page, 'History')
  await expect(page.getByRole('link', { name: /^Work order.*1 task unfinished/ })).toBeVisible()
  await app.goto('/systems')
  await expect(page.getByRole('row', { name: /Still open: Isolate the pumps/ })).toBeVisible()
  await app.goto(`/systems/${screen.id}/break`)
  await button(page, 'Log the closing').click()
  await app.expectAccessible()
  await button(page, 'Log work').click()
  await expect(screen.plan).not.toContainText(/still open|Not done/)
  await expect(screen.plan).toBeFocused()

  const steps = (await work()).flatMap(({ tasks = [] }) => tasks)
  expect(steps.map(({ name, closing, cost }) => [name, closing ?? false, cost])).toEqual([
    ['Isolate the pumps', false, 60],
    ['Drain the header', false, 40],
    ['Isolate the pumps', true, 0],
  ])

  const spent = spentOn(await work())
  await openTab(page, 'History')
  await button(page, /^Correct Work done/)
    .nth(2)
    .click()
  await page
    .getByRole('group', { name: 'Drain the header' })
    .getByRole('textbox', { name: 'Cost' })
    .fill('55')
  await button(page, 'Save changes').click()
  await expect.poll(async () => spentOn(await work())).toBe(spent + 15)
})
