import { goalsFor } from '@shared/model/goal'
import { winch } from '../unit/support/winch'
import { expect, test } from './support'
import { openBreak } from './support/break'
import { button } from './support/plant'

test('Khan and Ali’s three models show the paper’s figures', async ({ app }) => {
  const first = await openBreak(app, 'khan-ali-1')
  await expect(first.headline).toContainText('92.5 %')
  await expect(first.plan).toContainText('Proved best')
  const second = await openBreak(app, 'khan-ali-2')
  await expect(second.headline).toContainText(/Cost\s*£850\D/)
  const third = await openBreak(app, 'khan-ali-3')
  await expect(third.headline).toContainText(/Elapsed time\s*24\sh/)
})

test('the plan follows taps and limits, and a remedy is one click', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const { page } = app
  await screen.expectFigures('86.5 %', '600 of 700', '6 h of 6 h')
  for (const part of [screen.tile('F-3'), screen.goal, screen.headline, screen.job('Repair P-1')]) {
    await expect(part).toBeInViewport({ ratio: 1 })
  }
  await expect(page.getByRole('region', { name: 'Parts to draw' })).toContainText('1 × Cartridge')
  await expect(page.getByRole('region', { name: 'Stays failed' })).toContainText('F-2')
  await app.expectAccessible()

  await screen.untap('P-1')
  await screen.expectFigures('92.5 %', '400 of 700', '4 h of 6 h')
  await screen.tile('P-1').click()

  await screen.field('Budget').fill('-5')
  await expect(page.getByRole('alert')).toContainText('must be at least 0')
  await screen.field('Budget').fill('100')
  await screen.expectFigures('65.5 %', '100 of 100', '2 h')
  await screen.field('Reliability floor').fill('85 %')
  await expect(screen.plan).toContainText('No plan is possible')
  // The typed sign stands in for the field's own.
  await expect(screen.field('Reliability floor').locator('..')).toHaveText('')
  await app.expectAccessible()
  await screen.open('Compare')
  const goals = page.getByRole('table', { name: 'Every goal’s plan' })
  await expect(goals.getByText('No plan', { exact: true })).toHaveCount(1)
  await expect(goals.getByText('needs a budget of £600')).toHaveCount(1)
  await button(page, 'Raise the budget to £600').click()
  await screen.expectFigures('86.5 %', '600 of 600', '6 h')

  await app.goto(`/systems/${screen.id}/break`)
  await expect(screen.field('Budget')).toHaveValue('600')
  await expect(screen.tile('P-1')).toHaveAttribute('aria-pressed', 'true')
})

test('a missing spare part is supposed, and the stock is left alone', async ({ app }) => {
  const screen = await openBreak(app, { ...winch, stock: { Cartridge: 0 }, limits: { reliability: 0.8 } })
  await button(app.page, 'Try it with 1 of Cartridge in stock').click()
  await screen.expectFigures('86.5 %', '600', '6 h')
  await app.expectAccessible()
  expect(await app.call('stock.list', {})).toMatchObject([{ quantity: 0 }])
  await button(app.page, 'Do without Cartridge').click()
  await expect(screen.plan).toContainText('No plan is possible')
})

test('every goal is reached, tuned and compared', async ({ app }) => {
  const scenario = { ...winch, limits: { cost: 700, time: 6, reliability: 0.7 } }
  const screen = await openBreak(app, scenario)
  const { page } = app
  await expect(screen.goal.getByRole('option')).toHaveText([
    'Most reliable',
    'Best value',
    'Cheapest',
    'Quickest',
    'More goals…',
  ])
  for (const goal of goalsFor({})) {
    await screen.chooseGoal(goal)
    const plan = await app.call('plan.solve', { scenario: { ...scenario, goal } })
    await screen.expectFigures(
      `${(plan.reliability * 100).toFixed(1)} %`,
      `${plan.cost} of 700`,
      `${plan.time} h of`,
    )
    if (!('method' in goal)) continue
    await button(page, 'Settings and working').click()
    await expect(page.getByRole('table', { name: 'Aims' })).toContainText(
      { goal: 'Shortfall', fuzzy: 'Membership', priority: 'Ideal' }[goal.method],
    )
  }

  // The quickest plan is a motor and a filter; the cheapest, two filters, reaches 0.7006.
  await screen.expectFigures('72.1 %', '300', '3 h')
  await button(page, 'Move Cost up').press('Enter')
  await screen.expectFigures('70.1 %', '200', '4 h')
  await expect(button(page, 'Move Cost up')).toBeFocused()
  await expect(page.getByRole('table', { name: 'Pay-off table' })).toContainText('Cheapest')

  await screen.chooseGoal({ kind: 'balance-cost-time', method: 'goal' })
  await screen.field('Weight of time').fill('200')
  await screen.expectFigures('72.1 %', '300', '3 h')

  await screen.chooseGoal({ kind: 'balance-cost-time', method: 'fuzzy' })
  await screen.field('Ideal cost').fill('100')
  await screen.field('Worst cost').fill('150')
  await button(page, 'Clear the goal’s ranges').click()
  await expect(screen.field('Worst cost')).toHaveValue('')

  await screen.chooseGoal({ kind: 'balance-subsystems', method: 'priority' })
  await screen.expectFigures('77.1 %', '400', '4 h')
  await button(page, 'Put Pumps first').press('Enter')
  await screen.expectFigures('86.5 %', '600', '6 h')
  await app.expectAccessible()

  await screen.open('Compare')
  await expect(page.getByRole('button', { name: /^Adopt / })).toHaveCount(2)
  await expect(page.getByRole('row', { name: 'Repair P-1 in Pumps' }).getByRole('cell').nth(1)).toHaveText(
    'No',
  )
  await expect(page.getByRole('row', { name: 'Repair P-1 in Pumps' }).getByRole('cell').first()).toHaveText(
    'Yes',
  )
  await app.expectAccessible()
  await button(page, 'Adopt Cheapest').click()
  await screen.expectFigures('70.1 %', '200', '4 h')
  await expect(screen.goal).toHaveValue('min-cost')
})

