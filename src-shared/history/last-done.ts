// When each recurring task was last done. Like a condition, that is never stored: it follows from the set-up and the log.
import { DAY_HOURS, dayOf, hoursBetween } from '../model/clock'
import type { Logged, Mission } from '../model/log'
import type { Setup, TaskSetup } from '../model/system'
import { hoursIn } from '../text/parse-number'
import { impliedStart, startOf } from './mission-start'
import { byPosition } from './order'

export interface LastDone {
  taskId: string
  at?: string
  /** What the system has run since, in the unit of missions. */
  ran?: number
  /** The log begins later than `at`, so more than `ran` may have been run. */
  atLeast?: boolean
  /** No mission has ended since the log shows it done. */
  inThisBreak?: boolean
}

/** What there is to know of a system's recurring tasks. It holds for a whole day. */
export interface Recurring {
  today: string
  /** Hours by the calendar for each unit of a mission, breaks included. Absent where nothing shows it. */
  pace?: number
  lastDone: LastDone[]
}

export const recurs = ({ every }: Pick<TaskSetup, 'every'>): boolean =>
  every?.hours !== undefined || every?.days !== undefined

interface Run {
  mission: Mission
  start: string
  /** The system's hour meter at its end, from 0 at the log's start. */
  meter: number
}

interface Doing {
  at: string
  /** How many missions had ended by then. */
  missions: number
}

/** The missions, and by task id the last time that it was done. Closing a task does not do it again. */
function walk(log: readonly Logged[]): { runs: Run[]; doings: Map<string, Doing> } {
  const runs: Run[] = []
  const doings = new Map<string, Doing>()
  let between: Logged[] = []
  for (const entry of [...log].sort(byPosition)) {
    if (entry.kind === 'mission') {
      const last = runs.at(-1)
      const start = startOf(entry, last?.mission, between)
      runs.push({ mission: entry, start, meter: (last?.meter ?? 0) + entry.length })
      between = []
      continue
    }
    between.push(entry)
    for (const { taskId, closing } of (entry.kind === 'work' && entry.tasks) || [])
      if (!closing) doings.set(taskId, { at: entry.at, missions: runs.length })
  }
  return { runs, doings }
}

const meterAfter = (runs: readonly Run[]): number => runs.at(-1)?.meter ?? 0

/** Of a mission that it fell within, only the rest counts. */
function ranSince(runs: readonly Run[], { at, missions }: Doing): number {
  const next = runs.at(missions)
  if (!next) return 0
  const { mission, start, meter } = next
  const rest = at > start ? hoursBetween(at, mission.at) / hoursBetween(start, mission.at) : 1
  return meterAfter(runs) - meter + rest * mission.length
}

function fromSetup(
  { at, hoursAgo }: NonNullable<TaskSetup['lastDone']>,
  runs: readonly Run[],
  usageUnit: string,
): Omit<LastDone, 'taskId'> {
  const withAllRuns = hoursAgo === undefined ? undefined : hoursAgo + meterAfter(runs)
  if (at === undefined) return withAllRuns === undefined ? {} : { ran: withAllRuns }
  // Work with a day and no time follows that day's mission.
  const until = at === dayOf(at) ? `${at.slice(0, 10)}T23:59` : at
  const missions = runs.findLastIndex(({ mission }) => mission.at <= until) + 1
  const ran = ranSince(runs, { at, missions })
  if (missions > 0) return { at, ran }
  if (withAllRuns !== undefined) return { at, ran: withAllRuns }
  const first = runs.at(0)?.mission
  const logBegins = first && (first.startedAt ?? impliedStart(first, usageUnit) ?? first.at)
  return logBegins && hoursBetween(until, logBegins) <= DAY_HOURS ? { at, ran } : { at, ran, atLeast: true }
}

const MISSIONS_FOR_PACE = 8

/** The median of the last missions, so that one long lay-up does not count. No plant runs faster than the clock. */
function paceOf(runs: readonly Run[], usageUnit: string): number | undefined {
  const last = runs.slice(-MISSIONS_FOR_PACE - 1).map(({ mission }) => mission)
  const paces = last
    .slice(1)
    .map(({ at, length }, index) => hoursBetween(last[index].at, at) / length)
    .sort((one, other) => one - other)
  const median = paces.at(Math.floor((paces.length - 1) / 2)) ?? 0
  return Math.max(median, hoursIn(usageUnit) ?? 0) || undefined
}

/** Nothing for a system with no task that recurs. The log may be in any order. */
export function recurringIn(
  setup: Pick<Setup, 'tasks'>,
  log: readonly Logged[],
  { now, usageUnit }: { now: string; usageUnit: string },
): Recurring | undefined {
  const tasks = setup.tasks?.filter(recurs) ?? []
  if (tasks.length === 0) return undefined
  const { runs, doings } = walk(log)
  const lastDone = tasks.map(({ id: taskId, lastDone: given = {} }): LastDone => {
    const logged = doings.get(taskId)
    if (!logged || dayOf(logged.at) < dayOf(given.at ?? logged.at))
      return { taskId, ...fromSetup(given, runs, usageUnit) }
    const inThisBreak = logged.missions === runs.length
    return { taskId, at: logged.at, ran: ranSince(runs, logged), ...(inThisBreak && { inThisBreak }) }
  })
  const pace = paceOf(runs, usageUnit)
  return { today: dayOf(now), ...(pace !== undefined && { pace }), lastDone }
}

/** For a copy that leaves the log behind: its tasks take over what the log knew. */
export function withLastDone(setup: Setup, recurring: Recurring | undefined): Setup {
  if (!recurring) return setup
  const known = new Map(recurring.lastDone.map((each) => [each.taskId, each]))
  const tasks = setup.tasks?.map((task) => {
    const { at, ran, atLeast } = known.get(task.id) ?? {}
    if (at === undefined && ran === undefined) return task
    return { ...task, lastDone: { ...(at && { at }), ...(!atLeast && { hoursAgo: ran }) } }
  })
  return { ...setup, tasks }
}
