<script setup lang="ts">
import { BadgeCheck, Hourglass } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import TermHint from '@renderer/ui/TermHint.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import type { Plan } from '@shared/model/plan'
import { proofLabel } from '@shared/planning/wording'

defineProps<{ plan: Pick<Plan, 'status' | 'gap'> }>()
const format = useFormat()
</script>

<template>
  <UiBadge v-if="plan.status === 'optimal'" tone="good" :icon="BadgeCheck">{{
    proofLabel(plan, format)
  }}</UiBadge>
  <template v-else>
    <UiBadge tone="warning" :icon="Hourglass">{{ proofLabel(plan, format) }}</UiBadge>
    <TermHint term="gap" />
  </template>
</template>
