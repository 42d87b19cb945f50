<script setup lang="ts">
import GanttChart from '@renderer/plan/GanttChart.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { idOfTask } from '@shared/planning/in-hand'
import type { PlacedTask } from '@shared/planning/jobs'
import { useBreak } from '../state/context'
import NextSteps from './NextSteps.vue'

const { system, inHand, planned } = useBreak()
const isDone = (task: PlacedTask): boolean =>
  inHand.value?.done.has(idOfTask(system.value.setup, task)) ?? false
</script>

<template>
  <div v-if="planned" class="stack">
    <GanttChart v-bind="planned" :is-done="isDone" />
    <PlanSection v-if="!inHand" title="What one more person would buy">
      <NextSteps :plan="planned.plan" only="people" />
    </PlanSection>
  </div>
  <p v-else class="muted">With no plan, there is nothing to schedule.</p>
</template>
