<script setup lang="ts">
import UiChart from '@renderer/charts/UiChart.vue'
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import { computed } from 'vue'
import { trendCharts } from './trend-charts'

const system = useCurrentSystem()
const format = useFormat()
const trends = useAnswer(
  () => system.value,
  ({ id }, options) => call('history.trends', { systemId: id }, options),
)
const charts = computed(() => (trends.output ? trendCharts(trends.output, format) : []))
</script>

<template>
  <section class="stack trends" aria-label="Trends">
    <ErrorNotice title="The trends could not be worked out" :error="trends.error" :retry="trends.again" />
    <p v-if="trends.slow && !trends.output" class="card muted" role="status">Working out the trends…</p>
    <UiCard v-for="{ title, summary, plot } in charts" :key="title" :title="title" :description="summary">
      <UiChart v-if="plot" v-bind="plot" :label="title" />
    </UiCard>
  </section>
</template>

<style scoped>
.trends {
  position: relative;
  outline-offset: -2px;
}
.trends > .card {
  --gap: var(--space-1);
}
.trends > .card:has(canvas) {
  padding-bottom: var(--space-1);
}
</style>
