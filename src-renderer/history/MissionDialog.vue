<script setup lang="ts">
// Logs a mission, or corrects the one given. Mount it with `v-if`: it starts afresh each time.
import { useSettingsStore } from '@renderer/stores/settings'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { missionLengthSchema } from '@shared/model/equipment'
import type { Logged, Mission } from '@shared/model/log'
import { ref } from 'vue'
import EntryDialog from './EntryDialog.vue'
import {
  blankMission,
  endsTheLog,
  formOfMission,
  hasHours,
  missionFrom,
  orderOpenBefore,
} from './mission-form'
import MissionEvents from './MissionEvents.vue'
import UnclaimedTaps from './UnclaimedTaps.vue'

const { system, mission } = defineProps<{ system: SystemDetail; mission?: Logged<Mission> }>()
const open = defineModel<boolean>('open', { default: true })

const { settings } = useSettingsStore()
const form = ref(mission ? formOfMission(mission, settings.usageUnit) : blankMission(system))
</script>

<template>
  <EntryDialog
    v-if="open"
    :system="system"
    :was="mission"
    :entry="(common) => missionFrom(form, common)"
    :answers="form.answers"
    :title="mission ? 'Correct a mission' : 'Log a mission'"
    :description="
      hasHours(system, mission)
        ? 'Each component ages by the hours that it ran.'
        : 'Every working component ages by the mission’s length, or until it failed.'
    "
    time-label="Ended"
    action="Log mission"
    @close="open = false"
  >
    <template #beside-time>
      <NumberField
        v-model="form.length"
        label="Length"
        quantity="usage"
        :schema="missionLengthSchema"
        required
      />
      <DateTimeField v-model="form.startedAt" label="Started" placeholder="Optional" term="started" />
    </template>
    <template #default="{ at }">
      <template v-if="!mission">
        <UiNotice v-if="at && !endsTheLog(system, at)">
          This goes before later entries in the history. Ages and condition will be worked out again from it.
        </UiNotice>
        <UiNotice v-if="orderOpenBefore(system, at)">
          Work order {{ orderOpenBefore(system, at) }} is still open. If its work came before this mission,
          close it out first.
        </UiNotice>
        <UnclaimedTaps v-model="form" :system="system" :at="at" />
      </template>
      <MissionEvents v-model="form" :system="system" :at="at" :was="mission" />
    </template>
  </EntryDialog>
</template>
