import type { Page } from '@playwright/test'
import { castroCavalca } from '@shared/studies/examples'
import { expect, test } from './support'
import { addCoolingLoop, button, cell, chooseFromMenu, paste } from './support/plant'

const headline = (page: Page) => page.getByRole('group', { name: 'Headline' })
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true })
const toStudies = (page: Page) => page.getByRole('link', { name: 'Studies', exact: true }).click()

test('the paper’s redundancy study is run, saved twice, exported and reopened', async ({ app }) => {
  let { page } = app
  await toStudies(page)
  await page.getByRole('link', { name: /^Castro and Cavalca/ }).click()
  await expect(headline(page)).toContainText(/0\.886\sh down a year.*0\.99989891/)
  await expect(page.getByText('Proved best')).toBeVisible()
  await expect(page.getByLabel('Use of each limit')).toContainText(/Weight\s*995 of 1,000/)
  const blocks = page.getByRole('list', { name: 'Units in parallel' })
  await expect(blocks).toHaveCount(5)
  await expect(blocks.nth(1).getByRole('listitem')).toHaveCount(3)
  await expect(page.getByText(/The best design has 8\s% less downtime than yours/)).toBeVisible()

  await button(page, 'Save study').click()
  await expect(page).toHaveURL(/studies\/1$/)
  const exported = (item: string) => app.saved(() => chooseFromMenu(page, 'Export', item))
  expect((await exported('Report (PDF)')).text).toMatch(/Castro and Cavalca 2006.*99\.9899/)
  expect((await exported('Results (CSV)')).text).toMatch(/Best,Whole system,18,,93,0\.9998989/)
  const file = await exported('Study (JSON)')

  // The cheapest point of the curve is one unit in each subsystem: 50 + 55 + 55 + 40 + 60.
  await button(page, 'Show as a table').click()
  await button(page, 'Adopt £260').click()
  await expect(field(page, 'Budget')).toHaveValue('260')
  await expect(blocks.getByRole('listitem')).toHaveCount(5)
  await expect(
    page.getByText(/Your design does not fit the study\. It is £670 over the budget/),
  ).toBeVisible()
  await button(page, 'Save study').click()
  await expect(page.getByText('Not saved')).toBeHidden()

  page = await app.restart()
  await toStudies(page)
  await page.getByRole('table', { name: 'Saved studies' }).getByRole('link').click()
  await expect(field(page, 'Budget')).toHaveValue('260')
  await button(page, 'History').click()
  await page.getByRole('link', { name: 'Open version 1' }).click()
  await expect(page.getByText('An earlier version')).toBeVisible()
  await expect(headline(page)).toContainText('0.99989891')

  await toStudies(page)
  await button(page, 'Delete Castro and Cavalca 2006').click()
  await button(page, 'Delete').click()
  await expect(page.getByRole('table', { name: 'Saved studies' })).toBeHidden()
  const importFile = (bytes: string | Buffer) =>
    app.pick({ name: 'study.json', bytes }, () => button(page, 'Import a study file').click())
  await importFile(JSON.stringify({ ...castroCavalca, impakt: 2 }))
  await expect(page.getByRole('alert')).toContainText(/impakt.*not a known field/)
  await importFile(file.bytes)
  await expect(headline(page)).toContainText('0.99989891')
})

test('a redundancy study is typed in, with bad values named and impossible limits explained', async ({
  app,
}) => {
  const { page } = app
  await toStudies(page)
  await page.getByRole('link', { name: 'New redundancy study' }).click()
  await button(page, 'Save study').click()
  await expect(cell(page, 'Subsystem', 1)).toBeFocused()

  await paste(
    cell(page, 'Subsystem', 1),
    'Pumps\tCheap\t\t\t1.2\t10\n\tDear\t\t\t95 %\t25\nFans\t\t90\t10\t\tlots',
  )
  await expect(cell(page, 'Reliability', 1)).toHaveAccessibleDescription(/must be between 0 and 1/)
  await expect(cell(page, 'Reliability', 1)).toHaveValue('1.2')
  await expect(cell(page, 'Cost', 3)).toHaveAccessibleDescription(/must be an amount of money/)
  await cell(page, 'Reliability', 1).fill('0.8')
  await cell(page, 'Cost', 3).fill('20')
  await field(page, 'Budget').fill('-5')
  await expect(field(page, 'Budget')).toHaveAccessibleDescription(/must be at least 0/)

  await field(page, 'Budget').fill('25')
  await expect(page.getByText('No design is possible')).toBeVisible()
  await button(page, 'Raise the budget to £30').click()
  // One cheap pump at 0.8 and one fan at 90 / (90 + 10).
  await expect(headline(page)).toContainText(/72\.00\s%/)
  await field(page, 'Budget').fill('40')
  // Two cheap pumps: 0.96 × 0.9.
  await expect(headline(page)).toContainText(/86\.40\s%/)

  await button(page, 'Start from the best').click()
  await expect(page.getByText('Your design is as available as the best.')).toBeVisible()
  await cell(page, 'Your units', 1).fill('1')
  await expect(page.getByRole('row', { name: /^Availability/ })).toHaveText(/86\.40\s%\s*72\.00\s%/)

  await chooseFromMenu(page, 'More for row 1', 'Remove')
  await expect(cell(page, 'Subsystem', 1)).toHaveValue('Pumps')
  await expect(cell(page, 'Make', 1)).toHaveValue('Dear')
  await button(page, 'Undo').click()
  await expect(cell(page, 'Make', 1)).toHaveValue('Cheap')
  await toStudies(page)
  await expect(page.getByRole('alertdialog')).toContainText('Leave without saving?')
})

