// The three charts of a history, each with its table.
import { axis, inColour, shortLabel, type ChartConfig, type Palette } from '@renderer/charts/style'
import type { Spend, Stretch, Trends } from '@shared/model/trends'
import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'

export interface TrendChart {
  title: string
  /** What it comes to, or why there is nothing to draw. */
  summary: string
  plot?: {
    config(palette: Palette): ChartConfig
    columns: string[]
    rows(): string[][]
    height: number
  }
}

const HEIGHT = 190
const MOST_SUBSYSTEMS = 12

const sum = <Item>(items: Item[], term: (item: Item) => number): number =>
  items.reduce((total, item) => total + term(item), 0)

function period({ from, to }: Stretch, format: Format): string {
  const [first, last] = [format.date(from), format.date(to)]
  return first === last ? first : `${first} to ${last}`
}

const TIME_AXIS = { grid: { display: false }, ticks: { maxTicksLimit: 4, maxRotation: 0 } }
const BY_COLUMN = { mode: 'index', intersect: false } as const

function successChart(stretches: Trends['success'], format: Format): TrendChart {
  const title = 'Missions finished, against the prediction'
  const missions = sum(stretches, ({ count }) => count)
  if (missions === 0) return { title, summary: 'No mission has been logged yet.' }
  const finished = format.number(sum(stretches, (stretch) => stretch.finished))
  const expected = format.number(
    sum(stretches, ({ predicted }) => predicted),
    1,
  )
  const shares = (of: 'finished' | 'predicted'): number[] => stretches.map((each) => each[of] / each.count)
  const config = (palette: Palette): ChartConfig => ({
    type: 'line',
    data: {
      labels: stretches.map(({ to }) => format.date(to)),
      datasets: [
        {
          ...inColour(palette.accent),
          label: 'Finished',
          data: shares('finished'),
          pointRadius: 4,
          clip: false,
        },
        {
          ...inColour(palette.neutral),
          label: 'Predicted',
          data: shares('predicted'),
          borderDash: [5, 4],
          pointStyle: 'rectRot',
          pointRadius: 5,
          clip: false,
        },
      ],
    },
    options: {
      interaction: BY_COLUMN,
      scales: {
        x: { ...TIME_AXIS, offset: true },
        y: {
          ...axis('Share of missions', (share) => `${format.number(share * 100)}\u00a0%`),
          max: 1,
          suggestedMin: 0.8,
        },
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) =>
              `${counted(stretches[dataIndex].count, 'mission', format)}, ${period(stretches[dataIndex], format)}`,
            label: ({ dataset, raw }) => `${dataset.label}: ${format.chance(Number(raw))}`,
          },
        },
      },
    },
  })
  const rows = (): string[][] =>
    stretches.map((stretch) => [
      period(stretch, format),
      format.number(stretch.count),
      format.number(stretch.finished),
      format.number(stretch.predicted, 1),
    ])
  return {
    title,
    summary: `${finished} of ${counted(missions, 'mission', format)} finished, where ${expected} were predicted.`,
    plot: { config, rows, columns: ['Period', 'Missions', 'Finished', 'Predicted'], height: HEIGHT },
  }
}

function failuresChart(failures: Trends['failures'], format: Format): TrendChart {
  const title = 'Failures by subsystem'
  if (failures.length === 0) return { title, summary: 'Nothing has failed yet.' }
  const shown = failures.slice(0, MOST_SUBSYSTEMS)
  const { title: axisTitle, ticks } = axis('Failures', format.number)
  const config = (palette: Palette): ChartConfig => ({
    type: 'bar',
    data: {
      labels: shown.map(({ subsystem }) => shortLabel(subsystem)),
      datasets: [
        {
          ...inColour(palette.accent),
          label: 'Failures',
          data: shown.map(({ count }) => count),
          barThickness: 14,
        },
      ],
    },
    options: {
      indexAxis: 'y',
      interaction: { ...BY_COLUMN, axis: 'y' },
      scales: {
        x: { title: axisTitle, ticks: { ...ticks, precision: 0 } },
        y: { grid: { display: false }, ticks: { autoSkip: false } },
      },
      plugins: {
        legend: { display: false },
        tooltip: { callbacks: { title: ([{ dataIndex }]) => shown[dataIndex].subsystem } },
      },
    },
  })
  const total = counted(
    sum(failures, ({ count }) => count),
    'failure',
    format,
  )
  const rest =
    failures.length > shown.length ? ` These are the ${shown.length} worst; the table has the rest.` : ''
  const rows = (): string[][] => failures.map(({ subsystem, count }) => [subsystem, format.number(count)])
  return {
    title,
    summary: `${total} in ${counted(failures.length, 'subsystem', format)}.${rest}`,
    plot: { config, rows, columns: ['Subsystem', 'Failures'], height: 56 + 20 * shown.length },
  }
}

const SPENT_ON: { key: keyof Spend; label: string; colour: keyof Palette }[] = [
  { key: 'repair', label: 'Repairs', colour: 'neutral' },
  { key: 'replace', label: 'Replacements', colour: 'accent' },
  { key: 'overhead', label: 'Overhead', colour: 'warning' },
  { key: 'tasks', label: 'Tasks', colour: 'good' },
]

function spendChart(stretches: Trends['spend'], format: Format): TrendChart {
  const title = 'Spend per break'
  const spentIn = (stretch: Spend): number => sum(SPENT_ON, ({ key }) => stretch[key])
  const [spent, breaks] = [sum(stretches, spentIn), sum(stretches, ({ count }) => count)]
  if (spent === 0) return { title, summary: 'Nothing has been spent yet.' }
  const kinds = SPENT_ON.filter(({ key }) => stretches.some((stretch) => stretch[key] > 0))
  const config = (palette: Palette): ChartConfig => ({
    type: 'bar',
    data: {
      labels: stretches.map(({ from }) => format.date(from)),
      datasets: kinds.map(({ key, label, colour }) => ({
        ...inColour(palette[colour]),
        label,
        data: stretches.map((stretch) => stretch[key] / stretch.count),
        maxBarThickness: 36,
        borderRadius: 0,
      })),
    },
    options: {
      interaction: BY_COLUMN,
      scales: { x: { ...TIME_AXIS, stacked: true }, y: { ...axis('Cost', format.money), stacked: true } },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) => period(stretches[dataIndex], format),
            label: ({ dataset, raw }) => `${dataset.label}: ${format.money(Number(raw))}`,
          },
        },
      },
    },
  })
  const rows = (): string[][] =>
    stretches.map((stretch) => [
      period(stretch, format),
      ...kinds.map(({ key }) => format.money(stretch[key] / stretch.count)),
      format.money(spentIn(stretch) / stretch.count),
    ])
  const averaged = breaks > stretches.length ? ' Each bar is the average over a period.' : ''
  return {
    title,
    summary: `${format.money(spent)} in ${counted(breaks, 'break', format)}, ${format.money(spent / breaks)} on average.${averaged}`,
    plot: { config, rows, columns: ['Period', ...kinds.map(({ label }) => label), 'In all'], height: HEIGHT },
  }
}

export const trendCharts = ({ success, failures, spend }: Trends, format: Format): TrendChart[] => [
  successChart(success, format),
  failuresChart(failures, format),
  spendChart(spend, format),
]
