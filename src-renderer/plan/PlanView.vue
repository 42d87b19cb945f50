<script setup lang="ts">
// A result in full, to read only. Its headings are h3s.
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import { isPlan, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { goalTitle } from '@shared/text/goals'
import GanttChart from './GanttChart.vue'
import JobList from './JobList.vue'
import MachineTable from './MachineTable.vue'
import NoPlanNotice from './NoPlanNotice.vue'
import OnTimeLine from './OnTimeLine.vue'
import PartsToDraw from './PartsToDraw.vue'
import PlanHeadline from './PlanHeadline.vue'
import PlanSection from './PlanSection.vue'
import PlanWorking from './PlanWorking.vue'
import ProofBadge from './ProofBadge.vue'
import StaysFailed from './StaysFailed.vue'
import SubsystemChart from './SubsystemChart.vue'
import TimeThreats from './TimeThreats.vue'
import TrainNotes from './TrainNotes.vue'

/** `share`: it is one machine's share of a fleet's plan, so it was not planned, or proved, by itself. */
defineProps<{ scenario: Scenario; result: PlanResult; share?: boolean }>()
</script>

<template>
  <div class="stack">
    <p v-if="share" class="muted">Planned with its fleet, whose budget and hours these are.</p>
    <div v-else class="row">
      <span class="muted">Goal: {{ goalTitle(scenario.goal) }}</span>
      <ProofBadge v-if="isPlan(result)" :plan="result" />
    </div>
    <template v-if="isPlan(result)">
      <PlanHeadline :scenario="scenario" :plan="result" />
      <OnTimeLine :scenario="scenario" :plan="result" />
      <MachineTable :scenario="scenario" :plan="result" />
      <JobList :scenario="scenario" :plan="result" />
      <TrainNotes :scenario="scenario" :plan="result" />
      <PartsToDraw :scenario="scenario" :plan="result" />
      <StaysFailed :plan="result" />
      <PlanSection v-if="result.time > 0" title="Schedule"
        ><GanttChart :scenario="scenario" :plan="result"
      /></PlanSection>
      <TimeThreats :plan="result" />
      <SubsystemChart v-if="!result.fleet" :plan="result" />
      <UiDisclosure v-if="result.working" title="Show the working"
        ><PlanWorking :plan="result" :working="result.working"
      /></UiDisclosure>
    </template>
    <NoPlanNotice v-else :result="result" :scenario="scenario" />
  </div>
</template>
