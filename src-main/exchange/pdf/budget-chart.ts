import type { Content } from 'pdfmake/interfaces'
import type { Curve, Figures, Plan } from '@shared/model/plan'
import { nearlyEqual } from '@shared/model/tolerance'
import type { Planned } from '@shared/orders/work-order'
import { yardstickOf } from '@shared/planning/yardstick'
import { section } from './blocks'
import { lineChart, type LineChart } from './line-chart'
import type { Section } from './pages'
import type { Paper } from './paper'

export interface BudgetChart {
  curve: Curve
  /** With the budget lifted, as it is on the curve. */
  bestValue?: Plan
}

const HEIGHT = 230

function marksOf(
  plan: Plan,
  best: Plan | undefined,
  place: (figures: Figures) => { x: number; y: number },
): LineChart['marks'] {
  const own = { ...place(plan), label: 'This plan' }
  if (!best) return [own]
  const { x, y } = place(best)
  const label = best.status === 'optimal' ? 'Best value' : 'Best value found'
  return nearlyEqual(x, own.x) && nearlyEqual(y, own.y)
    ? [{ ...own, label: `This plan: ${label.toLowerCase()}` }]
    : [own, { x, y, label, second: true }]
}

export function budgetChart(
  { width, format }: Paper,
  { scenario, plan }: Planned,
  chart?: BudgetChart,
): Section[] {
  if (!chart || chart.curve.points.length < 2) return []
  const { curve, bestValue } = chart
  const { fleet } = scenario
  const yardstick = yardstickOf(scenario, format)
  const place = (figures: Figures): { x: number; y: number } => ({
    x: figures.cost,
    y: yardstick.of(figures),
  })
  const drawn = (height: number): Content =>
    lineChart(width, height, {
      x: { title: 'Budget', spell: format.money },
      y: fleet
        ? { title: yardstick.title, spell: (value) => format.significant(value, 6) }
        : { title: 'Chance to finish the next mission', spell: format.percent },
      points: curve.points.map(place),
      stepped: true,
      marks: marksOf(plan, bestValue, place),
    })
  const proved = fleet ? 'The most expected to finish' : 'The most reliable plan'
  const note = `${curve.status === 'optimal' ? proved : 'The best plan found'} for each budget, within the other limits`
  return [
    { stretch: HEIGHT, draw: ({ spare }) => section('What a budget buys', note, drawn(HEIGHT + spare)) },
  ]
}
