import { expect, type Page } from '@playwright/test'
import type { ScenarioInput } from '@shared/model/scenario'
import { button } from './plant'

/** The budget buys one repair. The seals are thought so good that it goes to a pump, if one has failed. */
export const booster = {
  format: 'turnaround/1',
  name: 'Booster',
  missionLength: 100,
  subsystems: [
    {
      name: 'Pumps',
      components: [{ tag: 'P-1' }, { tag: 'P-2' }],
      life: { shape: 2, scale: 1000 },
      actions: [
        { kind: 'repair', cost: 100, time: 2 },
        { kind: 'replace', cost: 900, time: 3, part: 'Pump' },
      ],
    },
    {
      name: 'Seals',
      components: [{ tag: 'S-1' }, { tag: 'S-2' }],
      life: { reliability: 0.99 },
      actions: [{ kind: 'repair', cost: 100, time: 1 }],
    },
  ],
  stock: { Pump: 1 },
  limits: { cost: 100 },
} satisfies ScenarioInput

export const openTab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'System' }).getByRole('link', { name }).click()

export const entries = (page: Page) => page.getByRole('list', { name: 'History' }).getByRole('listitem')

export async function submit(page: Page, action: string) {
  await button(page, action).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

/** It ends in this week of March 2026. `failed` are names such as "Pumps P-1". */
export async function logMission(page: Page, week: number, ...failed: string[]) {
  await button(page, 'Log a mission').click()
  await page.getByRole('textbox', { name: 'Ended' }).fill(`${7 * week}/3/2026 06:00`)
  for (const name of failed) await button(page, name).click()
  await submit(page, 'Log mission')
}
