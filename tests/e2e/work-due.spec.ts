import { hoursAfter, localNow } from '@shared/model/clock'
import { expect, test } from './support'
import { breakScreen, closeOut, issue } from './support/break'
import { button, chooseFromMenu } from './support/plant'

const daysAgo = (days: number) => hoursAfter(localNow(), -24 * days).slice(0, 10)

const table = () =>
  [
    'Subsystem,Components,MTBF,Repair cost,Repair time,Mission length,Task,Needs,Task time,Interval,Hours since,Last done',
    'Compressors,2,4000,450,4,48,,Isolate',
    ',,,,,,Isolate,,0.5',
    ',,,,,,250-hour service,,2,250 h,210',
    `,,,,,,Receiver inspection,Isolate,3,365 days,,${daysAgo(368)}`,
    `,,,,,,Test the relief valve,,1,90 days,,${daysAgo(80)}`,
    `,,,,,,Calibrate the gauges,,1,365 days,,${daysAgo(10)}`,
    ',,,,,,Change the dryer’s desiccant,,1,2000 h',
  ].join('\n')

test('a table’s recurring tasks are planned when due, until they are logged as done', async ({ app }) => {
  const { page } = app
  await app.goto('/import')
  await app.pick({ name: 'plant-air.csv', bytes: table() }, () => button(page, 'Choose a file').click())
  await expect(page.getByRole('region', { name: 'What the import does' })).toContainText('Adds 6 tasks')
  await button(page, 'Import').click()

  const { plan } = breakScreen(page)
  await expect(plan).toContainText(
    /Receiver inspection \(overdue by 3\sdays\), 250-hour service \(due in 40\sh\)/,
  )
  await expect(plan).toContainText('Not known when last done, so never planned as due: Change the dryer’s')
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText(/5\.5\sh/)

  await breakScreen(page).field('Hours').fill('2')
  await page.keyboard.press('Tab')
  await expect(plan).toContainText(/"Receiver inspection" is due, and takes at least 3\.5\sh/)
  await button(page, 'Put off “Receiver inspection”').click()
  await expect(plan).toContainText('Due, but put off for this break: Receiver inspection.')
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText(/2\sh/)
  await app.expectAccessible()
  await button(page, 'Plan it after all').click()
  await button(page, /^Allow 5\.5\sh$/).click()
  await expect(plan).toContainText('Proved best')
  await expect(plan).toBeFocused()

  const due = page.getByRole('list', { name: 'Work that is due' }).getByRole('listitem')
  await app.goto('/systems')
  await expect(due).toHaveText([
    /^Receiver inspection: overdue by 3\sdays$/,
    /^250-hour service: due in 40\sh, so do it in this break$/,
    /^Test the relief valve: due in 10\sdays$/,
    /desiccant: not known when it was last done$/,
  ])
  await app.expectAccessible()

  await app.goto('/systems/1/history')
  await chooseFromMenu(page, 'Add', 'Log work done outside a plan')
  await chooseFromMenu(page, 'Add a task', '250-hour service')
  await page.getByRole('dialog').getByRole('button', { name: 'Log work' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await app.goto('/systems/1/break')
  await expect(page.getByRole('group', { name: 'Headline' })).toContainText(/3\.5\sh/)
  await expect(plan).not.toContainText('due in 40')

  await issue(app)
  await closeOut(page)
  await button(page, 'Plan more work').click()
  await expect(plan).toContainText('No jobs')
  await expect(plan).not.toContainText('Already')
  await app.goto('/systems/1/history')
  await expect(page.getByRole('link', { name: /^Work order 1.*Tasks only/ })).toBeVisible()
})
