import { AppError } from '@shared/errors'
import { keysOf, withoutKeys, type Undo } from '@shared/model/log'
import type { Store } from '../../store'
import { UNASKED } from '../asking'
import { correctEntry, removeEntry, restoreEntry } from './edit'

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
  undo.removed = [...before.values()].map((was) => ({ ...keysOf(was), was: withoutKeys(was) }))
  return [result, structuredClone(undo)]
}

/** Not once any of the entries has been touched again. */
export function canTakeBack(store: Store, systemId: number, { added, changed, removed }: Undo): boolean {
  const revisions = new Map(store.log.all(systemId).map(({ id, revision }) => [id, revision]))
  return (
    [...added, ...changed].every(({ id, revision }) => revisions.get(id) === revision) &&
    removed.every(({ id }) => store.log.wasRemoved(id))
  )
}

export function takeBack(store: Store, systemId: number, undo: Undo, asker = UNASKED): void {
  if (!canTakeBack(store, systemId, undo))
    throw new AppError(
      'conflict',
      'Its entries in the history have been changed since. Correct them there instead.',
    )
  for (const { id } of undo.added) removeEntry(store, store.log.get(id))
  for (const { id, was } of undo.changed) correctEntry(store, store.log.get(id), was, asker)
  for (const { id, revision, was } of undo.removed)
    restoreEntry(store, store.systems.get(systemId), was, { id, revision: revision + 1 }, asker)
}
