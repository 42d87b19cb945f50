<script setup lang="ts">
import ChartTable from '@renderer/charts/ChartTable.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { heldFinder } from '@shared/planning/machines'
import { stagePlans, stageWords } from '@shared/planning/stage-plans'
import { computed } from 'vue'

const props = defineProps<{ scenario: Scenario; plan: Plan }>()
const format = useFormat()

const SHOWN = 5

const weakest = computed(() => `Weakest ${stageWords(props.plan).many.toLowerCase()}`)

const rows = computed(() => {
  const stages = stagePlans(props.plan, heldFinder(props.scenario, props.plan))
  const risk = stages.reduce((sum, { reliability }) => sum + (1 - reliability), 0)
  return stages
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
  <PlanSection v-if="rows.length > 0" :title="`${weakest} after the plan`">
    <ChartTable
      :label="weakest"
      :columns="[stageWords(plan).one, 'Chance of lasting', 'Share of the risk']"
      :rows="rows"
    />
  </PlanSection>
</template>
