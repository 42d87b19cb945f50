import type { ActionKind } from '@shared/model/equipment'
import { nearlyEqual, withinLimit } from '@shared/model/tolerance'
import { actionLabel, activityLabel, activityName, componentLabel, isBareTag } from '@shared/planning/jobs'
import { withinMachine, type MachineName, type MachineOf } from '@shared/planning/machines'
import { waitInWords, type Timetable } from '@shared/planning/timetable'
import { workCounted } from '@shared/planning/wording'
import type { PlacedActivity } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'
import { someOf } from '@shared/text/lists'
import { roundTicks } from '@shared/text/ticks'

export interface Bar {
  start: number
  end: number
  activities: PlacedActivity[]
  kind: ActionKind | 'overhead' | 'task' | 'closing' | 'several'
  title: string
  detail: string
  /** In a fleet: its machine's `mark`, for a bar too narrow for its title. */
  mark?: string
}

/** Of the chart's width. Shorter activities that follow each other share a bar. */
const THINNEST = 1 / 40
const WIDE_ENOUGH = 1 / 7

function wordsFor(activities: PlacedActivity[], format: Format): Pick<Bar, 'kind' | 'title' | 'detail'> {
  const [first] = activities
  if (activities.length > 1) {
    const title = activities.some(({ job, task }) => job ?? task)
      ? workCounted(activities, format)
      : 'Overhead'
    return { kind: first.task ? 'task' : 'several', title, detail: 'each short' }
  }
  if (first.task)
    return first.closing
      ? { kind: 'closing', title: 'Close', detail: first.task.name }
      : { kind: 'task', title: first.task.name, detail: first.task.due ? 'Due' : 'Task' }
  const { job, subsystemName } = first
  if (!job) return { kind: 'overhead', title: 'Overhead', detail: subsystemName }
  return {
    kind: job.kind,
    title: componentLabel(job.component, subsystemName),
    detail: actionLabel(job.action) + (isBareTag(job.component) ? '' : ` · ${subsystemName}`),
  }
}

/** In a fleet, the machine comes first: it is where the person goes. */
function wordsOnMachine(
  activities: PlacedActivity[],
  { name, mark }: MachineName,
  format: Format,
): Pick<Bar, 'kind' | 'title' | 'detail' | 'mark'> {
  const own = activities.map((activity) => withinMachine(activity, name))
  const { kind, title } = wordsFor(own, format)
  return { kind, title: name, detail: own.length === 1 && !own[0].job ? activityName(own[0]) : title, mark }
}

/** One person's work as bars on a chart that is `span` hours wide. A shared bar hides no wait and no mark. */
export function ganttBars(
  activities: readonly PlacedActivity[],
  span: number,
  format: Format,
  isMarked: (activity: PlacedActivity) => boolean = () => false,
  machineOf: MachineOf = () => undefined,
): Bar[] {
  const isShort = ({ time }: PlacedActivity): boolean => time < span * THINNEST
  const joins = (group: PlacedActivity[], next: PlacedActivity): boolean =>
    isShort(group[0]) &&
    isShort(next) &&
    next.start - group[0].start < span * WIDE_ENOUGH &&
    nearlyEqual(group[group.length - 1].end, next.start) &&
    !group[0].task === !next.task &&
    isMarked(group[0]) === isMarked(next) &&
    machineOf(group[0]) === machineOf(next)
  const groups: PlacedActivity[][] = []
  for (const activity of activities.filter(({ time }) => time > 0)) {
    const last = groups.at(-1)
    if (last && joins(last, activity)) last.push(activity)
    else groups.push([activity])
  }
  return groups.map((group) => {
    const machine = machineOf(group[0])
    return {
      start: group[0].start,
      end: group[group.length - 1].end,
      activities: group,
      ...(machine ? wordsOnMachine(group, machine, format) : wordsFor(group, format)),
    }
  })
}

/** The stretches in which any of this work goes on. */
export function busyStretches(activities: readonly PlacedActivity[]): Pick<Bar, 'start' | 'end'>[] {
  const stretches: Pick<Bar, 'start' | 'end'>[] = []
  for (const { start, end } of activities.filter(({ time }) => time > 0).sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1)
    if (last && withinLimit(start, last.end)) last.end = Math.max(last.end, end)
    else stretches.push({ start, end })
  }
  return stretches
}

const MOST_IN_CHAIN = 8

/** The work that sets the end. Where all of it is on one machine, that is named once. */
export function chainInWords(chain: readonly PlacedActivity[], machineOf: MachineOf, format: Format): string {
  const machines = [...new Set(chain.flatMap((activity) => machineOf(activity) ?? []))]
  const listed = (label: (activity: PlacedActivity) => string): string =>
    someOf(chain.map(label), format, MOST_IN_CHAIN)
  if (machines.length !== 1) return listed((activity) => activityLabel(activity, { machines }))
  const [{ name }] = machines
  return `${name}: ${listed((activity) => activityLabel(withinMachine(activity, name)))}`
}

const STEPS = 7

/** Round hours from 0 to `span`. */
export const hourMarks = (span: number): number[] =>
  roundTicks(0, span, STEPS).filter((mark) => withinLimit(mark, span))

/** All that the chart shows, in words. */
export const ganttRows = ({ lanes, matesOf, setsTheEnd }: Timetable, format: Format): string[][] =>
  lanes.flatMap(({ label, person, activities, waits }) => {
    const waitsBefore = new Map(waits.map((wait) => [wait.before, wait]))
    const row = (words: string, { start, end }: Pick<Bar, 'start' | 'end'>): string[] => [
      `${label}: ${words}`,
      format.hours(start),
      format.hours(end),
    ]
    return activities.flatMap((activity) => {
      const wait = waitsBefore.get(activity)
      const mates = matesOf(activity, person)
      const words =
        activityName(activity) +
        (mates && `, with ${mates}`) +
        (setsTheEnd(activity) ? ' (sets the end)' : '')
      return [...(wait ? [row(waitInWords(wait, format), wait)] : []), row(words, activity)]
    })
  })
