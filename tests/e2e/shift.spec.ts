import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { yard } from '../unit/support/yard'
import { expect, test } from './support'
import { submit } from './support/history'
import { button } from './support/plant'

test('one dialog closes a fleet’s orders, and one logs the shift of those that were sent', async ({
  app,
}) => {
  const { page } = app
  const { id } = await app.call('fleets.fromScenario', { scenario: joinFleet(fleetFileSchema.parse(yard)) })
  const machines = async () => (await app.call('fleets.get', { id })).machines
  const lengths = async () => (await machines()).map(({ lastMission }) => lastMission?.length)
  const dialog = page.getByRole('dialog')
  const loader = (number: number) => dialog.getByRole('group', { name: `Loader ${number}`, exact: true })
  await app.goto(`/fleets/${id}/break`)
  await app.printed(() => button(page, 'Issue and print').click())

  await button(page, 'Close out').click()
  await dialog.getByRole('textbox', { name: 'Work ended' }).fill('1/3/2026 06:00')
  await dialog.getByRole('button', { name: /^Loader 2 · work order 1/ }).click()
  await dialog.getByRole('textbox', { name: 'Findings on Loader 2' }).fill('Shaft scored')
  await app.expectAccessible()
  await submit(page, 'Close all orders')
  expect((await machines())[1].order).toMatchObject({ state: 'closed', findings: 'Shaft scored' })

  await button(page, 'Log the shift').click()
  await expect(loader(3).getByRole('checkbox')).not.toBeChecked()
  await dialog.getByRole('textbox', { name: 'Ended' }).fill('6/3/2026 06:00')
  await loader(1).getByRole('button', { name: 'What failed' }).click()
  await loader(1).getByRole('button', { name: 'Pumps 2' }).click()
  await loader(1).getByRole('textbox', { name: 'Failed after' }).fill('35')
  await loader(1).getByRole('button', { name: 'Fold away' }).click()
  await dialog.getByRole('textbox', { name: 'Length, for all' }).fill('30')
  await button(page, 'Log shift').click()
  await expect(loader(1)).toContainText('within the mission’s 30 h')
  await app.expectAccessible()
  await loader(1).getByRole('textbox', { name: 'Length' }).fill('38')
  await submit(page, 'Log shift')
  expect(await lengths()).toEqual([38, 30, undefined])
  expect((await machines())[0].lastMission?.failures).toMatchObject([{ after: 35 }])

  await button(page, 'Undo').click()
  await expect.poll(lengths).toEqual([undefined, undefined, undefined])
})
