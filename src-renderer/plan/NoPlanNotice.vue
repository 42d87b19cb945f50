<script setup lang="ts">
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { NoPlan } from '@shared/model/plan'

defineProps<{ result: NoPlan }>()
</script>

<template>
  <UiNotice
    tone="warning"
    :title="result.status === 'infeasible' ? 'No plan is possible' : 'No plan found yet'"
  >
    <p>{{ result.reason }}</p>
    <slot />
  </UiNotice>
</template>
