import type { Content } from 'pdfmake/interfaces'
import { roundTicks } from '@shared/text/ticks'
import { drawing, label, LABEL_SIZE, line, shape } from './drawing'
import { textWidth } from './fonts'
import { INK } from './paper'

interface Point {
  x: number
  y: number
}

interface Axis {
  title: string
  spell(value: number): string
}

export interface LineChart {
  x: Axis
  y: Axis
  points: Point[]
  /** Holds each value until the next point. */
  stepped?: boolean
  /** A `second` mark is a ring, with its label on the other side of the curve where there is room. */
  marks: (Point & { label?: string; second?: boolean })[]
}

interface Scale {
  ticks: number[]
  at(value: number): number
}

function scaleOf(values: number[], tickCount: number, from: number, to: number): Scale {
  const ticks = roundTicks(Math.min(...values), Math.max(...values), tickCount)
  const [first, last] = [ticks[0], ticks[ticks.length - 1]]
  return { ticks, at: (value) => from + ((value - first) / (last - first)) * (to - from) }
}

const widest = (texts: string[]): number => Math.max(...texts.map((text) => textWidth(text, LABEL_SIZE)))

export function lineChart(width: number, height: number, chart: LineChart): Content {
  const all = [...chart.points, ...chart.marks]
  const [top, bottom] = [20, height - 28]
  const y = scaleOf(
    all.map((point) => point.y),
    4,
    bottom,
    top,
  )
  const xs = all.map((point) => point.x)
  const xLabelWidth = widest([chart.x.spell(Math.ceil(Math.max(...xs)))]) + 6
  const left = Math.max(widest(y.ticks.map(chart.y.spell)) + 6, xLabelWidth / 2)
  const right = width - xLabelWidth / 2
  const x = scaleOf(
    xs,
    Math.max(1, Math.min(7, Math.floor((right - left) / (xLabelWidth + 25)))),
    left,
    right,
  )

  const path = chart.points.map((point, index) => {
    const [across, up] = [x.at(point.x).toFixed(2), y.at(point.y).toFixed(2)]
    if (index === 0) return `M${across} ${up}`
    return chart.stepped ? `H${across} V${up}` : `L${across} ${up}`
  })
  const marks = chart.marks.flatMap((mark) => {
    const [cx, cy] = [x.at(mark.x), y.at(mark.y)]
    const dot = mark.second
      ? shape('circle', { cx, cy, r: 4.5, fill: 'none', stroke: INK.text, 'stroke-width': 1.2 })
      : shape('circle', { cx, cy, r: 3.2, fill: INK.text, stroke: INK.white, 'stroke-width': 1 })
    if (!mark.label) return dot
    // A rising curve leaves room above to the left, and below to the right.
    const style = { fill: INK.text, 'font-weight': 'bold' }
    const room = widest([mark.label]) + 8
    if (mark.second && cx + room > width) return [dot, label(mark.label, cx, cy + 12, 'end', style)]
    const onLeft = !mark.second && cx - room > left
    return [
      dot,
      label(mark.label, cx + (onLeft ? -5 : 6), cy + (onLeft ? -8 : 8), onLeft ? 'end' : 'start', style),
    ]
  })
  return drawing(width, height, [
    label(chart.y.title, 0, 5),
    label(chart.x.title, (left + right) / 2, height - 5, 'middle'),
    ...y.ticks.flatMap((tick) => [
      line(left, y.at(tick), right, y.at(tick)),
      label(chart.y.spell(tick), left - 5, y.at(tick), 'end'),
    ]),
    ...x.ticks.flatMap((tick) => [
      line(x.at(tick), bottom, x.at(tick), bottom + 3, INK.strongRule),
      label(chart.x.spell(tick), x.at(tick), bottom + 10, 'middle'),
    ]),
    line(left, bottom, right, bottom, INK.strongRule),
    shape('path', { d: path.join(' '), fill: 'none', stroke: INK.accent, 'stroke-width': 1.4 }),
    ...marks,
  ])
}
