<script setup lang="ts">
// The work orders of a fleet order, each a link to its machine.
import UiCard from '@renderer/ui/UiCard.vue'
import type { MachineOrder } from '@shared/orders/work-order'
import { RouterLink } from 'vue-router'
import { orderAddress } from './address'
import OrderBadge from './OrderBadge.vue'

defineProps<{ orders: MachineOrder[] }>()
</script>

<template>
  <UiCard title="Work orders">
    <ul class="plain-list columns">
      <li v-for="{ systemId, number, name, state } in orders" :key="number" class="row">
        <RouterLink :to="orderAddress(systemId, number)">{{ name }} · work order {{ number }}</RouterLink>
        <OrderBadge :state="state" />
      </li>
    </ul>
  </UiCard>
</template>

<style scoped>
ul {
  --column: 280px;
  row-gap: 0;
}
a {
  display: flex;
  align-items: center;
  min-height: var(--target);
  overflow-wrap: anywhere;
}
</style>
