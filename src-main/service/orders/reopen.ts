// Takes a close-out or a cancellation back.
import { AppError } from '@shared/errors'
import { questionKey } from '@shared/model/question'
import type { Store } from '../../store'
import { canTakeBack, takeBack } from '../log/undo'
import { releaseIfLeftBehind } from './fleet-link'
import { renewReservations } from './read'
import type { Act } from './work'

export function expectNoneOpen(store: Store, systemId: number): void {
  const open = store.orders.open(systemId)
  if (!open) return
  const under = open.fleetOrder ? `, under fleet order ${open.fleetOrder.number}` : ''
  throw new AppError(
    'conflict',
    `Work order ${open.number} is still open${under}. Close it out or cancel it first.`,
  )
}

/** A later order was planned without this one, so the two would ask for the same jobs. */
function expectLatest({ store, order }: Act): void {
  const hasWork = (number: number): boolean =>
    store.log.all(order.systemId).some((entry) => entry.kind === 'work' && entry.order === number)
  const later = store.orders
    .list(order.systemId)
    .find(({ number, state }) => number > order.number && (state !== 'cancelled' || hasWork(number)))
  if (later)
    throw new AppError(
      'invalid',
      `Work order ${order.number} cannot be reopened, because work order ${later.number} has followed it. Correct its entries in History instead.`,
    )
}

export function reopen(act: Act): void {
  const { store, order, asker } = act
  const { number, systemId } = order
  expectNoneOpen(store, systemId)
  expectLatest(act)
  releaseIfLeftBehind(store, order)
  const undo = store.orders.undoOf(number)
  store.orders.setState({ ...order, state: 'open', endedAt: undefined })
  store.orders.queueLast(systemId)
  if (undo && canTakeBack(store, systemId, undo)) takeBack(store, systemId, undo, asker)
  else if (undo)
    asker.choose({
      key: questionKey('changed-since', number),
      title: `Reopen work order ${number} with its work as it stands?`,
      text: 'What its close-out logged has been changed since, so it stays in the history. Jobs that are done stay ticked, and you can clear them one by one.',
      answers: { keep: 'Reopen it' },
    })
  renewReservations(store, systemId)
}
