<script setup lang="ts">
import JobList from '@renderer/plan/JobList.vue'
import type { JobRow } from '@renderer/plan/job-rows'
import PartsToDraw from '@renderer/plan/PartsToDraw.vue'
import StaysFailed from '@renderer/plan/StaysFailed.vue'
import SubsystemChart from '@renderer/plan/SubsystemChart.vue'
import { idOfTask } from '@shared/planning/in-hand'
import { tasksOf, type PlacedTask } from '@shared/planning/jobs'
import { computed } from 'vue'
import { markDone, undoWork } from '../state/changes'
import { useBreak } from '../state/context'
import DoneEarlier from './DoneEarlier.vue'
import DroppedJobs from './DroppedJobs.vue'
import JobPins from './JobPins.vue'
import PinList from './PinList.vue'
import TickBox from './TickBox.vue'
import WhatIf from './WhatIf.vue'

const { system, scenario, live, inHand, planned, change } = useBreak()

const idOf = (task: PlacedTask): string => idOfTask(system.value.setup, task)
const isDone = ({ tasks }: JobRow): boolean => tasks.every((task) => inHand.value?.done.has(idOf(task)))

async function tick(row: JobRow): Promise<void> {
  if (isDone(row)) return void change(undoWork(row.tasks.map(idOf)))
  await live.settled()
  if (!planned.value || live.stale.value) return
  // The plan may have changed as the hand came down: only a job that it still holds is ticked.
  const meant = new Map(row.tasks.map((task) => [idOf(task), task.job?.action]))
  const tasks = tasksOf(planned.value.plan).filter(
    (task) => meant.has(idOf(task)) && meant.get(idOf(task)) === task.job?.action,
  )
  if (tasks.length > 0) void change(markDone(planned.value, tasks))
}

const lacksFloor = computed(() => {
  const { goal, limits } = scenario.value
  return !limits.reliability && ['min-cost', 'min-time', 'balance-cost-time'].includes(goal.kind)
})
</script>

<template>
  <div class="stack">
    <DroppedJobs />
    <template v-if="planned">
      <p v-if="lacksFloor" class="muted">
        With no reliability floor, this goal does no more than get the system running.
      </p>
      <JobList v-bind="planned" :is-done="isDone">
        <template #before="{ row }"
          ><TickBox :label="`Done: ${row.name}`" :ticked="isDone(row)" @click="tick(row)"
        /></template>
        <template #after="{ row }"><JobPins :row="row" :done="isDone(row)" /></template>
      </JobList>
      <StaysFailed v-slot="{ left }" :plan="planned.plan"><WhatIf v-if="!inHand" :left="left" /></StaysFailed>
      <PartsToDraw v-bind="planned" />
    </template>
    <DoneEarlier />
    <PinList />
    <SubsystemChart v-if="planned" :plan="planned.plan" />
  </div>
</template>
