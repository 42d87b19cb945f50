<script setup lang="ts">
// A fleet puts its machines in the slot, where a system has its diagram.
import BreakActions from './BreakActions.vue'
import LimitsBar from './inputs/LimitsBar.vue'
import PlanCard from './PlanCard.vue'
import SystemDiagram from './SystemDiagram.vue'
import { provideBreak } from './state/context'
import type { PanelName } from './panels/names'
import { ref } from 'vue'

provideBreak()
const panel = ref<PanelName>('jobs')
</script>

<template>
  <div class="break">
    <BreakActions />
    <LimitsBar @adjust-goal="panel = 'goal'" />
    <div class="halves">
      <slot><SystemDiagram /></slot>
      <PlanCard v-model:panel="panel" />
    </div>
  </div>
</template>

<style scoped>
.break {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  max-width: 1800px;
  margin-inline: auto;
  padding: var(--space-3) var(--space-4);
}
.halves {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
}
.halves > :first-child {
  max-height: max(70vh, 340px);
}
/* Given room, the two halves stand side by side and each scrolls by itself. */
@media (min-width: 1060px) and (min-height: 540px) {
  .break {
    --while-stacked: none;
    height: 100%;
  }
  .halves {
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1.06fr) minmax(0, 1fr);
    min-height: 0;
  }
  .halves > :first-child {
    max-height: none;
  }
}
</style>
