<script setup lang="ts">
import GanttChart from '@renderer/plan/GanttChart.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import TimeThreats from '@renderer/plan/TimeThreats.vue'
import { useBreak } from '../state/context'
import NextSteps from './NextSteps.vue'

const { held, planned, isDone } = useBreak()
</script>

<template>
  <div v-if="planned" class="stack">
    <GanttChart v-bind="planned" :is-done="isDone" />
    <TimeThreats :plan="planned.plan" />
    <PlanSection v-if="!held" title="What one more person would buy">
      <NextSteps :plan="planned.plan" only="people" />
    </PlanSection>
  </div>
  <p v-else class="muted">With no plan, there is nothing to schedule.</p>
</template>
