<script setup lang="ts">
import ChartTable from '@renderer/charts/ChartTable.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import { computed } from 'vue'

const props = defineProps<{ plan: Plan }>()
const format = useFormat()

const SHOWN = 5

const rows = computed(() => {
  const { subsystems } = props.plan
  const risk = subsystems.reduce((sum, { reliability }) => sum + (1 - reliability), 0)
  return subsystems
    .filter(({ reliability }) => reliability < 1)
    .sort((a, b) => a.reliability - b.reliability)
    .slice(0, SHOWN)
    .map(({ name, reliability }) => [
      name,
      format.chance(reliability),
      `${format.number((100 * (1 - reliability)) / risk, 0)}\u00a0%`,
    ])
})
</script>

<template>
  <PlanSection v-if="rows.length > 0" title="Weakest subsystems after the plan">
    <ChartTable
      label="Weakest subsystems"
      :columns="['Subsystem', 'Chance of lasting', 'Share of the risk']"
      :rows="rows"
    />
  </PlanSection>
</template>
