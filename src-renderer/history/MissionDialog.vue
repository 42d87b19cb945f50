<script setup lang="ts">
// Logs a mission, or corrects the one given. Mount it with `v-if`: it starts afresh each time.
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { missionLengthSchema } from '@shared/model/equipment'
import { amount, own } from '@shared/model/fields'
import type { Entry, Logged, Mission } from '@shared/model/log'
import { computed, ref } from 'vue'
import ComponentPicker from './ComponentPicker.vue'
import EntryDialog from './EntryDialog.vue'
import EntryLine from './EntryLine.vue'

const { system, mission } = defineProps<{ system: SystemDetail; mission?: Logged<Mission> }>()
const open = defineModel<boolean>('open', { default: true })

const format = useFormat()
const length = ref(mission?.length ?? system.break.missionLength ?? system.setup.missionLength)
const failures = ref(mission?.failures.map((failure) => ({ ...failure })) ?? [])
const withinMission = computed(() =>
  amount.max(length.value, `must be within the mission’s ${format.usage(length.value)}`),
)

function toggle(id: string): void {
  const others = failures.value.filter(({ componentId }) => componentId !== id)
  failures.value = others.length < failures.value.length ? others : [...others, { componentId: id }]
}

/** Only at the end of the log is the present condition the one that the mission started in. */
const isLatest = (at: string): boolean =>
  !mission && [system.lastMission, ...system.workThisBreak].every((entry) => !entry || entry.at <= at)

const alreadyFailed = (id: string): string | undefined =>
  own(system.condition, id)?.failed ? 'already failed' : undefined

const entry = (common: Pick<Entry, 'at' | 'note'>): Mission => ({
  kind: 'mission',
  ...common,
  length: length.value,
  failures: failures.value,
})
</script>

<template>
  <EntryDialog
    v-if="open"
    :system="system"
    :was="mission"
    :entry="entry"
    :title="mission ? 'Correct a mission' : 'Log a mission'"
    description="Every working component ages by the mission’s length, or until it failed."
    time-label="Ended"
    action="Log mission"
    @close="open = false"
  >
    <template #beside-time>
      <NumberField v-model="length" label="Length" quantity="usage" :schema="missionLengthSchema" required />
    </template>
    <template #default="{ at }">
      <UiNotice v-if="!mission && at && !isLatest(at)">
        This goes before later entries in the history. Ages and condition will be worked out again from it.
      </UiNotice>
      <ComponentPicker
        :system="system"
        label="Tap what failed, if anything"
        :chosen="failures.map(({ componentId }) => componentId)"
        :barred="isLatest(at) ? alreadyFailed : undefined"
        @toggle="toggle"
      />
      <EntryLine
        v-for="failure in failures"
        :key="failure.componentId"
        :name="equipmentName(system, failure.componentId)"
        detail="Failed. How far into the mission, if you know?"
        @remove="toggle(failure.componentId)"
      >
        <NumberField
          v-model="failure.after"
          label="Failed after"
          placeholder="Not known"
          quantity="usage"
          :schema="withinMission"
        />
      </EntryLine>
    </template>
  </EntryDialog>
</template>
