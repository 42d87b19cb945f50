// Places where a log can be read in two ways that differ in a component's state or its count of failures.
import type { Logged, Mission, Work } from '../model/log'
import { questionKey } from '../model/question'
import { conditionOf, type Equipment } from './condition'
import { startOf } from './mission-start'
import { tapsIn, type Tap } from './taps'

export type Doubt = { key: string; componentId: string } &
  /** A mission lists the failure of a component that was down. `since` says that it failed before. */
  (
    | { kind: 'down-already'; mission: Logged<Mission>; since?: Logged }
    /** Nothing says whether a mission's failure came before a job or after it. `dated`: the job was in mid-mission. */
    | { kind: 'failure-or-job'; mission: Logged<Mission>; job: Logged; dated: boolean }
    /** A job was logged after a tap, but is dated before it. */
    | { kind: 'tap-or-job'; tap: Tap; job: Logged<Work> }
  )

function doubtsOfMissions(setup: Equipment, log: readonly Logged[]): Doubt[] {
  const doubts: Doubt[] = []
  let previous: Mission | undefined
  /** Jobs since the last mission, outside any order, on components that were not known to have failed. */
  const unprompted = new Map<string, Logged>()
  conditionOf(setup, log, (entry, before, courses) => {
    if (entry.kind === 'work') {
      for (const { componentId } of entry.jobs) {
        if (entry.order || before(componentId)?.failed) unprompted.delete(componentId)
        else unprompted.set(componentId, entry)
      }
    }
    if (entry.kind !== 'mission') return
    for (const { componentId, beforeJob, tappedAt } of entry.failures) {
      // A tap claims no more than that the component was down.
      if (tappedAt) continue
      const { downAlready, jobInDoubt } = courses.get(componentId) ?? {}
      const undated =
        unprompted.has(componentId) && beforeJob === undefined && startOf(entry, previous) === entry.at
      const job = jobInDoubt ?? (undated ? unprompted.get(componentId) : undefined)
      const about = <Kind extends string>(kind: Kind): { kind: Kind; key: string; componentId: string } => ({
        kind,
        key: questionKey(kind, componentId, entry.at),
        componentId,
      })
      if (downAlready) doubts.push({ ...about('down-already'), mission: entry, since: downAlready.since })
      else if (job)
        doubts.push({ ...about('failure-or-job'), mission: entry, job, dated: job === jobInDoubt })
    }
    previous = entry
    if (unprompted.size > 0) unprompted.clear()
  })
  return doubts
}

function doubtsOfTaps(log: readonly Logged[]): Doubt[] {
  const taps = tapsIn(log)
  const jobs = new Map(taps.map(({ componentId }): [string, Logged<Work>[]] => [componentId, []]))
  for (const entry of taps.length > 0 ? log : [])
    if (entry.kind === 'work') for (const { componentId } of entry.jobs) jobs.get(componentId)?.push(entry)
  return taps.flatMap((tap): Doubt | [] => {
    const { componentId } = tap
    const job = jobs.get(componentId)?.findLast(({ at }) => at < tap.at)
    if (!job || job.id < tap.rank) return []
    return { kind: 'tap-or-job', key: questionKey('tap-or-job', componentId, job.at), componentId, tap, job }
  })
}

/** Those of taps come first, since settling one may move a failure. */
export const doubtsIn = (setup: Equipment, log: readonly Logged[]): Doubt[] => [
  ...doubtsOfTaps(log),
  ...doubtsOfMissions(setup, log),
]

/** Where missions have no clock, any preventive job could be doubted. That is asked as it is entered, and no more. */
export const isStanding = (doubt: Doubt): boolean => doubt.kind !== 'failure-or-job' || doubt.dated
