import { expect, test } from './support'
import { addCoolingLoop, button, chooseFromMenu, saveScenario } from './support/plant'

test('scenarios are compared, renamed, exported, imported, planned again and deleted', async ({ app }) => {
  const { page } = app
  const { id } = await addCoolingLoop(app)
  await saveScenario(app, id, 'Lean', 100)
  await saveScenario(app, id, 'Generous', 500)
  await app.goto(`/systems/${id}/scenarios`)

  await page.getByLabel('Compare Lean').check()
  await page.getByLabel('Compare Generous').check()
  await button(page, 'Compare').click()
  // 0.96 × 0.9 against 0.992 × 0.99.
  await expect(page.getByRole('row', { name: /^Chance of finishing/ })).toHaveText(
    /86\.4\s%\s*98\.2\s%\s*\+11\.8\spoints/,
  )
  await expect(page.getByRole('row', { name: /^Budget/ })).toHaveText(/£100\s*£500\s*\+£400/)
  await expect(page.getByRole('row', { name: /^Pumps P-1A/ })).toHaveText(/No job\s*Repair/)
  await expect(page.getByText('1 job is in both plans.')).toBeVisible()

  await page.getByRole('link', { name: 'Back to Scenarios' }).click()
  await chooseFromMenu(page, 'More for Generous', 'Rename')
  const name = page.getByRole('textbox', { name: 'Name' })
  await name.fill(' ')
  await name.press('Enter')
  await expect(name).toHaveAccessibleDescription('must not be empty')
  await name.fill('Everything')
  await name.press('Enter')
  await page.getByRole('link', { name: 'Everything' }).click()
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText('98.2')

  const exported = (item: string) => app.saved(() => chooseFromMenu(page, 'Export', item))
  expect((await exported('Work order (PDF)')).text).toContain('P-1A')
  expect((await exported('Jobs (CSV)')).text).toContain('P-1A')
  const file = await exported('Scenario (JSON)')

  await button(page, 'Plan again').click()
  await expect(page).toHaveURL(/break/)
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText('98.2')
  await button(page, 'Undo').click()
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText('86.4')

  await page.getByRole('link', { name: 'Scenarios', exact: true }).click()
  await app.pick(file, () => button(page, 'Import a scenario file').click())
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText('98.2')
  await chooseFromMenu(page, 'More for this scenario', 'Delete')
  await button(page, 'Delete').click()
  await expect(page.getByRole('table', { name: 'Scenarios' }).locator('tbody tr')).toHaveCount(2)
})
