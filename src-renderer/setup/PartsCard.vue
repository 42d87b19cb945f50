<script setup lang="ts">
import UiCard from '@renderer/ui/UiCard.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { computed } from 'vue'
import { useEditor } from './editor'
import PartRow from './PartRow.vue'

const { parts, newParts } = useEditor()
const newFirst = computed(() => [...new Set([...newParts.value, ...parts.value])])
</script>

<template>
  <UiCard title="Spare parts" description="Name a part in the table to list it here. Spares keeps its stock.">
    <VirtualList
      v-if="parts.length > 0"
      v-slot="{ item }"
      class="list"
      label="Spare parts"
      :items="newFirst"
      :row-height="45"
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
