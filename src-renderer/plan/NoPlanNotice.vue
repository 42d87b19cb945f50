<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { NoPlan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { reasonInWords } from '@shared/planning/no-plan'

defineProps<{ result: NoPlan; scenario: Scenario }>()
const format = useFormat()
</script>

<template>
  <UiNotice
    tone="warning"
    :title="result.status === 'infeasible' ? 'No plan is possible' : 'No plan found yet'"
  >
    <p>{{ reasonInWords(result, scenario, format) }}</p>
    <slot />
  </UiNotice>
</template>
