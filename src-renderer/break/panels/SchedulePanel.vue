<script setup lang="ts">
import GanttChart from '@renderer/plan/GanttChart.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { doneKeys } from '@shared/orders/work-order'
import { keyOfTask, type PlacedTask } from '@shared/planning/jobs'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import NextSteps from './NextSteps.vue'

const { held, planned } = useBreak()
const done = computed(() => held.value && doneKeys(held.value))
const isDone = (task: PlacedTask): boolean => done.value?.has(keyOfTask(task)) ?? false
</script>

<template>
  <div v-if="planned" class="stack">
    <GanttChart v-bind="planned" :is-done="isDone" />
    <PlanSection v-if="!held" title="What one more person would buy">
      <NextSteps :plan="planned.plan" only="people" />
    </PlanSection>
  </div>
  <p v-else class="muted">With no plan, there is nothing to schedule.</p>
</template>
