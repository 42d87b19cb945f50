import { expect, test } from './support'
import { addCoolingLoop, button, chooseFromMenu, coolingLoop } from './support/plant'

test('one press leads from the first start to a plan', async ({ app: { page } }) => {
  await expect(page).toHaveTitle('Systems – Turnaround')
  await button(page, 'Try an example').click()
  await expect(page.getByText('chance to finish the next mission').first()).toBeVisible()
  await expect(page).toHaveTitle(/^Break – /)
})

test('systems are imported, copied, archived, deleted and found', async ({ app }) => {
  const { page } = app
  const importFile = (bytes: string) =>
    app.pick({ name: 'loop.json', bytes }, () => chooseFromMenu(page, 'Import', 'Import a scenario file'))
  await importFile(JSON.stringify(coolingLoop).replace('"reliability":0.8', '"reliability":1.2'))
  await expect(page.getByRole('alert')).toContainText(/Strainers.*must be between 0 and 1/)
  await importFile(JSON.stringify(coolingLoop))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cooling loop')

  await page.getByRole('link', { name: 'Systems' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()
  const rows = page.getByRole('table', { name: 'Systems', exact: true }).locator('tbody tr')
  // One strainer at 0.8 and one pump at 0.9.
  await expect(rows).toContainText([/3 failed\s*72.0\s%\s*None yet/])
  await chooseFromMenu(page, 'More for Cooling loop', 'Copy')
  await expect(rows).toHaveCount(2)

  await chooseFromMenu(page, 'More for Cooling loop', 'Archive')
  await expect(rows).toHaveCount(1)
  await button(page, 'Undo').click()
  await expect(rows).toHaveCount(2)
  await chooseFromMenu(page, 'More for Cooling loop', 'Archive')
  await page.getByRole('button', { name: /^Archived/ }).click()
  await chooseFromMenu(page, 'More for Cooling loop', 'Delete')
  await button(page, 'Delete').click()
  await expect(page.getByRole('button', { name: /^Archived/ })).toBeHidden()

  for (let line = 1; line <= 8; line++) await addCoolingLoop(app, `Línea ${line}`)
  await app.goto('/systems')
  await page.getByLabel('Search systems').fill('7 linea')
  await expect(rows).toContainText(['Línea 7'])
  await expect(rows).toHaveCount(1)
})

test('stock is added, received, counted and removed, and a change made elsewhere is not overwritten', async ({
  app,
}) => {
  const { page } = app
  const stock = async () => (await app.call('stock.list', {})).map(({ name, quantity }) => [name, quantity])
  await addCoolingLoop(app)
  await app.goto('/spares')
  await expect(page.getByRole('row', { name: /Basket/ })).toContainText('Cooling loop')

  await button(page, 'Add a spare part').click()
  const quantity = page.getByRole('textbox', { name: /^(On hand|On the shelf|How many came)$/ })
  await page.getByLabel('Name').fill('Seal kit')
  await quantity.fill('a few')
  await button(page, 'Add').click()
  await expect(quantity).toHaveAccessibleDescription('must be a whole number')
  await expect(quantity).toHaveValue('a few')
  await quantity.fill('4')
  await page.getByLabel('Part number').fill('SK-204')
  await page.getByLabel('Reorder level').fill('4')
  await quantity.press('Enter')
  const row = page.getByRole('row', { name: /Seal kit/ })
  await expect(row).toContainText(/Reorder\s*SK-204 · reorder at 4/)
  await button(page, 'Receive Seal kit').click()
  await quantity.fill('2')
  await quantity.press('Enter')
  await expect(row).not.toContainText('Reorder')
  await expect.poll(stock).toContainEqual(['Seal kit', 6])

  await chooseFromMenu(page, 'More for Seal kit', 'Count')
  await quantity.fill('9')
  await app.call('stock.set', { name: 'Seal kit', quantity: 5, was: 6 })
  await button(page, 'Save the count').click()
  await button(page, 'Reload').click()
  await expect(quantity).toHaveAccessibleDescription(/^Recorded now: 5/)
  await button(page, 'Save the count').click()
  await expect.poll(stock).toContainEqual(['Seal kit', 9])

  await chooseFromMenu(page, 'More for Seal kit', 'Remove')
  await button(page, 'Remove').click()
  await expect.poll(stock).toEqual([['Basket', 2]])
  await chooseFromMenu(page, 'More for Basket', 'Remove')
  await expect(page.getByRole('alert')).toContainText('is used by Cooling loop')
})

test('settings change how figures read, and outlast a restart', async ({ app }) => {
  await app.goto('/settings')
  await app.page.getByLabel('Numbers and dates').selectOption('de-DE')
  await app.page.getByLabel('Currency').selectOption('EUR')
  await app.page.getByLabel('Unit of missions and ages').fill('km')
  await app.page.getByLabel('Letter').check()
  await app.page.getByLabel('Dark').check()
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark')

  const page = await app.restart()
  await page.getByRole('link', { name: 'Settings' }).click()
  await expect(page.getByText('Looks like').locator('..')).toContainText(
    /12\.345,50\s€\s*92,5\s%\s*4\.200\skm/,
  )
  await expect(page.getByLabel('Letter')).toBeChecked()
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
})
