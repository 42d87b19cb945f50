<script setup lang="ts">
import SearchState from '@renderer/break/panels/SearchState.vue'
import { useFollowingSearch } from '@renderer/break/state/side-search'
import { axis, inColour, marker, type ChartConfig, type Palette } from '@renderer/charts/style'
import UiChart from '@renderer/charts/UiChart.vue'
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import UiCard from '@renderer/ui/UiCard.vue'
import type { BudgetCurve, Design, DesignLimits, RedundancyStudy } from '@shared/studies/redundancy'
import { ownDesign } from '@shared/studies/score-design'
import { ninesOf, spellAvailability, spellDowntime, spellNines } from '@shared/studies/wording'
import { computed, toRef } from 'vue'

const props = defineProps<{ question: RedundancyStudy; study: RedundancyStudy; best: Design }>()
const emit = defineEmits<{ limits: [limits: DesignLimits, message: string] }>()

const SUBJECT = 'Availability against budget'
const format = useFormat()
const search = useFollowingSearch<RedundancyStudy, BudgetCurve>(toRef(props, 'question'), (study, options) =>
  call('study.curve', { study }, options),
)
const points = computed(() => search.output.value ?? [])

const cellsOf = ({ cost, availability }: BudgetCurve[number]): string[] => [
  format.money(cost),
  spellAvailability(availability, format),
  spellDowntime(availability, format),
]

function config(palette: Palette): ChartConfig {
  const own = ownDesign(props.study)
  const series = [points.value, [props.best], own ? [own] : []]
  const [curve, best, yours] = series.map((each) =>
    each.map(({ cost, availability }) => ({ x: cost, y: ninesOf(availability) })),
  )
  const ownMarker = {
    ...marker(palette),
    ...inColour(palette.text),
    pointStyle: 'triangle',
    pointRadius: 6,
    order: -2,
  }
  return {
    type: 'line',
    data: {
      datasets: [
        {
          ...inColour(palette.accent),
          label: 'Best for a budget',
          data: curve,
          stepped: 'before',
          clip: false,
        },
        { ...marker(palette), label: 'Best design', data: best, clip: false },
        ...(own ? [{ ...ownMarker, label: 'Your design', data: yours, clip: false as const }] : []),
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      layout: { padding: { right: 8 } },
      scales: {
        x: { ...axis('Budget', format.money), type: 'linear' },
        y: axis('Availability', (nines) => spellNines(nines, format)),
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([item]) => item.dataset.label,
            label({ datasetIndex, dataIndex }) {
              const [cost, availability, down] = cellsOf(series[datasetIndex][dataIndex])
              return `${availability} for ${cost}: ${down} down a year`
            },
          },
        },
      },
    },
  }
}

function pick(index: number): void {
  const { cost } = points.value[index]
  emit('limits', { cost }, `The budget is now ${format.money(cost)}`)
}
</script>

<template>
  <UiCard
    :title="SUBJECT"
    description="The best design at a spread of budgets, within the other limits. Tap a point to adopt its budget."
  >
    <UiChart
      :label="SUBJECT"
      :config="config"
      :height="310"
      :columns="['Budget', 'Availability', 'Down a year']"
      :rows="() => points.map(cellsOf)"
      pick-label="Adopt"
      :aria-busy="search.stale.value || search.running.value"
      @pick="pick"
    />
    <SearchState :search="search" />
  </UiCard>
</template>
