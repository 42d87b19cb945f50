<script setup lang="ts">
// Where a machine's own break and its fleet's meet: on either screen, the way to the other.
import { fleetAddress } from '@renderer/frame/address'
import { orderAddress } from '@renderer/orders/address'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { RouterLink } from 'vue-router'
import { useBreak } from './state/context'
import { useIssuing } from './state/issuing'

const { system, held, openOrder } = useBreak()
const { engaged } = useIssuing()
</script>

<template>
  <p v-if="system.fleet && !system.archived" class="member muted small">
    {{
      openOrder?.fleetOrder
        ? `Part of fleet order ${openOrder.fleetOrder.number} of`
        : 'Planned with its fleet,'
    }}
    <RouterLink :to="fleetAddress(system.fleet.id)">{{ system.fleet.name }}</RouterLink>.{{
      held ? '' : ' Here it has the workshop to itself.'
    }}
  </p>
  <template v-for="{ id, name, order } in engaged" :key="id">
    <UiNotice v-if="order" class="engaged" tone="warning">
      <strong>{{ name }} is in work order {{ order.number }}, which is still open.</strong>
      Before this plan is issued, close that out, cancel it, or hold the machine.
      <template #actions><UiButton :to="orderAddress(id, order.number)">Open the order</UiButton></template>
    </UiNotice>
  </template>
</template>

<style scoped>
.member,
.engaged.notice {
  flex: none;
  margin: 0 var(--space-4) var(--space-2);
  overflow-wrap: anywhere;
}
.engaged.notice {
  padding-block: var(--space-2);
}
</style>
