// A task that leaves the set-up while it is open is a lock that nobody is reminded of.
import { expect, test, vi } from 'vitest'
import { call } from '@renderer/core'
import { lostOnSiblings } from '@renderer/setup/type-questions'
import { quarry } from '../support/quarry'

vi.mock('@renderer/core', () => ({ call: vi.fn() }))
vi.mock('@renderer/ui/confirm', () => ({}))

/** Truck 3 is locked out, with its body pinned up. */
async function midBreak() {
  const app = await quarry()
  vi.mocked(call).mockImplementation(app.call as never)
  await app.issue()
  return { app, machines: (await app.tick(3, 'HP-1')).machines }
}

test('saving names the other machines on which a task is open, if it goes or loses its closing', async () => {
  const [first] = (await midBreak()).machines
  const [lockOut, pin] = first.setup.tasks
  expect(await lostOnSiblings(first, [lockOut])).toEqual(['Pin the body up on Truck 3'])
  expect(await lostOnSiblings(first, [{ ...lockOut, closeTime: 0 }, pin])).toEqual(['Lock out on Truck 3'])
  expect(await lostOnSiblings(first, [pin, { ...lockOut, name: 'Isolate' }])).toEqual([])
})

test('joining a type that lacks the task says that it is open', async () => {
  const { app, machines } = await midBreak()
  const renamed = JSON.stringify(machines[0].setup).replaceAll('Pin the body up', 'Prop the body')
  const model = await app.call('systems.create', { setup: { ...JSON.parse(renamed), name: 'Truck 9' } })
  const preview = await app.call('machineTypes.previewJoin', {
    systemIds: [model.id, machines[2].id, machines[3].id],
  })
  expect(preview.flatMap(({ changes }) => changes.filter((line) => line.includes('still open')))).toEqual([
    '“Pin the body up” is still open on Truck 3, and nothing will remind anyone to close it.',
  ])
})

test('a table that renames the task says on which machine of the type it is open', async () => {
  const { app, machines } = await midBreak()
  const systemId = machines[0].id
  const { file } = await app.call('export.table', { kind: 'system', systemId, locale: 'en-GB' })
  const table = Buffer.from(file.base64, 'base64').toString().replaceAll('Pin the body up', 'Prop the body')
  const { outcome } = await app.call('import.preview', {
    file: { name: file.name, base64: Buffer.from(table).toString('base64') },
    target: { kind: 'system', systemId },
  })
  expect(outcome.join(' ')).toContain('“Pin the body up” is still open on Truck 3')
})
