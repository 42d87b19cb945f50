<script setup lang="ts">
// Offers the dates that the work has if it followed a mission at once, for paperwork that is caught up days late.
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { endsAfterMissions } from '@shared/orders/times'
import type { WorkOrder } from '@shared/orders/work-order'

const { system, order } = defineProps<{ system: SystemDetail; order: WorkOrder }>()
const ended = defineModel<string>({ required: true })
const format = useFormat()
const caughtUp = endsAfterMissions(system, order, localNow())
</script>

<template>
  <UiNotice v-for="{ missionEnd, at } in caughtUp.filter((end) => end.at !== ended)" :key="missionEnd" class="late">
    {{ missionEnd === system.lastMission?.at ? 'The last mission' : 'The mission before this order' }} ended
    {{ format.dateTime(missionEnd) }}. Was this work done right after it?
    <template #actions><UiButton @click="ended = at">Yes, date it {{ format.dateTime(at) }}</UiButton></template>
  </UiNotice>
</template>

<style scoped>
.late.notice {
  padding-block: var(--space-1);
}
</style>
