<script setup lang="ts">
import {
  axis,
  chanceAxis,
  marker,
  tradeOffChart,
  type ChartConfig,
  type Palette,
} from '@renderer/charts/style'
import UiChart from '@renderer/charts/UiChart.vue'
import { call } from '@renderer/core'
import SearchState from '@renderer/search/SearchState.vue'
import { useFormat } from '@renderer/stores/settings'
import type { Curve, CurveKind, Figures } from '@shared/model/plan'
import { withCurvePoint } from '@shared/planning/break-changes'
import { figuresInWords } from '@shared/planning/explaining'
import { reasonInWords } from '@shared/planning/no-plan'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'

const { over } = defineProps<{ over: CurveKind }>()
const { scenario, planned, adopt } = useBreak()
const format = useFormat()

type Figure = keyof Figures
const TITLES: Record<Figure, string> = {
  cost: 'Cost',
  time: 'Elapsed time',
  reliability: 'Chance of finishing',
}
const spell = (figure: Figure, value: number): string =>
  format[({ cost: 'money', time: 'hours', reliability: 'chance' } as const)[figure]](value)

/** Across, up, and the figure that only the table shows. */
const FIGURES: Record<CurveKind, Figure[]> = {
  cost: ['cost', 'reliability', 'time'],
  time: ['time', 'reliability', 'cost'],
  front: ['time', 'cost', 'reliability'],
}
const [across, up] = FIGURES[over]

const search = useSideSearch<Curve>((asked, options) =>
  call('plan.curve', { scenario: asked, over }, options),
)
const curve = search.output
const points = computed(() => curve.value?.points ?? [])

const subject = computed(() => {
  if (over !== 'front') return `The best chance for each ${over === 'cost' ? 'budget' : 'length of break'}`
  const floor = scenario.value.limits.reliability
  return `The least cost for each length of break, ${floor ? `to reach ${format.percent(floor)}` : 'with no reliability floor set'}`
})

function config(palette: Palette): ChartConfig {
  const place = (figures: Figures): { x: number; y: number } => ({ x: figures[across], y: figures[up] })
  const series = [points.value, planned.value ? [planned.value.plan] : []]
  const axisOf = (figure: Figure): object =>
    figure === 'reliability'
      ? chanceAxis(TITLES[figure], format)
      : axis(TITLES[figure], (value) => spell(figure, value))
  return tradeOffChart(
    palette,
    { label: 'Best plans', data: series[0].map(place) },
    [{ ...marker(palette), label: 'This plan', data: series[1].map(place) }],
    { x: axisOf(across), y: axisOf(up) },
    (of, index) => figuresInWords(series[of][index], format),
  )
}

const rows = (): string[][] =>
  points.value.map((point) => FIGURES[over].map((figure) => spell(figure, point[figure])))

function pick(index: number): void {
  const point = points.value[index]
  if (!point || search.stale.value) return
  void adopt(
    withCurvePoint(over, point, points.value[index + 1]),
    `Adopted: ${figuresInWords(point, format)}`,
  )
}
</script>

<template>
  <p v-if="curve?.status === 'infeasible'" class="muted">{{ reasonInWords(curve, scenario, format) }}</p>
  <template v-else>
    <p class="muted small">
      {{ subject }}. Tap a point to adopt its plan.
      <template v-if="over !== 'cost' && scenario.margin"
        >The margin of {{ format.hours(scenario.margin) }} comes on top of these hours.</template
      >
      <template v-if="curve?.thinned && !search.running.value"
        >There are more such plans than the curve shows.</template
      >
    </p>
    <UiChart
      :label="subject"
      :config="config"
      :height="270"
      :columns="FIGURES[over].map((figure) => TITLES[figure])"
      :rows="rows"
      pick-label="Adopt"
      :class="{ outdated: search.stale.value }"
      :aria-busy="search.stale.value || search.running.value"
      @pick="pick"
    />
  </template>
  <SearchState
    :search="search"
    :cut-short="
      curve?.status === 'feasible' ? 'The search ended early, so the curve may lack points.' : undefined
    "
  />
</template>
