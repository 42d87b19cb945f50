<script setup lang="ts">
// What became of an order's jobs, beside what was planned.
import { Check, Minus } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { SystemDetail } from '@shared/api/systems'
import { labourOf } from '@shared/history/done-work'
import { outcomeLines, type OutcomeLine } from '@shared/orders/outcome-lines'
import type { WorkOrder } from '@shared/orders/work-order'
import { totalOf } from '@shared/planning/jobs'
import { computed } from 'vue'

const { system, order } = defineProps<{ system: SystemDetail; order: WorkOrder }>()
const format = useFormat()
const lines = computed(() => outcomeLines(system, order))
const total = computed(() => {
  const done = lines.value.filter((line) => line.done)
  return { cost: totalOf(done).cost, time: labourOf(done) }
})

const FIGURES = [
  { key: 'cost', title: 'Cost', spell: 'money' },
  { key: 'time', title: 'Labour hours', spell: 'hours' },
] as const

/** Hours of several people are those of each: "2 × 4 h". */
const figureOf = ({ people }: OutcomeLine, key: 'cost' | 'time', value: number): string =>
  key === 'cost'
    ? format.money(value)
    : `${people ? `${format.number(people)} × ` : ''}${format.hours(value)}`

function remarkOn({ done, planned, by }: OutcomeLine): string {
  const standing = !done
    ? order.state === 'open'
      ? 'To do'
      : 'Not done'
    : !planned && `Not in ${order.revision > 1 ? 'this revision' : 'the plan'}`
  return [standing, done && by && `by ${by}`].filter(Boolean).join(', ')
}
</script>

<template>
  <PagedItems v-slot="{ shown }" :items="lines">
    <UiTable label="What was done">
      <thead>
        <tr>
          <th scope="col">Job</th>
          <th v-for="{ title } in FIGURES" :key="title" scope="col" class="number">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, index) in shown" :key="index" :class="{ muted: !line.done }">
          <th scope="row">
            <div class="job">
              <component :is="line.done ? Check : Minus" :size="16" :class="{ done: line.done }" />
              <p>
                {{ line.name }} <span class="muted small remark">{{ remarkOn(line) }}</span>
              </p>
            </div>
          </th>
          <td v-for="{ key } in FIGURES" :key="key" class="number">
            <span
              v-if="line.planned && (!line.done || line.planned[key] !== line[key])"
              class="muted small"
              :class="{ 'beside-actual': line.done }"
              >planned {{ figureOf(line, key, line.planned[key]) }}{{ ' ' }}</span
            >
            <template v-if="line.done">{{ figureOf(line, key, line[key]) }}</template>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Done in all</th>
          <td v-for="{ key, spell } in FIGURES" :key="key" class="number">
            <strong>{{ format[spell](total[key]) }}</strong>
          </td>
        </tr>
      </tfoot>
    </UiTable>
  </PagedItems>
  <p v-if="order.findings" class="findings"><strong>Findings:</strong> {{ order.findings }}</p>
</template>

<style scoped>
.job {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
.remark {
  display: inline-block;
  margin-left: var(--space-2);
  font-weight: 400;
}
.beside-actual {
  margin-right: var(--space-2);
}
.done {
  color: var(--good);
}
.findings {
  padding: 0 var(--space-4) var(--space-3);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
