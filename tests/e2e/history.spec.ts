import { expect, test } from './support'
import type { App } from './support/app'
import { breakScreen } from './support/break'
import { booster, entries, logMission, openTab, submit } from './support/history'
import { button, chooseFromMenu, saveScenario } from './support/plant'

async function openHistory(app: App) {
  const { id } = await app.call('systems.fromScenario', { scenario: booster })
  await app.goto(`/systems/${id}/history`)
  const system = () => app.call('systems.get', { id })
  return { id, system, states: async () => Object.values((await system()).condition) }
}

test('correcting an old mission updates ages and estimates, and leaves a saved scenario alone', async ({
  app,
}) => {
  const { page } = app
  const { id, states } = await openHistory(app)
  await expect(page.getByRole('link', { name: 'Import a log' })).toHaveAttribute('href', /import\?kind=log/)
  await app.expectAccessible()
  for (const [week, failed] of [[], ['Seals S-1'], []].entries()) await logMission(page, week + 1, ...failed)
  await expect(entries(page)).toContainText(['Mission 3', 'Failed: Seals S-1', 'Mission 1'])
  const scenario = await app.call('scenarios.get', { id: (await saveScenario(app, id, 'Kept', 100)).id })

  await page.getByRole('button', { name: /^Correct Mission 1,/ }).click()
  await page.getByRole('textbox', { name: 'Length' }).fill('60')
  await button(page, 'Pumps P-1').click()
  await page.getByRole('textbox', { name: 'Failed after' }).fill('75')
  await button(page, 'Save changes').click()
  await expect(page.getByRole('dialog')).toContainText('within the mission’s 60 h')
  await page.getByRole('textbox', { name: 'Failed after' }).fill('45')
  await submit(page, 'Save changes')
  await expect(entries(page).last()).toContainText('Failed: Pumps P-1 after 45 h')
  expect((await states()).map(({ age }) => age)).toEqual([45, 260, 160, 260])
  await expect(page.getByRole('region', { name: 'Failures by subsystem' })).toContainText('2 failures in 2')
  await app.expectAccessible()

  await openTab(page, 'Lives')
  const pumps = page.getByRole('region', { name: 'Pumps' })
  await expect(pumps).toContainText('1 failure in 4 component-missions')
  expect(await app.call('scenarios.get', { id: scenario.id })).toEqual(scenario)
  await breakScreen(page).undo()
  await expect(pumps).toContainText('0 failures in 6 component-missions')
})

test('work and corrections are logged, changed, exported and deleted, and the stock follows', async ({
  app,
}) => {
  const { page } = app
  const { system, states } = await openHistory(app)
  await logMission(page, 1, 'Pumps P-1', 'Pumps P-2')
  await expect(entries(page)).toContainText([/Stopped.*Too few left working in Pumps/])

  await chooseFromMenu(page, 'Add', 'Log work done outside a plan')
  await button(page, 'Log work').click()
  await expect(page.getByRole('alert')).toContainText('Tap at least one component')
  await button(page, 'Pumps P-1').click()
  await submit(page, 'Log work')
  await expect(entries(page).first()).toContainText('Pumps P-1 (repair)')
  await page.getByRole('button', { name: /^Correct Work done/ }).click()
  await page.getByRole('combobox', { name: 'Action' }).selectOption('replace')
  await page.getByRole('textbox', { name: 'Cost' }).fill('950')
  await app.expectAccessible()
  await submit(page, 'Save changes')
  await expect(page.getByRole('region', { name: 'Spend per break' })).toContainText('950 in 1 break')
  expect([(await states())[0], (await system()).stock]).toEqual([{ failed: false, age: 0 }, { Pump: 0 }])

  await chooseFromMenu(page, 'Add', 'Correct an age or a state')
  await button(page, 'Seals S-2').click()
  await page.getByRole('textbox', { name: 'Age' }).fill('700')
  await page.getByRole('textbox', { name: /^Note/ }).fill('<b>Meter</b> reading')
  await submit(page, 'Log correction')
  await expect(entries(page).first()).toContainText('<b>Meter</b> reading')
  expect((await states())[3]).toEqual({ failed: false, age: 700 })

  const csv = await app.saved(() => chooseFromMenu(page, 'Import or export', 'Export history as CSV'))
  expect(csv.text).toMatch(/P-1.*replace.*950/i)

  await page.getByRole('combobox', { name: 'Show' }).selectOption('work')
  await expect(entries(page)).toHaveCount(1)
  await page.getByRole('button', { name: /^Delete Work done/ }).click()
  await button(page, 'Delete').click()
  await expect(page.getByText('No entry matches')).toBeVisible()
  expect([(await states())[0], (await system()).stock]).toEqual([{ failed: true, age: 100 }, { Pump: 1 }])
})

test('a long history draws only what is in view, and keeps its place through a correction', async ({
  app,
}) => {
  const { page } = app
  const { id: systemId } = await openHistory(app)
  const days = Array.from({ length: 10_000 }, (_, day) =>
    new Date(Date.UTC(1990, 0, 1 + day)).toISOString().slice(0, 10),
  )
  const base64 = Buffer.from(['Date,Length', ...days.map((day) => `${day},1`)].join('\n')).toString('base64')
  await app.call('import.apply', { file: { name: 'Log.csv', base64 }, target: { kind: 'log', systemId } })
  await app.goto(`/systems/${systemId}/history`)
  await expect(entries(page).first()).toContainText('Mission 10,000')
  expect(await entries(page).count()).toBeLessThan(40)

  await page.getByRole('list', { name: 'History' }).locator('..').press('End')
  const correctSecond = page.getByRole('button', { name: /^Correct Mission 2,/ })
  await correctSecond.click()
  await page.getByRole('textbox', { name: /^Note/ }).fill('Trial run')
  await submit(page, 'Save changes')
  await expect(page.getByText('Trial run')).toBeInViewport()
  await expect(correctSecond).toBeFocused()

  await page.getByRole('searchbox').fill('1995-06')
  await expect(page.getByText('30 of 10,000 entries')).toBeVisible()
  await expect(entries(page).first()).toContainText('30 Jun 1995')
})
