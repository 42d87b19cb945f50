// When recurring tasks fall due. One is due in a break if it would be overdue by the end of the next mission.
import { DAY_HOURS, dayOf, daysBetween, hoursAfter, laterOf } from '../model/clock'
import type { BreakSettings, Setup, TaskSetup } from '../model/system'
import { withinLimit } from '../model/tolerance'
import { recurs, type LastDone, type Recurring } from './last-done'

/** The most pressing first. */
const URGENCIES = ['overdue', 'due', 'soon', 'unknown', 'later'] as const
export type Urgency = (typeof URGENCIES)[number]

/** What a task's interval is counted in. `hours` are in the unit of missions. */
export type Measure = 'hours' | 'days'

export interface TaskStanding {
  taskId: string
  name: string
  urgency: Urgency
  /** Of the measure that runs out first: what is left today, below 0 once it is overdue. Absent where none is known. */
  next?: { measure: Measure; left: number; atMost?: boolean }
  /** The measures that it recurs by, and for which its last doing is not known. */
  unknown: Measure[]
  lastDoneAt?: string
}

export interface SystemWithRecurring {
  setup: Pick<Setup, 'tasks' | 'missionLength'>
  break: Pick<BreakSettings, 'missionLength' | 'startsAt'>
  order?: { state: string; startsAt: string }
  recurring?: Recurring
}

/** A task is due soon in this last share of its interval, or if the mission after next would take it past. */
const SOON_SHARE = 0.2

/** The day on which so many missions will have ended. Only days count, so that a plan holds from minute to minute. */
export function missionEndOf(
  system: SystemWithRecurring,
  { today, pace = 0 }: Recurring,
  missions = 1,
): string {
  const { setup, break: settings, order } = system
  const planned = settings.startsAt ?? (order?.state === 'open' ? order.startsAt : today)
  const days = (missions * pace * (settings.missionLength ?? setup.missionLength)) / DAY_HOURS
  // A mission may start at any hour, so it can end in the last of the days that it reaches into.
  return hoursAfter(dayOf(laterOf(today, planned)), Math.ceil(Number(days.toFixed(1))) * DAY_HOURS)
}

interface Count {
  measure: Measure
  every: number
  /** How much of the interval has gone after so many more missions. */
  gone(missions: number): number
}

function countsOf(
  system: SystemWithRecurring,
  recurring: Recurring,
  { hours, days }: NonNullable<TaskSetup['every']>,
  { at, ran }: Partial<LastDone>,
): Count[] {
  const length = system.break.missionLength ?? system.setup.missionLength
  const dayAfter = (missions: number): string =>
    missions === 0 ? recurring.today : missionEndOf(system, recurring, missions)
  const counts: Count[] = []
  if (hours !== undefined && ran !== undefined)
    counts.push({ measure: 'hours', every: hours, gone: (missions) => ran + missions * length })
  if (days !== undefined && at !== undefined)
    counts.push({ measure: 'days', every: days, gone: (missions) => daysBetween(at, dayAfter(missions)) })
  return counts
}

function urgencyOf({ every, gone }: Count, inThisBreak = false): Urgency {
  if (!withinLimit(gone(0), every)) return 'overdue'
  // Doing it twice in one break would not help, however long the mission.
  if (inThisBreak && gone(0) < every * (1 - SOON_SHARE)) return 'later'
  if (!withinLimit(gone(1), every)) return 'due'
  return gone(0) >= every * (1 - SOON_SHARE) || !withinLimit(gone(2), every) ? 'soon' : 'later'
}

const rankOf = (urgency: Urgency): number => URGENCIES.indexOf(urgency)

/** Every recurring task, the most pressing first. */
export function standingsOf(system: SystemWithRecurring): TaskStanding[] {
  const { recurring, setup } = system
  if (!recurring) return []
  const known = new Map(recurring.lastDone.map((each) => [each.taskId, each]))
  const standings = (setup.tasks ?? []).filter(recurs).map(({ id, name, every = {} }) => {
    const last: Partial<LastDone> = known.get(id) ?? {}
    const counts = countsOf(system, recurring, every, last)
    const unknown = (['hours', 'days'] as const).filter(
      (measure) => every[measure] !== undefined && !counts.some((count) => count.measure === measure),
    )
    const first = counts
      .map((count) => ({
        ...count,
        urgency: urgencyOf(count, last.inThisBreak),
        share: count.gone(1) / count.every,
      }))
      .sort((one, other) => rankOf(one.urgency) - rankOf(other.urgency) || other.share - one.share)
      .at(0)
    const isInDoubt = unknown.length > 0 || (last.atLeast && every.hours !== undefined)
    const standing: TaskStanding = {
      taskId: id,
      name,
      urgency: !first || (first.urgency === 'later' && isInDoubt) ? 'unknown' : first.urgency,
      unknown,
      ...(last.at && { lastDoneAt: last.at }),
    }
    if (!first) return { standing, share: 0 }
    const { measure, share } = first
    const atMost = measure === 'hours' && last.atLeast
    if (last.atLeast && measure === 'days' && every.hours !== undefined) unknown.push('hours')
    standing.next = { measure, left: first.every - first.gone(0), ...(atMost && { atMost }) }
    return { standing, share }
  })
  return standings
    .sort(
      (one, other) =>
        rankOf(one.standing.urgency) - rankOf(other.standing.urgency) || other.share - one.share,
    )
    .map(({ standing }) => standing)
}

export const isDue = ({ urgency }: TaskStanding): boolean => urgency === 'overdue' || urgency === 'due'

/** The ids of the recurring tasks that this break must do. */
export const dueTaskIds = (system: SystemWithRecurring): Set<string> =>
  new Set(standingsOf(system).flatMap((standing) => (isDue(standing) ? standing.taskId : [])))
