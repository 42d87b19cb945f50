<script setup lang="ts">
import PlanSection from '@renderer/plan/PlanSection.vue'
import StaysFailed from '@renderer/plan/StaysFailed.vue'
import TaskNotes from '@renderer/plan/TaskNotes.vue'
import TrainNotes from '@renderer/plan/TrainNotes.vue'
import { hasFailureCost } from '@shared/planning/value'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import NextSteps from './NextSteps.vue'
import ValueRangeNote from './ValueRangeNote.vue'
import WeakestSubsystems from './WeakestSubsystems.vue'
import WhatIf from './WhatIf.vue'

const { scenario, planned } = useBreak()
const isForValue = computed(
  () => scenario.value.goal.kind === 'min-expected-cost' && hasFailureCost(scenario.value),
)
</script>

<template>
  <div v-if="planned" class="stack">
    <PlanSection
      title="What holds the plan back"
      note="The smallest step that buys something, for each limit that binds."
    >
      <NextSteps :plan="planned.plan" />
    </PlanSection>
    <PlanSection v-if="isForValue" title="If a failed mission costs more, or less" term="failureCost">
      <ValueRangeNote beyond />
    </PlanSection>
    <TaskNotes v-bind="planned" />
    <TrainNotes v-bind="planned" />
    <StaysFailed v-slot="{ left }" :plan="planned.plan"><WhatIf :left="left" /></StaysFailed>
    <WeakestSubsystems v-bind="planned" />
  </div>
  <p v-else class="muted">With no plan, there is nothing more to explain.</p>
</template>
