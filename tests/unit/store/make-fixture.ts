// Writes fixtures/vN.sqlite through the real handlers. Run it once for each new schema version:
//   npx tsx tests/unit/store/make-fixture.ts
import { copyFileSync, constants, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createHandlers } from '@main/service/handlers'
import { timeLimit } from '@main/solver/control'
import { tasks } from '@main/solver/tasks'
import { createStore } from '@main/store'
import { DataFile } from '@main/store/data-file'
import { MIGRATIONS } from '@main/store/migrations'
import { api } from '@shared/api'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { joinedId } from '@shared/fleets/ids'
import { scenarioOf } from '@shared/planning/scenario-of'
import { hajeeh } from '@shared/studies/examples'
import { day, mission, replacement, stationSetup } from '../support/station'

const version = MIGRATIONS.length
const folder = mkdtempSync(join(tmpdir(), 'turnaround-'))
const dataFile = new DataFile(folder)
const solver = { run: async (task, input) => tasks[task](input, timeLimit()) } as never
const handlers = createHandlers({ store: createStore(dataFile.sql), solver, dataFile })
const call = async (method, input) => handlers[method](api[method].input.parse(input), {})

await dataFile.ready()
await call('settings.set', { currency: 'PLN' })
const { id } = await call('systems.create', { setup: stationSetup() })
await call('stock.set', { name: 'Basket', quantity: 2, was: 0 })
await call('log.add', { systemId: id, entry: { ...mission(1, ['a', 30], 'x'), note: 'Łożysko' } })
await call('systems.setBreak', { id, revision: 1, break: { limits: { cost: 400 } } })
const scenario = scenarioOf(await call('systems.get', { id }))
await call('scenarios.save', {
  systemId: id,
  name: 'March',
  scenario,
  result: await call('plan.solve', { scenario }),
})
await call('log.add', { systemId: id, entry: replacement(2, 'Basket', 'x') })
await call('log.setFailed', { systemId: id, componentId: 'x', failed: true, at: day(3) })
await call('studies.save', { solved: await call('study.solve', { study: hajeeh }) })
const transfer = await call('systems.create', { setup: { ...stationSetup(), name: 'Transfer 1' } })
const { fleetId } = await call('machineTypes.addMachines', {
  systemId: transfer.id,
  names: ['Transfer 2'],
  typeName: 'Transfer station',
  fleet: { name: 'Pipeline' },
})
const fleet = await call('fleets.setFailed', {
  id: fleetId,
  componentId: joinedId(transfer.id, 'a'),
  failed: true,
  at: day(3),
})
const forFleet = scenarioOf(asOneSystem(fleet))
const plan = await call('plan.solve', { scenario: forFleet })
await call('scenarios.save', { fleetId, name: 'April', scenario: forFleet, result: plan })
await call('fleets.issue', { id: fleetId, scenario: forFleet, plan, startsAt: day(4) })
await dataFile.close()

copyFileSync(
  dataFile.path,
  join(import.meta.dirname, 'fixtures', `v${version}.sqlite`),
  constants.COPYFILE_EXCL,
)
rmSync(folder, { recursive: true })
