import type { Entry, Logged, Mission } from '../model/log'
import type { LogPosition } from '../model/system'

/** The order of the log: by time, then by when it was entered. */
export const byPosition = (a: LogPosition, b: LogPosition): number =>
  a.at === b.at ? a.id - b.id : a.at < b.at ? -1 : 1

export const lastMissionIn = (log: readonly Logged[]): Logged<Mission> | undefined =>
  log.findLast((entry) => entry.kind === 'mission')

/** An entry's failures, jobs or changes. */
export function itemsOf(entry: Entry): readonly { componentId: string }[] {
  if (entry.kind === 'mission') return entry.failures
  return entry.kind === 'work' ? entry.jobs : entry.changes
}

/** The components that were tapped as failed since the last mission or work. `log` need only be its end. */
export function tappedSinceWork(log: readonly Logged[]): string[] {
  const tapped = new Set<string>()
  for (const entry of log.slice(log.findLastIndex(({ kind }) => kind !== 'correction') + 1)) {
    for (const { componentId, failed, age } of entry.kind === 'correction' ? entry.changes : []) {
      if (failed && age === undefined && !entry.note) tapped.add(componentId)
      else tapped.delete(componentId)
    }
  }
  return [...tapped]
}
