<script setup lang="ts">
// Offers a new mission the failures that were tapped before it was logged.
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { impliedStart } from '@shared/history/mission-start'
import { equipmentName } from '@shared/history/names'
import { openTaps } from '@shared/history/taps'
import { questionKey } from '@shared/model/question'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'
import { toggleFailure, type MissionForm } from './mission-form'

const { system, at } = defineProps<{ system: SystemDetail; at: string }>()
const form = defineModel<MissionForm>({ required: true })
const format = useFormat()
const { settings } = useSettingsStore()

const latest = useAnswer(
  () => system.id,
  (systemId) => call('log.list', { systemId }),
)

/** A tap that was made after the last mission, and before this one began, is that mission's. */
const unclaimed = computed(() => {
  const { startedAt, length, failures } = form.value
  const start = startedAt ?? impliedStart({ at, length }, settings.usageUnit) ?? ''
  return openTaps(latest.output?.entries.toReversed() ?? []).filter(
    (tap) =>
      !failures.some(({ componentId }) => componentId === tap.componentId) &&
      (tap.entry.kind === 'correction' || tap.at > start),
  )
})
const names = computed(() => unclaimed.value.map(({ componentId }) => equipmentName(system, componentId)))

function claim(): void {
  for (const tap of unclaimed.value) {
    toggleFailure(form.value, tap.componentId)
    form.value.answers[questionKey('same-failure', tap.componentId, tap.at)] = 'same'
  }
}
</script>

<template>
  <UiNotice v-if="unclaimed.length > 0" tone="warning">
    <div class="row">
      <p class="grow">
        Marked failed on the Break tab: {{ someOf(names, format) }}. Did that happen in this mission?
      </p>
      <UiButton @click="claim">Yes, in this mission</UiButton>
    </div>
  </UiNotice>
</template>
