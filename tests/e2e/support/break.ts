import { expect, type Page } from '@playwright/test'
import type { ScenarioInput } from '@shared/model/scenario'
import type { App } from './app'

/** The parts of the Break screen, as a user finds them. */
export function breakScreen(page: Page) {
  const plan = page.getByRole('region', { name: /^Plan/ })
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
    async expectFigures(chance: string, cost: string, time: string) {
      await expect(plan).toHaveAttribute('aria-busy', 'false')
      await expect(headline).toContainText(`${chance} chance`)
      await expect(headline.getByRole('definition')).toContainText([cost, time])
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
