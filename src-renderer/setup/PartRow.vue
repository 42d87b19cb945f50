<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import TextField from '@renderer/ui/TextField.vue'
import UiBadge from '@renderer/ui/UiBadge.vue'
import { computed } from 'vue'
import { useEditor, useShownFaults } from './editor'
import { readStock } from './read-draft'

const { part } = defineProps<{ part: string }>()
const format = useFormat()
const { draft, spelling, inStock } = useEditor()

const held = computed(() => inStock.value.get(part))
const reading = computed(() => readStock(draft.value.stock.get(part), spelling.value))
const faults = useShownFaults(() => reading.value.faults)
</script>

<template>
  <div class="part row">
    <span class="grow truncate" :title="part">{{ part }}</span>
    <UiBadge v-if="held === undefined" tone="info">New</UiBadge>
    <UiBadge v-if="(held ?? reading.value) === 0" tone="warning" :icon="TriangleAlert">Out of stock</UiBadge>
    <span v-if="held !== undefined" class="quantity tabular"
      >{{ format.number(held) }} <span class="muted">in stock</span></span
    >
    <TextField
      v-else
      class="quantity"
      :model-value="draft.stock.get(part) ?? ''"
      :label="`Stock of ${part}`"
      hide-label
      unit="in stock"
      placeholder="0"
      :error="faults.get('')"
      numeric
      @update:model-value="draft.stock.set(part, $event)"
    />
  </div>
</template>

<style scoped>
.part {
  min-height: 45px;
  padding-block: var(--space-2);
  border-top: 1px solid var(--border);
}
.quantity {
  width: 150px;
  text-align: right;
}
</style>
