<script setup lang="ts">
// What a fit found, alike for a history and for a table: the plot, what to know, and each law's figures.
import type { Life } from '@shared/model/equipment'
import type { Findings, FitPlot } from '@shared/model/estimate'
import { boundText, figuresSheet, LAW_NAMES, REMARKS } from '@shared/text/estimates'
import type { Format } from '@shared/text/format'
import { computed } from 'vue'
import FitChart from './FitChart.vue'

const { findings, format } = defineProps<{
  findings: Findings
  plot?: FitPlot
  format: Format
  meaningOf?: (life: Life) => string
}>()
defineSlots<{ use(props: { life: Life; law: string }): unknown; notes?(): unknown }>()

const laws = computed(() =>
  findings.estimates.map((estimate) => ({
    life: estimate.life,
    name: LAW_NAMES[estimate.law],
    sheet: figuresSheet(estimate, format),
  })),
)
</script>

<template>
  <div class="columns findings">
    <div class="stack">
      <FitChart v-if="plot?.data.length" :plot="plot" :format="format" />
      <div v-else-if="!plot" class="awaited" />
    </div>
    <div class="stack">
      <ul class="notes">
        <li v-for="remark in findings.remarks" :key="remark">{{ REMARKS[remark] }}</li>
        <slot name="notes" />
      </ul>
      <div v-for="{ life, name, sheet } in laws" :key="name" class="law" role="group" :aria-label="name">
        <div class="row">
          <div class="about">
            <h3>{{ name }}</h3>
            <p v-if="meaningOf" class="muted small">{{ meaningOf(life) }}</p>
          </div>
          <slot name="use" :life="life" :law="name" />
        </div>
        <table class="tabular" :aria-label="name">
          <thead>
            <tr class="caption">
              <th v-for="title in sheet.head" :key="title" scope="col">{{ title }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[figure, value, interval] in sheet.rows" :key="figure">
              <th scope="row">{{ figure }}</th>
              <td>
                <strong>{{ value }}</strong>
              </td>
              <td>{{ interval }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <div v-if="findings.bound" class="law row" role="group" aria-label="Cautious bound">
        <div class="about">
          <h3>Cautious bound</h3>
          <p>{{ boundText(findings.bound, format) }}</p>
          <p class="muted small">
            The shortest life that the data allow; the true one may be far longer.
            {{ meaningOf?.(findings.bound) }}
          </p>
        </div>
        <slot name="use" :life="findings.bound" law="Cautious bound" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.findings {
  --column: 420px;
  gap: var(--space-3) var(--space-6);
}
.awaited {
  height: 380px;
}
.notes {
  margin: 0;
  padding-left: var(--space-4);
}
.law {
  padding-top: var(--space-2);
  border-top: 1px solid var(--border);
}
.about {
  flex: 1 1 240px;
}
table {
  width: 100%;
  margin-top: var(--space-1);
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 2px 0;
  font-weight: inherit;
  text-align: right;
}
th:first-child {
  text-align: left;
}
thead th:last-child {
  width: 45%;
}
</style>
