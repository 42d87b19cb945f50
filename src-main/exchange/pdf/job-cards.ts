import type { Plan } from '@shared/model/plan'
import { withAllNeeds } from '@shared/model/tasks'
import { activityLabel } from '@shared/planning/jobs'
import { activitySheet } from '@shared/planning/sheets'
import { waitInWords, type Lane, type Timetable } from '@shared/planning/timetable'
import { needsInWords } from '@shared/planning/wording'
import { activitiesOf, keyOfActivity, needsOf, type PlacedActivity } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'
import { blanks, kicker, linesToWriteOn, rule } from './blocks'
import { fitted } from './fonts'
import { instructionsFor, timeInto, type PrintedOrder } from './order-content'
import type { Section } from './pages'
import { INK, type Paper } from './paper'
import { table } from './table'

const MOST_ROOM_FOR_NOTES = 200

/** All that needs a task, itself or through others: the jobs, and each task's last step. */
function workUnder(plan: Plan, task: string): PlacedActivity[] {
  const needers = new Map(plan.tasks?.map(({ name }) => [name, { name, needs: [] as string[] }]))
  for (const { name, needs } of plan.tasks ?? [])
    for (const needed of needs) needers.get(needed)?.needs.push(name)
  const within = withAllNeeds([...needers.values()], [task])
  return activitiesOf(plan).filter((other) => {
    const isLastStep = !other.task || other.closing || other.task.close.time === 0
    return isLastStep && needsOf(other).some((name) => within.has(name))
  })
}

/** What to see to before starting. A task that has a closing must stay open, even one that is needed only through another. */
function conditionsFor({ plan }: PrintedOrder, activity: PlacedActivity, format: Format): string[] {
  const { tasks = [] } = plan
  const line = (lead: string, names: string[]): string[] =>
    names.length > 0 ? [`${lead}: ${needsInWords(names, format)}.`] : []
  if (activity.task && activity.closing)
    return line(
      'Must have ended before closing',
      workUnder(plan, activity.task.name).map((under) => activityLabel(under)),
    )
  const named = needsOf(activity)
  const all = named.length > 0 ? withAllNeeds(tasks, named) : new Set()
  const staysOpen = tasks.filter(({ name, close }) => all.has(name) && close.time > 0).map(({ name }) => name)
  return [
    ...line('Must be open before starting', staysOpen),
    ...line(
      'Must be done before starting',
      named.filter((name) => !staysOpen.includes(name)),
    ),
  ]
}

function remarksOn(
  order: PrintedOrder,
  timetable: Timetable,
  lane: Lane,
  activity: PlacedActivity,
  format: Format,
): string[] {
  const wait = lane.waits.find(({ before }) => before === activity)
  const mates = timetable.matesOf(activity, lane.person)
  const asides = [
    wait && `${waitInWords(wait, format)}.`,
    mates && `Together with ${mates}.`,
    timetable.setsTheEnd(activity) && 'Any delay here delays the end.',
  ].filter(Boolean)
  const instructions = instructionsFor(order, activity)
  const isClosing = activity.task && activity.closing
  return [
    ...conditionsFor(order, activity, format),
    ...(asides.length > 0 ? [asides.join(' ')] : []),
    ...instructions.map((text, at) => (isClosing && at === 0 ? `The task’s instructions: ${text}` : text)),
  ]
}

function card(
  { width, format }: Paper,
  order: PrintedOrder,
  title: string,
  timetable: Timetable,
  lane: Lane,
): Section {
  const { activities, label, time, crew } = lane
  const note = [label !== crew.label && crew.label, `${format.hours(time)} of work`]
  const sheet = activitySheet(activities, format, {
    costs: false,
    timeAt: (hours) => timeInto(order, hours, format),
  })
  const done = new Set(order.done)
  const remarks = activities.map((activity) => remarksOn(order, timetable, lane, activity, format))
  const source = fitted(title, 9, width - 90)
  return {
    rows: activities.length,
    staysWhole: true,
    stretch: MOST_ROOM_FOR_NOTES,
    draw: (piece) =>
      table(width, sheet, {
        title: label,
        note: note.filter(Boolean).join(', '),
        ticks: activities.map((activity) => done.has(keyOfActivity(activity))),
        remarks,
        piece,
        above: [
          rule(width, { dash: { length: 4 } }),
          {
            columns: [
              kicker('Job card'),
              { text: source, color: INK.muted, alignment: 'right', width: width - 80 },
            ],
            margin: [0, 14, 0, 6],
          },
        ],
        below:
          piece.to < activities.length
            ? []
            : [
                linesToWriteOn(width, piece.spare),
                blanks(width, [
                  ['Notes and findings', 0.6],
                  ['Signature', 0.25],
                  ['Finished at', 0.15],
                ]),
              ],
      }),
  }
}

/** A card for each person who has work, each under a line to cut along. */
export const jobCards = (paper: Paper, order: PrintedOrder, title: string, timetable: Timetable): Section[] =>
  timetable.lanes
    .filter(({ activities }) => activities.length > 0)
    .map((lane) => card(paper, order, title, timetable, lane))
