<script setup lang="ts">
import {
  axis,
  bestMarker,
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
import UiButton from '@renderer/ui/UiButton.vue'
import type { Curve, CurveKind, Figures } from '@shared/model/plan'
import { withinLimit } from '@shared/model/tolerance'
import { withBestValue, withCurvePoint } from '@shared/planning/break-changes'
import { figuresInWords } from '@shared/planning/explaining'
import { reasonInWords } from '@shared/planning/no-plan'
import { expectedCostOf, hasFailureCost } from '@shared/planning/value'
import { counted } from '@shared/planning/wording'
import { yardstickOf } from '@shared/planning/yardstick'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import { useSideSearch } from '../state/side-search'
import { useBestValuePoint } from './best-value-point'

const { over } = defineProps<{ over: CurveKind }>()
const { scenario, planned, adopt } = useBreak()
const format = useFormat()

const yardstick = computed(() => yardstickOf(scenario.value, format))

type Figure = 'cost' | 'time' | 'outcome'
const titleOf = (figure: Figure): string =>
  ({ cost: 'Cost', time: 'Elapsed time', outcome: yardstick.value.title })[figure]
const valueOf = (figure: Figure, point: Figures): number =>
  figure === 'outcome' ? yardstick.value.of(point) : point[figure]
const spell = (figure: Figure, value: number): string =>
  figure === 'outcome'
    ? yardstick.value.spell([value])[0]
    : format[figure === 'cost' ? 'money' : 'hours'](value)

/** Across, up, and the figure that only the table shows. */
const FIGURES: Record<CurveKind, Figure[]> = {
  cost: ['cost', 'outcome', 'time'],
  time: ['time', 'outcome', 'cost'],
  front: ['time', 'cost', 'outcome'],
}
const [across, up] = FIGURES[over]

const search = useSideSearch<Curve>((asked, options) =>
  call('plan.curve', { scenario: asked, over }, options),
)
const curve = search.output
const points = computed(() => curve.value?.points ?? [])

const best = over === 'cost' ? useBestValuePoint() : undefined
const bestLabel = computed(() => (best?.value?.status === 'optimal' ? 'Best value' : 'Best value found'))
const isBestInUse = computed(
  () =>
    scenario.value.goal.kind === 'min-expected-cost' &&
    withinLimit(best?.value?.cost ?? 0, scenario.value.limits.cost),
)

const subject = computed(() => {
  const { fleet, limits } = scenario.value
  if (over !== 'front')
    return `The ${fleet ? 'most expected to finish' : 'best chance'} for each ${over === 'cost' ? 'budget' : 'length of break'}`
  const aim = fleet
    ? fleet.needed > 0
      ? `to send ${counted(fleet.needed, 'machine', format)}`
      : 'with no machines needed'
    : limits.reliability
      ? `to reach ${format.percent(limits.reliability)}`
      : 'with no reliability floor set'
  return `The least cost for each length of break, ${aim}`
})

const inWords = (point: Figures): string => figuresInWords(point, format, scenario.value.fleet)

function axisOf(figure: Figure): object {
  if (figure !== 'outcome') return axis(titleOf(figure), (value) => spell(figure, value))
  return scenario.value.fleet
    ? axis(titleOf(figure), format.significant)
    : chanceAxis(titleOf(figure), format)
}

function config(palette: Palette): ChartConfig {
  const place = (point: Figures): { x: number; y: number } => ({
    x: valueOf(across, point),
    y: valueOf(up, point),
  })
  const series = [points.value, planned.value ? [planned.value.plan] : [], best?.value ? [best.value] : []]
  return tradeOffChart(
    palette,
    { label: 'Best plans', data: series[0].map(place) },
    [
      { ...marker(palette), label: 'This plan', data: series[1].map(place) },
      ...(best?.value
        ? [{ ...bestMarker(palette), label: bestLabel.value, data: series[2].map(place) }]
        : []),
    ],
    { x: axisOf(across), y: axisOf(up) },
    (of, index) => inWords(series[of][index]),
  )
}

const columns = computed(() => [
  ...FIGURES[over].map(titleOf),
  ...(hasFailureCost(scenario.value) ? ['Expected cost'] : []),
])
const rows = (): string[][] =>
  points.value.map((point) => [
    ...FIGURES[over].map((figure) => spell(figure, valueOf(figure, point))),
    ...(hasFailureCost(scenario.value) ? [expectedCostOf(point, format)] : []),
  ])

function pick(index: number): void {
  const point = points.value[index]
  if (!point || search.stale.value) return
  void adopt(withCurvePoint(over, point, points.value[index + 1]), `Adopted: ${inWords(point)}`)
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
      :height="hasFailureCost(scenario) ? 230 : 270"
      :columns="columns"
      :rows="rows"
      pick-label="Adopt"
      :class="{ outdated: search.stale.value }"
      :aria-busy="search.stale.value || search.running.value"
      @pick="pick"
    >
      <div v-if="best" class="row">
        <p class="grow small">
          <strong>{{ bestLabel }}:</strong> {{ inWords(best) }}.
        </p>
        <UiButton
          v-if="!isBestInUse"
          variant="ghost"
          label="Adopt Best value"
          @click="adopt(withBestValue, 'Adopted: Best value, with no budget')"
          >Adopt</UiButton
        >
      </div>
    </UiChart>
  </template>
  <SearchState
    :search="search"
    :cut-short="
      curve?.status === 'feasible' ? 'The search ended early, so the curve may lack points.' : undefined
    "
  />
</template>
