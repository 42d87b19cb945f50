import { expect, test } from './support'
import { addCoolingLoop, button, cell, chooseFromMenu, paste } from './support/plant'

test('a system is typed and pasted in, with bad input kept beside its cause', async ({ app }) => {
  const { page } = app
  await page.getByRole('link', { name: 'New system' }).click()
  await button(page, 'Create system').click()
  await expect(page.getByLabel('System name')).toBeFocused()
  await page.getByLabel('System name').fill('Boiler feed')
  await page.getByLabel('Mission length').fill('168')
  await paste(
    cell(page, 'Name', 1),
    'Pumps\t2\t3\t1.2\t300\tsoon\t\t\t\tMechanical\nValves\t3\t1\tWeibull\t2\t900\t\t\t80\t0:30\tValve kit',
  )

  await button(page, 'Create system').click()
  const chance = cell(page, 'Chance of lasting a mission', 1)
  await expect(cell(page, 'Needed', 1)).toBeFocused()
  await expect(cell(page, 'Needed', 1)).toHaveAccessibleDescription(/only 2 components are fitted/)
  await expect(chance).toHaveAccessibleDescription(/must be between 0 and 1/)
  await expect(chance).toHaveValue('1.2')
  await expect(cell(page, 'Repair hours', 1)).toHaveAccessibleDescription(/must be hours/)
  await cell(page, 'Needed', 1).fill('1')
  await chance.fill('90 %')
  await cell(page, 'Repair hours', 1).fill('2:30')

  await page.getByRole('button', { name: 'Details of row 2' }).click()
  const tags = page.getByRole('textbox', { name: 'Tag' })
  await paste(tags.first(), 'V-1\t400\nV-1\t50')
  await expect(tags.nth(1)).toHaveAccessibleDescription('duplicate tag "V-1"')
  await tags.nth(1).fill('V-2')
  await page.getByLabel('Failed').first().check()
  await page.getByLabel('Own life').last().check()
  await page.getByRole('textbox', { name: 'Scale', exact: true }).fill('1500')
  await page.getByRole('tab', { name: 'Actions' }).click()
  await button(page, 'Preventive replacement').click()
  await button(page, 'Done').click()

  const crew = page.getByRole('group', { name: 'Mechanical' })
  await crew.getByLabel('People').fill('2')
  await crew.getByLabel('Name of person 2').fill('Fitter B')
  await button(page, 'Create system').click()
  await expect(page.getByRole('alertdialog')).toContainText('Valve kit')
  await button(page, 'Keep editing').click()
  await page.getByLabel('Stock of Valve kit').fill('3')
  await button(page, 'Create system').click()
  await expect(page).toHaveURL(/systems\/1\/break/)

  const replace = { kind: 'replace', cost: 80, time: 0.5, part: 'Valve kit' }
  expect(await app.call('systems.get', { id: 1 })).toMatchObject({
    stock: { 'Valve kit': 3 },
    setup: {
      crews: { Mechanical: { people: 2, names: ['', 'Fitter B'] } },
      subsystems: [
        { name: 'Pumps', life: { reliability: 0.9 }, actions: [{ kind: 'repair', cost: 300, time: 2.5 }] },
        {
          life: { shape: 2, scale: 900 },
          actions: [
            { ...replace, on: 'failed' },
            { ...replace, on: 'working' },
          ],
          components: [{ tag: 'V-1', age: 400, failed: true }, { tag: 'V-2' }, { life: { scale: 1500 } }],
        },
      ],
    },
  })
})

test('edits are guarded, can be undone, and survive a conflict', async ({ app }) => {
  const { page } = app
  const { id, revision, setup } = await addCoolingLoop(app)
  const names = async () => (await app.call('systems.get', { id })).setup.subsystems.map(({ name }) => name)
  await app.goto(`/systems/${id}/setup`)

  await chooseFromMenu(page, 'More for row 1', 'Remove')
  await expect(cell(page, 'Name', 1)).toHaveValue('Pumps')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(button(page, 'Discard changes')).toBeHidden()
  await chooseFromMenu(page, 'More for row 2', 'Duplicate')
  await expect(cell(page, 'Name', 3)).toBeFocused()
  await page.keyboard.type('Fans')
  await page.keyboard.press('Alt+ArrowUp')
  await expect(cell(page, 'Name', 2)).toBeFocused()

  await page.getByRole('link', { name: 'Spares', exact: true }).click()
  await button(page, 'Keep editing').click()
  await app.call('systems.update', { id, revision, setup: { ...setup, description: 'From elsewhere' } })
  await button(page, 'Save set-up').click()
  await button(page, 'Reload').click()
  await expect(page.getByText('What you typed is still here')).toBeVisible()
  await button(page, 'Save set-up').click()
  await expect.poll(names).toEqual(['Strainers', 'Fans', 'Pumps'])

  await cell(page, 'Fitted', 3).fill('1')
  await button(page, 'Save set-up').click()
  await expect(page.getByRole('alertdialog')).toContainText('Pumps P-1B')
  await button(page, 'Keep editing').click()
  await page.getByRole('link', { name: 'Spares', exact: true }).click()
  await page.getByRole('alertdialog').getByRole('button', { name: 'Discard changes' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Spares')
})

test('a long table draws only the rows in view, and finds a fault outside them', async ({ app }) => {
  const { page } = app
  await app.goto('/systems/new')
  await page.getByLabel('System name').fill('Long line')
  await page.getByLabel('Mission length').fill('8')
  const rows = Array.from(
    { length: 1000 },
    (_, index) => `Stage ${index + 1}\t2\t1\t${index === 899 ? 'good' : 0.99}`,
  )
  await paste(cell(page, 'Name', 1), rows.join('\n'))
  await button(page, 'Create system').click()
  await expect(cell(page, 'Chance of lasting a mission', 900)).toBeFocused()
  await expect(cell(page, 'Name', 900)).toBeInViewport()
  expect(await page.getByRole('list', { name: 'Subsystems' }).getByRole('listitem').count()).toBeLessThan(40)
  await page.keyboard.type('0.5')
  await button(page, 'Create system').click()
  await expect(page).toHaveURL(/break/)
  expect(await app.call('systems.list', {})).toMatchObject([{ subsystems: 1000 }])
})
