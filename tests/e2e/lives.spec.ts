import { expect, test } from './support'
import { closeOut, issue, openBreak } from './support/break'
import { booster, logMission, openTab, submit } from './support/history'
import { button } from './support/plant'

test('missions age the components, the history warns, and an adopted estimate changes the plan', async ({
  app,
}) => {
  const { page } = app
  const screen = await openBreak(app, booster)
  for (const age of [100, 200, 300]) {
    await logMission(page, age / 100, 'Seals S-1')
    await expect(screen.tile('P-2')).toContainText(`${age} h`)
    await expect(screen.job('Repair S-1')).toBeVisible()
    await issue(app)
    await closeOut(page, () => button(page, /^Yes, date it/).click())
    await expect(screen.plan).toContainText('Closed')
  }
  await logMission(page, 4, 'Seals S-1', 'Pumps P-1')
  // A pump of 400 h lasts with exp(0.4² − 0.5²) = 91.4 %. Two of them and one seal: (1 − 0.086²) × 0.99.
  await screen.expectFigures('98.3 %', '100', '2 h')
  await expect(screen.job('Repair P-1')).toBeVisible()
  const warning = page.getByText('The history contradicts the life in use for Seals.')
  await expect(warning).toBeVisible()

  await page.getByRole('link', { name: 'Review lives' }).click()
  const [seals, pumps] = ['Seals', 'Pumps'].map((name) => page.getByRole('region', { name, exact: true }))
  await expect(seals).toContainText('4 failures in 8 component-missions')
  await expect(seals).toContainText(/In use\s*99.0\s% per mission\s*Rough estimate\s*50.0\s% per mission/)
  await expect(seals).toContainText('95 % interval: 15.7 % to 84.3 %')
  await expect(seals).toContainText('4 failures, where the life in use expects about 0.08.')
  await expect(seals.getByRole('img', { name: /^Fit against data/ })).toBeVisible()
  await expect(pumps).toContainText('Too few failures for an estimate')
  await expect(pumps).toContainText('scale at least')
  await app.expectAccessible()

  const lifeOfSeals = async () => (await app.call('systems.get', { id: screen.id })).setup.subsystems[1].life
  expect(await lifeOfSeals()).toEqual({ reliability: 0.99 })
  await button(page, 'Use estimate: Seals').click()
  await expect(button(page, 'In use: Seals')).toBeFocused()
  await expect(seals).not.toContainText('contradicts')
  await screen.undo()
  await expect(seals).toContainText('contradicts')
  expect(await lifeOfSeals()).toEqual({ reliability: 0.99 })
  await button(page, 'Use estimate: Seals').click()
  await expect.poll(lifeOfSeals).toEqual({ reliability: 0.5 })

  await openTab(page, 'Break')
  // One pump and two seals: 0.914 × (1 − 0.5²).
  await screen.expectFigures('68.5 %', '100', '1 h')
  await expect(screen.job('Repair S-1')).toBeVisible()
})

test('outside life data are fitted on screen, and go to a system in its own unit', async ({ app }) => {
  const { page } = app
  const { id } = await app.call('systems.fromScenario', { scenario: booster })
  await app.goto('/studies')
  await page.getByRole('link', { name: 'Fit life data' }).click()
  const choose = (bytes: string) =>
    app.pick({ name: 'Seals.csv', bytes }, () => page.getByRole('button', { name: /^Choose/ }).click())
  const fitted = page.getByRole('region', { name: 'Fitted lives' })

  await choose('Time,Failed\n10,yes\n-5,no\n')
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(/row 3/i)
  await expect(fitted).toBeHidden()

  await choose('Days,Failed,Count\n30,no,10\n')
  await expect(fitted).toContainText('Nothing has failed')
  await expect(fitted).toContainText('MTBF at least 100 days')

  await choose('Days,Failed,Count\n10,yes,1\n20,yes,1\n30,yes,1\n30,no,3\n')
  await expect(fitted).toContainText('3 failures among 6 components, in 150 days of running')
  await fitted.getByRole('button', { name: 'Show as a table' }).click()
  await expect(fitted.getByRole('row', { name: /^10\sdays/ })).toContainText('0.167')
  await app.expectAccessible()

  await fitted
    .getByRole('group', { name: /^Random/ })
    .getByRole('button')
    .click()
  await page.getByRole('combobox', { name: 'Subsystem' }).selectOption({ label: 'Seals' })
  await expect(page.getByRole('dialog')).toContainText('from 99.0 % per mission to MTBF 1,200 h')
  await submit(page, 'Use this life')
  expect((await app.call('systems.get', { id })).setup.subsystems[1].life).toEqual({ mtbf: 1200 })
})
