<script setup lang="ts">
// The three plain goals are a list. The compromises, which need a word of explanation, wait behind "More goals".
import SelectField from '@renderer/ui/SelectField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { ALL_GOALS, goalKey, type Goal } from '@shared/model/goal'
import { withSettings } from '@shared/planning/break-changes'
import { goalPurpose, goalTitle } from '@shared/text/goals'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'

const MORE = 'more'

const { system, edit } = useBreak()
const inUse = computed(() => system.value.break.goal)
const choosing = ref(false)

/** Another method for the same aims keeps the order, weights and ranges, for a return to the first. */
const goals = computed(() =>
  ALL_GOALS.map((goal) => (goal.kind === inUse.value.kind ? ({ ...inUse.value, ...goal } as Goal) : goal)),
)
const compromises = computed(() => goals.value.filter((goal) => 'method' in goal))
const options = computed(() => [
  ...goals.value
    .filter((goal) => !('method' in goal) || goalKey(goal) === goalKey(inUse.value))
    .map((goal) => ({ value: goalKey(goal), label: goalTitle(goal) })),
  { value: MORE, label: 'More goals…' },
])

function choose(key: string): void {
  const goal = goals.value.find((offered) => goalKey(offered) === key)
  if (goal) edit(withSettings({ goal }))
  choosing.value = !goal
}
</script>

<template>
  <div>
    <SelectField
      label="Goal"
      term="goal"
      :options="options"
      :model-value="choosing ? MORE : goalKey(inUse)"
      @update:model-value="choose"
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
