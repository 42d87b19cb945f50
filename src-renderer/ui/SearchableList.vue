<script setup lang="ts" generic="Item">
// A search field over a list, once it is long enough to need one. The slot draws the items that match.
import { Search, SearchX } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import EmptyState from './EmptyState.vue'
import TextField from './TextField.vue'
import UiButton from './UiButton.vue'

const props = defineProps<{ items: Item[]; textOf: (item: Item) => string; label: string }>()

const SEARCHABLE_FROM = 8
const PAGE = 100

const text = ref('')
const limit = ref(PAGE)
watch(text, () => (limit.value = PAGE))

const fold = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
const found = computed(() => {
  const words = fold(text.value).match(/\S+/g) ?? []
  return props.items.filter((item) => words.every((word) => fold(props.textOf(item)).includes(word)))
})
</script>

<template>
  <div class="stack">
    <TextField
      v-if="items.length >= SEARCHABLE_FROM || text"
      v-model="text"
      class="search"
      type="search"
      :label="label"
      :placeholder="label"
      :icon="Search"
      hide-label
      @keydown.enter.prevent
    />
    <slot v-if="found.length > 0" :shown="found.slice(0, limit)" />
    <EmptyState v-else class="card" role="status" :icon="SearchX" title="Nothing matches that search" />
    <UiButton v-if="found.length > limit" @click="limit += PAGE">Show more</UiButton>
  </div>
</template>

<style scoped>
.search {
  max-width: 360px;
}
</style>
