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
