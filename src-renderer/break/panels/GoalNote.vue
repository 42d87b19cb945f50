<script setup lang="ts">
// What the goal in force makes of the limits, where that may surprise.
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { withLimit } from '@shared/planning/break-changes'
import { hasFailureCost } from '@shared/planning/value'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import ValueRangeNote from './ValueRangeNote.vue'

const { system, scenario, adopt } = useBreak()
const format = useFormat()

const asksNothing = computed(() => {
  const { goal, limits, fleet } = scenario.value
  const asked = fleet ? fleet.needed > 0 : !!limits.reliability
  return !asked && ['min-cost', 'min-time', 'balance-cost-time'].includes(goal.kind)
})
const budget = computed(() => system.value.break.limits.cost)
</script>

<template>
  <p v-if="asksNothing" class="muted">
    {{
      scenario.fleet
        ? 'With no machines needed, this goal does no work but to get those out that must run.'
        : 'With no reliability floor, this goal does no more than get the system running.'
    }}
  </p>
  <div v-else-if="scenario.goal.kind === 'min-expected-cost'" :class="{ apart: budget === undefined }">
    <ValueRangeNote v-if="hasFailureCost(scenario)" />
    <p v-else class="muted">While a failed mission costs nothing, Best value is only the cheapest plan.</p>
    <div v-if="budget !== undefined" class="row">
      <p class="grow muted">
        Best value needs no budget, but keeps to the {{ format.money(budget) }} that is set.
      </p>
      <UiButton variant="ghost" @click="adopt(withLimit('cost', undefined), 'Lifted the budget')"
        >Lift the budget</UiButton
      >
    </div>
  </div>
</template>

<style scoped>
/* With a budget, its button keeps the jobs at a distance. */
.apart {
  margin-bottom: var(--space-2);
}
</style>
