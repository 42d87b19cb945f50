<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import { computed } from 'vue'
import { useEditor } from './editor'
import { readStock } from './read-draft'

const { part } = defineProps<{ part: string }>()
const format = useFormat()
const { draft, spelling, inStock } = useEditor()

const held = computed(() => inStock.value.get(part))
const quantity = computed(() => held.value ?? readStock(draft.value.stock.get(part), spelling.value).value)
</script>

<template>
  <div class="part row">
    <span class="grow truncate" :title="part">{{ part }}</span>
    <UiBadge v-if="held === undefined" tone="info">New</UiBadge>
    <UiBadge v-if="quantity === 0" tone="warning" :icon="TriangleAlert">Out of stock</UiBadge>
    <span v-if="quantity !== undefined" class="quantity tabular"
      >{{ format.number(quantity) }} <span class="muted">on hand</span></span
    >
    <slot />
  </div>
</template>

<style scoped>
.part {
  min-height: 45px;
  border-top: 1px solid var(--border);
}
.quantity {
  width: 110px;
  text-align: right;
}
</style>
