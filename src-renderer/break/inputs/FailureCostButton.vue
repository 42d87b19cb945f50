<script setup lang="ts">
import { Coins } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import { failureCostsIn, hasFailureCost } from '@shared/planning/value'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import FailureCostDialog from './FailureCostDialog.vue'

defineOptions({ inheritAttrs: false })
const { scenario } = useBreak()
const format = useFormat()
const open = ref(false)

const text = computed(() => {
  const costs = failureCostsIn(scenario.value)
  return costs.length === 1 ? `${format.money(costs[0])} a failure` : 'Failure costs'
})
</script>

<template>
  <UiButton
    v-if="hasFailureCost(scenario) || scenario.goal.kind === 'min-expected-cost'"
    v-bind="$attrs"
    :icon="Coins"
    title="Change what a failed mission costs"
    @click="open = true"
    >{{ text }}</UiButton
  >
  <FailureCostDialog v-if="open" @close="open = false" />
</template>
