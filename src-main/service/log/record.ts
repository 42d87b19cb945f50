// The one way in which a person's entry reaches the log, with every question that it raises.
import { impliedStart } from '@shared/history/mission-start'
import type { Entry, Logged, Mission } from '@shared/model/log'
import type { Store } from '../../store'
import type { StoredEntry } from '../../store/queries/log'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { readSettings } from '../settings'
import { amend } from './amend'
import { doubtsSoFar, settleDoubts } from './doubts'
import { addEntry, correctEntry, expectValid } from './edit'
import { placeAfterOrders, queryFuture, queryOverlap } from './mission-dates'
import { claimTaps } from './mission-taps'
import { settleLateOpenings, settleTasksBefore } from './open-tasks'
import { predictionFor } from './prediction'
import { withWhatItRanUnder } from './ran-under'
import { dropUnloggedRepairs } from './unlogged-repairs'

/** A start that only followed from the length follows it again when that is corrected. */
export function withStart(mission: Mission, usageUnit: string, was?: Mission): Mission {
  const isGiven =
    mission.startedAt !== undefined &&
    !(was && mission.startedAt === was.startedAt && was.startedAt === impliedStart(was, usageUnit))
  return {
    ...mission,
    startedAt: isGiven ? mission.startedAt : impliedStart(mission, usageUnit),
    // A failure that is given its time, or its kind, is no longer a mere tap.
    failures: mission.failures.map(({ tappedAt, ...failure }) =>
      failure.after === undefined && !failure.notStarted && tappedAt ? { ...failure, tappedAt } : failure,
    ),
  }
}

function prepareMission(
  store: Store,
  system: StoredSystem,
  given: Mission,
  was: Logged<Mission> | undefined,
  asker: Asker,
): Mission {
  let mission = withWhatItRanUnder(system, store.log.all(system.id), given, was)
  if (mission.at !== was?.at || mission.length !== was.length)
    queryOverlap(store.log.all(system.id), { ...mission, id: was?.id }, asker)
  if (!was) mission = placeAfterOrders(store, system, mission, asker)
  settleTasksBefore(store, system, mission, was, asker)
  claimTaps(store, system, mission, was, asker)
  return mission
}

/** A mission that was stored with no start gets one when something is dated within it. */
function giveStartAround(store: Store, systemId: number, { at }: Entry, usageUnit: string): void {
  const mission = store.log.all(systemId).find((entry) => entry.kind === 'mission' && entry.at > at)
  if (mission?.kind !== 'mission' || mission.startedAt) return
  const startedAt = impliedStart(mission, usageUnit)
  if (startedAt && startedAt < at) amend<Mission>(store, systemId, mission, () => ({ startedAt }))
}

/** Adds the entry, or puts it in the place of `replaced`. It leaves the doubts that it raises to the caller. */
export function writeEntry(
  store: Store,
  system: StoredSystem,
  given: Entry,
  asker: Asker,
  replaced?: StoredEntry,
): Logged {
  const was = replaced?.entry
  const { usageUnit } = readSettings(store)
  let entry =
    given.kind === 'mission' ? withStart(given, usageUnit, was?.kind === 'mission' ? was : undefined) : given
  // What a caller leaves out is kept. An empty list takes the tasks out.
  if (entry.kind === 'work' && was?.kind === 'work')
    entry = { ...entry, order: entry.order ?? was.order, tasks: entry.tasks ?? was.tasks }
  expectValid(system.setup, entry, was)
  if (entry.at !== was?.at) queryFuture(entry, asker)
  if (entry.kind === 'mission')
    entry = prepareMission(store, system, entry, was?.kind === 'mission' ? was : undefined, asker)
  else if (entry.at !== was?.at) giveStartAround(store, system.id, entry, usageUnit)

  const logged = replaced
    ? correctEntry(store, replaced, entry, asker)
    : addEntry(store, system, entry, asker)
  if (logged.kind === 'work') dropUnloggedRepairs(store, system, [logged])
  return logged
}

/** Runs `act`, and then asks about each doubt that the history did not have before. */
export function settling(store: Store, system: StoredSystem, asker: Asker, act: () => void): void {
  const known = doubtsSoFar(store, system)
  act()
  settleDoubts(store, system, known, asker)
}

export function recordEntry(
  store: Store,
  system: StoredSystem,
  given: Entry,
  asker: Asker,
  replaced?: StoredEntry,
): Logged {
  const known = doubtsSoFar(store, system)
  const written = writeEntry(store, system, given, asker, replaced)
  const unsettled = store.log.all(system.id)
  if (written.kind === 'work') settleLateOpenings(store, system, written, replaced?.entry, asker)
  settleDoubts(store, system, known, asker)
  const log = store.log.all(system.id)
  if (log === unsettled) return written
  // An answer may have changed the condition that the mission began in.
  if (written.kind === 'mission' && written.predicted !== undefined && !replaced)
    amend<Mission>(store, system.id, written, (mission) => ({
      predicted: predictionFor(system.setup, log, mission, written.id),
    }))
  return store.log.all(system.id).find(({ id }) => id === written.id) ?? written
}
