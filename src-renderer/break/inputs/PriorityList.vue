<script setup lang="ts" generic="Item extends string">
// Reordered with buttons, which suit gloves and the keyboard alike, or by dragging.
import { ArrowDown, ArrowUp, ArrowUpToLine } from '@lucide/vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { nextTick, ref } from 'vue'

const props = defineProps<{ items: Item[]; labelOf: (item: Item) => string }>()
/** `touched` is how many of the first places the move reached. */
const emit = defineEmits<{ reorder: [items: Item[], touched: number] }>()

const dragged = ref<number>()
const announcement = ref('')

async function move(from: number, to: number): Promise<void> {
  const { items, labelOf } = props
  if (to === from || to < 0 || to >= items.length) return
  const focused = document.activeElement
  emit('reorder', items.toSpliced(from, 1).toSpliced(to, 0, items[from]), Math.max(from, to) + 1)
  announcement.value = `${labelOf(items[from])} is now number ${to + 1}`
  // An element that is moved in the page loses the focus.
  await nextTick()
  if (focused instanceof HTMLElement) focused.focus()
}
</script>

<template>
  <PagedItems v-slot="{ shown }" :items="items" :first="20">
    <ol class="plain-list" aria-label="Priority order">
      <li
        v-for="(item, index) in shown"
        :key="item"
        draggable="true"
        @dragstart="dragged = index"
        @dragend="dragged = undefined"
        @dragover.prevent
        @drop.prevent="move(dragged ?? index, index)"
      >
        <span class="rank muted tabular">{{ index + 1 }}</span>
        <span class="grow">{{ labelOf(item) }}</span>
        <UiButton
          v-if="items.length > 2"
          variant="ghost"
          :icon="ArrowUpToLine"
          :label="`Put ${labelOf(item)} first`"
          :aria-disabled="index === 0"
          @click="move(index, 0)"
        />
        <UiButton
          variant="ghost"
          :icon="ArrowUp"
          :label="`Move ${labelOf(item)} up`"
          :aria-disabled="index === 0"
          @click="move(index, index - 1)"
        />
        <UiButton
          variant="ghost"
          :icon="ArrowDown"
          :label="`Move ${labelOf(item)} down`"
          :aria-disabled="index === items.length - 1"
          @click="move(index, index + 1)"
        />
      </li>
    </ol>
  </PagedItems>
  <p class="visually-hidden" role="status">{{ announcement }}</p>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  cursor: grab;
}
li + li {
  border-top: 1px solid var(--border);
}
.rank {
  min-width: 32px;
}
[aria-disabled='true'] {
  opacity: 0.35;
}
</style>
