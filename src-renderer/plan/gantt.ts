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
  tasks: PlacedActivity[]
  kind: ActionKind | 'overhead' | 'several'
  title: string
  detail: string
}

/** Of the chart's width. Shorter tasks that follow each other share a bar. */
const THINNEST = 1 / 40
const WIDE_ENOUGH = 1 / 7

function barOf(tasks: PlacedActivity[], format: Format): Bar {
  const [{ job, subsystemName, start }] = tasks
  const stretch = { start, end: tasks[tasks.length - 1].end, tasks }
  if (tasks.length > 1) {
    const jobs = tasks.filter((task) => task.job).length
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

/** One person's tasks as bars on a chart that is `span` hours wide. */
export function ganttBars(tasks: readonly PlacedActivity[], span: number, format: Format): Bar[] {
  const isShort = ({ time }: PlacedActivity): boolean => time < span * THINNEST
  const groups: PlacedActivity[][] = []
  for (const task of tasks.filter(({ time }) => time > 0)) {
    const last = groups.at(-1)
    if (last && isShort(last[0]) && isShort(task) && task.start - last[0].start < span * WIDE_ENOUGH)
      last.push(task)
    else groups.push([task])
  }
  return groups.map((group) => barOf(group, format))
}

const STEPS = 7

/** Round hours from 0 to `span`. */
export const hourMarks = (span: number): number[] =>
  roundTicks(0, span, STEPS).filter((mark) => withinLimit(mark, span))
