import type { Content } from 'pdfmake/interfaces'
import type { CrewWork, PersonWork } from '@shared/planning/jobs'
import { taskSheet } from '@shared/planning/sheets'
import { blanks } from './blocks'
import { fitted } from './fonts'
import { INK, type Paper } from './paper'
import { table } from './table'

/** A card that surely fits on a page is kept on one. pdfmake would cut a longer one short, so that may run on. */
const MOST_LINES_UNBROKEN = 28
const LETTERS_A_LINE = 16

function card(paper: Paper, system: string, crew: CrewWork, person: PersonWork): Content {
  const { width, format, printedAt } = paper
  const sheet = taskSheet(person.tasks, format, { costs: false })
  const lines = sheet.rows.reduce(
    (sum, row) => sum + 1 + Math.floor(Math.max(...row.map((cell) => cell.length)) / LETTERS_A_LINE) / 2,
    0,
  )
  const note = [person.label !== crew.label && crew.label, `${format.hours(person.time)} of work`]
  const cutHere = {
    type: 'line',
    x1: 0,
    y1: 0,
    x2: width,
    y2: 0,
    lineWidth: 0.6,
    dash: { length: 4 },
  } as const
  return {
    stack: [
      {
        columns: [
          { text: 'JOB CARD', bold: true, color: INK.accent, characterSpacing: 1.2, width: 80 },
          {
            text: `${fitted(system, 9, width - 200)}   ·   ${format.date(printedAt)}`,
            color: INK.muted,
            alignment: 'right',
          },
        ],
        marginBottom: -12,
      },
      table(width, sheet, { title: person.label, note: note.filter(Boolean).join(', '), ticks: true }),
      blanks(width, [
        ['Notes and findings', 0.6],
        ['Signature', 0.25],
        ['Finished at', 0.15],
      ]),
      { canvas: [{ ...cutHere, lineColor: INK.strongRule }], margin: [0, 16, 0, 18] },
    ],
    unbreakable: lines <= MOST_LINES_UNBROKEN,
  }
}

/** A card for each person who has work, from a new page on, with lines to cut along. */
export function jobCards(paper: Paper, system: string, crews: CrewWork[]): Content[] {
  const cards = crews.flatMap((crew) =>
    crew.people.filter(({ tasks }) => tasks.length > 0).map((person) => card(paper, system, crew, person)),
  )
  return cards.length > 0 ? [{ stack: cards, pageBreak: 'before' }] : []
}
