// A repair that is known to have happened, but is not logged, has a correction that stands in for it.
import { doubtsIn } from '@shared/history/doubts'
import { isJobOn, names } from '@shared/history/order'
import type { Correction, Entry, Logged } from '@shared/model/log'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'

export const UNLOGGED_REPAIR = 'Repaired before the next mission. The job is not logged.'

/** Whether the job is the last word on the component before the stand-in, or comes before the next mission has ended. */
function isBeside(log: readonly Logged[], standIn: Logged, componentId: string, at: string): boolean {
  const place = log.findIndex(({ id }) => id === standIn.id)
  const before = log.slice(0, place).findLast((entry) => names(entry, componentId))
  const next = log.slice(place).find(({ kind }) => kind === 'mission')
  if (at >= standIn.at) return !next || at <= next.at
  return before?.kind === 'work' && before.at === at
}

/** A repair that was said to be unlogged gives way to the job itself, once that is entered. */
export function dropUnloggedRepairs(
  store: Store,
  { id: systemId, setup }: StoredSystem,
  added: readonly Entry[],
): void {
  const isStandIn = (entry: Logged): entry is Logged<Correction> =>
    entry.kind === 'correction' && entry.note === UNLOGGED_REPAIR
  const contradictions = (log: readonly Logged[]): number =>
    doubtsIn(setup, log).filter(({ kind }) => kind === 'down-already').length
  for (const standIn of store.log.all(systemId).filter(isStandIn)) {
    const log = store.log.all(systemId)
    const isReplaced = standIn.changes.every(({ componentId }) =>
      added.some((entry) => isJobOn(entry, componentId) && isBeside(log, standIn, componentId, entry.at)),
    )
    if (isReplaced && contradictions(log.filter(({ id }) => id !== standIn.id)) <= contradictions(log))
      store.log.remove(systemId, standIn.id)
  }
}
