import { expect, it } from 'vitest'
import { scenarioSchema } from '@shared/model/scenario'
import { scenarioOf } from '@shared/planning/scenario-of'
import { header } from '../support/header'
import { testService } from '../support/service'

const scenario = scenarioSchema.parse(header)

it('keeps every field from a scenario file to a system, its copy, and the file that the copy exports', async () => {
  const { call } = testService()
  const { id, notes } = await call('systems.fromScenario', { scenario })
  expect(notes).toEqual([expect.stringMatching(/^"Inspect the vessel" is due in every break/)])
  const { file } = await call('export.scenario', { scenario: scenarioOf(await call('systems.copy', { id })) })
  expect(await call('import.scenario', { file })).toMatchObject({ ...scenario, name: 'Header (copy)' })
})

it('takes over a task that the scenario has open, without charging for it again', async () => {
  const { call } = testService()
  const tasks = scenario.tasks!.map((task) => (task.name === 'Isolate' ? { ...task, open: true } : task))
  const midBreak = { ...scenario, tasks, limits: { cost: 1000, time: 16 } }
  const system = await call('systems.fromScenario', { scenario: midBreak })
  expect(scenarioOf(system)).toMatchObject(midBreak)
  expect(await call('plan.solve', { scenario: scenarioOf(system) })).toMatchObject({
    status: 'optimal',
    cost: 900,
  })
  expect(system.notes[0]).toMatch(/^"Isolate" was already open/)
})

it('lists in the stock the parts that only `parts` names', async () => {
  const { setup } = await testService().call('systems.fromScenario', { scenario })
  const { call, refusal } = testService()
  expect((await call('systems.create', { setup })).stock).toEqual({ Seal: 0, Gasket: 0, Shim: 0, Sling: 0 })
  expect((await refusal('stock.remove', { name: 'Sling' })).message).toMatch(/is used by Header/)
})

it('keeps who is in today when a crew is renamed, or named only by a task or an action', async () => {
  const { call } = testService()
  const { id, setup } = await call('systems.fromScenario', { scenario })
  const [Electrical, Riggers] = [{ people: 3 }, { people: 2, names: ['Ana', 'Bo'] }]
  await call('systems.setBreak', { id, revision: 1, break: { crews: { Electrical, Riggers } } })
  const renamed = JSON.parse(JSON.stringify(setup).replaceAll('Riggers', 'Lifting'))
  const edited = await call('systems.update', { id, revision: 1, setup: renamed })
  expect(edited.break.crews).toEqual({ Electrical, Lifting: Riggers })

  const merged = JSON.parse(JSON.stringify(renamed).replaceAll('Lifting', 'Electrical'))
  expect((await call('systems.update', { id, revision: 2, setup: merged })).break.crews).toEqual({
    Electrical,
  })
})
