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
/** A compromise has a long name, which needs the room. */
const isBrief = computed(() => 'method' in scenario.value.goal)
</script>

<template>
  <UiButton
    v-if="hasFailureCost(scenario) || scenario.goal.kind === 'min-expected-cost'"
    v-bind="$attrs"
    :icon="Coins"
    :title="isBrief ? text : 'Change what a failed mission costs'"
    :label="isBrief ? text : undefined"
    @click="open = true"
    ><template v-if="!isBrief" #default>{{ text }}</template></UiButton
  >
  <FailureCostDialog v-if="open" @close="open = false" />
</template>
