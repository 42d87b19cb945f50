import type { ordersApi } from '@shared/api/orders'
import type { SystemDetail } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { lastMissionIn } from '@shared/history/order'
import type { Answers, OrQuestion } from '@shared/model/question'
import { isOfPastBreak } from '@shared/orders/since-issue'
import type { WorkOrder } from '@shared/orders/work-order'
import type { Store } from '../../store'
import { writeOrAsk } from '../asking'
import type { Context, Handlers } from '../context'
import { exportOrder } from '../exports'
import { settling } from '../log/record'
import { readDetail } from '../systems/detail'
import { cancelOrder, closeOrder } from './ending'
import { addRevision, claimWork, expectPresent } from './issue'
import { printedOrder } from './printed'
import { listOrders, readOrder } from './read'
import { expectNoneOpen, reopen } from './reopen'
import { expectAsSeen, type Seen } from './seen'
import { tick, type Act } from './work'

const asSeen = (store: Store, seen: Seen, open = true): WorkOrder =>
  expectAsSeen(readOrder(store, store.orders.head(seen.number)), seen, open)

export function orderHandlers(context: Context): Handlers<typeof ordersApi> {
  const { store } = context
  const acting = (
    input: Seen & { answers: Answers; locale: string },
    work: (act: Act) => void,
    open = true,
  ): OrQuestion<SystemDetail> =>
    writeOrAsk(store, input, (asker) => {
      const order = asSeen(store, input, open)
      work({ store, system: store.systems.get(order.systemId), order, asker })
      return readDetail(store, order.systemId)
    })

  const changing = (seen: Seen, work: (order: WorkOrder) => void): SystemDetail =>
    store.write(() => {
      const order = asSeen(store, seen)
      work(order)
      return readDetail(store, order.systemId)
    })

  const read = (number: number, revision?: number): WorkOrder & { revisions: number } =>
    store.read(() => ({
      ...readOrder(store, store.orders.head(number), revision),
      revisions: store.orders.terms(number).revision,
    }))

  return {
    'orders.list': ({ systemId }) => store.read(() => listOrders(store, systemId)),
    'orders.get': ({ number, revision }) => read(number, revision),

    'orders.issue': ({ systemId, ...planned }) =>
      store.write(() => {
        const system = readDetail(store, systemId)
        if (system.archived)
          throw new AppError('invalid', `${system.setup.name} is archived. Restore it first.`)
        expectNoneOpen(store, systemId)
        expectPresent(system, planned)
        addRevision(store, system, { number: store.orders.add(systemId), revision: 1 }, planned)
        store.orders.queueLast(systemId)
        return readDetail(store, systemId)
      }),

    'orders.revise': ({ number, revision, ...planned }) =>
      changing({ number, revision }, (order) => {
        const { systemId, fleetOrder } = order
        if (fleetOrder)
          throw new AppError(
            'invalid',
            `Work order ${number} is part of fleet order ${fleetOrder.number}. Revise that, on the fleet’s Break screen.`,
          )
        if (isOfPastBreak({ lastMission: lastMissionIn(store.log.all(systemId)) }, order))
          throw new AppError(
            'conflict',
            `A mission has followed work order ${number}. Close it out, and issue a new one.`,
          )
        const system = readDetail(store, systemId)
        expectPresent(system, planned)
        claimWork(store, order)
        addRevision(store, system, { number, revision: revision + 1 }, planned)
      }),

    'orders.tick': (input) =>
      acting(input, (act) => settling(store, act.system, act.asker, () => tick(act, input.ids, input.done))),

    'orders.close': (input) => acting(input, (act) => closeOrder(act, input)),
    'orders.cancel': (seen) => changing(seen, (order) => cancelOrder(store, order)),
    'orders.reopen': (input) => acting(input, reopen, false),

    'orders.export': (input, { signal }) =>
      exportOrder(context, () => printedOrder(store, input), input, signal),
  }
}
