import { localNow } from '@shared/model/clock'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered } from './answering'
import { testService } from './service'
import { winch } from './winch'

export const [M1, M2, P1, F1, F2] = ['s1c1', 's1c2', 's2c1', 's3c1', 's3c2']

/** The winch with a stock of cartridges, and the acts on its first order. */
export async function workshop(cartridges = 2) {
  const app = testService()
  const { call } = app
  const { id } = await call('systems.fromScenario', {
    scenario: { ...winch, stock: { Cartridge: cartridges } },
  })
  const get = (systemId = id) => call('systems.get', { id: systemId })
  async function planned(systemId = id) {
    const scenario = scenarioOf(await get(systemId))
    return { scenario, plan: await call('plan.solve', { scenario }), startsAt: localNow() }
  }
  const first = { number: 1, revision: 1 }
  return {
    ...app,
    id,
    get,
    first,
    planned,
    issue: async (systemId = id) => call('orders.issue', { systemId, ...(await planned(systemId)) }),
    tick: (ids, done = true) => answered(call, 'orders.tick', { ...first, ids, done }),
    closeOut: (more = {}, answers?) =>
      answered(call, 'orders.close', { ...first, at: localNow(), ...more }, answers),
    reopen: (answers?) => answered(call, 'orders.reopen', first, answers),
    record: (entry, answers?) => answered(call, 'log.record', { systemId: id, entry }, answers),
    cartridges: async () =>
      (await call('stock.list', {})).map(({ quantity, reserved, free }) => [quantity, reserved, free])[0],
  }
}

export const job = (componentId: string, part?: string) => ({
  componentId,
  action: 'replace',
  kind: 'replace',
  cost: 50,
  time: 1,
  part,
})
