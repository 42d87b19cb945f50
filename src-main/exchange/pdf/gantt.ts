import { hoursAllowed } from '@shared/model/scenario'
import { activityLabel, componentLabel, tagLabel } from '@shared/planning/jobs'
import { machineNames, withinMachine, type MachineName } from '@shared/planning/machines'
import type { Lane, Timetable, Wait } from '@shared/planning/timetable'
import type { PlacedActivity } from '@shared/schedule/activities'
import { roundTicks } from '@shared/text/ticks'
import { section } from './blocks'
import { DASHED, drawing, label, LABEL_SIZE, line, shape } from './drawing'
import { fitted, textWidth } from './fonts'
import { timeInto, type PrintedOrder } from './order-content'
import type { Section } from './pages'
import { INK, type Paper } from './paper'

const ROW = 27
const AXIS = 14
const ROWS_A_PAGE = 24
const NAME_SIZE = 8.5
const SMALL_SIZE = 6.5
const WIDEST_NAME = 110
const LEAST_ROOM_FOR_WORDS = 14

/** Where a stretch of time lies in its row. */
interface Place {
  x: number
  width: number
  top: number
}

function barStyle(activity: PlacedActivity): object {
  if (activity.task) return { fill: activity.closing ? INK.white : INK.rule, stroke: INK.text }
  const { job } = activity
  if (!job) return { fill: INK.wash, stroke: INK.strongRule }
  return job.preventive
    ? { fill: INK.white, stroke: INK.accent, ...DASHED }
    : { fill: INK.accentWash, stroke: INK.accent }
}

/** What a bar may be called, from the fullest to the shortest, and what goes beneath that. */
type Words = [titles: string[], detail: string]

function wordsFor(activity: PlacedActivity, mates: string, machine: MachineName | undefined): Words {
  if (machine) return [[machine.name, machine.mark], activityLabel(withinMachine(activity, machine.name))]
  const together = mates && `with ${mates}`
  if (activity.task) {
    const { task, closing } = activity
    return closing ? [['Close'], task.name] : [[task.name], together]
  }
  const { job, subsystemName } = activity
  const shorter = job ? [componentLabel(job.component, subsystemName), tagLabel(job.component)] : []
  return [[activityLabel(activity), ...shorter], together || subsystemName]
}

function bar(
  activity: PlacedActivity,
  { x, width, top }: Place,
  [titles, detail]: Words,
  timetable: Timetable,
): string[] {
  const box = {
    x: x + 0.5,
    y: top + 2.5,
    width: Math.max(width - 1, 0.4),
    height: ROW - 5,
    rx: Math.min(2, width / 4),
  }
  const shapes = [shape('rect', { ...box, 'stroke-width': 0.6, ...barStyle(activity) })]
  if (timetable.setsTheEnd(activity))
    shapes.push(shape('rect', { ...box, y: top + ROW - 5, height: 2.8, rx: 0, fill: INK.text }))
  const room = width - 7
  if (room < LEAST_ROOM_FOR_WORDS) return shapes
  const title =
    titles.find((text) => textWidth(text, LABEL_SIZE) <= room) ??
    fitted(titles[titles.length - 1], LABEL_SIZE, room)
  return [
    ...shapes,
    label(title, x + 4, top + 9, 'start', { fill: INK.text }),
    label(fitted(detail, SMALL_SIZE, room), x + 4, top + 17, 'start', { 'font-size': SMALL_SIZE }),
  ]
}

function waiting({ cause }: Wait, { x, width, top }: Place): string[] {
  const y = top + ROW - 8
  const dots = line(x + 1, y, x + width - 1, y, INK.muted, { 'stroke-dasharray': '1 2', 'stroke-width': 0.9 })
  const room = width - 5
  if (room < LEAST_ROOM_FOR_WORDS) return [dots]
  const words = cause === undefined || room < 3 * LEAST_ROOM_FOR_WORDS ? 'waits' : `waits for ${cause}`
  return [dots, label(fitted(words, SMALL_SIZE, room), x + 3, y - 7, 'start', { 'font-size': SMALL_SIZE })]
}

/** A row for each person, in as many charts as the pages need. */
export function gantt({ width, format }: Paper, order: PrintedOrder, timetable: Timetable): Section[] {
  const { scenario, plan } = order
  if (plan.time === 0) return []
  const timeAt = (hours: number): string => timeInto(order, hours, format)
  const machineOf = machineNames(scenario)
  const { lanes, chain } = timetable
  const hours = scenario.limits.time
  const last = lanes.reduce((latest, { end }) => Math.max(latest, end), 0)
  // A limit far beyond the work would squeeze the bars to nothing.
  const limit = hours !== undefined && hours <= 2 * last ? hours : undefined
  const marginFrom = limit !== undefined && scenario.margin ? hoursAllowed(scenario) : undefined
  const end = Math.max(last, limit ?? 0)
  const names = lanes.reduce((most, lane) => Math.max(most, textWidth(lane.label, NAME_SIZE)), 0)
  const left = Math.min(names, WIDEST_NAME) + 10
  const at = (time: number): number => left + (time / end) * (width - left - 24)
  const ticks = roundTicks(0, end, 8).filter((tick) => tick <= end)
  const legend = [
    lanes.some(({ activities }) => activities.some(({ job }) => job?.preventive)) &&
      'Dashed bars are preventive jobs.',
    lanes.some(({ activities }) => activities.some(({ task }) => task)) && 'Grey bars are tasks.',
    lanes.some(({ activities }) => activities.some((step) => step.task && step.closing)) &&
      'White bars close them.',
    lanes.some(({ waits }) => waits.length > 0) && 'Dots are waiting.',
    chain.length > 0 && 'Underlined work sets the end.',
    marginFrom !== undefined && `The shaded margin starts at ${timeAt(marginFrom)}.`,
    limit !== undefined && `The break ends at ${timeAt(limit)}.`,
  ]

  function row(lane: Lane, top: number): string[] {
    const place = (stretch: { start: number; end: number }): Place => ({
      x: at(stretch.start),
      width: at(stretch.end) - at(stretch.start),
      top,
    })
    return [
      label(fitted(lane.label, NAME_SIZE, WIDEST_NAME), 0, top + ROW / 2, 'start', {
        fill: INK.text,
        'font-size': NAME_SIZE,
      }),
      ...lane.waits.flatMap((wait) => waiting(wait, place(wait))),
      ...lane.activities.flatMap((activity) =>
        bar(
          activity,
          place(activity),
          wordsFor(activity, timetable.matesOf(activity, lane.person), machineOf(activity)),
          timetable,
        ),
      ),
    ]
  }

  const charts: Section[] = []
  for (let first = 0; first < lanes.length; first += ROWS_A_PAGE) {
    const rows = lanes.slice(first, first + ROWS_A_PAGE)
    const bottom = AXIS + rows.length * ROW
    const shapes = [
      marginFrom === undefined
        ? ''
        : shape('rect', {
            x: at(marginFrom),
            y: AXIS,
            width: at(end) - at(marginFrom),
            height: bottom - AXIS,
            fill: INK.wash,
            stroke: INK.strongRule,
            'stroke-width': 0.4,
          }),
      ...ticks.flatMap((tick) => [
        label(timeAt(tick), at(tick), 5, 'middle'),
        line(at(tick), AXIS - 3, at(tick), bottom),
      ]),
      ...rows.flatMap((lane, index) => row(lane, AXIS + index * ROW)),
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
