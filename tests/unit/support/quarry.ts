import type { FleetDetail } from '@shared/api/fleets'
import type { SystemDetail } from '@shared/api/systems'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { joinedId } from '@shared/fleets/ids'
import { localNow } from '@shared/model/clock'
import type { Plan } from '@shared/model/plan'
import { sinceIssue } from '@shared/orders/since-issue'
import type { BreakEdit } from '@shared/planning/break-changes'
import { scenarioOf } from '@shared/planning/scenario-of'
import { testService } from './service'

export const seen = ({ order }: Pick<SystemDetail, 'order'>) => ({
  number: order.number,
  revision: order.revision,
})

export const fleetScenarioOf = (fleet: FleetDetail) => scenarioOf(asOneSystem(fleet))

export const idOf = ({ setup }: SystemDetail, tag: string) =>
  setup.subsystems.flatMap(({ components }) => components).find((each) => each.tag === tag).id

/** A service with one fleet, and short ways to work on it. Trucks count from 1. */
export function onFleet(app: ReturnType<typeof testService>, id: number) {
  const { call } = app
  const get = () => call('fleets.get', { id })
  const truck = async (number: number) => (await get()).machines[number - 1]
  async function planned(system?: SystemDetail) {
    const scenario = scenarioOf(system ?? asOneSystem(await get()))
    return { scenario, plan: (await call('plan.solve', { scenario })) as Plan, startsAt: localNow() }
  }
  async function part(number: number, tag: string) {
    const machine = await truck(number)
    return joinedId(machine.id, idOf(machine, tag))
  }
  return {
    ...app,
    id,
    get,
    truck,
    planned,
    part,
    async edit(...edits: BreakEdit[]) {
      let fleet = await get()
      for (const edit of edits)
        fleet = await call('fleets.setBreak', {
          id,
          revision: fleet.breakRevision,
          break: edit(asOneSystem(fleet)),
        })
      return fleet
    },
    fail: async (number: number, tag: string) =>
      call('fleets.setFailed', { id, componentId: await part(number, tag), failed: true, at: localNow() }),
    issue: async () => call('fleets.issue', { id, ...(await planned()) }),
    revise: async () => call('fleets.revise', { ...seen(await get()), ...(await planned()) }),
    /** With the tasks that must come first. */
    async tick(number: number, tag: string) {
      const input = { ...seen(await get()), ids: [await part(number, tag)], done: true }
      const reply = await call('fleets.tick', input)
      if (!('question' in reply)) return reply
      return (await call('fleets.tick', {
        ...input,
        answers: { [reply.question.key]: 'all' },
      })) as FleetDetail
    },
    closeOut: async (closing = {}) =>
      (await call('fleets.close', { ...seen(await get()), at: localNow(), ...closing })) as FleetDetail,
    stock: async (name: string) => (await call('stock.list', {})).find((each) => each.name === name),
  }
}

/** The example. Its first plan holds Truck 2, since Truck 5 gets the one transmission. */
export async function quarry() {
  const app = testService()
  return onFleet(app, (await app.call('examples.add', { key: 'quarry' })).fleet.id)
}

export const sinceFleetIssue = (fleet: FleetDetail) => sinceIssue(asOneSystem(fleet), fleet.order)

/** The names of the machines whose own screens would say that something has changed. */
export const unsettled = ({ machines }: FleetDetail) =>
  machines.filter((machine) => machine.order && sinceIssue(machine, machine.order)).map(({ name }) => name)
