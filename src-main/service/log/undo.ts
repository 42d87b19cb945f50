import { AppError } from '@shared/errors'
import { withoutKeys, type Undo } from '@shared/model/log'
import type { Store } from '../../store'
import type { StoredEntry } from '../../store/queries/log'
import { UNASKED } from '../asking'
import { addEntry, correctEntry, expectValid, removeEntry } from './edit'

/** Runs `act`, and gives with its result what would take back all that it did to the system's log. */
export function withUndo<Result>(store: Store, systemId: number, act: () => Result): [Result, Undo] {
  const before = new Map(store.log.all(systemId).map((entry) => [entry.id, entry]))
  const result = act()
  const undo: Undo = { added: [], changed: [], removed: [] }
  for (const { id, revision } of store.log.all(systemId)) {
    const was = before.get(id)
    before.delete(id)
    if (!was) undo.added.push({ id, revision })
    else if (was.revision !== revision) undo.changed.push({ id, revision, was: withoutKeys(was) })
  }
  undo.removed = [...before.values()].map(withoutKeys)
  return [result, structuredClone(undo)]
}

export function takeBack(store: Store, systemId: number, { added, changed, removed }: Undo): void {
  const revisions = new Map(store.log.all(systemId).map(({ id, revision }) => [id, revision]))
  function unchanged({ id, revision }: Undo['added'][number]): StoredEntry {
    if (revisions.get(id) === revision) return store.log.get(id)
    throw new AppError(
      'conflict',
      'Its entries in the history have been changed since. Correct them there instead.',
    )
  }
  for (const keys of added) removeEntry(store, unchanged(keys))
  for (const { was, ...keys } of changed) correctEntry(store, unchanged(keys), was, UNASKED)
  for (const entry of removed) {
    const system = store.systems.get(systemId)
    expectValid(system.setup, entry)
    addEntry(store, system, entry)
  }
}
