<script setup lang="ts">
// Its height never changes with the state of the break, so that nothing below moves when a job is ticked.
import { SlidersHorizontal, Users, X } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { missionLengthSchema } from '@shared/model/equipment'
import { amount, count } from '@shared/model/fields'
import { withLimit, withLimitLeft, withNeeded, withSettings } from '@shared/planning/break-changes'
import { hasFailureCost } from '@shared/planning/value'
import { counted } from '@shared/planning/wording'
import { computed, ref, useTemplateRef } from 'vue'
import { useBreak } from '../state/context'
import CrewsDialog from './CrewsDialog.vue'
import FailureCostButton from './FailureCostButton.vue'
import GoalField from './GoalField.vue'

defineEmits<{ adjustGoal: [] }>()
const { system, scenario, edit, apply } = useBreak()
const format = useFormat()
const choosingPeople = ref(false)

const settings = computed(() => system.value.break)
const midBreak = computed(() => system.value.workThisBreak.length > 0)
const people = computed(() => Object.values(scenario.value.crews).reduce((sum, crew) => sum + crew.people, 0))

const budgetLabel = computed(() => {
  const left = scenario.value.limits.cost
  return midBreak.value && left !== undefined ? `Budget (${format.money(left)} left)` : 'Budget'
})

/** Hours left that were worked out, not typed, are shown to the hundredth. */
const hours = computed(() => {
  const { time } = scenario.value.limits
  const isTyped = [settings.value.limits.time, settings.value.hoursLeft?.hours].includes(time)
  return time === undefined || isTyped ? time : Number(time.toFixed(2))
})

const neededSchema = computed(() => count.max(scenario.value.fleet?.machines.length ?? 0))

const hoursField = useTemplateRef('hoursField')

/** Its button goes with it, so the keyboard is put on the hours. */
function removeMargin(): void {
  hoursField.value?.$el.querySelector('input').focus()
  void apply([{ of: 'margin', value: 0 }], 'Removed the margin')
}

function setMissionLength(length: number | undefined): void {
  edit(withSettings({ missionLength: length === system.value.setup.missionLength ? undefined : length }))
}
</script>

<template>
  <section class="card limits" aria-label="Limits and goal">
    <NumberField
      class="budget"
      :label="budgetLabel"
      term="budget"
      quantity="money"
      placeholder="No limit"
      :schema="amount"
      :model-value="settings.limits.cost"
      @update:model-value="edit(withLimit('cost', $event))"
    />
    <NumberField
      ref="hoursField"
      :class="{ narrow: settings.margin }"
      :label="midBreak ? 'Hours left' : 'Hours'"
      :term="midBreak ? 'hoursLeft' : 'hours'"
      quantity="hours"
      placeholder="No limit"
      :schema="amount"
      :model-value="hours"
      @update:model-value="edit(withLimitLeft('time', $event))"
    />
    <UiButton
      v-if="settings.margin"
      class="beside margin"
      :label="`Remove the ${format.hours(settings.margin)} margin`"
      @click="removeMargin"
    >
      {{ format.hours(settings.margin) }} margin<X :size="16" />
    </UiButton>
    <NumberField
      v-if="scenario.fleet"
      class="needed"
      label="Machines needed"
      term="machinesNeeded"
      placeholder="Any"
      :unit="`of ${format.number(scenario.fleet.machines.length)}`"
      :schema="neededSchema"
      :model-value="scenario.fleet.needed || undefined"
      @update:model-value="edit(withNeeded($event ?? 0))"
    />
    <NumberField
      v-else
      label="Reliability floor"
      term="floor"
      quantity="percent"
      placeholder="None"
      :model-value="settings.limits.reliability"
      @update:model-value="edit(withLimit('reliability', $event))"
    />
    <NumberField
      v-if="!scenario.fleet"
      label="Mission length"
      term="mission"
      quantity="usage"
      required
      :schema="missionLengthSchema"
      :model-value="scenario.missionLength"
      @update:model-value="setMissionLength"
    />
    <div class="goal" :class="{ tight: hasFailureCost(scenario) }">
      <GoalField class="grow" />
      <UiButton
        v-if="'method' in settings.goal"
        class="beside"
        :icon="SlidersHorizontal"
        label="Settings and working"
        @click="$emit('adjustGoal')"
      />
    </div>
    <FailureCostButton class="beside" />
    <UiButton class="beside" :icon="Users" @click="choosingPeople = true">{{
      counted(people, 'person', format, 'people')
    }}</UiButton>
    <CrewsDialog v-if="choosingPeople" @close="choosingPeople = false" />
  </section>
</template>

<style scoped>
.limits {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-2) var(--space-3);
  padding: var(--space-2) var(--space-4) var(--space-3);
}
.limits > .field {
  flex: 1 1 124px;
}
.limits > :is(.budget, .needed) {
  flex-basis: 160px;
}
.limits > .narrow {
  flex-basis: 100px;
}
.limits :deep(label) {
  overflow: hidden;
  line-height: 22px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.goal {
  display: flex;
  flex: 12 1 250px;
  align-items: flex-start;
  gap: var(--space-2);
  min-width: 0;
}
/* Room for the failure cost and a margin together, in one row. */
.goal.tight {
  flex-basis: 150px;
}
.limits > .margin {
  margin-left: calc(-1 * var(--space-2));
  padding-inline: var(--space-3) var(--space-2);
}
.limits :deep(.beside) {
  margin-top: calc(22px + var(--space-1));
}
</style>
