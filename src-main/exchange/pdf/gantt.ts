import { componentLabel, tagLabel, activityLabel, type PersonWork } from '@shared/planning/jobs'
import { type PlacedActivity } from '@shared/schedule/activities'
import { roundTicks } from '@shared/text/ticks'
import { section } from './blocks'
import { DASHED, drawing, label, LABEL_SIZE, line, shape } from './drawing'
import { fitted, textWidth } from './fonts'
import type { Section } from './pages'
import { INK, type Paper } from './paper'

const ROW = 27
const AXIS = 14
const ROWS_A_PAGE = 24
const NAME_SIZE = 8.5
const WIDEST_NAME = 110

function barStyle({ job }: PlacedActivity): object {
  if (!job) return { fill: INK.wash, stroke: INK.strongRule }
  return job.preventive
    ? { fill: INK.white, stroke: INK.accent, ...DASHED }
    : { fill: INK.accentWash, stroke: INK.accent }
}

function bar(activity: PlacedActivity, x: number, width: number, top: number): string[] {
  const box = {
    x: x + 0.5,
    y: top + 2.5,
    width: Math.max(width - 1, 0.4),
    height: ROW - 5,
    rx: Math.min(2, width / 4),
  }
  const shapes = [shape('rect', { ...box, 'stroke-width': 0.6, ...barStyle(activity) })]
  const room = width - 7
  const tag = activity.job?.component
  const words = [
    activityLabel(activity),
    ...(tag ? [componentLabel(tag, activity.subsystemName ?? ''), tagLabel(tag)] : []),
  ]
  const job =
    words.find((text) => textWidth(text, LABEL_SIZE) <= room) ??
    fitted(words[words.length - 1], LABEL_SIZE, room)
  if (room < 14) return shapes
  return [
    ...shapes,
    label(job, x + 4, top + 9, 'start', { fill: INK.text }),
    label(fitted(activity.subsystemName ?? '', 6.5, room), x + 4, top + 17.5, 'start', { 'font-size': 6.5 }),
  ]
}

/** A row for each person, in as many charts as the pages need. */
export function gantt(
  { width }: Paper,
  people: PersonWork[],
  hours: number | undefined,
  timeAt: (hours: number) => string,
): Section[] {
  const busiest = people.reduce((most, { time }) => Math.max(most, time), 0)
  // A limit far beyond the work would squeeze the bars to nothing.
  const limit = hours !== undefined && hours <= 2 * busiest ? hours : undefined
  const end = Math.max(busiest, limit ?? 0)
  const names = people.reduce((most, person) => Math.max(most, textWidth(person.label, NAME_SIZE)), 0)
  const left = Math.min(names, WIDEST_NAME) + 10
  const at = (time: number): number => left + (time / end) * (width - left - 24)
  const ticks = roundTicks(0, end, 8).filter((tick) => tick <= end)
  const legend = [
    people.some(({ activities }) => activities.some(({ job }) => job?.preventive)) &&
      'Dashed bars are preventive jobs.',
    limit !== undefined && `The break ends at ${timeAt(limit)}.`,
  ]

  const charts: Section[] = []
  for (let first = 0; first < people.length; first += ROWS_A_PAGE) {
    const rows = people.slice(first, first + ROWS_A_PAGE)
    const bottom = AXIS + rows.length * ROW
    const shapes = [
      ...ticks.flatMap((tick) => [
        label(timeAt(tick), at(tick), 5, 'middle'),
        line(at(tick), AXIS - 3, at(tick), bottom),
      ]),
      ...rows.flatMap(({ label: name, activities }, row) => {
        const top = AXIS + row * ROW
        const style = { fill: INK.text, 'font-size': NAME_SIZE }
        return [
          label(fitted(name, NAME_SIZE, WIDEST_NAME), 0, top + ROW / 2, 'start', style),
          ...activities.flatMap((activity) =>
            bar(activity, at(activity.start), at(activity.end) - at(activity.start), top),
          ),
        ]
      }),
      limit === undefined
        ? ''
        : line(at(limit), AXIS - 3, at(limit), bottom, INK.text, { 'stroke-width': 1.2 }),
    ]
    charts.push({
      draw: () => section('Schedule', legend.filter(Boolean).join(' '), drawing(width, bottom + 1, shapes)),
    })
  }
  return charts
}
