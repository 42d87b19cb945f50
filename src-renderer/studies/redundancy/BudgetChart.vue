<script setup lang="ts">
import { axis, inColour, marker, tradeOffChart, type ChartConfig, type Palette } from '@renderer/charts/style'
import UiChart from '@renderer/charts/UiChart.vue'
import { call } from '@renderer/core'
import { useFollowingSearch } from '@renderer/search/following'
import SearchState from '@renderer/search/SearchState.vue'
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
  return tradeOffChart(
    palette,
    { label: 'Best for a budget', data: curve },
    [
      { ...marker(palette), label: 'Best design', data: best },
      ...(own ? [{ ...ownMarker, label: 'Your design', data: yours }] : []),
    ],
    { x: axis('Budget', format.money), y: axis('Availability', (nines) => spellNines(nines, format)) },
    (of, index) => {
      const [cost, availability, down] = cellsOf(series[of][index])
      return `${availability} for ${cost}: ${down} down a year`
    },
  )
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
