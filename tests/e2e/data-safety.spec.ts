import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DAMAGE, dataFileIn, makeNewer } from '../unit/support/data-file'
import { expect, test } from './support'
import { addCoolingLoop, button } from './support/plant'

const confirmWith = (page, action: string) =>
  page.getByRole('alertdialog').getByRole('button', { name: action }).click()
const systemLinks = (page) => page.getByRole('link', { name: /^(Cooling loop|Spare loop)$/ })

test('a backup file is restored, a wrong file is refused, and the restore can be taken back', async ({
  app,
}) => {
  const { page } = app
  await addCoolingLoop(app)
  await app.goto('/settings')
  const backup = await app.saved(() => button(page, 'Back up to a file').click())
  await addCoolingLoop(app, 'Spare loop')

  await app.pick({ name: 'stock.sqlite', bytes: 'Part,Quantity' }, () =>
    button(page, 'Restore from a file').click(),
  )
  await confirmWith(page, 'Restore')
  await expect(page.getByText('Your data has not been changed.')).toBeVisible()

  await app.pick(backup, () => button(page, 'Restore from a file').click())
  await confirmWith(page, 'Restore')
  await expect(systemLinks(page)).toHaveText(['Cooling loop'])

  await page.getByRole('link', { name: 'Settings' }).click()
  await page
    .getByRole('row', { name: /Before a restore/ })
    .getByRole('button')
    .click()
  await confirmWith(page, 'Restore')
  await expect(systemLinks(page)).toHaveCount(2)
})

for (const [title, spoil] of [
  ['The data file is damaged', DAMAGE['with pages of garbage']],
  ['The data is from a newer version', makeNewer],
] as const) {
  test(`"${title}" leads on to a backup, and the file is kept as it was`, async ({ app }) => {
    await addCoolingLoop(app)
    await app.stop()
    spoil(dataFileIn(app.dataFolder))
    const spoilt = readFileSync(dataFileIn(app.dataFolder))

    const page = await app.start()
    await expect(page.getByText(title)).toBeVisible()
    await app.expectAccessible()
    await page
      .getByRole('button', { name: /^Restore the backup of/ })
      .first()
      .click()
    await confirmWith(page, 'Restore')
    await expect(systemLinks(page)).toHaveText(['Cooling loop'])
    const aside = join(app.dataFolder, 'set-aside')
    const kept = readdirSync(aside).find((name) => name.endsWith('.sqlite'))!
    expect(readFileSync(join(aside, kept)).equals(spoilt)).toBe(true)
  })
}
