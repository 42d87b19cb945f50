<script setup lang="ts">
import UiCard from '@renderer/ui/UiCard.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { computed, useTemplateRef } from 'vue'
import { useEditor } from './editor'
import PartRow from './PartRow.vue'
import { readStock } from './read-draft'

const { draft, spelling, parts, newParts } = useEditor()
const newFirst = computed(() => [...new Set([...newParts.value, ...parts.value])])
const list = useTemplateRef('list')

function revealFault(): void {
  const index = newParts.value.findIndex(
    (part) => readStock(draft.value.stock.get(part), spelling.value).faults.size > 0,
  )
  if (index >= 0) list.value?.reveal(index)
}

defineExpose({ revealFault })
</script>

<template>
  <UiCard
    title="Spare parts"
    term="stock"
    description="Name a part in the table to list it here. Give a new one its stock; Spares keeps it from then on."
  >
    <VirtualList
      v-if="parts.length > 0"
      ref="list"
      v-slot="{ item }"
      class="list"
      label="Spare parts"
      :items="newFirst"
      :row-height="60"
      :key-of="String"
    >
      <PartRow :part="item" />
    </VirtualList>
  </UiCard>
</template>

<style scoped>
.list {
  max-height: 360px;
}
</style>
