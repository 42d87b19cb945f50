import { feedHeader } from '../unit/support/feed-header'
import { expect, test } from './support'
import { issue, openBreak } from './support/break'
import { button } from './support/plant'

test('a plan lists its tasks, explains them, shows the waiting, and has its steps ticked off', async ({
  app,
}) => {
  const screen = await openBreak(app, feedHeader)
  const { page } = app
  await screen.expectFigures('92.2 %', '1,960 of 2,000', '9 h of 9.5 h')
  const lines = page.getByRole('list', { name: 'Jobs' }).getByRole('listitem')
  await expect(lines).toHaveCount(10)
  await expect(lines.filter({ hasText: 'P-101A' })).toContainText(
    'Seal kit, 2 × Gasket · Ann and Bob, together',
  )
  await expect(lines.filter({ hasText: 'NRV-101A' })).toContainText('Also needs')
  await expect(lines.filter({ hasText: 'Inspect vessel' })).toContainText('Due')
  await app.expectAccessible()

  await screen.open('Why')
  await expect(page.getByRole('region', { name: 'Why these tasks' })).toContainText(
    'While “Drain header” is open, replacing P-101A adds only 3 h of work',
  )
  await button(page, 'What if we fix it? ST-1 in Strainers').click()
  await expect(screen.plan).toContainText('repairing ST-1 adds only 1 h of work, and costs £150')

  await screen.open('Schedule')
  await expect(screen.plan).toContainText('The end is set by Isolate header, Drain header')
  await button(page, 'Show as a table').click()
  await expect(page.getByRole('table')).toContainText('Bob: Replace P-101A in Pumps, with Ann (sets the end)')
  await expect(page.getByRole('table')).toContainText(/Riggers: Waits [\d.]+\sh for Replace NRV-101A/)
  await app.expectAccessible()

  await screen.open('Jobs')
  await issue(app)
  await screen.tick('Scaffold').click()
  await expect(lines.filter({ hasText: /Scaffold\s*Open/ })).toHaveCount(1)
  await expect(screen.plan).toContainText('0 of 3 jobs done, 0 of 4 tasks')
})

test('a margin is found, applied, saved with a scenario, removed and brought back', async ({ app }) => {
  const screen = await openBreak(app, feedHeader)
  const { page } = app
  const onTime = page.getByRole('group', { name: 'On time' })
  await expect(onTime).toContainText(/^[5-7]\d\s% estimated chance to end within 9.5\sh/)
  await button(page, 'Leave a margin').click()
  await expect(page.getByRole('dialog')).toContainText(/goes from 92.2\s% to [\d.]+\s%: [\d.]+\spoints lower/)
  await app.expectAccessible()
  await page.getByRole('button', { name: /^Leave .* free$/ }).click()
  await expect(onTime).toContainText(/^(over )?9\d\s%/)
  await expect(screen.headline).toContainText(/of 9.5\sh, [\d.]+\sh margin/)

  await page.keyboard.press('Control+s')
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
  const remove = page.getByRole('button', { name: /^Remove the .* margin$/ })
  await remove.click()
  await expect(screen.field('Hours')).toBeFocused()
  await screen.expectFigures('92.2 %', '1,960 of 2,000', '9 h of 9.5 h')

  const [saved] = await app.call('scenarios.list', { systemId: screen.id })
  await app.goto(`/systems/${screen.id}/scenarios/${saved.id}`)
  await expect(onTime).toContainText(/^(over )?9\d\s%/)
  await button(page, 'Plan again').click()
  await expect(remove).toBeVisible()
})
