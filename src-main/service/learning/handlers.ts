import type { learningApi } from '@shared/api/learning'
import { suggestedHours } from '@shared/orders/suggested-hours'
import type { History, PooledHistory } from '../../solver/fitting/records'
import type { Context, Handlers } from '../context'
import { closedOrdersOf } from './closed-orders'
import { historyPage } from './history-page'

export function learningHandlers({ store, solver }: Context): Handlers<typeof learningApi> {
  const historyOf = (systemId: number): History =>
    store.read(() => ({ setup: store.systems.get(systemId).setup, log: store.log.all(systemId) }))
  const pooledHistoryOf = (systemId: number): PooledHistory =>
    store.read(() => ({
      ...historyOf(systemId),
      siblings: store.machineTypes.siblingsOf(systemId).map(historyOf),
    }))

  return {
    'history.page': ({ systemId, ...range }) =>
      store.read(() => historyPage(store.systems.get(systemId), store.log.all(systemId), range)),
    'history.trends': ({ systemId }, { signal }) => solver.run('trends', historyOf(systemId), { signal }),
    'lives.review': ({ systemId }, { signal }) =>
      solver.run('reviewLives', pooledHistoryOf(systemId), { signal }),
    'lives.warnings': ({ systemId }, { signal }) =>
      solver.run('warnOfLives', pooledHistoryOf(systemId), { signal }),
    'lives.plot': ({ systemId, componentId }, { signal }) =>
      solver.run('plotLife', { ...pooledHistoryOf(systemId), componentId }, { signal }),
    'lives.fit': (table, { signal }) => solver.run('fitTable', table, { signal }),
    'hours.suggest': ({ systemId }) =>
      store.read(() => {
        const { setup, revision } = store.systems.get(systemId)
        return { revision, suggestions: suggestedHours(setup, closedOrdersOf(store, systemId)) }
      }),
  }
}
