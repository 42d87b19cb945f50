import type { Content } from 'pdfmake/interfaces'
import type { Design, RedundancyStudy } from '@shared/studies/redundancy'
import { unitBlocks } from '@shared/studies/wording'
import { section } from './blocks'
import { drawing, label, LABEL_SIZE, line, shape } from './drawing'
import { fitted } from './fonts'
import { INK, type Paper } from './paper'

const MOST_IN_ROW = 7
const NAME_HEIGHT = 14
const PITCH = 16
const LEAD = 6

interface Stage {
  name: string
  blocks: string[]
}

/** One subsystem: its units side by side between two rails, centred on the line that runs through the row. */
function stageShapes({ name, blocks }: Stage, left: number, width: number, middle: number): string[] {
  const wire = (x1: number, y1: number, x2: number, y2: number): string =>
    line(x1, y1, x2, y2, INK.strongRule)
  const ys = blocks.map((_, index) => middle + (index - (blocks.length - 1) / 2) * PITCH)
  const [inlet, outlet] = [left + LEAD, left + width - LEAD]
  const inner = width - 4 * LEAD
  const centre = left + width / 2
  const style = { fill: INK.accentWash, stroke: INK.accent, 'stroke-width': 0.6, rx: 2 }
  return [
    label(fitted(name, LABEL_SIZE, width - 6), centre, 5, 'middle'),
    wire(left, middle, inlet, middle),
    wire(outlet, middle, left + width, middle),
    ...[inlet, outlet].map((x) => wire(x, ys[0], x, ys[ys.length - 1])),
    ...ys.flatMap((y, index) => [
      wire(inlet, y, outlet, y),
      shape('rect', { x: inlet + LEAD, y: y - 6, width: inner, height: 12, ...style }),
      label(fitted(blocks[index], LABEL_SIZE, inner - 4), centre, y, 'middle', { fill: INK.text }),
    ]),
  ]
}

/** The design as a block diagram, in rows that read like lines of text. */
export function designDiagram({ width }: Paper, study: RedundancyStudy, design: Design): Content[] {
  const stages = design.subsystems.map((choice, index) => ({
    name: choice.name,
    blocks: unitBlocks(study.subsystems[index], choice),
  }))
  const inRow = Math.ceil(stages.length / Math.ceil(stages.length / MOST_IN_ROW))
  const stageWidth = width / Math.max(inRow, 4)
  const rows: Content[] = []
  for (let first = 0; first < stages.length; first += inRow) {
    const row = stages.slice(first, first + inRow)
    const height = PITCH * Math.max(...row.map(({ blocks }) => blocks.length))
    const shapes = row.flatMap((stage, index) =>
      stageShapes(stage, index * stageWidth, stageWidth, NAME_HEIGHT + height / 2),
    )
    rows.push({ stack: [drawing(width, NAME_HEIGHT + height, shapes)], marginTop: first === 0 ? 0 : 8 })
  }
  return [
    section('Block diagram', 'Subsystems in series, their units side by side', rows[0]),
    ...rows.slice(1),
  ]
}
