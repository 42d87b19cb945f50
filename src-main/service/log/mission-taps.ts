// Paperwork is often later than the taps. A mission that is logged late takes over the taps that belong to it.
import { mends } from '@shared/history/course'
import { changesIn } from '@shared/history/interruptions'
import { surroundingsOf } from '@shared/history/mission-start'
import { equipmentName } from '@shared/history/names'
import { isJobOn, names } from '@shared/history/order'
import { tapsIn, type Tap } from '@shared/history/taps'
import { minuteBefore } from '@shared/model/clock'
import type { Logged, Mission } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import type { Format } from '@shared/text/format'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker, Choice } from '../asking'
import { moveTap, withdraw } from './amend'

/** A repair between the two makes them two failures. */
function isMendedBetween(log: readonly Logged[], { componentId, at, rank }: Tap, mission: Mission): boolean {
  const follows = (job: Logged): boolean => job.at > at || (job.at === at && job.id > rank)
  return log.some(
    (job) =>
      changesIn(job).some((change) => change.componentId === componentId && mends(change)) &&
      (at > mission.at ? job.at >= mission.at && !follows(job) : follows(job) && job.at <= mission.at),
  )
}

function sameFailure(
  system: StoredSystem,
  { componentId, at }: Tap,
  format: Format,
): Choice<'same' | 'other'> {
  const name = equipmentName(system, componentId)
  return {
    key: questionKey('same-failure', componentId, at),
    title: `Is this the same failure of ${name}?`,
    text: `${name} was marked failed on ${format.dateTime(at)}, and this mission lists it too.`,
    answers: { same: 'Yes, in this mission', other: 'No: it failed twice' },
  }
}

/** Whether the work answered a tap that was for a failure of this mission, and so cannot have come before it. */
export function answersMission(
  log: readonly Logged[],
  system: StoredSystem,
  work: readonly Logged[],
  mission: Mission,
  { choose, format }: Asker,
): boolean {
  return tapsIn(log).some(
    (tap) =>
      names(mission, tap.componentId) &&
      work.some((entry) => entry.id > tap.rank && isJobOn(entry, tap.componentId)) &&
      !isMendedBetween(log, tap, mission) &&
      choose(sameFailure(system, tap, format)) === 'same',
  )
}

/** Takes a tap out of the mission that it was put into, and leaves it at the time when it was made. */
function liftTap(store: Store, systemId: number, tap: Tap): void {
  const { componentId, at, rank } = tap
  const isMendedThen = store.log
    .all(systemId)
    .some((job) => job.at === at && job.id > rank && isJobOn(job, componentId))
  moveTap(store, systemId, tap, isMendedThen ? minuteBefore(at) : at)
}

/** Call it before the mission is stored. `was` is the mission as it stood, if it is being corrected. */
export function claimTaps(
  store: Store,
  system: StoredSystem,
  mission: Mission,
  was: Logged<Mission> | undefined,
  { choose, format }: Asker,
): void {
  const log = store.log.all(system.id)
  const { start, previous } = surroundingsOf(log, { ...mission, id: was?.id })
  const listed = new Set(mission.failures.map(({ componentId }) => componentId))
  for (const { componentId } of was?.failures ?? []) listed.delete(componentId)

  for (const tap of tapsIn(log).filter(({ entry }) => entry.id !== was?.id)) {
    const { componentId, entry } = tap
    const name = equipmentName(system, componentId)
    const isBlamedOnEarlier = entry.kind === 'mission' && entry.at <= mission.at && !was

    if (listed.has(componentId) && !isMendedBetween(log, tap, mission)) {
      const answer = choose(sameFailure(system, tap, format))
      const isRecent = tap.at > start || (entry.kind === 'correction' && tap.at >= (previous?.at ?? ''))
      if (answer ? answer === 'same' : isRecent) withdraw(store, system.id, entry, componentId)
      else if (entry.kind === 'mission' && tap.at > start) liftTap(store, system.id, tap)
    } else if (isBlamedOnEarlier && tap.at > mission.at) liftTap(store, system.id, tap)
    else if (isBlamedOnEarlier && tap.at > start) {
      const answer = choose({
        key: questionKey('tap-in-mission', componentId, tap.at),
        title: `When did ${name} fail?`,
        text: `${name} was marked failed on ${format.dateTime(tap.at)}, after this mission had begun.`,
        answers: { during: 'In this mission', before: 'Before it' },
      })
      if (answer === 'during') liftTap(store, system.id, tap)
    }
  }
}
