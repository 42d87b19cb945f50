import type { ordersApi } from '@shared/api/orders'
import type { SystemDetail } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { lastMissionIn } from '@shared/history/order'
import { localNow } from '@shared/model/clock'
import type { Answers, OrQuestion } from '@shared/model/question'
import { outcomeLines } from '@shared/orders/outcome-lines'
import { isOfPastBreak } from '@shared/orders/since-issue'
import { doneKeys, orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { exported } from '../../exchange/files'
import { printPlan } from '../../exchange/printouts'
import type { Store } from '../../store'
import { writeOrAsk } from '../asking'
import type { Context, Handlers } from '../context'
import { partNumbersIn, printingFor } from '../exports'
import { settling } from '../log/record'
import { withUndo } from '../log/undo'
import { readDetail } from '../systems/detail'
import { addRevision } from './issue'
import { listOrders, readOrder } from './read'
import { reopen } from './reopen'
import { closeOut, tick, type Act } from './work'

interface Seen {
  number: number
  revision: number
}

/** What has become of an order that was seen open, or not, at this revision. */
function newsOf(order: WorkOrder, revision: number, open: boolean): string | undefined {
  if (open && order.state !== 'open') return order.state
  if (!open && order.state === 'open') return 'reopened'
  return order.revision === revision ? undefined : 'revised'
}

function asSeen(store: Store, { number, revision }: Seen, open = true): WorkOrder {
  const order = readOrder(store, store.orders.head(number))
  const news = newsOf(order, revision, open)
  if (news)
    throw new AppError(
      'conflict',
      `Work order ${number} was ${news} in another window, so your change has not been saved.`,
    )
  return order
}

function expectNoneOpen(store: Store, systemId: number): void {
  const open = store.orders.open(systemId)
  if (open)
    throw new AppError(
      'conflict',
      `Work order ${open.number} is still open. Close it out or cancel it first.`,
    )
}

/** An order that has ended holds no parts. */
function end(store: Store, ...[order, undo]: Parameters<Store['orders']['setState']>): void {
  store.orders.setState(order, undo)
  store.orders.reserve(order.number, new Map())
}

export function orderHandlers({ store, solver }: Context): Handlers<typeof ordersApi> {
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
        addRevision(store, system, { number: store.orders.add(systemId), revision: 1 }, planned)
        store.orders.queueLast(systemId)
        return readDetail(store, systemId)
      }),

    'orders.revise': ({ number, revision, ...planned }) =>
      changing({ number, revision }, (order) => {
        const { systemId, work } = order
        if (isOfPastBreak({ lastMission: lastMissionIn(store.log.all(systemId)) }, order))
          throw new AppError(
            'conflict',
            `A mission has followed work order ${number}. Close it out, and issue a new one.`,
          )
        // What was logged by hand would otherwise be lost to the order, being older than its new terms.
        for (const entry of work)
          if (!entry.order) store.log.update(systemId, entry, { ...entry, order: number })
        addRevision(store, readDetail(store, systemId), { number, revision: revision + 1 }, planned)
      }),

    'orders.tick': (input) =>
      acting(input, (act) => settling(store, act.system, act.asker, () => tick(act, input.ids, input.done))),

    'orders.close': (input) =>
      acting(input, (act) => {
        const { system, order, asker } = act
        const [, undo] = withUndo(store, system.id, () =>
          settling(store, system, asker, () => closeOut(act, input)),
        )
        end(store, { ...order, state: 'closed', endedAt: input.at, findings: input.findings }, undo)
      }),

    'orders.cancel': (seen) =>
      changing(seen, (order) => end(store, { ...order, state: 'cancelled', endedAt: localNow() })),

    'orders.reopen': (input) =>
      acting(
        input,
        (act) => {
          expectNoneOpen(store, act.system.id)
          reopen(act)
        },
        false,
      ),

    async 'orders.export'({ number, revision, as, locale, ...extras }, { signal }) {
      const order = read(number, revision)
      const { scenario, plan, startsAt } = order
      const outcomes = outcomeLines(store.systems.get(order.systemId), order)
      const partNumbers = partNumbersIn(store)
      const written = await printPlan(
        as,
        {
          scenario,
          plan,
          startsAt,
          done: [...doneKeys(order)],
          outcomes,
          issued: order,
          partNumbers,
          ...extras,
        },
        printingFor(store, locale),
        (input) => solver.run('curve', input, { signal }),
      )
      return exported(`${orderTitle(order).replace(',', '')} ${scenario.name}`, as, written)
    },
  }
}
