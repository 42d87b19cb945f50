import { createHash } from 'node:crypto'
import { invalidInput } from '@shared/errors'
import { entryChecker } from '@shared/history/check-entry'
import { idOfStep } from '@shared/history/done-work'
import { lastMissionIn } from '@shared/history/order'
import type { Entry } from '@shared/model/log'
import type { Store } from '../../store'
import { renewReservations } from '../orders/read'
import { startNewBreak } from '../systems/break'
import { expectRoom } from './room'

/** What happened to which component. Notes, prices and the order of a list do not make it another event. */
function factsOf(entry: Entry): unknown[] {
  if (entry.kind === 'mission')
    return [entry.length, ...entry.failures.map(({ componentId, after }) => [componentId, after])]
  if (entry.kind === 'work')
    return [
      ...entry.jobs.map(({ componentId, kind }) => [componentId, kind]),
      ...(entry.tasks ?? []).map(idOfStep),
    ]
  return entry.changes.map(({ componentId, failed, age }) => [componentId, failed, age])
}

function fingerprintOf(entry: Entry): string {
  const facts = factsOf(entry).map((fact) => JSON.stringify(fact))
  return createHash('sha256')
    .update([entry.kind, entry.at, ...facts.sort()].join('\n'))
    .digest('base64')
    .slice(0, 22)
}

/**
 * The entries that the system's history lacks. One that it holds answers for one alike in `entries`, as it is now or
 * as it was imported: so two equal shifts on one date both count, and a corrected entry does not come back.
 */
export function unseenEntries(store: Store, systemId: number, entries: readonly Entry[]): Entry[] {
  const holders = new Map<string, number[]>()
  const hold = (fingerprint: string, id: number): void => {
    if (!holders.get(fingerprint)?.push(id)) holders.set(fingerprint, [id])
  }
  store.read(() => {
    for (const [id, fingerprint] of store.log.importedAs(systemId)) hold(fingerprint, id)
    for (const entry of store.log.all(systemId)) hold(fingerprintOf(entry), entry.id)
  })
  const matched = new Set<number>()
  return entries.filter((entry) => {
    const ids = holders.get(fingerprintOf(entry)) ?? []
    for (let id = ids.pop(); id !== undefined; id = ids.pop()) {
      if (matched.has(id)) continue
      matched.add(id)
      return false
    }
    return true
  })
}

/**
 * Adds past entries, all or none, skipping those already there. Entries with one `at` keep the order given.
 * The stock stays as it is: their parts were drawn long before it was counted.
 */
export const importEntries = (
  store: Store,
  systemId: number,
  entries: readonly Entry[],
): { added: number; skipped: number } =>
  store.write(() => {
    const system = store.systems.get(systemId)
    const unseen = unseenEntries(store, systemId, entries)
    const log = store.log.all(systemId)
    expectRoom(log, unseen)
    const faultsIn = entryChecker(system.setup)
    for (const entry of unseen) {
      const faults = faultsIn(entry)
      if (faults.length > 0)
        throw invalidInput(
          faults.map((fault) => ({ ...fault, place: `${entry.at.replace('T', ' ')}, ${fault.place}` })),
        )
    }
    store.log.add(
      systemId,
      unseen.map((entry) => ({ entry, movesStock: false, importedAs: fingerprintOf(entry) })),
    )
    if (lastMissionIn(store.log.all(systemId))?.id !== lastMissionIn(log)?.id) startNewBreak(store, system)
    renewReservations(store, systemId)
    return { added: unseen.length, skipped: entries.length - unseen.length }
  })
