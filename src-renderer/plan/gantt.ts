import type { ActionKind } from '@shared/model/equipment'
import { withinLimit } from '@shared/model/tolerance'
import { actionLabel, componentLabel, isBareTag } from '@shared/planning/jobs'
import { type PlacedActivity } from '@shared/schedule/activities'
import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import { roundTicks } from '@shared/text/ticks'

export interface Bar {
  start: number
  end: number
  activities: PlacedActivity[]
  kind: ActionKind | 'overhead' | 'several'
  title: string
  detail: string
}

/** Of the chart's width. Shorter activities that follow each other share a bar. */
const THINNEST = 1 / 40
const WIDE_ENOUGH = 1 / 7

function barOf(activities: PlacedActivity[], format: Format): Bar {
  const [{ job, subsystemName = '', start }] = activities
  const stretch = { start, end: activities[activities.length - 1].end, activities }
  if (activities.length > 1) {
    const jobs = activities.filter((activity) => activity.job).length
    return {
      ...stretch,
      kind: 'several',
      title: jobs ? counted(jobs, 'job', format) : 'Overhead',
      detail: 'each short',
    }
  }
  if (!job) return { ...stretch, kind: 'overhead', title: 'Overhead', detail: subsystemName }
  return {
    ...stretch,
    kind: job.kind,
    title: componentLabel(job.component, subsystemName),
    detail: actionLabel(job.action) + (isBareTag(job.component) ? '' : ` · ${subsystemName}`),
  }
}

/** One person's activities as bars on a chart that is `span` hours wide. */
export function ganttBars(activities: readonly PlacedActivity[], span: number, format: Format): Bar[] {
  const isShort = ({ time }: PlacedActivity): boolean => time < span * THINNEST
  const groups: PlacedActivity[][] = []
  for (const activity of activities.filter(({ time }) => time > 0)) {
    const last = groups.at(-1)
    if (last && isShort(last[0]) && isShort(activity) && activity.start - last[0].start < span * WIDE_ENOUGH)
      last.push(activity)
    else groups.push([activity])
  }
  return groups.map((group) => barOf(group, format))
}

const STEPS = 7

/** Round hours from 0 to `span`. */
export const hourMarks = (span: number): number[] =>
  roundTicks(0, span, STEPS).filter((mark) => withinLimit(mark, span))