test('a study starts from a system, and a system is made from its result', async ({ app }) => {
  const { page } = app
  await addCoolingLoop(app)
  await toStudies(page)
  await button(page, 'Start from a system').click()
  await page.getByLabel('Chance of lasting a mission').check()
  await button(page, 'Start the study').click()
  await expect(field(page, 'Budget')).toHaveValue('300')
  await expect(cell(page, 'Most units', 2)).toHaveValue('2')
  await cell(page, 'Cost', 2).fill('200')
  await cell(page, 'Most units', 2).fill('6')
  await field(page, 'Budget').fill('1000')
  // Four strainers and three pumps, 0.9984 × 0.999, beside the three and two that are fitted.
  await expect(page.getByRole('row', { name: /^Availability/ })).toHaveText(/99\.740\s%\s*98\.21\s%/)

  await button(page, 'Make a system of it').click()
  await field(page, 'System name').fill('Bigger loop')
  await button(page, 'Make the system').click()
  await expect(field(page, 'Mission length')).toHaveAccessibleDescription(/is missing/)
  await field(page, 'Mission length').fill('168')
  await button(page, 'Make the system').click()
  await button(page, 'Open its set-up').click()
  await button(page, 'Discard changes').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Bigger loop')
  await expect(cell(page, 'Fitted', 1)).toHaveValue('4')
  await expect(cell(page, 'Fitted', 2)).toHaveValue('3')
})

test('the paper’s rates study is run, changed, saved and exported', async ({ app }) => {
  const { page } = app
  const answer = (row: number) => page.getByRole('row').filter({ has: cell(page, 'Target', row) })
  await toStudies(page)
  await page.getByRole('link', { name: /^Hajeeh/ }).click()
  await expect(answer(4)).toHaveText(
    /4\.0825\s*12\.247\s*0\.24495\s*0\.08165\s*£2,449\.49\s*£2,449\.49\s*£50\s*£4,948\.98/,
  )
  await expect(page.getByRole('img', { name: 'Cost against availability' })).toBeVisible()
  await expect(page.getByRole('img', { name: 'Cost against failure rate' })).toBeVisible()

  await button(page, 'Save study').click()
  await expect(page).toHaveURL(/studies\/1$/)
  const exported = (item: string) => app.saved(() => chooseFromMenu(page, 'Export', item))
  expect((await exported('Report (PDF)')).text).toContain('4,948.98')
  expect((await exported('Results (CSV)')).text).toMatch(/^0\.9,0\.9\d*,4\.0824/m)

  await cell(page, 'Target', 7).fill('100')
  await expect(cell(page, 'Target', 7)).toHaveAccessibleDescription(/no machine is always up/)
  await field(page, 'Purchase factor').fill('0')
  await expect(field(page, 'Purchase factor')).toHaveAccessibleDescription(/must be more than 0/)
  await field(page, 'Purchase factor').fill('1800')
  await button(page, 'Remove target 7').click()

  // 90 % needs μ = 9λ, so λ = √(1800 / (200 × 9)) = 1.
  await page.getByLabel('Repairs are').selectOption('perfect')
  await expect(answer(4)).toHaveText(/1\s*9\s*1\s*0\.11111\s*£1,800\s*£1,800\s*£50\s*£3,650/)
  // Two machines at 90 % each make 81 %.
  await field(page, 'Machines').fill('2')
  await cell(page, 'Target', 4).fill('81')
  await expect(answer(4)).toHaveText(/£3,600\s*£3,600\s*£95\s*£7,295/)

  await page.getByLabel('Repairs are').selectOption('repairs')
  await field(page, 'Repairs before replacement').fill('2')
  await field(page, 'Each life, as a share of the last').fill('50')
  await field(page, 'Each repair’s length, times the last').fill('2')
  await expect(page.getByText('α = 1.75 and β = 7')).toBeVisible()
  await expect(page.getByText('A higher availability is cheaper')).toBeHidden()
  await field(page, 'Downtime factor').fill('1000000')
  await expect(page.getByText('A higher availability is cheaper')).toBeVisible()

  await chooseFromMenu(page, 'More for this study', 'Save as a new study')
  await expect(page).toHaveURL(/studies\/2$/)
  expect(await app.call('studies.history', { id: 1 })).toHaveLength(1)
})
