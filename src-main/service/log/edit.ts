// Each of these moves the log, the stock and the break together. Call them inside a transaction.
import { invalidInput } from '@shared/errors'
import { chanceInCondition } from '@shared/history/chance'
import { entryChecker } from '@shared/history/check-entry'
import { conditionOf } from '@shared/history/condition'
import { lastMissionIn } from '@shared/history/order'
import type { Entry, Logged, Mission } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredEntry } from '../../store/queries/log'
import type { StoredSystem } from '../../store/queries/systems'
import { startNewBreak } from '../systems/break'
import { followMission } from '../systems/save'
import { moveParts } from './parts'
import { expectRoom } from './room'

function expectValid(setup: Setup, entry: Entry, replaced?: Entry): void {
  const faults = entryChecker(setup)(entry, replaced)
  if (faults.length > 0)
    throw invalidInput(faults.map((fault) => ({ ...fault, path: ['entry', ...fault.path] })))
}

function withPrediction(setup: Setup, log: readonly Logged[], mission: Mission): Mission {
  const before = conditionOf(
    setup,
    log.filter(({ at }) => at <= mission.at),
  )
  return { ...mission, predicted: mission.predicted ?? chanceInCondition(setup, before, mission.length) }
}

export function addEntry(store: Store, system: StoredSystem, given: Entry): Logged {
  const log = store.log.all(system.id)
  expectValid(system.setup, given)
  expectRoom(log, [given])
  moveParts(store, { done: given })
  const startsBreak = given.kind === 'mission' && given.at >= (lastMissionIn(log)?.at ?? '')
  if (startsBreak) startNewBreak(store, system)
  const entry = startsBreak ? withPrediction(system.setup, log, given) : given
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
  return store.log.update(systemId, old, { ...entry, predicted: entry.predicted ?? old.predicted })
}

export function removeEntry(store: Store, { systemId, entry, movesStock }: StoredEntry): void {
  if (movesStock) moveParts(store, { undone: entry })
  store.log.remove(systemId, entry.id)
}
