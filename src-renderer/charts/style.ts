// How every chart looks. A screen says what to plot, and takes its colours and marks from here.
import type { Format } from '@shared/text/format'
import type { ChartConfiguration } from 'chart.js'

const TOKENS = {
  accent: '--accent',
  accentSoft: '--accent-soft',
  neutral: '--border-strong',
  good: '--good',
  warning: '--warning',
  danger: '--danger',
  text: '--text',
  muted: '--text-muted',
  grid: '--border',
  surface: '--surface',
}

export type Palette = Record<keyof typeof TOKENS, string>

export type ChartConfig = ChartConfiguration<'bar' | 'line' | 'scatter', unknown[]>

/** A canvas cannot use CSS variables, so the theme in force is read from the page. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const colours = Object.entries(TOKENS).map(([name, token]) => [name, style.getPropertyValue(token).trim()])
  return Object.fromEntries(colours) as Palette
}

/** A series in one colour. */
export const inColour = (colour: string): { borderColor: string; backgroundColor: string } => ({
  borderColor: colour,
  backgroundColor: colour,
})

/** The one point that stands for the present choice. It is an outline, so that it hides no neighbour. */
export const marker = (palette: Palette): object => ({
  backgroundColor: 'transparent',
  borderColor: palette.text,
  showLine: false,
  pointStyle: 'rectRot',
  pointRadius: 10,
  pointHoverRadius: 11,
  pointBorderWidth: 2,
  order: -1,
})

/** The point that is worth most. It fits inside `marker`, where the two fall together. */
export const bestMarker = (palette: Palette): object => ({
  ...marker(palette),
  backgroundColor: palette.good,
  borderColor: palette.surface,
  pointStyle: 'triangle',
  pointRadius: 9,
  pointBorderWidth: 1,
})

const CROWDED = 40

/** What each value of a limit buys, with the present choices marked on it. `describe` words a point's tooltip. */
export function tradeOffChart(
  palette: Palette,
  curve: { label: string; data: object[] },
  marks: object[],
  scales: { x: object; y: object },
  describe: (series: number, index: number) => string,
): ChartConfig {
  const pointRadius = curve.data.length > CROWDED ? 1.5 : 4
  const steps = { ...inColour(palette.accent), ...curve, stepped: 'before', pointRadius, pointHoverRadius: 7 }
  return {
    type: 'line',
    data: { datasets: [steps, ...marks].map((series) => ({ data: [], ...series, clip: false })) },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      layout: { padding: { right: 8 } },
      scales: { x: { ...scales.x, type: 'linear' }, y: scales.y },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([item]) => item.dataset.label,
            label: ({ datasetIndex, dataIndex }) => describe(datasetIndex, dataIndex),
          },
        },
      },
    },
  }
}

interface AxisStyle {
  title: { display: boolean; text: string }
  ticks: { maxTicksLimit: number; maxRotation: number; callback: (value: string | number) => string }
}

/** A numeric axis with a title, whose ticks are spelt as everywhere else. */
export const axis = (title: string, spell: (value: number) => string): AxisStyle => ({
  title: { display: true, text: title },
  ticks: { maxTicksLimit: 7, maxRotation: 0, callback: (value) => spell(Number(value)) },
})

/** An axis of probabilities. It fits the data, but never runs past 100 %. */
export const chanceAxis = (
  title: string,
  format: Format,
): AxisStyle & { afterDataLimits(scale: { max: number }): void } => ({
  ...axis(title, (chance) => `${format.significant(chance * 100, 12)}\u00a0%`),
  afterDataLimits(scale) {
    scale.max = Math.min(scale.max, 1)
  },
})

const LONGEST_LABEL = 24

/** A name short enough to leave room for the plot. */
export const shortLabel = (name: string): string =>
  name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name
