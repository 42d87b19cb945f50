<script setup lang="ts">
// Asks for the stock of a part that is new to Spares, beside the place that names it.
import TextField from '@renderer/ui/TextField.vue'
import { computed } from 'vue'
import { useEditor, useShownFaults } from './editor'
import { readStock } from './read-draft'

const { part } = defineProps<{ part: string }>()
const { draft, spelling } = useEditor()
const reading = computed(() => readStock(draft.value.stock.get(part), spelling.value))
const faults = useShownFaults(() => reading.value.faults)
</script>

<template>
  <div class="row new-stock">
    <span class="grow"
      ><strong>{{ part }}</strong> is new to Spares. How many are in stock?</span
    >
    <TextField
      class="quantity"
      :model-value="draft.stock.get(part) ?? ''"
      :label="`Stock of ${part}`"
      hide-label
      placeholder="0"
      :error="faults.get('')"
      numeric
      @update:model-value="draft.stock.set(part, $event)"
    />
  </div>
</template>

<style scoped>
.new-stock {
  overflow-wrap: anywhere;
  text-align: right;
}
.quantity {
  width: 110px;
  text-align: left;
}
</style>
