// A tap says that a component was seen failed at some time. When it failed is for the rest of the log to say.
import type { Logged } from '../model/log'

export interface Tap {
  componentId: string
  at: string
  /** The mission that it was put into, or the correction that holds it. */
  entry: Logged
  /** A job with a higher id was logged after it: a tap never joins an entry that is older than a job on its component. */
  rank: number
}

function tapsOf(entry: Logged): Tap[] {
  if (entry.kind === 'mission')
    return entry.failures.flatMap(({ componentId, tappedAt: at }) =>
      at ? { componentId, at, entry, rank: entry.id } : [],
    )
  if (entry.kind !== 'correction' || !entry.tapped) return []
  return entry.changes.flatMap(({ componentId, failed }) =>
    failed ? { componentId, at: entry.at, entry, rank: entry.movedFrom ?? entry.id } : [],
  )
}

const holdsTaps = (entry: Logged): boolean =>
  entry.kind === 'mission' ? entry.failures.some(({ tappedAt }) => tappedAt) : entry.kind === 'correction'

export const tapsIn = (log: readonly Logged[]): Tap[] => log.filter(holdsTaps).flatMap(tapsOf)

/** The taps that no job or correction has followed. `log` is oldest first, and need only be its end. */
export function openTaps(log: readonly Logged[]): Tap[] {
  const open = new Map<string, Tap>()
  for (const entry of log) {
    if (entry.kind === 'work') for (const { componentId } of entry.jobs) open.delete(componentId)
    if (entry.kind === 'correction')
      for (const { componentId, failed } of entry.changes) if (failed === false) open.delete(componentId)
    for (const tap of tapsOf(entry)) open.set(tap.componentId, tap)
  }
  return [...open.values()]
}
