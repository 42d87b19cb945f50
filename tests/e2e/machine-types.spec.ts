import { expect, test } from './support'
import { addCoolingLoop, button, chooseFromMenu, coolingLoop } from './support/plant'

test('one system becomes a fleet of one type, which a copy joins and a machine leaves', async ({ app }) => {
  const { page } = app
  const { id } = await addCoolingLoop(app, 'Loop 1')
  const lengths = async () =>
    (await app.call('fleets.get', { id: 1 })).machines.map(({ setup }) => setup.missionLength)
  await app.goto('/systems')
  await expect(button(page, 'New fleet')).toBeHidden()
  await chooseFromMenu(page, 'More for Loop 1', 'Add more like this')
  await page.getByLabel('How many more').fill('2')
  await expect(page.getByLabel('Name of new machine 2')).toHaveValue('Loop 3')
  await button(page, 'Add 2 machines').click()
  await expect(page).toHaveTitle(/^Break – Loop fleet/)

  await app.call('systems.fromScenario', {
    scenario: { ...coolingLoop, name: 'Old loop', missionLength: 72 },
  })
  await page.getByRole('link', { name: 'Machines', exact: true }).click()
  await chooseFromMenu(page, 'Add machines', 'From your systems')
  await page.getByLabel('Old loop').check()
  await button(page, 'Add').click()
  await chooseFromMenu(page, 'More for Old loop', 'Join into a type')
  await page.getByLabel('Loop 1 (type Loop)').check()
  await expect(page.getByLabel('What would change')).toContainText(/from 72\sh to 168\sh/)
  await app.expectAccessible()
  await button(page, 'Join').click()
  await expect(
    page
      .getByRole('row', { name: /Old loop/ })
      .getByRole('cell')
      .first(),
  ).toHaveText('Loop')
  await button(page, 'One more in Main crew').click()
  await button(page, 'Save fleet').click()
  await expect.poll(async () => (await app.call('fleets.get', { id: 1 })).crews.main?.people).toBe(2)

  await app.goto(`/systems/${id}/setup`)
  await expect(page.getByText('A change here reaches all 4 machines of the type “Loop”')).toBeVisible()
  await page.getByLabel('Mission length', { exact: true }).fill('100')
  await button(page, 'Save set-up').click()
  await expect.poll(lengths).toEqual([100, 100, 100, 100])
  await page.getByLabel('Mission length', { exact: true }).fill('50')
  await button(page, 'Leave this type').click()
  await page.getByRole('alertdialog').getByRole('button', { name: 'Leave this type' }).click()
  await expect(page.getByText('A change here reaches')).toBeHidden()
  await button(page, 'Save set-up').click()
  await expect.poll(lengths).toEqual([50, 100, 100, 100])

  await page.getByRole('link', { name: 'Systems' }).click()
  await expect(page.locator('tbody tr')).toContainText([
    /Loop fleet\s*Fleet of 4/,
    /Loop 1.*3 failed/,
    /Loop 2.*None failed/,
  ])
  await chooseFromMenu(page, 'More for Loop fleet', 'Delete the fleet')
  await button(page, 'Delete, and archive its machines').click()
  await expect(page.getByRole('button', { name: /^Archived\s*4/ })).toBeVisible()
})
