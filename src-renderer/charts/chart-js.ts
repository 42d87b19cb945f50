// The parts of Chart.js that the app uses. This is loaded when the first chart comes into view.
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from 'chart.js'
import type { ChartConfig, Palette } from './style'

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
)

export type Drawn = Chart<ChartConfig['type'], unknown[]>

function applyHouseStyle(palette: Palette, locale: string): void {
  const { defaults } = Chart
  defaults.locale = locale
  defaults.animation = false
  defaults.maintainAspectRatio = false
  defaults.color = palette.muted
  defaults.borderColor = palette.grid
  defaults.font.family = getComputedStyle(document.body).fontFamily
  defaults.elements.line.borderWidth = 2
  defaults.elements.bar.borderRadius = 3
  defaults.set('plugins.legend', {
    align: 'end',
    onClick: null,
    labels: { usePointStyle: true, boxHeight: 8 },
  })
  defaults.set('plugins.tooltip', {
    backgroundColor: palette.text,
    titleColor: palette.surface,
    bodyColor: palette.surface,
    footerColor: palette.surface,
    displayColors: false,
    padding: 10,
  })
}

/** Draws on a canvas, in place of whatever chart it held. */
export function draw(
  canvas: HTMLCanvasElement,
  config: ChartConfig,
  palette: Palette,
  locale: string,
): Drawn {
  applyHouseStyle(palette, locale)
  Chart.getChart(canvas)?.destroy()
  return new Chart(canvas, config)
}
