<script setup lang="ts">
import UiCard from '@renderer/ui/UiCard.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { computed, ref } from 'vue'
import { renamePart } from './carry-through'
import { PARTS_LIST } from './cells'
import { useEditor } from './editor'
import PartRow from './PartRow.vue'
import RenameEverywhere from './RenameEverywhere.vue'
import RenameMenu from './RenameMenu.vue'

const { draft, parts, newParts, inStock, offerUndo } = useEditor()
const newFirst = computed(() => [...new Set([...newParts.value, ...parts.value])])
const renaming = ref<string>()

const isPart = (name: string): boolean => inStock.value.has(name) || parts.value.includes(name)

/** Other systems share Spares, so an edit of this set-up leaves its parts as they are. */
function hintFor(part: string, name: string): string | undefined {
  if (isPart(name)) return `The actions will draw on the stock of “${name}”.`
  return inStock.value.has(part)
    ? `This is a new part, with a stock of its own. “${part}” stays in Spares as it is.`
    : undefined
}

const rename = (part: string, name: string): void =>
  offerUndo(`Actions now take “${name}” for “${part}”`, renamePart(draft.value, part, name, isPart(name)))

const remove = (part: string): void =>
  offerUndo(`No action takes “${part}” any more`, renamePart(draft.value, part))
</script>

<template>
  <UiCard title="Spare parts" description="Name a part above to list it here. Spares keeps its stock.">
    <VirtualList
      v-if="parts.length > 0"
      v-slot="{ item }"
      class="list"
      label="Spare parts"
      :items="newFirst"
      :row-height="45"
      :key-of="String"
    >
      <PartRow :part="item"
        ><RenameMenu :name="item" @rename="renaming = item" @remove="remove(item)"
      /></PartRow>
    </VirtualList>
    <RenameEverywhere
      v-if="renaming !== undefined"
      :name="renaming"
      description="Every action of this system that takes it follows."
      :list="PARTS_LIST"
      :hint-for="hintFor.bind(undefined, renaming)"
      @rename="rename(renaming, $event)"
      @close="renaming = undefined"
    />
  </UiCard>
</template>

<style scoped>
.list {
  max-height: 360px;
}
</style>
