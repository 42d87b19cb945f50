<script setup lang="ts">
// What failed in a mission, and who ran how long.
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import type { SystemDetail } from '@shared/api/systems'
import { idsUnder, standbyGroupsIn } from '@shared/history/layout'
import { equipmentName } from '@shared/history/names'
import { amount, own } from '@shared/model/fields'
import type { Failure, Logged, Mission } from '@shared/model/log'
import { computed } from 'vue'
import ComponentPicker from './ComponentPicker.vue'
import EntryLine from './EntryLine.vue'
import { endsTheLog, hasHours, missionFrom, stagesIn, toggleFailure, type MissionForm } from './mission-form'
import MissionHours from './MissionHours.vue'

/** `was` is the mission that is being corrected. */
const { system, was } = defineProps<{ system: SystemDetail; at: string; was?: Logged<Mission> }>()
const form = defineModel<MissionForm>({ required: true })
const format = useFormat()

const mayWait = new Set(stagesIn(system, was).flatMap(standbyGroupsIn).flatMap(idsUnder))
for (const { componentId, notStarted } of form.value.failures) if (notStarted) mayWait.add(componentId)
const withinMission = computed(() => {
  const { length } = form.value
  return amount.max(length, `must be within the mission’s ${format.usage(length)}`)
})

function setNotStarted(failure: Failure, notStarted: boolean): void {
  failure.notStarted = notStarted || undefined
  failure.after = undefined
}

const stateNow = (id: string): string | undefined =>
  own(system.condition, id)?.failed ? 'failed now' : undefined
</script>

<template>
  <ComponentPicker
    marks-failed
    :system="system"
    label="Tap what failed, if anything"
    :chosen="form.failures.map(({ componentId }) => componentId)"
    :remark="!was && endsTheLog(system, at) ? stateNow : undefined"
    @toggle="toggleFailure(form, $event)"
  />
  <EntryLine
    v-for="failure in form.failures"
    :key="failure.componentId"
    :name="equipmentName(system, failure.componentId)"
    :detail="
      failure.notStarted ? 'Failed, and ran nothing.' : 'Failed. How far into the mission, if you know?'
    "
    @remove="toggleFailure(form, failure.componentId)"
  >
    <CheckField
      v-if="mayWait.has(failure.componentId)"
      :model-value="!!failure.notStarted"
      label="Did not start"
      @update:model-value="setNotStarted(failure, $event)"
    />
    <span v-if="failure.notStarted" class="field" />
    <NumberField
      v-else
      v-model="failure.after"
      label="Failed after"
      placeholder="Not known"
      quantity="usage"
      :schema="withinMission"
    />
  </EntryLine>
  <MissionHours
    v-if="hasHours(system, was) && at"
    v-model:ran="form.ran"
    v-model:duty="form.duty"
    :system="system"
    :mission="missionFrom(form, { at, note: '' })"
    :replaces="was?.id"
    :within-mission="withinMission"
  />
</template>
