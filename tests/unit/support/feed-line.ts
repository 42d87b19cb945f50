import { localNow } from '@shared/model/clock'
import type { Plan } from '@shared/model/plan'
import type { SetupInput } from '@shared/model/system'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered } from './answering'
import { testService } from './service'

export const [ISOLATE, CLOSE, DRAIN] = ['isolate', 'close isolate', 'drain']

/** A pump and a valve have failed. Both need the drain, which needs the isolation. The fans need neither. */
export const feedLine = (): SetupInput => ({
  name: 'Feed line',
  missionLength: 100,
  crews: { Mechanical: { people: 2, names: ['Ann', 'Bo'] } },
  tasks: [
    { id: ISOLATE, name: 'Isolate', crew: 'Electrical', cost: 200, time: 1, closeTime: 0.5 },
    { id: DRAIN, name: 'Drain', crew: 'Mechanical', needs: ['Isolate'], cost: 50, time: 1 },
  ],
  subsystems: [
    {
      id: 'pumps',
      name: 'Pumps',
      crew: 'Mechanical',
      needs: ['Drain'],
      life: { reliability: 0.8 },
      components: [
        { id: 'p1', tag: 'P-1', failed: true },
        { id: 'p2', tag: 'P-2' },
      ],
      actions: [{ kind: 'repair', cost: 300, time: 3, people: 2, part: 'Seal', parts: { Gasket: 2 } }],
    },
    {
      id: 'valves',
      name: 'Valves',
      crew: 'Mechanical',
      life: { reliability: 0.9 },
      components: [
        { id: 'v1', tag: 'V-1', failed: true },
        { id: 'v2', tag: 'V-2' },
      ],
      actions: [{ kind: 'repair', cost: 100, time: 2, needs: ['Drain'] }],
    },
    {
      id: 'fans',
      name: 'Fans',
      crew: 'Electrical',
      life: { reliability: 0.9 },
      components: [
        { id: 'f1', tag: 'F-1' },
        { id: 'f2', tag: 'F-2' },
      ],
      actions: [{ kind: 'repair', cost: 80, time: 1 }],
    },
  ],
})

/** The real service holding the feed line, with 2,000 and 12 h, and the acts on its latest order. */
export async function feedLineService(setup = feedLine()) {
  const app = testService()
  const { call } = app
  const { id } = await call('systems.create', { setup })
  await call('stock.set', { name: 'Seal', quantity: 2, was: 0 })
  await call('stock.set', { name: 'Gasket', quantity: 5, was: 0 })
  const get = () => call('systems.get', { id })
  async function setBreak(settings: object) {
    const { breakRevision: revision, break: was } = await get()
    await call('systems.setBreak', { id, revision, break: { ...was, ...settings } })
  }
  await setBreak({ limits: { cost: 2000, time: 12 } })
  async function planned() {
    const scenario = scenarioOf(await get())
    return { scenario, plan: (await call('plan.solve', { scenario })) as Plan, startsAt: localNow() }
  }
  async function seen() {
    const [{ number, revision }] = await call('orders.list', { systemId: id })
    return { number, revision }
  }
  const act = async (method: string, input: object, answers?) =>
    answered(call, method, { ...(await seen()), ...input }, answers)
  return {
    ...app,
    id,
    get,
    seen,
    setBreak,
    planned,
    issue: async () => call('orders.issue', { systemId: id, ...(await planned()) }),
    revise: async () => call('orders.revise', { ...(await seen()), ...(await planned()) }),
    tick: (ids: string[], answers?) => act('orders.tick', { ids, done: true }, answers),
    clear: (ids: string[], answers?) => act('orders.tick', { ids, done: false }, answers),
    closeOut: (more = {}, answers?) => act('orders.close', { at: localNow(), ...more }, answers),
    reopen: () => act('orders.reopen', {}),
    record: (entry, answers?) => answered(call, 'log.record', { systemId: id, entry }, answers),
    fail: (componentId: string) =>
      call('log.setFailed', { systemId: id, componentId, failed: true, at: localNow() }),
    async editSetup(edit: (setup) => void) {
      const { revision, setup } = await get()
      edit(setup)
      return call('systems.update', { id, revision, setup })
    },
  }
}
