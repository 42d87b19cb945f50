import { expect, test } from './support'

test('keeps working after a reload and after a restart', async ({ app }) => {
  const settings = await app.call('settings.get', {})
  await app.call('settings.set', { ...settings, theme: 'dark' })

  await app.page.reload()
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await app.restart()
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await app.expectAccessible()
})
