<script setup lang="ts">
// Cumulative hazard by age. On logarithmic axes that is Weibull paper, where a Weibull life is a straight line.
import { axis, inColour, type ChartConfig, type Palette } from '@renderer/charts/style'
import UiChart from '@renderer/charts/UiChart.vue'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import type { FitPlot } from '@shared/model/estimate'
import type { Format } from '@shared/text/format'
import { computed, ref } from 'vue'

const { plot, format } = defineProps<{ plot: FitPlot; format: Format }>()

type Source = FitPlot['curves'][number]['source']

const LINES: Record<Source, { label: string; colour: keyof Palette; borderDash: number[] }> = {
  weibull: { label: 'Weibull', colour: 'accent', borderDash: [] },
  scale: { label: 'Shape kept', colour: 'accent', borderDash: [12, 3, 2, 3] },
  mtbf: { label: 'Random', colour: 'good', borderDash: [2, 3] },
  reliability: { label: 'Same chance', colour: 'good', borderDash: [2, 3] },
  'in-use': { label: 'In use', colour: 'warning', borderDash: [7, 4] },
}
const AXES = [
  { value: 'linear', label: 'Plain' },
  { value: 'logarithmic', label: 'Log' },
] as const
const TITLE = 'Fit against data'
const HAZARD = 'Failures per component'

/** A curve may run this far above the data before it is cut off, so that the data stay readable. */
const HEADROOM = 3

const axes = ref<(typeof AXES)[number]['value']>('linear')
const highest = computed(() => plot.data.at(-1)?.hazard ?? 0)
const hazardText = (hazard: number): string => format.significant(hazard, 3)

function config(palette: Palette): ChartConfig {
  const type = highest.value > 0 ? axes.value : 'linear'
  const first = plot.data.find(({ hazard }) => hazard > 0)
  const drawn = (points: FitPlot['data']): { x: number; y: number }[] =>
    points
      .filter(({ age, hazard }) => type === 'linear' || (hazard > 0 && age >= (first?.age ?? 0)))
      .map(({ age, hazard }) => ({ x: age, y: hazard }))
  const cut = highest.value * HEADROOM
  const overshoots = cut > 0 && plot.curves.some(({ points }) => (points.at(-1)?.hazard ?? 0) > cut)
  const hazardAxis = axis(HAZARD, hazardText)
  return {
    type: 'scatter',
    data: {
      datasets: [
        { ...inColour(palette.text), label: 'Data', data: drawn(plot.data), pointRadius: 3.5, clip: false },
        ...plot.curves.map(({ source, points }) => ({
          ...inColour(palette[LINES[source].colour]),
          label: LINES[source].label,
          borderDash: LINES[source].borderDash,
          data: drawn(points),
          showLine: true,
          pointRadius: 0,
          pointStyle: 'line',
        })),
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      layout: { padding: { right: 8 } },
      scales: {
        x: { ...axis('Age', format.usage), type },
        y: {
          ...hazardAxis,
          ticks: { ...hazardAxis.ticks, includeBounds: false },
          type,
          min: type === 'linear' ? 0 : undefined,
          max: overshoots && type === 'linear' ? cut : undefined,
        },
      },
      plugins: {
        legend: {
          labels: {
            pointStyleWidth: 26,
            // A line's key shows its dashes, so that colour alone does not tell the laws apart.
            generateLabels: ({ data }) =>
              data.datasets.map(({ label = '', borderColor }, datasetIndex) => ({
                text: label,
                datasetIndex,
                fontColor: palette.muted,
                strokeStyle: String(borderColor),
                lineWidth: datasetIndex > 0 ? 2 : 7,
                lineCap: datasetIndex > 0 ? 'butt' : 'round',
                lineDash: datasetIndex > 0 ? LINES[plot.curves[datasetIndex - 1].source].borderDash : [0, 13],
                pointStyle: 'line',
              })),
          },
        },
        tooltip: {
          callbacks: {
            title: ([{ parsed }]) => `By ${format.usage(parsed.x ?? 0)}`,
            label: ({ dataset, parsed }) =>
              `${dataset.label}: ${hazardText(parsed.y ?? 0)} failures per component`,
          },
        },
      },
    },
  } as ChartConfig
}

const rows = (): string[][] =>
  plot.data.map(({ age, hazard }) => [
    format.usage(age),
    hazardText(hazard),
    ...plot.curves.map(({ points }) => {
      const point = points.find((each) => each.age === age)
      return point ? hazardText(point.hazard) : '–'
    }),
  ])
</script>

<template>
  <div>
    <div class="row">
      <div class="about">
        <h3>{{ TITLE }}</h3>
        <p class="muted small">Failures to expect by each age. A life that fits runs through the dots.</p>
      </div>
      <SegmentedField v-if="highest > 0" v-model="axes" label="Axes" hide-label :options="AXES" />
    </div>
    <UiChart
      :label="`${TITLE}: ${HAZARD.toLowerCase()} by age`"
      :config="config"
      :height="290"
      :columns="['By age', 'Data', ...plot.curves.map(({ source }) => LINES[source].label)]"
      :rows="rows"
    />
  </div>
</template>

<style scoped>
.about {
  flex: 1 1 240px;
}
</style>
