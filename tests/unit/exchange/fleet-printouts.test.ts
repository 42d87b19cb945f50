import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { extractText } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { pair, planOf, scenarioOf } from '../solver/support/plans'
import { onFleet } from '../support/quarry'
import { testService } from '../support/service'
import { yard } from '../support/yard'

/** With a second pump, both of the loaders that are down have work. */
const scenario = joinFleet(fleetFileSchema.parse({ ...yard, stock: { Pump: 2 } }))
const locale = 'en-GB'

const bytesOf = ({ file }) => Buffer.from(file.base64, 'base64')
const rowsOf = (exported) => bytesOf(exported).toString().trim().split('\r\n')
const pagesOf = async (exported) =>
  (await extractText(new Uint8Array(bytesOf(exported)))).text.map((page) => page.replace(/\s+/g, ' '))

async function printed(as: 'pdf' | 'csv', asked = scenario, extras = {}) {
  return testService().call('export.plan', {
    as,
    scenario: asked,
    plan: await planOf(asked),
    locale,
    ...extras,
  })
}

describe('a fleet’s plan', () => {
  test('prints a summary, then an order for each machine that has work, then the cards', async () => {
    const [summary, second, third, cards, ...rest] = await pagesOf(
      await printed('pdf', scenario, { jobCards: true, done: ['open Loader 3 · Lock out'] }),
    )
    for (const words of ['NOT ISSUED', '3 of 3', 'Loader 1 Sent', '2 × Pump', 'Schedule', 'Work £800'])
      expect(summary).toContain(words)
    expect(second).toMatch(/Loader 2 .*Planned with Yard.*Replace Pumps 1.*1 × Pump.*Work order: Loader 2/)
    expect(second).not.toMatch(/Loader 3|Proved|done/)
    expect(third).toContain('0 of 1 job done, 1 of 1 task')
    expect(cards).toMatch(/JOB CARD.*Replace Loader 2 · Pumps 1/)
    expect(rest).toEqual([])
  })

  test('has the machine in a column of its own in the CSV', async () => {
    const [head, ...rows] = rowsOf(await printed('csv'))
    expect(head).toMatch(/^Machine,Subsystem,Component,/)
    expect(rows.map((row) => row.split(',').slice(0, 4).join())).toEqual([
      'Loader 2,,,open',
      'Loader 2,Pumps,1,replace',
      'Loader 3,,,open',
      'Loader 3,Pumps,1,replace',
    ])
    expect(rows[1]).toContain(',Lock out,')
  })

  test('is refused with the plan of something else', async () => {
    const plan = await planOf(scenarioOf([pair(0.8, 100, 2)]))
    const { message } = await testService().refusal('export.plan', { as: 'pdf', scenario, plan, locale })
    expect(message).toBe('The plan is not one for this scenario.')
  })
})

test('a fleet order has its work orders’ numbers, and says what has become of each', async () => {
  const app = testService()
  const fleet = onFleet(app, (await app.call('fleets.fromScenario', { scenario })).id)
  await fleet.issue()
  await app.call('orders.cancel', { number: 2, revision: 1 })

  const pdf = await app.call('export.fleetOrder', { number: 1, as: 'pdf', locale })
  const [summary, second, third] = await pagesOf(pdf)
  expect(pdf.file.name).toBe('Fleet order 1 Yard.pdf')
  expect(summary).toMatch(/FLEET ORDER 1 · REVISION 1.*Work order/)
  expect(second).toMatch(/WORK ORDER 1 · REVISION 1 \d.*Planned with Yard, fleet order 1/)
  expect(third).toContain('WORK ORDER 2 · REVISION 1 · CANCELLED')
  const [alone] = await pagesOf(await app.call('orders.export', { number: 1, as: 'pdf', locale }))
  expect(alone).toContain('of the fleet’s budget')
  const [head, first] = rowsOf(await app.call('export.fleetOrder', { number: 1, as: 'csv', locale }))
  expect([head, first]).toEqual([
    expect.stringMatching(/^Machine,Work order,/),
    expect.stringMatching(/^Loader 2,1,/),
  ])
})

test('a failure cost adds work and risk to an order, and the best value to its curve', async () => {
  const line = scenarioOf([pair(0.8, 100, 2), pair(0.9, 2000, 1)])
  const text = async (asked) => (await pagesOf(await printed('pdf', asked, { budgetCurve: true }))).join()
  const priced = await text({ ...line, failureCost: 5000 })
  expect(priced).toContain('Work £2,100 Expected cost £2,348 Risk of a failed mission £248')
  expect(priced).toMatch(/This plan ?Best value/)
  expect(await text(line)).not.toMatch(/Risk|Best value/)
})
