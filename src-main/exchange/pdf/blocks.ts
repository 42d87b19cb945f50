// The parts that every document is built from.
import type { CanvasLine, Content } from 'pdfmake/interfaces'
import { textWidth } from './fonts'
import { INK, type Paper } from './paper'

export const SECTION_GAP = 14

export const heading = (text: string, note = ''): Content => ({
  text: [
    { text, fontSize: 11.5, bold: true },
    { text: note && `    ${note}`, color: INK.muted },
  ],
})

/** A heading with something that must stay on its page, such as a chart. */
export const section = (title: string, note: string, ...content: Content[]): Content => ({
  stack: [heading(title, note), { stack: content, marginTop: 6 }],
  unbreakable: true,
  marginTop: SECTION_GAP,
})

const TICK = [
  { x: 2, y: 5.2 },
  { x: 4.2, y: 7.6 },
  { x: 8.2, y: 2.4 },
]

export const tickBox = (ticked: boolean): Content => ({
  canvas: [
    { type: 'rect', x: 0, y: 0, w: 10, h: 10, r: 1.5, lineWidth: 0.8, lineColor: INK.text },
    ...(ticked ? [{ type: 'polyline' as const, points: TICK, lineWidth: 1.4, lineColor: INK.text }] : []),
  ],
})

export const rule = (width: number, style: Partial<CanvasLine> = {}): Content => ({
  canvas: [
    { type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 0.6, lineColor: INK.strongRule, ...style },
  ],
})

/** Says what kind of document this is. */
export const kicker = (kind: string): Content => ({
  text: kind.toUpperCase(),
  bold: true,
  color: INK.accent,
  characterSpacing: 0.6,
})

export function masthead(paper: Paper, kind: string, title: string, facts: string[]): Content {
  return {
    stack: [
      { columns: [kicker(kind), { text: paper.format.dateTime(paper.printedAt), alignment: 'right' }] },
      { text: title, fontSize: title.length > 60 ? 14 : 21, bold: true, margin: [0, 4, 0, 3], lineHeight: 1 },
      { text: facts.join('   ·   '), color: INK.muted, marginBottom: 8 },
      rule(paper.width, { lineWidth: 1.5, lineColor: INK.accent }),
    ],
    marginBottom: 12,
  }
}

export interface Tile {
  label: string
  figure: string
  note: string
}

function tileContent({ label, figure, note }: Tile, width: number): Content {
  return {
    stack: [
      { text: label, fontSize: 8, color: INK.muted },
      {
        text: figure,
        fontSize: Math.min(19, (0.95 * width) / textWidth(figure, 1)),
        bold: true,
        marginTop: 2,
      },
      { text: note, fontSize: 8, color: INK.muted },
    ],
  }
}

/** The headline figures, side by side. */
export function tiles(paper: Paper, figures: Tile[]): Content {
  const [padding, gap] = [10, 8]
  const width = (paper.width - gap * (figures.length - 1)) / figures.length - 2 * padding
  return {
    table: { widths: figures.map(() => width), body: [figures.map((tile) => tileContent(tile, width))] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 || line === figures.length ? 0 : gap),
      vLineColor: INK.white,
      fillColor: INK.wash,
      paddingLeft: () => padding,
      paddingRight: () => padding,
      paddingTop: () => 8,
      paddingBottom: () => 9,
    },
  }
}

const WRITING_LINE = 20

/** As many ruled lines as this many points have room for. */
export const linesToWriteOn = (width: number, height: number): Content => ({
  stack: Array.from({ length: Math.floor(height / WRITING_LINE) }, () => ({
    stack: [rule(width, { lineColor: INK.rule })],
    marginTop: WRITING_LINE,
  })),
})

/** Lines to write on, each with its caption beneath. The numbers are their shares of the width. */
export function blanks(width: number, fields: [caption: string, share: number][]): Content {
  const gap = 14
  const room = width - gap * (fields.length - 1)
  return {
    columns: fields.map(([text, share]) => ({
      width: room * share,
      stack: [rule(room * share), { text, fontSize: 7.5, color: INK.muted, marginTop: 2 }],
    })),
    columnGap: gap,
    marginTop: 24,
  }
}
