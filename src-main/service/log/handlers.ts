import type { logApi } from '@shared/api/log'
import type { StoredEntry } from '../../store/queries/log'
import type { Context, Handlers } from '../context'
import { expectRevision } from '../revision'
import { detailOf, readDetail } from '../systems/detail'
import { addEntry, correctEntry, removeEntry } from './edit'
import { setFailed } from './tap'

export function logHandlers({ store }: Context): Handlers<typeof logApi> {
  function unchangedEntry(id: number, revision: number): StoredEntry {
    const stored = store.log.get(id)
    expectRevision('This entry', revision, stored.entry.revision)
    return stored
  }

  return {
    'log.list': ({ systemId, ...range }) =>
      store.read(() => ({
        entries: store.log.page(systemId, range),
        total: store.log.count(systemId, range.kind),
      })),

    'log.add': ({ systemId, entry }) =>
      store.write(() => ({
        entry: structuredClone(addEntry(store, store.systems.get(systemId), entry)),
        system: readDetail(store, systemId),
      })),

    'log.update': ({ id, revision, entry }) =>
      store.write(() => {
        const stored = unchangedEntry(id, revision)
        return {
          entry: structuredClone(correctEntry(store, stored, entry)),
          system: readDetail(store, stored.systemId),
        }
      }),

    'log.remove': ({ id, revision }) =>
      store.write(() => {
        const stored = unchangedEntry(id, revision)
        removeEntry(store, stored)
        return readDetail(store, stored.systemId)
      }),

    'log.setFailed': ({ systemId, ...tap }) =>
      store.write(() => {
        const system = store.systems.get(systemId)
        setFailed(store, system, tap)
        return detailOf(store, system)
      }),
  }
}
