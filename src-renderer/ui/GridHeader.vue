<script setup lang="ts">
// The two rows of headings over a grid whose columns are `--cells`.
import type { GridHeadings } from './grid'
import TermHint from './TermHint.vue'

defineProps<{ groups: GridHeadings }>()
</script>

<template>
  <div class="header caption">
    <span
      v-for="({ title, term, columns }, index) in groups"
      :key="index"
      :class="{ group: title }"
      :style="{ gridRow: 1, gridColumn: `span ${columns.length}` }"
      >{{ title }}<TermHint v-if="term" :term="term"
    /></span>
    <span
      v-for="({ title, term, numeric }, index) in groups.flatMap(({ columns }) => columns)"
      :key="index"
      class="column"
      :class="{ numeric, first: index === 0 }"
      >{{ title }}<TermHint v-if="term" :term="term"
    /></span>
  </div>
</template>

<style scoped>
.header {
  position: sticky;
  z-index: 1;
  top: 0;
  display: grid;
  grid-template: 28px minmax(28px, auto) / var(--cells);
  min-width: var(--least-width);
  background: var(--surface-sunken);
  font-weight: 600;
}
span {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
.group {
  margin: 0 var(--space-2);
  padding-top: var(--space-1);
  box-shadow: 0 1px var(--border-medium);
  color: var(--text);
}
.column {
  grid-row: 2;
  padding: var(--space-1) var(--space-2);
  line-height: 1.2;
}
.first {
  padding-left: var(--space-4);
}
.numeric {
  justify-content: flex-end;
  text-align: right;
}
</style>
