<script setup lang="ts">
import { ClipboardList } from '@lucide/vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import OrderList from './OrderList.vue'
</script>

<template>
  <div class="page narrow">
    <OrderList :first="50">
      <EmptyState
        class="card"
        :icon="ClipboardList"
        title="No fleet order yet"
        text="Issuing the fleet’s plan makes one, with a work order for each machine that has work. Shifts and work done are in each machine’s History."
      />
    </OrderList>
  </div>
</template>
