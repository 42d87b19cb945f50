// The parts of an order that are short lines under a heading.
import type { Content } from 'pdfmake/interfaces'
import { partsOf, partsToDraw } from '@shared/planning/jobs'
import { THREATS_TITLE, threatsIn } from '@shared/planning/on-time-wording'
import { activitiesOf, keyOfActivity } from '@shared/schedule/activities'
import { heading, SECTION_GAP, tickBox } from './blocks'
import type { PrintedOrder } from './order-content'
import type { Section } from './pages'
import { INK, type Paper } from './paper'

/** It may be cut between any two lines. */
export const listSection = (title: string, note: string, lines: (() => Content)[]): Section => ({
  rows: lines.length,
  draw: ({ from, to, mark }) => ({
    stack: [
      heading(title, note),
      ...lines
        .slice(from, to)
        .map((line, at) => ({ stack: [line()], marginTop: 4, ...(mark && { id: mark(from + at) }) })),
    ],
    marginTop: SECTION_GAP,
  }),
})

const PARTS_ABREAST = 2

export function partsSection(
  { width, format }: Paper,
  { scenario, plan, done, partNumbers }: PrintedOrder,
): Section[] {
  const ticked = new Set(done)
  const toDo = activitiesOf(plan).filter((activity) => !ticked.has(keyOfActivity(activity)))
  const toDraw = partsOf(toDo.map(({ job }) => job))
  const parts = partsToDraw(scenario, plan)
  const lines = Array.from({ length: Math.ceil(parts.length / PARTS_ABREAST) }, (_, row) => (): Content => ({
    columns: parts.slice(row * PARTS_ABREAST, (row + 1) * PARTS_ABREAST).flatMap(({ part, quantity }) => [
      { stack: [tickBox(!toDraw.has(part))], width: 20 },
      {
        text: [
          { text: `${format.number(quantity)} × ${part}` },
          { text: `  ${partNumbers?.get(part) ?? ''}`, color: INK.muted },
        ],
        width: width / PARTS_ABREAST - 20,
      },
    ]),
  }))
  return parts.length > 0 ? [listSection('Parts to draw', '', lines)] : []
}

export function threatsSection({ width, format }: Paper, { plan }: PrintedOrder): Section[] {
  const lines = threatsIn(plan, format).map(({ name, onTime }) => (): Content => ({
    columns: [{ text: `${name}: ${onTime}`, width }],
  }))
  const note = 'With the chance to end on time if it keeps to its hours'
  return lines.length > 0 ? [listSection(THREATS_TITLE, note, lines)] : []
}
