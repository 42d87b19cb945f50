import type { Content } from 'pdfmake/interfaces'
import type { CrewWork, PersonWork, PlacedTask } from '@shared/planning/jobs'
import { taskSheet } from '@shared/planning/sheets'
import { blanks, kicker, rule } from './blocks'
import { fitted } from './fonts'
import { INK, type Paper } from './paper'
import { table } from './table'

/** As many as surely fit on a page. */
const LINES_ON_ONE_CARD = 24

export type IsDone = (task: PlacedTask) => boolean

function card(
  { width, format, printedAt }: Paper,
  system: string,
  crew: CrewWork,
  person: PersonWork,
  isDone: IsDone,
): Content {
  const note = [person.label !== crew.label && crew.label, `${format.hours(person.time)} of work`]
  const source = `${fitted(system, 9, width - 200)}   ·   ${format.date(printedAt)}`
  return table(width, taskSheet(person.tasks, format, { costs: false }), {
    title: person.label,
    note: note.filter(Boolean).join(', '),
    ticks: person.tasks.map(isDone),
    linesUnbroken: LINES_ON_ONE_CARD,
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
    below: blanks(width, [
      ['Notes and findings', 0.6],
      ['Signature', 0.25],
      ['Finished at', 0.15],
    ]),
  })
}

/** A card for each person who has work, each under a line to cut along. */
export const jobCards = (paper: Paper, system: string, crews: CrewWork[], isDone: IsDone): Content[] =>
  crews.flatMap((crew) =>
    crew.people
      .filter(({ tasks }) => tasks.length > 0)
      .map((person) => card(paper, system, crew, person, isDone)),
  )
