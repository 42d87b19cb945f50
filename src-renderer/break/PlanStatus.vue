<script setup lang="ts">
// The plan's title row: how sure the plan is, or how far its order has got, and what can be done about that.
import { Ban, FileText, ListChecks, LoaderCircle, Printer, RefreshCw } from '@lucide/vue'
import { cancelOrder, printOrder } from '@renderer/orders/acts'
import { addressOfOrder } from '@renderer/orders/address'
import OrderBadge from '@renderer/orders/OrderBadge.vue'
import ProofBadge from '@renderer/plan/ProofBadge.vue'
import { useFormat } from '@renderer/stores/settings'
import type { MenuItem } from '@renderer/ui/menu'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { isOfPastBreak } from '@shared/orders/since-issue'
import { doneKeys, orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { progressOfPlan } from '@shared/planning/progress'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import StartButton from './inputs/StartButton.vue'
import { useBreak } from './state/context'

const { system, live, openOrder, held, replanning, shown, planned } = useBreak()
const format = useFormat()
const router = useRouter()

const progressOf = (order: WorkOrder): string => progressOfPlan(order.plan, doneKeys(order), format)

const title = computed(() => {
  if (held.value) return orderTitle(held.value)
  if (openOrder.value) return `Revision ${openOrder.value.revision + 1}, not issued`
  return system.value.workThisBreak.length > 0 ? 'Plan for the rest' : 'Plan'
})

/** One button whose work changes, so that the keyboard keeps its place. */
const action = computed(() => {
  if (held.value)
    return held.value.state === 'closed' && { label: 'Plan more work', run: () => (replanning.value = true) }
  if (live.slow.value) return { label: 'Stop', run: live.stop }
  const status = shown.value?.result.status
  if (status === 'feasible' || status === 'unknown') return { label: 'Search longer', run: live.searchLonger }
  return openOrder.value && { label: 'Back to the order', run: () => (replanning.value = false) }
})

const commands = (order: WorkOrder): MenuItem[] => [
  { label: 'Print again', icon: Printer, run: () => printOrder(order) },
  {
    label: `Open in ${order.orders ? 'Orders' : 'History'}`,
    icon: FileText,
    run: () => router.push(addressOfOrder(order)),
  },
  ...(order.state === 'open' && !order.fleetOrder && !isOfPastBreak(system.value, order)
    ? [{ label: 'Plan a revision', icon: RefreshCw, run: () => (replanning.value = true) }]
    : []),
  ...(order.state === 'open'
    ? [{ label: 'Cancel the order', icon: Ban, danger: true, run: () => cancelOrder(system.value, order) }]
    : []),
]
</script>

<template>
  <div class="status row">
    <h2>{{ title }}</h2>
    <UiBadge v-if="held?.state === 'open'" tone="info" :icon="ListChecks">{{ progressOf(held) }}</UiBadge>
    <OrderBadge v-else-if="held" :state="held.state" />
    <ProofBadge v-else-if="planned && !live.outdated.value" :plan="planned.plan" />
    <span v-if="!held && live.slow.value" class="row muted small"
      ><LoaderCircle class="spin" :size="15" />Searching…</span
    >
    <div class="push commands">
      <StartButton v-if="planned && !held" />
      <span v-else-if="held?.state === 'open'" class="muted small"
        >From {{ format.dateTime(held.startsAt) }}</span
      >
      <UiButton v-if="action" variant="ghost" @click="action.run()">{{ action.label }}</UiButton>
      <UiMenu v-if="held" label="More for this order" :items="commands(held)" />
    </div>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  row-gap: 0;
  min-height: calc(var(--target) + var(--space-1));
  padding: var(--space-1) var(--space-1) 0 var(--space-4);
}
.commands {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}
</style>
