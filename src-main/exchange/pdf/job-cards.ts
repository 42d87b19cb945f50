import { type CrewWork, type PersonWork } from '@shared/planning/jobs'
import { keyOfActivity } from '@shared/schedule/activities'
import { activitySheet } from '@shared/planning/sheets'
import { blanks, kicker, linesToWriteOn, rule } from './blocks'
import { fitted } from './fonts'
import { instructionsFor, timeInto, type PrintedOrder } from './order-content'
import type { Section } from './pages'
import { INK, type Paper } from './paper'
import { table } from './table'

const MOST_ROOM_FOR_NOTES = 200

function card(
  { width, format }: Paper,
  order: PrintedOrder,
  title: string,
  crew: CrewWork,
  person: PersonWork,
): Section {
  const { activities, label, time } = person
  const note = [label !== crew.label && crew.label, `${format.hours(time)} of work`]
  const sheet = activitySheet(activities, format, {
    costs: false,
    timeAt: (hours) => timeInto(order, hours, format),
  })
  const done = new Set(order.done)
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
        remarks: activities.map((activity) => instructionsFor(order, activity)),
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
export const jobCards = (paper: Paper, order: PrintedOrder, title: string, crews: CrewWork[]): Section[] =>
  crews.flatMap((crew) =>
    crew.people
      .filter(({ activities }) => activities.length > 0)
      .map((person) => card(paper, order, title, crew, person)),
  )