test('a point of a curve is adopted, and undone', async ({ app }) => {
  const screen = await openBreak(app, { ...winch, limits: { ...winch.limits, reliability: 0.7 } })
  const { page } = app
  await screen.open('Trade-offs')
  await button(page, 'Show as a table').click()
  await button(page, 'Adopt £100').click()
  await screen.expectFigures('65.5 %', '100 of 100', '2 h')
  await expect(screen.field('Reliability floor')).toHaveValue('')
  await screen.undo()
  await screen.expectFigures('86.5 %', '600 of 700', '6 h')
  await expect(screen.field('Reliability floor')).toHaveValue('70')
  await app.expectAccessible()

  // The last point of a curve is in the top right corner of its plot.
  await page.getByText('Against hours').click()
  const chart = page.getByRole('img', { name: 'length of break' })
  await expect(async () => {
    await chart.click({ position: { x: (await chart.boundingBox())!.width - 20, y: 55 } })
    await expect(screen.field('Hours')).toHaveValue('8', { timeout: 500 })
  }).toPass()
  await screen.expectFigures('92.5 %', '700 of 700', '8 h of 8 h')

  await page.getByText('Cost against time', { exact: true }).click()
  await button(page, 'Show as a table').click()
  await button(page, 'Adopt 3 h').click()
  await screen.expectFigures('72.1 %', '300, no limit', '3 h of 3 h')
  await expect(screen.goal).toHaveValue('min-cost')
})

test('the plan explains itself, and is planned around pins', async ({ app }) => {
  const screen = await openBreak(app, winch)
  const { page } = app
  await screen.open('Why')
  for (const line of [
    '2 h more raises the chance from 86.5 to 92.5 %',
    'One more person in Mechanical raises the chance',
    'One more person in Electrical buys nothing',
  ]) {
    await expect(screen.plan).toContainText(line)
  }
  await expect(page.getByRole('table', { name: 'Weakest' }).getByRole('rowheader')).toHaveText([
    'Filters',
    'Pumps',
    'Motors',
  ])

  await screen.open('Jobs')
  await page.getByRole('button', { name: 'What if we fix it? F-2' }).click()
  await expect(screen.plan).toContainText('If it is fixed as well as F-1')
  await expect(screen.plan).toContainText('Displaces: Repair P-1 in Pumps')
  await expect(screen.plan).toContainText('9.4 points lower, £200 cheaper and 2 h shorter')
  await expect(button(page, 'Fix it anyway')).toBeInViewport()
  await app.expectAccessible()
  await button(page, 'Fix it anyway').click()
  await screen.expectFigures('77.1 %', '400', '4 h')
  await page.getByRole('button', { name: 'Remove pin: Work on F-2' }).click()
  await button(page, 'Rule out: Repair M-1 in Motors').click()
  await screen.expectFigures('78.6 %', '400', '6 h')

  await button(page, 'Pin a job').click()
  await page.getByLabel('Subsystem', { exact: true }).selectOption('Pumps')
  await page.getByText('Rule it out').click()
  await button(page, 'Pin').click()
  await screen.expectFigures('70.1 %', '200', '4 h')

  // A pin whose component turns out to be working is shown, and does no harm.
  await screen.untap('F-1')
  await expect(page.getByRole('region', { name: 'Pins' })).toContainText('No longer applies')
  await screen.expectFigures('70.1 %', '100', '2 h')
  await button(page, 'Export').click()
  const file = await app.saved(() => page.getByRole('menuitem', { name: 'JSON' }).click())
  expect(JSON.parse(file.text).subsystems[0].pins).toEqual([
    { component: 'M-1', rule: 'skip', action: 'repair' },
  ])
})
