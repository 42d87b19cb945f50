<script setup lang="ts">
// The least total cost and its three parts, along the availability or the failure rate.
import { axis, inColour, marker, type ChartConfig, type Palette } from '@renderer/charts/style'
import UiChart from '@renderer/charts/UiChart.vue'
import { useFormat } from '@renderer/stores/settings'
import UiCard from '@renderer/ui/UiCard.vue'
import { costCurve } from '@shared/studies/operating-point'
import type { OperatingPoint, RatesResult, RatesStudy } from '@shared/studies/rates'
import { spellAvailability } from '@shared/studies/wording'
import { computed } from 'vue'

const props = defineProps<{ study: RatesStudy; result: RatesResult; over: 'availability' | 'failureRate' }>()

/** At the cheapest rates, purchase and repair cost the same, so one line serves both. */
const PARTS = [
  { part: 'purchase', label: 'Purchase = repair', colour: 'good', borderDash: [8, 4] },
  { part: 'downtime', label: 'Downtime', colour: 'danger', borderDash: [2, 3] },
] as const

const format = useFormat()
const byAvailability = props.over === 'availability'
const across = byAvailability ? 'Availability' : 'Failure rate'
const title = `Cost against ${across.toLowerCase()}`
const curve = computed(() => costCurve(props.study, props.result))

const spell = (x: number): string => (byAvailability ? spellAvailability(x, format) : format.significant(x))

function config(palette: Palette): ChartConfig {
  const plot = (points: OperatingPoint[], of: (point: OperatingPoint) => number): object[] =>
    points.map((point) => ({ x: point[props.over], y: of(point) }))
  const line = { pointRadius: 0, pointStyle: 'line' }
  return {
    type: 'line',
    data: {
      datasets: [
        {
          ...line,
          ...inColour(palette.accent),
          label: 'Total',
          data: plot(curve.value, ({ cost }) => cost),
          borderWidth: 3,
        },
        ...PARTS.map(({ part, label, colour, borderDash }) => ({
          ...line,
          ...inColour(palette[colour]),
          label,
          borderDash: [...borderDash],
          borderWidth: 1.5,
          data: plot(curve.value, ({ parts }) => parts[part]),
        })),
        {
          ...marker(palette),
          pointRadius: 6,
          label: 'Answers',
          data: plot(props.result.rows, ({ cost }) => cost),
          clip: false,
        },
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      layout: { padding: { right: 8 } },
      scales: {
        x: { ...axis(across, byAvailability ? format.percent : format.significant), type: 'linear' },
        y: { ...axis('Cost', format.money), grace: '5%', min: 0 },
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([{ parsed }]) => `${across} ${spell(parsed.x ?? 0)}`,
            label: ({ dataset, parsed }) => `${dataset.label}: ${format.money(parsed.y ?? 0)}`,
          },
        },
      },
    },
  }
}

const EVERY = 5

const rows = (): string[][] =>
  curve.value
    .filter((_, index) => index % EVERY === 0)
    .map((point) => [
      spell(point[props.over]),
      ...[...PARTS.map(({ part }) => point.parts[part]), point.cost].map(format.money),
    ])
</script>

<template>
  <UiCard :title="title">
    <UiChart
      :label="title"
      :config="config"
      :height="280"
      :columns="[across, ...PARTS.map(({ label }) => label), 'Total']"
      :rows="rows"
    />
  </UiCard>
</template>
