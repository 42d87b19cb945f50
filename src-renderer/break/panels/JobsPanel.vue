<script setup lang="ts">
import JobList from '@renderer/plan/JobList.vue'
import type { JobRow } from '@renderer/plan/job-rows'
import PartsToDraw from '@renderer/plan/PartsToDraw.vue'
import StaysFailed from '@renderer/plan/StaysFailed.vue'
import SubsystemChart from '@renderer/plan/SubsystemChart.vue'
import TrainNotes from '@renderer/plan/TrainNotes.vue'
import { keyOfActivity } from '@shared/schedule/activities'
import { tickOff } from '../state/changes'
import { useBreak } from '../state/context'
import DoneEarlier from './DoneEarlier.vue'
import GoalNote from './GoalNote.vue'
import JobPins from './JobPins.vue'
import PinList from './PinList.vue'
import TickBox from './TickBox.vue'
import WhatIf from './WhatIf.vue'

const { held, since, planned, change, isDone: isActivityDone } = useBreak()

const isDone = ({ activities }: JobRow): boolean => activities.length > 0 && activities.every(isActivityDone)

function tick(row: JobRow): void {
  if (!held.value) return
  const keys = new Set(row.activities.map(keyOfActivity))
  const ids = held.value.items.filter(({ key }) => keys.has(key)).map(({ id }) => id)
  void change(tickOff(held.value, ids, !isDone(row)))
}
</script>

<template>
  <div class="stack">
    <template v-if="planned">
      <GoalNote v-if="!held" />
      <JobList v-bind="planned" :is-done="isDone">
        <template v-if="held" #before="{ row }"
          ><TickBox
            :class="{ absent: row.activities.length === 0 }"
            :label="`Done: ${row.name}`"
            :ticked="isDone(row)"
            @click="tick(row)"
        /></template>
        <template v-else #after="{ row }"><JobPins :row="row" /></template>
      </JobList>
      <TrainNotes
        v-bind="planned"
        :note="held && since ? 'As it stood when the order was issued.' : undefined"
      />
      <StaysFailed v-slot="{ left }" :plan="planned.plan"><WhatIf v-if="!held" :left="left" /></StaysFailed>
      <PartsToDraw v-bind="planned" :issued="!!held" />
    </template>
    <DoneEarlier />
    <PinList />
    <SubsystemChart v-if="planned && !planned.plan.fleet" :plan="planned.plan" />
  </div>
</template>

<style scoped>
/* A task that is open already is nothing to tick, and keeps its place in the column. */
.absent {
  visibility: hidden;
}
</style>
