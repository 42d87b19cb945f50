<script setup lang="ts" generic="Item">
// A ruled list of short lines, each with room for a button.
import PagedItems from '@renderer/ui/PagedItems.vue'

defineProps<{ items: readonly Item[]; keyOf?: (item: Item) => string }>()
</script>

<template>
  <PagedItems v-slot="{ shown }" :items="items" :first="10">
    <ul class="plain-list">
      <li v-for="(item, index) in shown" :key="keyOf?.(item) ?? index" class="row">
        <slot :item="item" :index="index" />
      </li>
    </ul>
  </PagedItems>
</template>

<style scoped>
li {
  min-height: 36px;
  padding-block: 2px;
}
li + li {
  border-top: 1px solid var(--border);
}
</style>
