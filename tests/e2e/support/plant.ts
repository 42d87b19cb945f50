import type { Locator, Page } from '@playwright/test'
import type { ScenarioInput } from '@shared/model/scenario'
import type { App } from './app'

/** Small enough to plan in one's head: 100 buys one strainer, and 500 both strainers and the pump. */
export const coolingLoop = {
  format: 'turnaround/1',
  name: 'Cooling loop',
  missionLength: 168,
  subsystems: [
    {
      name: 'Strainers',
      components: 3,
      failed: 2,
      life: { reliability: 0.8 },
      actions: [{ kind: 'replace', cost: 100, time: 1, part: 'Basket' }],
    },
    {
      name: 'Pumps',
      components: [{ tag: 'P-1A', failed: true }, { tag: 'P-1B' }],
      life: { reliability: 0.9 },
      actions: [{ kind: 'repair', cost: 300, time: 4 }],
    },
  ],
  stock: { Basket: 2 },
  limits: { cost: 100 },
} satisfies ScenarioInput

export const addCoolingLoop = (app: App, name = coolingLoop.name) =>
  app.call('systems.fromScenario', { scenario: { ...coolingLoop, name } })

export async function saveScenario(app: App, systemId: number, name: string, cost: number) {
  const scenario = { ...coolingLoop, limits: { cost } }
  return app.call('scenarios.save', {
    systemId,
    name,
    scenario,
    result: await app.call('plan.solve', { scenario }),
  })
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true })

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click()
  await page.getByRole('menuitem', { name: item, exact: true }).click()
}

export const cell = (page: Page, label: string, row: number) =>
  page.getByLabel(`${label}, row ${row}`, { exact: true })

export const paste = (field: Locator, text: string) =>
  field.evaluate((input, text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  }, text)
