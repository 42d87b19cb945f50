import { expect, type Locator, type Page } from '@playwright/test'
import { goalKey, type Goal } from '@shared/model/goal'
import type { ScenarioInput } from '@shared/model/scenario'
import { goalTitle } from '@shared/text/goals'
import type { App } from './app'

/** The parts of the Break screen, as a user finds them. */
export function breakScreen(page: Page) {
  const plan = page.getByRole('region', { name: 'Plan', exact: true })
  const headline = page.getByRole('group', { name: 'Headline' })
  return {
    plan,
    headline,
    field: (name: string | RegExp) => page.getByRole('textbox', { name, exact: true }),
    goal: page.getByRole('combobox', { name: 'Goal' }),
    tile: (tag: string) => page.getByRole('button', { name: new RegExp(`^${tag} in `) }),
    tick: (job: string) => page.getByRole('checkbox', { name: `Done: ${job}` }),
    open: (tab: string) => page.getByRole('tab', { name: tab }).click(),
    undo: () =>
      page.getByRole('region', { name: 'Messages' }).getByRole('button', { name: 'Undo' }).last().click(),
    job: (name: string) => page.getByRole('list', { name: 'Jobs' }).getByText(name, { exact: true }),
    async chooseGoal(goal: Goal) {
      const list = page.getByRole('combobox', { name: 'Goal' })
      await list.selectOption('method' in goal ? 'More goals…' : goalKey(goal))
      if ('method' in goal)
        await page
          .getByRole('dialog')
          .getByRole('button', { name: goalTitle(goal) })
          .click()
    },
    /** Takes a failure out of the history. */
    async untap(tag: string) {
      await page.getByRole('button', { name: new RegExp(`^${tag} in `) }).click()
      await answer(page, /working again/, 'It was marked by mistake')
    },
    /** Costs are given bare, and expected in pounds. */
    async expectFigures(chance: string, cost: string, time: string) {
      await expect(plan).toHaveAttribute('aria-busy', 'false')
      await expect(headline).toContainText(`${chance} chance`)
      await expect(headline.getByRole('definition')).toContainText([cost.replace(/\d[\d,.]*/g, '£$&'), time])
    },
  }
}

export async function openBreak(app: App, source: ScenarioInput | string) {
  const { id } =
    typeof source === 'string'
      ? await app.call('examples.add', { key: source })
      : await app.call('systems.fromScenario', { scenario: source })
  await app.goto(`/systems/${id}/break`)
  return { id, ...breakScreen(app.page) }
}

export const issue = (app: App, name = 'Issue and print') =>
  app.printed(() => app.page.getByRole('button', { name }).first().click())

/** Two presses, with whatever went otherwise between them. */
export async function closeOut(page: Page, otherwise?: (dialog: Locator) => Promise<unknown>) {
  await page.getByRole('button', { name: 'Close out' }).click()
  await otherwise?.(page.getByRole('dialog'))
  await page.getByRole('button', { name: 'Close the order' }).click()
}

export async function answer(page: Page, question: string | RegExp, label: string | RegExp) {
  await page.getByRole('alertdialog', { name: question }).getByRole('button', { name: label }).click()
}
