<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import SheetTable from '@renderer/ui/SheetTable.vue'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { machinesSheet } from '@shared/planning/sheets'
import PlanSection from './PlanSection.vue'

defineProps<{ scenario: Scenario; plan: Plan }>()
const format = useFormat()
</script>

<template>
  <PlanSection v-if="plan.fleet" title="Machines">
    <SheetTable label="Machines" :sheet="machinesSheet(scenario, plan, format)" />
  </PlanSection>
</template>
