import type { examplesApi } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import type { Store } from '../../store'
import type { Context, Handlers } from '../context'
import { readDetail } from '../systems/detail'
import { systemOf } from '../systems/from-scenario'
import { freeSystemName, namer } from '../systems/names'
import { createSystem } from '../systems/save'
import { EXAMPLES, type Listed } from './catalogue'
import { replay } from './history'

/** An example shares no part with another system: it must neither draw real stock nor find its own used up. */
function withOwnParts(store: Store, scenario: Scenario): Scenario {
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

function addExample(store: Store, { scenario, description, history }: Listed): number {
  const stocked = withOwnParts(store, scenarioSchema.parse(scenario))
  const system = systemOf(stocked)
  const present = { ...system.setup, name: freeSystemName(store, scenario.name), description }
  const { setup, log } = history ? replay(present, history, new Date()) : { setup: present, log: [] }
  const id = createSystem(store, setup, system.break)
  for (const part of Object.keys(stocked.stock)) store.stock.setExample(part, id)
  store.log.add(
    id,
    log.map((entry) => ({ entry, movesStock: true })),
  )
  return id
}

export const exampleHandlers = ({ store }: Context): Handlers<typeof examplesApi> => ({
  'examples.list': () =>
    EXAMPLES.map(({ key, scenario, description, history }) => ({
      key,
      name: scenario.name,
      description,
      source: history ? 'plant' : 'paper',
    })),
  'examples.add': ({ key }) => {
    const example = EXAMPLES.find((listed) => listed.key === key)
    if (!example) throw new AppError('missing', 'There is no such example.')
    return store.write(() => readDetail(store, addExample(store, example)))
  },
})
