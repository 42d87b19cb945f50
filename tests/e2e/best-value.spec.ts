import { BEST_VALUE } from '@shared/model/goal'
import { expect, test } from './support'
import { openBreak } from './support/break'
import { button } from './support/plant'

test('Best value asks once what a failure costs, and shows what is worth spending', async ({ app }) => {
  const screen = await openBreak(app, 'pump-station')
  const { page } = app
  const cost = screen.field('Cost of a failed mission')
  const bar = page.getByRole('group', { name: 'Work and risk' })
  await expect(screen.plan).toContainText('Proved best')
  await expect(screen.plan).not.toContainText(/expected cost|saves/i)

  await screen.chooseGoal(BEST_VALUE)
  await button(page, 'Plan for best value').click()
  await expect(page.getByRole('dialog')).toContainText('is missing')
  await button(page, 'Cancel').click()
  await expect(screen.goal).toHaveValue('max-reliability')

  await screen.chooseGoal(BEST_VALUE)
  await cost.fill('60,000')
  await cost.press('Enter')
  await expect(screen.plan).toContainText('keeps to the £1,400 that is set')
  await button(page, 'Lift the budget').click()
  await expect(screen.field('Budget')).toHaveValue('')
  await expect(bar).toContainText(/Expected cost £[\d,]+.*Work £[\d,]+.*Risk £[\d,]+/)
  await expect(screen.plan).toContainText(
    /stays the same if a failed mission costs between £[\d,]+ and £[\d,]+\./,
  )
  await expect(page.getByRole('list', { name: 'Jobs' })).toContainText(/Saves £[\d,]+ for £/)
  await app.expectAccessible()

  await app.goto(`/systems/${screen.id}/break`)
  await screen.chooseGoal({ kind: 'max-reliability' })
  await screen.open('Trade-offs')
  await button(page, 'Adopt Best value').click()
  await expect(screen.goal).toHaveValue('min-expected-cost')

  await button(page, '£60,000 a failure').click()
  await cost.fill('')
  await cost.press('Enter')
  await expect(screen.goal).toHaveValue('max-reliability')
  await expect(bar).toBeHidden()
})
