<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { partsToDraw } from '@shared/planning/jobs'
import { computed } from 'vue'
import PlanLines from './PlanLines.vue'
import PlanSection from './PlanSection.vue'

/** Once a plan is `issued`, the stock that it was made with is no longer news. */
const props = defineProps<{ scenario: Scenario; plan: Plan; issued?: boolean }>()
const format = useFormat()
const parts = computed(() => partsToDraw(props.scenario, props.plan))
</script>

<template>
  <PlanSection v-if="parts.length > 0" title="Parts to draw">
    <PlanLines v-slot="{ item }" :items="parts">
      <span class="grow"
        ><strong class="tabular">{{ format.number(item.quantity) }} ×</strong> {{ item.part }}</span
      >
      <span v-if="!issued" class="muted small"
        >leaves {{ format.number(item.inStock - item.quantity) }} free</span
      >
    </PlanLines>
  </PlanSection>
</template>
