<script setup lang="ts">
import GanttChart from '@renderer/plan/GanttChart.vue'
import { idOfTask } from '@shared/planning/in-hand'
import type { PlacedTask } from '@shared/planning/jobs'
import { useBreak } from '../state/context'

const { system, inHand, planned } = useBreak()
const isDone = (task: PlacedTask): boolean =>
  inHand.value?.done.has(idOfTask(system.value.setup, task)) ?? false
</script>

<template>
  <GanttChart v-if="planned" v-bind="planned" :is-done="isDone" />
  <p v-else class="muted">With no plan, there is nothing to schedule.</p>
</template>
