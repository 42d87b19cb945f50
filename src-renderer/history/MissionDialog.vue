<script setup lang="ts">
// Logs a mission, or corrects the one given. Mount it with `v-if`: it starts afresh each time.
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { tappedSinceWork } from '@shared/history/order'
import { missionLengthSchema } from '@shared/model/equipment'
import { amount, own } from '@shared/model/fields'
import type { Entry, Logged, Mission } from '@shared/model/log'
import { someOf } from '@shared/text/lists'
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

const latest = useAnswer(
  () => system.id,
  (systemId) => call('log.list', { systemId }),
)
const tapped = computed(() => tappedSinceWork(latest.output?.entries.toReversed() ?? []))
const unclaimed = computed(() =>
  tapped.value.filter((id) => failures.value.every(({ componentId }) => componentId !== id)),
)
const unclaimedNames = computed(() =>
  someOf(
    unclaimed.value.map((id) => equipmentName(system, id)),
    format,
  ),
)

const alreadyFailed = (id: string): string | undefined =>
  own(system.condition, id)?.failed && !tapped.value.includes(id) ? 'already failed' : undefined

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
      <UiNotice v-else-if="isLatest(at) && unclaimed.length > 0" tone="warning">
        <div class="row">
          <p class="grow">
            Marked failed since the last work: {{ unclaimedNames }}. Did that happen in this mission?
          </p>
          <UiButton @click="unclaimed.forEach((id) => toggle(id))">Yes, in this mission</UiButton>
        </div>
      </UiNotice>
      <ComponentPicker
        marks-failed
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
