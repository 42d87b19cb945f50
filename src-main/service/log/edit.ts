// Each of these moves the log, the stock and the break together. Call them inside a transaction.
import { invalidInput } from '@shared/errors'
import { chanceInCondition } from '@shared/history/chance'
import { entryChecker } from '@shared/history/check-entry'
import { conditionOf } from '@shared/history/condition'
import { byPosition, lastMissionIn, tappedSinceWork } from '@shared/history/order'
import type { Entry, Logged, Mission } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredEntry } from '../../store/queries/log'
import type { StoredSystem } from '../../store/queries/systems'
import { startNewBreak } from '../systems/break'
import { followMission } from '../systems/save'
import { moveParts } from './parts'
import { expectRoom } from './room'
import { setFailed } from './tap'

function expectValid(setup: Setup, entry: Entry, replaced?: Entry): void {
  const faults = entryChecker(setup)(entry, replaced)
  if (faults.length > 0)
    throw invalidInput(faults.map((fault) => ({ ...fault, path: ['entry', ...fault.path] })))
}

function predictionFor(setup: Setup, log: readonly Logged[], mission: Mission, id = Infinity): number {
  const earlier = log.filter((entry) => entry.id !== id && byPosition(entry, { at: mission.at, id }) < 0)
  const condition = conditionOf(setup, earlier)
  return chanceInCondition(setup, (component) => condition[component], mission.length)
}

/** What was tapped as failed before its mission was logged moves into that mission. */
function withdrawTaps(store: Store, system: StoredSystem, { at, failures }: Mission): void {
  const log = store.log.all(system.id)
  if ((log.at(-1)?.at ?? '') > at) return
  const tapped = new Set(tappedSinceWork(log))
  for (const { componentId } of failures)
    if (tapped.has(componentId)) setFailed(store, system, { componentId, failed: false, at })
}

export function addEntry(store: Store, system: StoredSystem, given: Entry): Logged {
  const log = store.log.all(system.id)
  expectValid(system.setup, given)
  expectRoom(log, [given])
  moveParts(store, { done: given })
  let entry = given
  if (given.kind === 'mission' && given.at >= (lastMissionIn(log)?.at ?? '')) {
    withdrawTaps(store, system, given)
    startNewBreak(store, system)
    entry = {
      ...given,
      predicted: given.predicted ?? predictionFor(system.setup, store.log.all(system.id), given),
    }
  }
  return store.log.add(system.id, [{ entry, movesStock: true }])[0]
}

export function correctEntry(
  store: Store,
  { systemId, entry: old, movesStock }: StoredEntry,
  entry: Entry,
): Logged {
  if (entry.kind !== old.kind)
    throw invalidInput([{ path: ['entry', 'kind'], place: 'entry.kind', cause: `must stay "${old.kind}"` }])
  const system = store.systems.get(systemId)
  expectValid(system.setup, entry, old)
  if (movesStock) moveParts(store, { undone: old, done: entry })
  if (entry.kind !== 'mission' || old.kind !== 'mission') return store.log.update(systemId, old, entry)
  if (entry.at !== old.at) followMission(store, system, { at: entry.at, id: old.id })
  // A prediction stands as it was made, unless it was made for the wrong time or length.
  const outdated = old.predicted !== undefined && (entry.at !== old.at || entry.length !== old.length)
  const predicted = outdated
    ? predictionFor(system.setup, store.log.all(systemId), entry, old.id)
    : old.predicted
  return store.log.update(systemId, old, { ...entry, predicted: entry.predicted ?? predicted })
}

export function removeEntry(store: Store, { systemId, entry, movesStock }: StoredEntry): void {
  if (movesStock) moveParts(store, { undone: entry })
  store.log.remove(systemId, entry.id)
}
