import { localNow } from '@shared/model/clock'
import { scenarioOf } from '@shared/planning/scenario-of'
import { expect, test } from './support'
import { addCoolingLoop, button, cell, chooseFromMenu, paste } from './support/plant'

test('tasks, people and parts are set up, and a change of name carries through', async ({ app }) => {
  const { page } = app
  const { id } = await addCoolingLoop(app)
  await app.goto(`/systems/${id}/setup`)
  async function toggleNeed(menu: RegExp, task: string) {
    await page.getByRole('button', { name: menu }).click()
    await page.getByRole('menuitemcheckbox', { name: task, exact: true }).click()
    await page.keyboard.press('Escape')
    await expect(page.getByRole('menu')).toBeHidden()
  }
  await expect(page.getByRole('list', { name: 'Tasks' })).toBeHidden()

  await button(page, 'Add a task').click()
  await expect(cell(page, 'Task', 1)).toBeFocused()
  await paste(
    cell(page, 'Task', 1),
    'Isolate\tElectrical\t\t200\t1\t0:30\nDrain\t\t\t\t1.5\t\tIsolat\nInspect the vessel\t\t2\t\t3\t\tDrain',
  )
  await button(page, 'Save set-up').click()
  const needsOf = (row: number) => page.getByRole('group', { name: `What task ${row} needs` })
  await expect(needsOf(2)).toBeFocused()
  await expect(needsOf(2)).toHaveAccessibleDescription(/unknown task "Isolat"/)
  await toggleNeed(/^Needs, row 2/, 'Isolat')
  await toggleNeed(/^Needs, row 2/, 'Isolate')
  await toggleNeed(/^Needs, row 1/, 'Drain')
  await expect(needsOf(1)).toHaveAccessibleDescription(
    /circle: "Isolate" needs "Drain", which needs "Isolate"/,
  )
  await app.expectAccessible()
  await toggleNeed(/^Needs, row 1/, 'Drain')

  await expect(page.getByRole('group', { name: 'Too few people' })).toContainText(
    '“Inspect the vessel” takes 2 people, but Main crew has 1',
  )
  await button(page, 'Give Main crew 2 people').click()
  await button(page, /When task 3 is done: Never/).click()
  await page.getByLabel('Or after').fill('365')
  await expect(page.getByLabel('Run since it was last done')).toBeHidden()
  await page.getByLabel('Last done on').fill('2025-03-04')
  await app.expectAccessible()
  await button(page, 'Done').click()
  await button(page, 'Details of task 1').click()
  await page.getByRole('checkbox', { name: 'Pumps' }).check()
  await button(page, 'Done').click()

  await button(page, /^Details of row 2/).click()
  await page.getByRole('tab', { name: 'Actions' }).click()
  await button(page, 'People, parts and needs').click()
  await expect(page.getByLabel('People together')).toBeFocused()
  await page.keyboard.type('2')
  await page.getByRole('dialog').getByLabel('Crew').fill('Riggers')
  await page.getByLabel('Hours vary by').fill('40')
  await toggleNeed(/^This action needs/, 'Drain')
  await button(page, 'Another part').click()
  await page.keyboard.type('Gasket')
  await page.getByLabel('Quantity of further part 1').fill('2')
  await page.getByRole('dialog').getByLabel('Stock of Gasket').fill('6')
  await app.expectAccessible()
  await button(page, 'Give Riggers 2 people').click()
  await button(page, 'Done').click()

  await cell(page, 'Task', 1).fill('Lock off')
  for (const [from, to] of [
    ['Riggers', 'Lifting'],
    ['Gasket', 'Gasket DN80'],
  ]) {
    await chooseFromMenu(page, `More for ${from}`, 'Rename')
    await page.getByLabel('New name').fill(to)
    await page.keyboard.press('Enter')
  }
  await button(page, 'Allow for work that runs late').click()
  await page.keyboard.type('25')
  await expect(page.getByText(/between 3\sh and 5\sh/)).toBeVisible()
  await button(page, 'Save set-up').click()
  await expect(page.getByText('Set-up saved')).toBeVisible()

  const { setup, stock } = await app.call('systems.get', { id })
  expect(stock).toEqual({ Basket: 2, 'Gasket DN80': 6 })
  expect(setup).toMatchObject({
    timeSpread: 0.25,
    crews: { main: { people: 2 }, Lifting: { people: 2 } },
    tasks: [
      { name: 'Lock off', crew: 'Electrical', cost: 200, time: 1, closeTime: 0.5, needs: [] },
      { name: 'Drain', needs: ['Lock off'] },
      { people: 2, needs: ['Drain'], every: { days: 365 }, lastDone: { at: '2025-03-04T00:00' } },
    ],
  })
  expect(setup.subsystems[1]).toMatchObject({
    needs: ['Lock off'],
    actions: [{ people: 2, crew: 'Lifting', timeSpread: 0.4, needs: ['Drain'], parts: { 'Gasket DN80': 2 } }],
  })
})

test('the hours of closed orders are offered, and stored only when taken and saved', async ({ app }) => {
  const { page } = app
  const { id } = await addCoolingLoop(app)
  await app.call('systems.setBreak', { id, revision: 1, break: {} })
  const get = () => app.call('systems.get', { id })
  for (const time of [3, 3.5, 4, 5, 5.25, 6.25]) {
    const scenario = scenarioOf(await get())
    const plan = await app.call('plan.solve', { scenario })
    const { order } = await app.call('orders.issue', {
      systemId: id,
      scenario,
      plan,
      startsAt: localNow(),
    } as never)
    const outcomes = [{ id: 's2c1', done: true, cost: 300, time }]
    await app.call('orders.close', { number: order!.number, revision: 1, at: localNow(), outcomes })
    await app.call('log.add', {
      systemId: id,
      entry: { kind: 'correction', at: localNow(), changes: [{ componentId: 's2c1', failed: true }] },
    })
  }
  const stored = async () => (await get()).setup.subsystems[1].actions[0]
  await app.goto(`/systems/${id}/setup`)
  const offer = page.getByRole('listitem', { name: '“Repair” in Pumps' })
  await expect(offer).toContainText('took 4.6 h ± 30 %; you have 4 h')
  await expect(offer).toContainText('From 5 closed orders: 3 h to 6.25 h. It leaves out 1 closed')
  await app.expectAccessible()
  await button(page, 'Keep mine').click()
  await expect(offer).toBeHidden()
  await button(page, 'Undo').click()

  await button(page, 'Use these').click()
  await expect(cell(page, 'Repair hours', 2)).toHaveValue('4.6')
  expect((await stored()).time).toBe(4)
  await button(page, 'Save set-up').click()
  await expect.poll(stored).toMatchObject({ time: 4.6, timeSpread: 0.3 })
  await expect(offer).toBeHidden()
})
