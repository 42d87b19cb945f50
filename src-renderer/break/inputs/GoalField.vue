<script setup lang="ts">
// The plain goals are a list. The compromises, which need a word of explanation, wait behind "More goals".
import SelectField from '@renderer/ui/SelectField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { ALL_GOALS, BEST_VALUE, FLEET_GOALS, goalKey, type Goal } from '@shared/model/goal'
import { withSettings } from '@shared/planning/break-changes'
import { goalPurpose, goalTitle } from '@shared/text/goals'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import { costHoldersOf } from './failure-costs'
import FailureCostDialog from './FailureCostDialog.vue'

const MORE = 'more'

const { system, scenario, edit } = useBreak()
/** The goal that was chosen gives way where it cannot be planned for, as when the failure cost is taken out. */
const inUse = computed(() => {
  const [chosen, inForce] = [system.value.break.goal, scenario.value.goal]
  return chosen.kind === inForce.kind ? chosen : inForce
})
const pricing = ref(false)
const choosing = ref(false)

/** Another method for the same aims keeps the order, weights and ranges, for a return to the first. */
const goals = computed(() =>
  (scenario.value.fleet ? FLEET_GOALS : ALL_GOALS).map((goal) =>
    goal.kind === inUse.value.kind ? ({ ...inUse.value, ...goal } as Goal) : goal,
  ),
)
const compromises = computed(() => goals.value.filter((goal) => 'method' in goal))
const options = computed(() => [
  ...goals.value
    .filter((goal) => !('method' in goal) || goalKey(goal) === goalKey(inUse.value))
    .map((goal) => ({ value: goalKey(goal), label: goalTitle(goal) })),
  ...(compromises.value.length > 0 ? [{ value: MORE, label: 'More goals…' }] : []),
])

function choose(key: string): void {
  const goal = goals.value.find((offered) => goalKey(offered) === key)
  pricing.value =
    key === goalKey(BEST_VALUE) &&
    costHoldersOf(system.value, scenario.value).some(({ cost }) => cost === undefined)
  if (goal && !pricing.value) edit(withSettings({ goal }))
  choosing.value = !goal
}
</script>

<template>
  <div>
    <SelectField
      label="Goal"
      term="goal"
      :options="options"
      :model-value="choosing ? MORE : goalKey(pricing ? BEST_VALUE : inUse)"
      @update:model-value="choose"
    />
    <FailureCostDialog
      v-if="pricing"
      asking
      @saved="edit(withSettings({ goal: BEST_VALUE }))"
      @close="pricing = false"
    />
    <UiDialog
      v-if="choosing"
      title="More goals"
      description="Each is a compromise between several aims."
      @update:open="choosing = false"
    >
      <UiButton
        v-for="goal in compromises"
        :key="goalKey(goal)"
        class="compromise"
        :aria-pressed="goalKey(goal) === goalKey(inUse)"
        @click="choose(goalKey(goal))"
      >
        {{ goalTitle(goal) }}<span class="muted small">{{ goalPurpose(goal) }}</span>
      </UiButton>
    </UiDialog>
  </div>
</template>

<style scoped>
.compromise.button {
  display: grid;
  justify-content: start;
  gap: 0;
  padding-block: var(--space-2);
  text-align: left;
}
span {
  font-weight: 400;
}
</style>
