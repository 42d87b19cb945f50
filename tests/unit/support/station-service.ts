import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from './service'
import { day, stationSetup } from './station'

/** The real service, holding the station and two baskets. */
export async function station() {
  const app = testService()
  const { id } = await app.call('systems.create', { setup: stationSetup() })
  await app.call('stock.set', { name: 'Basket', quantity: 2, was: 0 })
  const get = () => app.call('systems.get', { id })
  return {
    ...app,
    id,
    get,
    add: (entry) => app.call('log.add', { systemId: id, entry }),
    tap: (componentId, failed, at = day(20)) =>
      app.call('log.setFailed', { systemId: id, componentId, failed, at }),
    entries: async () => (await app.call('log.list', { systemId: id })).entries,
    /** Plans the break as it stands, and keeps that as a scenario. */
    async savePlan(name: string) {
      const scenario = scenarioOf(await get())
      const result = await app.call('plan.solve', { scenario })
      return app.call('scenarios.save', { systemId: id, name, scenario, result })
    },
  }
}

/** All that the service holds, as its callers see it. */
export async function everything({ call }: Pick<ReturnType<typeof testService>, 'call'>) {
  const each = (listed, read) => Promise.all(listed.map(({ id }) => read(id)))
  return {
    settings: await call('settings.get', {}),
    stock: await call('stock.list', {}),
    fleets: await each(await call('fleets.list', {}), async (id) => ({
      ...(await call('fleets.get', { id })),
      orders: await call('fleets.orders', { id }),
      scenarios: await call('scenarios.list', { fleetId: id }),
    })),
    studies: await each(await call('studies.list', {}), (id) => call('studies.version', { id })),
    systems: await each(await call('systems.list', {}), async (systemId) => ({
      ...(await call('systems.get', { id: systemId })),
      log: (await call('log.list', { systemId, limit: 1000 })).entries,
      scenarios: await each(await call('scenarios.list', { systemId }), (id) =>
        call('scenarios.get', { id }),
      ),
    })),
  }
}
