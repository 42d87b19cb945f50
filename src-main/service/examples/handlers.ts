import type { Example, examplesApi } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { joinFleet, machineScenario } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import type { Store } from '../../store'
import type { Context, Handlers } from '../context'
import { fleetOf } from '../fleets/from-scenario'
import { readDetail } from '../systems/detail'
import { systemOf } from '../systems/from-scenario'
import { freeSystemName, namer } from '../systems/names'
import { createSystem } from '../systems/save'
import { EXAMPLES, FLEET_EXAMPLES, type Listed, type ListedFleet } from './catalogue'
import { replay, type History } from './history'

/** An example shares no part with another system: it must neither draw real stock nor find its own used up. */
function withOwnParts<Posed extends Scenario>(store: Store, scenario: Posed): Posed {
  const freeName = namer(store.stock.list().map(({ name }) => name))
  const names = new Map<string | undefined, string>()
  for (const [part, quantity] of Object.entries(scenario.stock)) {
    const name = freeName(part)
    names.set(part, name)
    store.ledger.move({
      part: name,
      kind: 'received',
      change: quantity,
      note: `With the example “${scenario.name}”`,
    })
  }
  const renamed = (quantities: Record<string, number>): Record<string, number> =>
    Object.fromEntries(Object.entries(quantities).map(([part, quantity]) => [names.get(part), quantity]))
  const subsystems = scenario.subsystems.map((subsystem) => ({
    ...subsystem,
    actions: subsystem.actions.map(({ part, parts, ...action }) => ({
      ...action,
      part: names.get(part),
      ...(parts && { parts: renamed(parts) }),
    })),
  }))
  return { ...scenario, subsystems, stock: renamed(scenario.stock) }
}

/** `stocked` has its own parts. */
function addSystem(store: Store, stocked: Scenario, description: string, history?: History): number {
  const system = systemOf(stocked)
  const present = { ...system.setup, name: freeSystemName(store, stocked.name), description }
  const { setup, log } = history ? replay(present, history, new Date()) : { setup: present, log: [] }
  const id = createSystem(store, setup, system.break)
  for (const part of Object.keys(stocked.stock)) store.stock.setExample(part, id)
  store.log.add(
    id,
    log.map((entry) => ({ entry, movesStock: true })),
  )
  return id
}

const addExample = (store: Store, { scenario, description, history }: Listed): number =>
  addSystem(store, withOwnParts(store, scenarioSchema.parse(scenario)), description, history)

/** Answers with its first machine. */
function addFleet(store: Store, { scenario, description, histories, daysApart }: ListedFleet): number {
  const stocked = withOwnParts(store, joinFleet(fleetFileSchema.parse(scenario)))
  const ids = stocked.fleet.machines.map(({ name }, index) =>
    addSystem(store, machineScenario(stocked, index), '', { ...histories[name], daysApart }),
  )
  fleetOf(store, stocked, ids, description)
  return ids[0]
}

function summaryOf(example: Listed | ListedFleet): Example {
  const {
    key,
    description,
    scenario: { name },
  } = example
  return 'histories' in example
    ? { key, name, description, source: 'plant', machines: Object.keys(example.histories).length }
    : { key, name, description, source: example.history ? 'plant' : 'paper' }
}

const ALL = [...EXAMPLES, ...FLEET_EXAMPLES]

export const exampleHandlers = ({ store }: Context): Handlers<typeof examplesApi> => ({
  'examples.list': () => ALL.map(summaryOf),
  'examples.add': ({ key }) => {
    const example = ALL.find((listed) => listed.key === key)
    if (!example) throw new AppError('missing', 'There is no such example.')
    return store.write(() =>
      readDetail(store, 'histories' in example ? addFleet(store, example) : addExample(store, example)),
    )
  },
})
