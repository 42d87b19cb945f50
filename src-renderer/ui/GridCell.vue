<script setup lang="ts">
// A cell of a table that is typed into, as in a spreadsheet.
defineProps<{
  /** Its column, by which `useGrid` finds it. */
  column: string
  label: string
  rowNumber: number
  numeric?: boolean
  /** The id of the message that says what is wrong with it. */
  faultId?: string
}>()
const text = defineModel<string>({ required: true })
</script>

<template>
  <input
    v-model="text"
    class="cell"
    :class="{ numeric }"
    autocomplete="off"
    spellcheck="false"
    :aria-label="`${label}, row ${rowNumber}`"
    :aria-invalid="faultId ? true : undefined"
    :aria-describedby="faultId"
    :data-cell="column"
    :title="text"
  />
</template>

<style scoped>
.cell {
  width: 100%;
  min-width: 0;
  height: var(--target);
  padding: 0 var(--space-2);
  border: 0;
  border-right: 1px solid var(--border);
  background: none;
  text-overflow: ellipsis;
}
.cell::placeholder {
  color: var(--text-muted);
  font-style: italic;
}
.cell:hover {
  background: var(--hover);
}
.cell:focus-visible {
  outline-offset: -2px;
}
.cell[data-cell='name'] {
  padding-left: var(--space-4);
  font-weight: 500;
}
.cell[aria-invalid] {
  background: var(--danger-soft);
  box-shadow: inset 0 -2px var(--danger);
  outline-color: var(--danger);
}
.cell:not(:focus)::-webkit-calendar-picker-indicator {
  display: none !important;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
