import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support'
import { ROOT } from './support/host'

test('Help opens every page of the manual, with its pictures, from the app itself', async ({ app }) => {
  const { page } = app
  const home = page.url().split('#')[0]
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  await page.keyboard.press('F1')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText("User's guide")
  await app.expectAccessible()

  const links = page.getByRole('navigation', { name: 'Manual' }).getByRole('link')
  await expect(links).toHaveCount(
    readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md')).length,
  )
  for (const link of await links.all()) {
    await link.click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.innerText())
    await page
      .locator('article img')
      .evaluateAll((images: HTMLImageElement[]) => Promise.all(images.map((image) => image.decode())))
  }
  expect(requests.filter((address) => !address.startsWith(home))).toEqual([])

  await links.first().click()
  await page.getByRole('article').getByRole('link').first().click()
  await expect(links.first()).not.toHaveAttribute('aria-current')
})

test('a link to a section shows that section', async ({ app }) => {
  await app.goto('/help/guide#undo')
  await expect(app.page.getByRole('heading', { name: 'Undo' })).toBeInViewport()
})
