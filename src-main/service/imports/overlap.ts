// What is new in a log whose entries the history holds in part, or under another time of day.
import { idOfStep } from '@shared/history/done-work'
import type { Entry, Logged, Mission } from '@shared/model/log'
import type { Written } from '../../exchange/tables/log/read'
import { figure } from './prepared'

/** Things that can each be claimed once, by their time or by their day alone. */
export class Pool<Thing> {
  private readonly byKey = new Map<string, { thing: Thing; claimed: boolean }[]>()

  add(at: string, what: string, thing: Thing): void {
    const held = { thing, claimed: false }
    for (const key of [`${at} ${what}`, `${at.slice(0, 10)} ${what}`])
      if (!this.byKey.get(key)?.push(held)) this.byKey.set(key, [held])
  }

  /** Midnight may stand for a day with no time, on either side. */
  claim(at: string, timed: boolean, what: string): Thing | undefined {
    const day = at.slice(0, 10)
    for (const when of [at, timed ? `${day}T00:00` : day]) {
      const waiting = this.byKey.get(`${when} ${what}`) ?? []
      for (let held = waiting.pop(); held; held = waiting.pop()) {
        if (held.claimed) continue
        held.claimed = true
        return held.thing
      }
    }
    return undefined
  }
}

export const changeKey = ({
  componentId,
  failed,
  age,
}: {
  componentId: string
  failed?: boolean
  age?: number
}): string => `change ${componentId} ${failed} ${figure(age)}`

/** The entry with only those of its jobs, overheads, tasks or changes that pass the test, if any do. */
function keeping(entry: Exclude<Entry, Mission>, keeps: (key: string) => boolean): Entry | undefined {
  if (entry.kind === 'correction') {
    const changes = entry.changes.filter((change) => keeps(changeKey(change)))
    return changes.length > 0 ? { ...entry, changes } : undefined
  }
  const jobs = entry.jobs.filter(({ componentId, kind }) => keeps(`${kind} ${componentId}`))
  const overheads = entry.overheads.filter(({ subsystemId }) => keeps(`overhead ${subsystemId}`))
  const tasks = entry.tasks?.filter((step) => keeps(`task ${idOfStep(step)}`))
  const isEmpty = jobs.length + overheads.length + (tasks?.length ?? 0) === 0
  return isEmpty ? undefined : { ...entry, jobs, overheads, ...(tasks && { tasks }) }
}

const lengthKey = ({ length }: Mission): string => figure(length)
const failuresKey = (mission: Mission): string =>
  [lengthKey(mission), ...mission.failures.map(({ componentId }) => componentId).sort()].join(' ')

/** Everything in a history, to be claimed by the entries of a table. */
export class Overlap {
  readonly items = new Pool<true>()
  private readonly missions = new Pool<Logged<Mission>>()
  private readonly paired = new Set<Logged>()

  constructor(log: readonly Logged[]) {
    for (const entry of [...log].reverse()) {
      if (entry.kind !== 'mission') keeping(entry, (key) => this.items.add(entry.at, key, true) ?? false)
      else
        for (const key of [lengthKey(entry), `${failuresKey(entry)}.`])
          this.missions.add(entry.at, key, entry)
    }
  }

  /** The logged mission that this one is: with the same failures, or else only of the same length. */
  missionLike({ entry, timed }: Written<Mission>, sameFailures: boolean): Logged<Mission> | undefined {
    const key = sameFailures ? `${failuresKey(entry)}.` : lengthKey(entry)
    let found = this.missions.claim(entry.at, timed, key)
    while (found && this.paired.has(found)) found = this.missions.claim(entry.at, timed, key)
    if (found) this.paired.add(found)
    return found
  }

  /** What the history lacks of some work or a correction. */
  newIn(entry: Exclude<Entry, Mission>, timed: boolean): Entry | undefined {
    return keeping(entry, (key) => !this.items.claim(entry.at, timed, key))
  }
}
