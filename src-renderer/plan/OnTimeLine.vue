<script setup lang="ts">
// The slot holds what can be done about it.
import { Clock, TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import TermHint from '@renderer/ui/TermHint.vue'
import { ON_TIME_WANTED, type Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { onTimeCaption, onTimeFigure } from '@shared/planning/on-time-wording'

defineProps<{ scenario: Scenario; plan: Plan; issued?: boolean }>()
const format = useFormat()
</script>

<template>
  <div v-if="plan.onTime !== undefined" class="on-time" role="group" aria-label="On time">
    <TriangleAlert v-if="plan.onTime < ON_TIME_WANTED" class="late" :size="18" />
    <Clock v-else class="muted" :size="18" />
    <p class="grow">
      <strong class="tabular">{{ onTimeFigure(plan.onTime, format) }}</strong>
      {{ onTimeCaption(scenario, format) }}{{ issued ? ', as issued' : '' }}
      <TermHint term="onTime" />
    </p>
    <slot />
  </div>
</template>

<style scoped>
.on-time {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
svg {
  flex: none;
}
.late {
  color: var(--warning);
}
</style>
