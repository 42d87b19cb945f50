import { CLEAN } from '../unit/support/tables'
import { workbook } from '../unit/support/workbook'
import { expect, test } from './support'
import { breakScreen } from './support/break'
import { addCoolingLoop, button, chooseFromMenu, paste } from './support/plant'

test('a table’s bad cells are listed, a column is set by hand, and the system is planned', async ({
  app,
}) => {
  const { page } = app
  await page.getByRole('link', { name: 'Import a table' }).click()
  const file = (text: string) => ({ name: 'cooling-water.csv', bytes: Buffer.from(text, 'latin1') })
  const continental = CLEAN.replace('Needed', 'Soll').replaceAll(',', ';').replaceAll('.', ',')

  await app.pick(file(continental.replace('0,85', '1,2').replace(';60;', ';cheap;')), () =>
    button(page, 'Choose a file').click(),
  )
  await expect(page.getByRole('list', { name: 'Problems' }).getByRole('listitem')).toHaveText([
    /Row 2, column E.*between 0 and 1/i,
    /Row 4, column F.*"cheap"/i,
  ])
  await expect(button(page, 'Import')).toBeDisabled()
  await app.expectAccessible()

  await app.pick(file(continental), () => button(page, 'Choose another file').click())
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText('Not used: column C')
  await page.getByRole('combobox', { name: /column C/i }).selectOption({ label: 'Needed' })
  await expect(page.getByText('Not used: column C')).toBeHidden()
  await button(page, 'Import').click()

  await expect(page.getByRole('heading', { name: 'Cooling water' })).toBeVisible()
  await expect(breakScreen(page).plan).toContainText('Kühler')
  expect((await app.call('systems.get', { id: 1 })).setup.subsystems[1].needed).toBe(2)
})

test('what was typed just before Import is pressed counts', async ({ app }) => {
  const { page } = app
  await app.goto('/import')
  await app.pick({ name: 'plant.csv', bytes: CLEAN }, () => button(page, 'Choose a file').click())
  await expect(button(page, 'Import')).toBeEnabled()
  await page.getByLabel('Name', { exact: true }).fill('Line 4')
  await page.getByRole('textbox', { name: 'Mission length' }).fill('168')
  await button(page, 'Import').click()
  await expect(breakScreen(page).plan).toBeVisible()
  expect((await app.call('systems.get', { id: 1 })).setup).toMatchObject({
    name: 'Line 4',
    missionLength: 168,
  })
})

test('pasted cells with dates in doubt are asked about, and add nothing the second time', async ({ app }) => {
  const { page } = app
  const { id } = await addCoolingLoop(app)
  await app.goto(`/systems/${id}/history`)
  async function pasteLog() {
    await chooseFromMenu(page, 'Import or export', 'Import history from a table')
    await expect(page.getByRole('combobox', { name: 'System' })).toBeVisible()
    await paste(page.getByRole('main'), 'Date\tHours\n10/04/2026\t168\n03/04/2026\t160')
    await expect(button(page, 'Import')).toBeDisabled()
    await button(page, '10 Apr 2026 (day first)').click()
  }
  const outcome = page.getByRole('region', { name: 'What the import does' })

  await pasteLog()
  await button(page, 'Now, after this log').click()
  await expect(outcome).toContainText(/Adds 2 missions.*from 3 Apr 2026/)
  await button(page, 'Import').click()
  await expect(page.getByRole('list', { name: 'History' }).getByRole('listitem')).toContainText([
    'Correction',
    '10 Apr 2026',
    '3 Apr 2026',
  ])

  await pasteLog()
  await expect(outcome).toContainText('The history already holds all of this.')
  await expect(button(page, 'Import')).toBeDisabled()
})

test('stock has a template, comes from a workbook, and its names stay text', async ({ app }) => {
  const { page } = app
  await app.goto('/spares')
  await chooseFromMenu(page, 'Import or export', 'Import stock from a table')
  expect((await app.saved(() => button(page, 'Template').click())).text).toContain('Part,Quantity')

  const bytes = workbook({
    Stores: [['Stock count'], [], ['Item', 'On hand'], ['<b>Seal</b>', 4], ['=1+1', 2]],
  })
  await app.pick({ name: 'stores.xlsx', bytes }, () => button(page, 'Choose a file').click())
  await button(page, 'Import').click()
  await expect(page).toHaveURL(/spares$/)
  await expect(page.getByText('<b>Seal</b>', { exact: true })).toBeVisible()
  const exported = await app.saved(() => chooseFromMenu(page, 'Import or export', 'Export stock as CSV'))
  expect(exported.text).toContain("'=1+1,2")
})
