<script setup lang="ts">
import { Ban, CircleCheck, ListChecks } from '@lucide/vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import type { OrderState } from '@shared/orders/work-order'

defineProps<{ state: OrderState }>()

const LOOKS = {
  open: { label: 'Open', tone: 'info', icon: ListChecks },
  closed: { label: 'Closed', tone: 'good', icon: CircleCheck },
  cancelled: { label: 'Cancelled', tone: 'neutral', icon: Ban },
} as const
</script>

<template>
  <UiBadge :tone="LOOKS[state].tone" :icon="LOOKS[state].icon">{{ LOOKS[state].label }}</UiBadge>
</template>
