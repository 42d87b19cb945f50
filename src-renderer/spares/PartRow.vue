<script setup lang="ts">
import { OctagonAlert, ShoppingCart, TriangleAlert } from '@lucide/vue'
import { orderAddress } from '@renderer/orders/address'
import { useFormat } from '@renderer/stores/settings'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import { isLow, type Part } from '@shared/api/stock'
import { RouterLink } from 'vue-router'

defineProps<{ part: Part }>()
const format = useFormat()

/** Every machine of a large fleet names the same parts. */
const MOST_LISTED = 8
</script>

<template>
  <tr>
    <th scope="row" class="words">
      <div class="row">
        {{ part.name }}
        <UiBadge v-if="part.example">Example</UiBadge>
        <UiBadge v-if="part.reserved > part.quantity" tone="danger" :icon="OctagonAlert"
          >{{ format.number(part.reserved - part.quantity) }} short</UiBadge
        >
        <UiBadge v-else-if="part.quantity === 0" tone="warning" :icon="TriangleAlert">Out of stock</UiBadge>
        <UiBadge v-if="isLow(part)" tone="warning" :icon="ShoppingCart">Reorder</UiBadge>
      </div>
      <p class="muted small details">
        {{
          [
            part.partNumber,
            part.reorderLevel !== undefined && `reorder at ${format.number(part.reorderLevel)}`,
          ]
            .filter(Boolean)
            .join(' · ')
        }}
      </p>
    </th>
    <td class="words">
      <PagedItems v-slot="{ shown }" :items="part.usedBy" :first="MOST_LISTED">
        <span v-for="(system, index) in shown" :key="system.id"
          >{{ index > 0 ? ', ' : ''
          }}<RouterLink :to="`/systems/${system.id}/setup`">{{ system.name }}</RouterLink></span
        >
      </PagedItems>
      <span v-if="part.usedBy.length === 0" class="muted">No system</span>
      <PagedItems v-slot="{ shown }" :items="part.reservations" :first="MOST_LISTED">
        <p v-for="{ order, systemId, system, quantity } in shown" :key="order" class="muted small">
          {{ format.number(quantity) }} for
          <RouterLink :to="orderAddress(systemId, order)">work order {{ order }}</RouterLink
          >{{ part.usedBy.length === 1 ? '' : ` (${system})` }}
        </p>
      </PagedItems>
    </td>
    <td class="number">{{ format.number(part.quantity) }}</td>
    <td class="number">
      <span :class="{ muted: part.reserved === 0 }">{{ format.number(part.reserved) }}</span>
    </td>
    <td class="number">
      <strong>{{ format.number(part.free) }}</strong>
    </td>
    <td class="actions"><slot /></td>
  </tr>
</template>

<style scoped>
.words {
  min-width: 140px;
  overflow-wrap: anywhere;
}
.details {
  font-weight: 400;
}
</style>
