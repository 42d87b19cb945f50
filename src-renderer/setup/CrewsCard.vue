<script setup lang="ts">
import UiCard from '@renderer/ui/UiCard.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { useTemplateRef } from 'vue'
import CrewRow from './CrewRow.vue'
import { useEditor } from './editor'
import { readCrew } from './read-draft'

const { draft, spelling, crews } = useEditor()
const list = useTemplateRef('list')

function revealFault(): void {
  const index = crews.value.findIndex((crew) => !readCrew(draft.value.crews.get(crew), spelling.value).value)
  if (index >= 0) list.value?.reveal(index)
}

defineExpose({ revealFault })
</script>

<template>
  <UiCard
    title="Crews"
    term="crew"
    description="Name a crew in the table to list it here. Its size can be changed for one break."
  >
    <VirtualList
      v-if="crews.length > 0"
      ref="list"
      v-slot="{ item }"
      class="list"
      label="Crews"
      :items="crews"
      :row-height="60"
      :key-of="String"
    >
      <CrewRow :crew="item" />
    </VirtualList>
  </UiCard>
</template>

<style scoped>
.list {
  max-height: 360px;
}
</style>
