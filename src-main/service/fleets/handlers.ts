import type { FleetDetail, fleetsApi } from '@shared/api/fleets'
import { AppError } from '@shared/errors'
import { lastMissionOf } from '@shared/fleets/as-one-system'
import { machineIdOf, ownId } from '@shared/fleets/ids'
import type { Answers, OrQuestion } from '@shared/model/question'
import { isOfPastBreak } from '@shared/orders/since-issue'
import type { FleetOrder } from '@shared/orders/work-order'
import { writeOrAsk } from '../asking'
import type { Context, Handlers } from '../context'
import { setFailed } from '../log/tap'
import { expectAsSeen, type Seen } from '../orders/seen'
import { expectRevision } from '../revision'
import { followCrews, shareOutBreak } from './break'
import { fleetSummary, readFleet } from './detail'
import { createFleetFromScenario } from './from-scenario'
import { addFleetRevision } from './issue'
import { createFleet, deleteFleet, fleetNames, setMembers } from './members'
import { listFleetOrders, openFleetOrder, readFleetOrder } from './order'
import { cancelAll, closeAll, reopenAll, tickAll, type FleetAct } from './work'

export function fleetHandlers({ store }: Context): Handlers<typeof fleetsApi> {
  const changing = (id: number, work: () => void): FleetDetail =>
    store.write(() => {
      work()
      return readFleet(store, id)
    })

  const asSeen = (seen: Seen, open = true): FleetOrder =>
    expectAsSeen(readFleetOrder(store, seen.number), seen, open)

  const fleetIdOf = ({ number }: Seen): number => store.fleetOrders.head(number).fleetId

  const acting = (
    input: Seen & { answers: Answers; locale: string },
    work: (act: FleetAct) => void,
    open = true,
  ): OrQuestion<FleetDetail> =>
    writeOrAsk(store, input, (asker) =>
      changing(fleetIdOf(input), () => work({ store, order: asSeen(input, open), asker })),
    )

  return {
    'fleets.list': () => store.read(() => store.fleets.ids().map((id) => fleetSummary(store, id))),
    'fleets.get': ({ id }) => readFleet(store, id),
    'fleets.create': (fleet) => store.write(() => readFleet(store, createFleet(store, fleet))),

    'fleets.update': ({ id, revision, systemIds, move, ...edited }) =>
      changing(id, () => {
        const fleet = readFleet(store, id)
        expectRevision('The fleet', revision, fleet.revision)
        const { name = fleet.name, description = fleet.description, crews = fleet.crews } = edited
        if (fleetNames(store, id).includes(name.trim()))
          throw new AppError('invalid', `Another fleet is called “${name.trim()}”.`)
        store.fleets.update({ id, name: name.trim(), description, crews })
        followCrews(store, fleet, crews)
        if (systemIds) setMembers(store, id, systemIds, move)
      }),

    'fleets.delete': ({ id, archive }) => {
      store.write(() => deleteFleet(store, id, archive))
      return null
    },

    'fleets.fromScenario': ({ scenario }) =>
      store.write(() => {
        const { id, notes } = createFleetFromScenario(store, scenario)
        return { ...readFleet(store, id), notes }
      }),

    'fleets.setBreak': ({ id, revision, break: settings }) =>
      changing(id, () => {
        const fleet = readFleet(store, id)
        expectRevision('This break', revision, fleet.breakRevision)
        shareOutBreak(store, fleet, settings)
      }),

    'fleets.setFailed': ({ id, componentId, ...tap }) =>
      changing(id, () => {
        const member = store.fleets.members(id).find((each) => each.id === machineIdOf(componentId))
        if (!member)
          throw new AppError('missing', `This machine is no longer in ${store.fleets.get(id).name}.`)
        const system = store.systems.get(member.id)
        setFailed(store, system, { ...tap, componentId: ownId(system, componentId) })
      }),

    'fleets.orders': ({ id }) => store.read(() => listFleetOrders(store, id)),
    'fleets.order': ({ number, revision }) => store.read(() => readFleetOrder(store, number, revision)),

    'fleets.issue': ({ id, ...planned }) =>
      changing(id, () => {
        const open = openFleetOrder(store, id)
        if (open)
          throw new AppError(
            'conflict',
            `Fleet order ${open} is still open. Close it out or cancel it first.`,
          )
        addFleetRevision(
          store,
          readFleet(store, id),
          { number: store.fleetOrders.add(id), revision: 1 },
          planned,
        )
      }),

    'fleets.revise': ({ number, revision, ...planned }) =>
      changing(fleetIdOf({ number, revision }), () => {
        const order = asSeen({ number, revision })
        const fleet = readFleet(store, order.systemId)
        if (isOfPastBreak({ lastMission: lastMissionOf(fleet.machines) }, order))
          throw new AppError(
            'conflict',
            `A mission has followed fleet order ${number}. Close it out, and issue a new one.`,
          )
        addFleetRevision(store, fleet, { number, revision: revision + 1 }, planned)
      }),

    'fleets.tick': (input) => acting(input, (act) => tickAll(act, input.ids, input.done)),
    'fleets.close': (input) => acting(input, (act) => closeAll(act, input)),
    'fleets.cancel': (seen) => changing(fleetIdOf(seen), () => cancelAll(store, asSeen(seen))),
    'fleets.reopen': (input) => acting(input, reopenAll, false),
  }
}
