// Each of these moves the log, the stock and the break together. Call them inside a transaction.
import { isDeepStrictEqual } from 'node:util'
import { AppError, invalidInput } from '@shared/errors'
import { entryChecker } from '@shared/history/check-entry'
import { lastMissionIn } from '@shared/history/order'
import type { Entry, Logged } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredEntry } from '../../store/queries/log'
import type { StoredSystem } from '../../store/queries/systems'
import { UNASKED, type Asker } from '../asking'
import { beforeMissionIn } from '../fleets/break'
import { renewReservations } from '../orders/read'
import { moveParts, partsDrawnBy } from '../stock/draw'
import { forgetFalseStart, startNewBreak } from '../systems/break'
import { followMission } from '../systems/save'
import { predictionFor } from './prediction'
import { expectRoom } from './room'

export function expectValid(setup: Setup, entry: Entry, replaced?: Entry): void {
  if (replaced && entry.kind !== replaced.kind)
    throw invalidInput([
      { path: ['entry', 'kind'], place: 'entry.kind', cause: `must stay "${replaced.kind}"` },
    ])
  const faults = entryChecker(setup)(entry, replaced)
  if (faults.length > 0)
    throw invalidInput(faults.map((fault) => ({ ...fault, path: ['entry', ...fault.path] })))
}

/** `entry` has been checked. */
export function addEntry(store: Store, system: StoredSystem, given: Entry, asker = UNASKED): Logged {
  const log = store.log.all(system.id)
  expectRoom(log, [given])
  let entry = given
  if (given.kind === 'mission' && given.at >= (lastMissionIn(log)?.at ?? '')) {
    startNewBreak(store, system)
    if (system.fleet) beforeMissionIn(store, system.fleet.id, given)
    entry = { ...given, predicted: given.predicted ?? predictionFor(system.setup, log, given) }
  }
  const [done] = store.log.add(system.id, [{ entry, movesStock: true }])
  moveParts(store, system, { done }, asker)
  renewReservations(store, system.id)
  return done
}

export function correctEntry(
  store: Store,
  { systemId, entry: old, movesStock }: StoredEntry,
  given: Entry,
  asker = UNASKED,
): Logged {
  const system = store.systems.get(systemId)
  expectValid(system.setup, given, old)
  let entry = given
  if (given.kind === 'mission' && old.kind === 'mission') {
    if (given.at !== old.at) followMission(store, system, { at: given.at, id: old.id })
    // A prediction stands as it was made, unless it was made for the wrong time, length or duty.
    const outdated =
      old.predicted !== undefined &&
      (given.at !== old.at || given.length !== old.length || !isDeepStrictEqual(given.duty, old.duty))
    const predicted = outdated
      ? predictionFor(system.setup, store.log.all(systemId), given, old.id)
      : old.predicted
    entry = { ...given, predicted: given.predicted ?? predicted }
  }
  const done = store.log.update(systemId, old, entry)
  if (movesStock) moveParts(store, system, { undone: old, done }, asker)
  renewReservations(store, systemId)
  return done
}

export function removeEntry(store: Store, { systemId, entry, movesStock }: StoredEntry): void {
  const system = store.systems.get(systemId)
  if (movesStock) moveParts(store, system, { undone: entry }, UNASKED)
  store.log.remove(systemId, entry.id)
  renewReservations(store, systemId)
  if (entry.kind === 'work') forgetFalseStart(store, system)
}

/** Brings a removed entry back under its own id. */
export function restoreEntry(
  store: Store,
  system: StoredSystem,
  entry: Entry,
  keys: Pick<Logged, 'id' | 'revision'>,
  asker: Asker,
): void {
  if (!store.log.wasRemoved(keys.id))
    throw new AppError('conflict', 'This entry is back in the history already.')
  expectValid(system.setup, entry)
  // Imported work put no parts back when it went.
  const movesStock = partsDrawnBy(entry).size === 0 || store.ledger.hasMovesFor(keys.id)
  const [done] = store.log.add(system.id, [{ entry, movesStock, keys }])
  if (movesStock) moveParts(store, system, { done }, asker)
  renewReservations(store, system.id)
}
